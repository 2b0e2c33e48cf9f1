import {type ReactElement, useState} from 'react';
import {valuesIn} from '../../../engine/comparison.js';
import type {Choice} from '../../../menufile/menu.js';
import {ChoicePicker} from '../parts/choice-picker.js';
import type {BoxProps} from './box-props.js';

/** Any of a list. The answer is in the order of the choices, whatever the filter hides. */
export function MultiselectBox({question, reply}: BoxProps<'select' | 'multiselect'>): ReactElement {
	const listed = (values: ReadonlySet<string>): Set<string> =>
		new Set(question.choices.map(choice => choice.value).filter(value => values.has(value)));
	const [ticked, setTicked] = useState(() => listed(new Set(valuesIn(question.value))));

	function toggle({value}: Choice): void {
		const next = new Set(ticked);
		if (!next.delete(value)) next.add(value);
		setTicked(next);
	}

	return (
		<ChoicePicker
			{...{question, reply, toggle}}
			start={0}
			markOf={({value}) => (ticked.has(value) ? '[x]' : '[ ]')}
			replyFor={() => [...listed(ticked)].join('\n')}
			ticked={question.choices.filter(({value}) => ticked.has(value))}
		/>
	);
}
