import type {ReactElement} from 'react';
import {timeoutReply} from '../../../engine/automatic-reply.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {useLook} from '../../hooks/use-look.js';
import {Reader} from '../../widgets/reader.js';
import {type PromptProps, proseOf} from '../props.js';

const input = '{{RM_INPUT}}';

/** A confirmation's text. After a field, it names the action and what was typed, unless the author's text has that. */
function withInput({kind, page: {display}, item, text}: PromptProps['question']): string {
	if (kind !== 'confirm' || !item || !('input' in item && item.input) || item.prompt.includes(input)) return text;
	const action = display.line(item.label || item.prompt).replace(/[\s.:?…：？]+$/, '');
	// A secret shows as stars.
	const answer = display.line(input) || `(${display.say('none')})`;
	// The engine adds a task's full title and its arguments.
	const prompt = display.text(item.prompt);
	const added = text.startsWith(prompt) ? text.slice(prompt.length) : ` (${text})`;
	return (item.label.includes(input) || !action ? `${action || answer}?` : `${action}: ${answer}?`) + (prompt && added);
}

/** A question that starts on No, unless the present answer is yes. */
export function YesNoPrompt({question, reply}: PromptProps<'yesno' | 'confirm'>): ReactElement {
	const text = useLook().repeatsInput ? withInput(question) : question.text;
	const asking = {reply, buttons: buttonsOf(question), start: timeoutReply(question)};
	return <Reader {...proseOf(question)} {...asking} heading="" text={text} arrowsSwitch />;
}
