import type {ReactElement} from 'react';
import {timeoutReply} from '../../../engine/automatic-reply.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Reader} from '../../widgets/reader.js';
import {type PromptProps, proseOf} from '../props.js';

/** A command's output to read; with `ask`, to accept or decline. */
export function ViewPrompt({question, reply, live}: PromptProps<'view'>): ReactElement {
	const {say} = useScreen();
	// Nobody may accept a text that is still coming.
	const buttons = live && question.confirm ? [] : buttonsOf(question);
	const asking = {reply, buttons, start: timeoutReply(question)};
	const text = live ?? (question.output || say('no-output'));
	return <Reader {...proseOf(question)} {...asking} text={text} isOutput fillsScreen />;
}
