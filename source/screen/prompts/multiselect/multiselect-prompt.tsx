import type {ReactElement} from 'react';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import type {PromptProps} from '../props.js';
import {ChoicePicker} from '../select/choice-picker.js';
import {useTicks} from './use-ticks.js';

/** Asks for any number of choices. The answer keeps their order, and includes those that the filter hides. */
export function MultiselectPrompt({question, reply}: PromptProps<'select' | 'multiselect'>): ReactElement {
	const ticks = useTicks(question.choices, question.value);
	const {ticked, unticked, disabled} = useLook().marks(useScreen().glyphs);
	return (
		<ChoicePicker
			question={question}
			reply={reply}
			ticks={ticks}
			start={0}
			marks={{width: ticked.length, of: choice => (choice.disabled ? disabled : ticks.has(choice) ? ticked : unticked)}}
			replyFor={() => [...new Set(ticks.ticked.map(choice => choice.value))].join('\n')}
		/>
	);
}
