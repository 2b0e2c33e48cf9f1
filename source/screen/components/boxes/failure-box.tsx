import type {ReactElement} from 'react';
import {okButton, Reader} from '../parts/reader.js';
import type {BoxProps} from './box-props.js';

/** A failed command's status, and the end of what it printed. */
export function FailureBox({question, reply}: BoxProps<'failure'>): ReactElement {
	const {page, text, output} = question;
	return <Reader {...{page, reply}} heading={text} body={output} buttons={okButton} isOutput isFailure />;
}
