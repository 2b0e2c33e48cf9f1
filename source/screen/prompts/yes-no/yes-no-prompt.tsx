import type {ReactElement} from 'react';
import {timeoutReply} from '../../../engine/questions/automatic-reply.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {Reader} from '../../widgets/reader.js';
import {type PromptProps, proseOf} from '../props.js';

/** A question that starts on No, unless the present answer is yes. */
export function YesNoPrompt({question, reply}: PromptProps<'yesno' | 'confirm'>): ReactElement {
	const asking = {reply, buttons: buttonsOf(question), start: timeoutReply(question)};
	return <Reader {...proseOf(question)} {...asking} heading="" text={question.text} arrowsSwitch />;
}
