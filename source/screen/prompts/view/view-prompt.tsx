import type {ReactElement} from 'react';
import {timeoutReply} from '../../../engine/questions/automatic-reply.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Reader} from '../../widgets/reader.js';
import {type PromptProps, proseOf} from '../props.js';

/** A command's output to read; with `ask`, to accept or decline. */
export function ViewPrompt({question, reply}: PromptProps<'view'>): ReactElement {
	const {say} = useScreen();
	const asking = {reply, buttons: buttonsOf(question), start: timeoutReply(question)};
	return <Reader {...proseOf(question)} {...asking} text={question.output || say('no-output')} isOutput />;
}
