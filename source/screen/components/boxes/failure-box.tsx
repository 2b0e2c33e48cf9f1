import type {ReactElement} from 'react';
import {cancel, type Reply} from '../../../engine/front-end.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import type {Hint} from '../../stage.js';
import {Reader} from '../parts/reader.js';
import type {BoxProps} from './box-props.js';

/** A failed command's status, the end of what it printed, and in a wizard the ways on. */
export function FailureBox({question, reply}: BoxProps<'failure'>): ReactElement {
	const {page, text, output = '', ways} = question;
	const wayOut: Hint[] = ways.includes('back') ? [['Esc', 'to-go-back']] : [];

	// Esc must not end a wizard, and with it the chance to retry.
	function answer(pressed: Reply): void {
		if (pressed !== cancel || ways.length === 0) reply(pressed);
		else if (ways.includes('back')) reply('back');
	}

	const asking = {page, wayOut, reply: answer, buttons: buttonsOf(question), start: 'quit'};
	return <Reader {...asking} heading={text} body={output} isOutput isFailure />;
}
