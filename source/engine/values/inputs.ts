// Says what each kind of reading depends on. With other inputs, its command has to run again.
import {hasStateAsDefault, isPicker} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {namesBehind, namesUsed, scriptOf} from './dependencies.js';
import {readingOrderOf} from './reading-order.js';
import type {Inputs} from './readings.js';
import {lastReading, runAround, visitTo} from './scope.js';
import type {Sources, Values} from './sources.js';

/** The answers, other than accepted defaults, to the items that pass the test. */
function answersKey({journal}: Sources, isWanted: (item: Item) => boolean): string {
	const answers = [...journal.answers.keys()].flatMap(
		slot => (typeof slot === 'string' && journal.answerTo(slot)) || [],
	);
	const given = answers.filter(({item, origin}) => origin !== 'accepted' && isWanted(item));
	return JSON.stringify(given.map(({item, value}) => [item.name, value]));
}

/** The picks around a computed value, and the asked variables that it names, also through other values. */
function askedNames({outline}: Sources, item: Item): string[] {
	const named = namesBehind(outline, namesUsed(scriptOf(item)), each =>
		each.defaultFrom ? [] : namesUsed(scriptOf(each)),
	);
	const picks = outline.pathTo(item).flatMap(block => (isPicker(block) ? block.name : []));
	return [...picks, ...named].filter(name => outline.owners.get(name)?.some(({kind}) => kind !== 'computed'));
}

const valuesKey = (values: Values, names: readonly string[]): string =>
	JSON.stringify(names.map(name => values.variable(name)).map(({exists, value}) => (exists ? value : undefined)));

/** The answers that a computed value is made from: those that it names, and the steps above it. */
export function answersBehind(values: Values, item: Item): Pick<Inputs, 'certain' | 'possible'> {
	const {outline} = values.sources;
	const isAbove = (other: Item): boolean => outline.isStep(other) && outline.indexOf(other) < outline.indexOf(item);
	return {
		certain: valuesKey(values, askedNames(values.sources, item)),
		possible: [answersKey(values.sources, isAbove)],
	};
}

/** An item's inputs, the variables to read before those can be told, and how many `possible` ones to compare. */
type Key = Omit<Inputs, 'scope'> & {readonly names: readonly string[]; readonly compared?: number};

/** A computed value is read again after each answer and command, and when a default changes that is not made from it. */
function valueKey({sources}: Values, item: Item, awaited: readonly Item[]): Key {
	const {journal, menu, outline} = sources;
	const order = readingOrderOf(menu, outline);
	const textOf = (each: Item) =>
		order.sources.get(each)?.has(item.name) ? undefined : lastReading(sources, each)?.text;
	return {
		command: journal.lastCommand,
		certain: String(journal.lastAnswer),
		possible: order.defaults.map(textOf),
		names: awaited.map(({name}) => name),
		compared: order.behindDefaults.has(item.name) ? undefined : awaited.length,
	};
}

/** A default follows the variables that it names, and the answers and defaults above it or outside the wizards. */
function defaultKey(values: Values, item: Item, defaults: readonly Item[]): Key {
	const {sources} = values;
	const {outline, journal} = sources;
	const mayRead = (other: Item): boolean =>
		other.name !== item.name && (!outline.isStep(other) || outline.indexOf(other) < outline.indexOf(item));
	const [named, above] = [namesUsed(item.defaultFrom).filter(name => name !== item.name), defaults.filter(mayRead)];
	// A mark, a setting and a step that is shown before its turn tell the machine's state, which any command may change.
	const showsState = outline.isStep(item) ? !visitTo(sources, item) : hasStateAsDefault(item);
	return {
		command: showsState ? (runAround(sources, item) ?? journal).lastCommand : (journal.openings.get(item) ?? 0),
		certain: valuesKey(values, named),
		possible: [answersKey(sources, mayRead), ...above.map(each => lastReading(sources, each)?.text)],
		names: [...named, ...above.map(({name}) => name)],
	};
}

/** `awaited` are the defaults that are read before this item. */
export function keyOf(values: Values, item: Item, awaited: readonly Item[]): Key {
	if (item.defaultFrom) return defaultKey(values, item, awaited);
	if (!item.once) return valueKey(values, item, awaited);
	return {...answersBehind(values, item), command: 0, names: askedNames(values.sources, item)};
}
