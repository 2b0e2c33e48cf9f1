import {useMemo, useState} from 'react';
import {valuesIn} from '../../../menufile/comparison.js';
import type {Choice} from '../../../menufile/menu.js';

export type Ticks = {
	/** In the order of the choices. */
	readonly ticked: readonly Choice[];
	readonly has: (choice: Choice) => boolean;
	/** Ticks all of these, or none if they all are ticked. */
	readonly toggle: (some: readonly Choice[]) => void;
};

/** The ticks of a multiselect. A disabled choice never has one. */
export function useTicks(choices: readonly Choice[], start: string): Ticks {
	const [values, setValues] = useState(() => new Set(valuesIn(start)));
	const ticked = useMemo(
		() => choices.filter(({value, disabled}) => !disabled && values.has(value)),
		[choices, values],
	);
	return {
		ticked,
		has: ({value, disabled}) => !disabled && values.has(value),
		toggle(some) {
			const open = some.filter(choice => !choice.disabled);
			const change = open.every(({value}) => values.has(value)) ? 'delete' : 'add';
			const next = new Set(values);
			for (const {value} of open) next[change](value);
			setValues(next);
		},
	};
}
