import type {ReactElement} from 'react';
import {plainLine} from '../../../text/sanitize.js';
import {PathPicker} from '../parts/path-picker.js';
import type {BoxProps} from './box-props.js';

/** Picks a file. Its `filter` stands in the frame. */
export function FileBox({question, reply}: BoxProps<'file' | 'directory'>): ReactElement {
	return <PathPicker {...{question, reply}} filter={plainLine(question.filter ?? '')} whenEmpty="no-file" />;
}
