import type {ReactElement} from 'react';
import {timeoutReply} from '../../../engine/automatic-reply.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {useLook} from '../../hooks/use-look.js';
import {Reader} from '../../widgets/reader.js';
import {type PromptProps, proseOf} from '../props.js';

const input = '{{RM_INPUT}}';

/** A confirmation's text, and what was just typed unless the text has that. A secret shows as stars. */
function withInput({kind, page: {display}, item, text}: PromptProps['question']): string {
	if (kind !== 'confirm' || !item || !('input' in item && item.input) || item.prompt?.includes(input)) return text;
	return `${text.trimEnd()} ${display.line(input) || `(${display.say('none')})`}`;
}

/** A question that starts on No, unless the present answer is yes. */
export function YesNoPrompt({question, reply}: PromptProps<'yesno' | 'confirm'>): ReactElement {
	const text = useLook().repeatsInput ? withInput(question) : question.text;
	const asking = {reply, buttons: buttonsOf(question), start: timeoutReply(question)};
	return <Reader {...proseOf(question)} {...asking} heading="" text={text} arrowsSwitch />;
}
