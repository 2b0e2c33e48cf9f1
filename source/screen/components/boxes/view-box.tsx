import type {ReactElement} from 'react';
import {isYes} from '../../../text/truth.js';
import {okButton, Reader, yesNoButtons} from '../parts/reader.js';
import {type BoxProps, helpOf} from './box-props.js';

/** A command's output to read; with `ask`, to accept or decline. */
export function ViewBox({question, reply}: BoxProps<'view'>): ReactElement {
	const {page, text, output, confirm, value} = question;
	const buttons = confirm ? yesNoButtons('Accept', 'Decline') : okButton;
	const start = confirm && !isYes(value) ? 1 : 0;
	return (
		<Reader
			{...{page, buttons, start, reply}}
			heading={text}
			body={output || '(no output)'}
			help={helpOf(question)}
			isOutput
		/>
	);
}
