// A fast path for long menus. An item that cannot have an error is read by one regular expression, not line by line.
import type {Draft} from './draft.js';
import {type TypeWord, typeWords} from './keywords.js';

const types = ['pause', 'ask', 'progress', 'checkbox', 'radio', 'var'];
const typeSets = new Map(types.map(word => [word, new Set([typeWords.get(word) as TypeWord])]));

const line = (key: string, value = /[^\s<](?:.*[^\s\\])?(?<!\\)/.source): string =>
	`(?:[ \\t]*${key}[ \\t]*=[ \\t]*(${value})\\n)?`;
const lines = [
	line('name'),
	line('label'),
	line('help'),
	line('type', types.join('|')),
	line('default'),
	line('command'),
];
const simpleItem = new RegExp(`\\s*begin item\\n${lines.join('')}[ \\t]*end\\n`, 'y');

/** Gives each simple item from `position` on to `add`, in the same `draft`, and tells where they end. */
export function readSimpleItems(text: string, position: number, draft: Draft, add: (draft: Draft) => void): number {
	const {keys, opener, types: noTypes} = draft;
	const [name, label, help, usual, command] = Array.from({length: 5}, () => ({...opener}));
	const filled = (entry = {...opener}, value?: string) => {
		entry.value = value ?? '';
		return value === undefined ? undefined : entry;
	};
	let end = position;
	simpleItem.lastIndex = position;
	for (let match = simpleItem.exec(text); match; match = simpleItem.exec(text)) {
		keys.name = filled(name, match[1]);
		keys.label = filled(label, match[2]);
		keys.help = filled(help, match[3]);
		draft.types = match[4] === undefined ? noTypes : (typeSets.get(match[4]) ?? noTypes);
		keys.default = filled(usual, match[5]);
		keys.command = filled(command, match[6]);
		add(draft);
		end = simpleItem.lastIndex;
	}
	return end;
}
