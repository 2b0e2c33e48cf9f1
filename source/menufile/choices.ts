import {parseCondition} from './condition.js';
import type {Report} from './diagnostics.js';
import type {Draft} from './draft.js';
import type {Choice} from './menu.js';
import {parseChoices} from './values.js';

function choiceOf({opener, keys, isDamaged}: Draft, report: Report): Choice {
	if (!keys.value && !keys.label?.value && !isDamaged) report.error(opener, 'this choice needs a "value".');
	const value = keys.value?.value ?? keys.label?.value ?? '';
	return {
		value,
		label: keys.label?.value || value,
		help: keys.help?.value,
		when: keys.when && parseCondition(keys.when, report),
		disabled: keys.disabled && (keys.disabled.value || '-'),
	};
}

/** An item's choices in file order: those of its `choices` line and its blocks, each under the `br` above it. */
export function choicesOf({keys: {choices: line}, parts}: Draft, report: Report): Choice[] {
	const listed = parseChoices(line?.value ?? '');
	if (!parts) return listed;
	const choices: Choice[] = [];
	let group: string | undefined;
	const add = (some: readonly Choice[]): void => {
		for (const choice of some) choices.push({...choice, group});
	};
	for (const part of parts) {
		if (line && line.line < part.opener.line) add(listed.splice(0));
		if (part.scope === 'choice') add([choiceOf(part, report)]);
		else group = part.opener.value;
	}
	add(listed);
	return choices;
}
