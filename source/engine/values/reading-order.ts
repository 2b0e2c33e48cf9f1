import {hasOwnName, hasVariable} from '../../menufile/items.js';
import type {Block, Item, Menu} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import {
	namesBehind,
	namesDeciding,
	namesInChoices,
	namesShown,
	namesShownBy,
	namesUsed,
	scriptOf,
} from './dependencies.js';

/** What the menufile alone says about its `valuefrom` and `defaultfrom` commands. */
export type ReadingOrder = {
	/** The values from top to bottom, and then the defaults. An item that another refers to comes before that other. */
	readonly ranks: ReadonlyMap<Item, number>;
	readonly defaults: readonly Item[];
	/** For each default, the variables that its command names, also through other values. */
	readonly sources: ReadonlyMap<Item, ReadonlySet<string>>;
	/** The variables that defaults refer to. These cannot wait for the defaults in turn. */
	readonly behindDefaults: ReadonlySet<string>;
	/** The steps whose derived default is shown before their turn, as in the label of their wizard. */
	readonly shownEarly: ReadonlySet<Item>;
};

const namesNeededBy = (outline: Outline, item: Item): string[] => [
	...namesDeciding(outline, item),
	...namesInChoices(item),
	...namesUsed(scriptOf(item)),
];

function findShownEarly(menu: Menu, outline: Outline): Set<Item> {
	const steps = outline.withDefaultFrom.filter(item => outline.isStep(item));
	if (steps.length === 0) return new Set();
	const firstShown = new Map<string, number>();
	for (const item of outline.items.toReversed())
		for (const name of namesShownBy(item))
			firstShown.set(
				name,
				Math.min(firstShown.get(name) ?? Infinity, outline.isStep(item) ? outline.indexOf(item) : 0),
			);
	for (const name of namesShown(menu.caption, menu.text, menu.afterText)) firstShown.set(name, 0);
	return new Set(steps.filter(step => (firstShown.get(step.name) ?? Infinity) < outline.indexOf(step)));
}

const orders = new WeakMap<readonly Item[], ReadingOrder>();

export function readingOrderOf(menu: Menu, outline: Outline): ReadingOrder {
	const known = orders.get(outline.items);
	if (known) return known;
	const [ranks, seen] = [new Map<Item, number>(), new Set<Item>()];
	const visit = (item: Item): void => {
		if (seen.has(item)) return;
		seen.add(item);
		for (const name of namesNeededBy(outline, item)) outline.owners.get(name)?.forEach(visit);
		if (scriptOf(item)) ranks.set(item, ranks.size);
	};
	[...outline.computed, ...outline.withDefaultFrom].forEach(visit);
	const namesOf = (item: Item): string[] => namesNeededBy(outline, item);
	const order = {
		ranks,
		defaults: [...ranks.keys()].filter(item => item.defaultFrom && hasVariable(item)),
		sources: new Map(outline.withDefaultFrom.map(item => [item, namesBehind(outline, namesUsed(item.defaultFrom))])),
		behindDefaults: namesBehind(outline, outline.withDefaultFrom.flatMap(namesOf), namesOf),
		shownEarly: findShownEarly(menu, outline),
	};
	orders.set(outline.items, order);
	return order;
}

/** Whether a command's output decides if this item exists. */
export function dependsOnMachine(outline: Outline, item: Item): boolean {
	if (outline.computed.length === 0) return false;
	const namesOf = (each: Item): string[] => namesDeciding(outline, each);
	const names = namesBehind(outline, namesOf(item), namesOf);
	return outline.computed.some(({name}) => names.has(name));
}

/**
 * The computed values that any command may read, whether or not it names them. A `once` value in a wizard is left out
 * while that wizard is closed, and for a `reader` above it, whose answer it may need.
 */
export function valuesInReach(outline: Outline, trail: readonly Block[], reader?: Item): Item[] {
	return outline.computed.filter(value => {
		const wizard = value.once && outline.wizardOf(value);
		const isAhead = wizard && reader && outline.isStep(reader) && outline.indexOf(reader) < outline.indexOf(value);
		return hasOwnName(value) && !outline.isStatusRow(value) && (!wizard || (trail.includes(wizard) && !isAhead));
	});
}
