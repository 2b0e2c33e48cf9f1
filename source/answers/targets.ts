import type {Session} from '../engine/session.js';
import {takesAnswer} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import type {Preset} from './preset.js';

/** The items that each name can answer: variables, or else inputs and confirmations. */
export function answerable({outline}: Session): Map<string, Item[]> {
	const found = new Map(outline.owners);
	for (const item of outline.items) {
		if (outline.owners.has(item.name) || !takesAnswer(item)) continue;
		if (!found.get(item.name)?.push(item)) found.set(item.name, [item]);
	}
	return found;
}

export const nameIn = (targets: ReadonlyMap<string, unknown>, {name}: Preset): string =>
	targets.has(name) ? name : name.replace(/^RM_/, '');
