import type {ReactElement} from 'react';
import type {PromptProps} from '../props.js';
import {ChoicePicker} from '../select/choice-picker.js';
import {useTicks} from './use-ticks.js';

/** Asks for any number of choices. The answer keeps their order, and includes those that the filter hides. */
export function MultiselectPrompt({question, reply}: PromptProps<'select' | 'multiselect'>): ReactElement {
	const ticks = useTicks(question.choices, question.value);
	return (
		<ChoicePicker
			question={question}
			reply={reply}
			ticks={ticks}
			start={0}
			marks={{width: 3, of: choice => (choice.disabled ? '[-]' : ticks.has(choice) ? '[x]' : '[ ]')}}
			replyFor={() => [...new Set(ticks.ticked.map(choice => choice.value))].join('\n')}
		/>
	);
}
