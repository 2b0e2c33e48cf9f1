import {type ReactElement, useMemo} from 'react';
import type {Choice} from '../../../menufile/menu.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import type {PromptProps} from '../props.js';
import {ChoicePicker} from './choice-picker.js';

/** Asks for one choice from a list. The cursor starts on the present answer. */
export function SelectPrompt({question: asked, reply}: PromptProps<'select' | 'multiselect'>): ReactElement {
	const question = {
		...asked,
		choices: asked.latestChoices?.() ?? asked.choices,
		refusal: asked.latestFault?.() ?? asked.refusal,
	};
	const {marked} = useScreen().glyphs;
	const {choices, value} = question;
	const present = useMemo(() => choices.findIndex(choice => choice.value === value), [choices, value]);
	const markOf = (choice: Choice): string => (choice.disabled ? '-' : choice.value === value ? marked : ' ');
	return (
		<ChoicePicker
			question={question}
			reply={reply}
			start={Math.max(0, present)}
			marks={useLook().marksPresentChoice ? {width: 1, of: markOf} : undefined}
			replyFor={choice => choice?.value}
		/>
	);
}
