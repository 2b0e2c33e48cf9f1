import type {ReactElement} from 'react';
import {isYes} from '../../../text/truth.js';
import {Reader, yesNoButtons} from '../parts/reader.js';
import {type BoxProps, helpOf} from './box-props.js';

/** A question that starts on No, unless the present answer is yes. */
export function YesNoBox({question, reply}: BoxProps<'yesno' | 'confirm'>): ReactElement {
	const {page, text, value} = question;
	const buttons = yesNoButtons('Yes', 'No');
	return (
		<Reader {...{page, buttons, reply}} body={text} help={helpOf(question)} start={isYes(value) ? 0 : 1} arrowsSwitch />
	);
}
