import type {ReactElement} from 'react';
import {timeoutReply} from '../../../engine/questions/automatic-reply.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {Reader} from '../parts/reader.js';
import {type BoxProps, proseOf} from './box-props.js';

/** A question that starts on No, unless the present answer is yes. */
export function YesNoBox({question, reply}: BoxProps<'yesno' | 'confirm'>): ReactElement {
	const {page, text} = question;
	const asking = {page, reply, buttons: buttonsOf(question), start: timeoutReply(question)};
	return <Reader {...proseOf(question)} {...asking} heading="" body={text} arrowsSwitch />;
}
