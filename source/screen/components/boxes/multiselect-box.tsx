import type {ReactElement} from 'react';
import {useTicks} from '../../hooks/use-ticks.js';
import {ChoicePicker} from '../parts/choice-picker.js';
import type {BoxProps} from './box-props.js';

/** Any of a list. The answer is in the order of the choices, whatever the filter hides. */
export function MultiselectBox({question, reply}: BoxProps<'select' | 'multiselect'>): ReactElement {
	const ticks = useTicks(question.choices, question.value);
	return (
		<ChoicePicker
			{...{question, reply, ticks}}
			start={0}
			markOf={choice => (choice.disabled ? '[-]' : ticks.has(choice) ? '[x]' : '[ ]')}
			replyFor={() => [...new Set(ticks.ticked.map(choice => choice.value))].join('\n')}
		/>
	);
}
