import type {ReactElement} from 'react';
import {PathPicker} from '../parts/path-picker.js';
import type {BoxProps} from './box-props.js';

/** Picks a folder, which need not exist yet. */
export function DirectoryBox({question, reply}: BoxProps<'file' | 'directory'>): ReactElement {
	return <PathPicker {...{question, reply}} whenEmpty="new-folder" />;
}
