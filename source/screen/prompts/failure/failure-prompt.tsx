import type {ReactElement} from 'react';
import {cancel, type Reply} from '../../../engine/front-end.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import type {Hint} from '../../context.js';
import {Reader} from '../../widgets/reader.js';
import type {PromptProps} from '../props.js';

/** A failed command's status, the end of its output, and in a wizard the buttons Retry, Back and Quit. */
export function FailurePrompt({question, reply}: PromptProps<'failure'>): ReactElement {
	const {page, text, output = '', ways} = question;
	const wayOut: Hint[] = ways.includes('back') ? [['Esc', 'to-go-back']] : [];

	// Esc must not end a wizard, and with it the chance to retry.
	function answer(pressed: Reply): void {
		if (pressed !== cancel || ways.length === 0) reply(pressed);
		else if (ways.includes('back')) reply('back');
	}

	const asking = {page, wayOut, reply: answer, buttons: buttonsOf(question), start: 'quit'};
	return <Reader {...asking} heading={text} text={output} isOutput isAlert />;
}
