import type {ReactElement} from 'react';
import {fit, widest} from '../../../text/width.js';
import {useStage} from '../../hooks/use-stage.js';
import {Reader, yesNoButtons} from '../parts/reader.js';
import {type BoxProps, helpOf} from './box-props.js';

/** The answers so far, and the question whether to go on. */
export function ReviewBox({question, reply}: BoxProps<'review'>): ReactElement {
	const {size, glyphs} = useStage();
	const {page, text, answers, value} = question;
	const width = widest(
		answers.map(([label]) => label),
		Math.max(4, Math.min(36, (size.columns >> 1) - 4)),
	);
	const body = answers.map(([label, answer]) => `  ${fit(label, width, glyphs.cut)}  ${answer || '-'}`).join('\n');
	const buttons = yesNoButtons('Yes', 'No');
	return (
		<Reader
			{...{page, body, buttons, reply}}
			heading={text}
			help={helpOf(question)}
			start={value === 'no' ? 1 : 0}
			isOutput
		/>
	);
}
