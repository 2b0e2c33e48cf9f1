import type {Item} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import type {Variables} from '../state/variables.js';
import {mayUseAny, namesUsed} from './dependencies.js';

/** What a default was derived from: the variables that its command names, and the others that it could have read. */
export type Sources = {readonly named: string; readonly others: string};

export function sourcesOf(outline: Outline, variables: Variables, item: Item): Sources {
	const script = item.defaultFrom ?? '';
	const earlier = new Set(outline.items.slice(0, outline.items.indexOf(item)));
	const mayRead = (owner: Item): boolean =>
		owner.kind === 'computed' ? mayUseAny(script) : earlier.has(owner) || !outline.isStep(owner);
	const others = [...outline.owners].flatMap(([name, owners]) => (owners.some(mayRead) ? name : []));
	const valuesOf = (names: readonly string[]): string =>
		JSON.stringify(names.filter(name => name !== item.name).map(name => variables.get(name)));
	return {named: valuesOf(namesUsed(script)), others: valuesOf(others)};
}
