import type {ReactElement} from 'react';
import {okButton, Reader} from '../parts/reader.js';
import {type BoxProps, helpOf} from './box-props.js';

/** A text, and OK. */
export function MessageBox({question, reply}: BoxProps<'message'>): ReactElement {
	return <Reader page={question.page} body={question.text} help={helpOf(question)} buttons={okButton} reply={reply} />;
}
