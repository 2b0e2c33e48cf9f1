import {type ReactElement, useMemo} from 'react';
import {useStage} from '../../hooks/use-stage.js';
import {ChoicePicker} from '../parts/choice-picker.js';
import type {BoxProps} from './box-props.js';

/** One of a list. It starts on the present answer, which is marked. */
export function SelectBox({question, reply}: BoxProps<'select' | 'multiselect'>): ReactElement {
	const {marked} = useStage().glyphs;
	const {choices, value} = question;
	const start = useMemo(
		() =>
			Math.max(
				0,
				choices.findIndex(choice => choice.value === value),
			),
		[choices, value],
	);
	return (
		<ChoicePicker
			{...{question, reply, start}}
			markOf={choice => (choice.disabled ? '-' : choice.value === value ? marked : ' ')}
			replyFor={choice => choice?.value}
		/>
	);
}
