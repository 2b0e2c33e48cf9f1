import type {Preset} from '../answers/preset.js';
import {flagsOf} from '../menufile/flags.js';
import {allItems, isSwitch} from '../menufile/items.js';
import {valueTypeOf} from '../menufile/kinds.js';
import type {Item, Menu} from '../menufile/menu.js';
import type {Flag} from './flags.js';
import type {TypedFlag} from './getopt.js';

/** The flag of an item. A switch has two: one is the negation. */
export type ItemFlag = Flag & {readonly item: Item; readonly isNegation: boolean};

export const isItemFlag = (flag?: Flag): flag is ItemFlag => flag !== undefined && 'item' in flag;

/** The flags of a menu's items, by how they are typed. */
export function itemFlagsOf({items}: Menu): Map<string, ItemFlag> {
	const entries = allItems(items).flatMap(item =>
		flagsOf(item).flatMap((name, index) => {
			const flag = {item, isNegation: index > 0, value: isSwitch(item) ? undefined : 'VALUE', help: item.label};
			const short = item.shortFlag && !flag.isNegation ? [`-${item.shortFlag}`] : [];
			return [`--${name}`, ...short].map((spelling): [string, ItemFlag] => [spelling, flag]);
		}),
	);
	return new Map(entries);
}

/** Splits `a,b` into two values, unless `a,b` is itself one of the choices. */
function listedIn(text: string, item: Item): string[] {
	if ('choices' in item && item.choices.some(({value}) => value === text)) return [text];
	return text.split(/[,\n]/).flatMap(part => part.trim() || []);
}

/** The answers that the items' flags give. Those of a multiselect add up. */
export function presetsOfFlags(options: readonly TypedFlag[]): Preset[] {
	const lists = new Map<Item, string[]>();
	return options.flatMap(({flag, spelling, value}): Preset | [] => {
		if (!isItemFlag(flag)) return [];
		const {item, isNegation} = flag;
		if (valueTypeOf(item) === 'choices') lists.set(item, [...(lists.get(item) ?? []), ...listedIn(value ?? '', item)]);
		return {name: item.name, value: lists.get(item) ?? value ?? !isNegation, origin: spelling, isFromFlag: true};
	});
}
