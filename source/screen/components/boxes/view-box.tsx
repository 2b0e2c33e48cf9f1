import type {ReactElement} from 'react';
import {timeoutReply} from '../../../engine/questions/automatic-reply.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {useStage} from '../../hooks/use-stage.js';
import {Reader} from '../parts/reader.js';
import {type BoxProps, proseOf} from './box-props.js';

/** A command's output to read; with `ask`, to accept or decline. */
export function ViewBox({question, reply}: BoxProps<'view'>): ReactElement {
	const {say} = useStage();
	const asking = {page: question.page, reply, buttons: buttonsOf(question), start: timeoutReply(question)};
	return <Reader {...proseOf(question)} {...asking} body={question.output || say('no-output')} isOutput />;
}
