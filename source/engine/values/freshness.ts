// Says when a cached reading may be used, and otherwise what has to run first.
import {isMark, isPicker} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {callsScript, namesBehind, namesUsed, scriptOf} from './dependencies.js';
import {slotOf, type Visit} from './journal.js';
import {readingOrderOf, valuesInReach} from './reading-order.js';
import {areAlike, type Inputs, type Reading, type Request, threw} from './readings.js';
import type {Pending, Sources, Values} from './sources.js';

/** Readings that feed each other in a circle may never agree. After this many rounds, the last one stands. */
const mostRounds = 4;

/** The visit to the step that an item is, or lies in, unless that was for another pick. */
export function visitTo({outline, journal}: Sources, item: Item): Visit | undefined {
	const step = outline.stepOf(item);
	const visit = step && journal.path.get(step);
	return visit && visit.time > journal.scopeOf(outline.pathTo(item)) ? visit : undefined;
}

/** When an item's readings last ceased to apply: at a pick, or at a wizard's fresh start. For `once`, at any start. */
function scopeOf({outline, journal}: Sources, item: Item): number {
	const blocks = outline.pathTo(item);
	return Math.max(journal.scopeOf(blocks), ...blocks.map(block => (item.once && journal.runs.get(block)?.time) || 0));
}

const lacksPick = ({outline, cursor}: Sources, item: Item): boolean =>
	outline.pathTo(item).some(block => isPicker(block) && !cursor.trail.includes(block));

/** An item's last reading, fresh or not. A step has no derived default before its turn, unless that is shown. */
export function lastReading(sources: Sources, item: Item): Reading | undefined {
	const reading = sources.readings?.get(item);
	if (!reading || reading.inputs.scope !== scopeOf(sources, item)) return undefined;
	if (item.kind !== 'computed') return isAhead(sources, item) ? undefined : reading;
	const {lastAnswer, lastCommand} = sources.journal;
	return item.once || !lacksPick(sources, item) || reading.time >= Math.max(lastAnswer, lastCommand)
		? reading
		: undefined;
}

function isAhead(sources: Sources, item: Item): boolean {
	const {menu, outline, journal} = sources;
	const isReached = (visitTo(sources, item)?.turn ?? 'skipped') !== 'skipped';
	// A step that is run by name has no turn, and is only opened.
	const isOnItsOwn = journal.openings.has(item) && !outline.pathTo(item).some(block => journal.runs.has(block));
	return outline.isStep(item) && !isReached && !isOnItsOwn && !readingOrderOf(menu, outline).shownEarly.has(item);
}

/** Whether an item's default is kept up to date. A step's default is fixed once the step has been passed. */
export function followsDefault(sources: Sources, item: Item): boolean {
	return !isAhead(sources, item) && !visitTo(sources, item)?.isPassed;
}

/** Whether a command has had this `once` value, which then stays as it is. */
export const isInUse = ({journal}: Sources, reading?: Reading): boolean =>
	reading !== undefined && journal.lastCommand > reading.time;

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

/** The needs of the first of these that has any. */
function firstNeeds<Each>(list: readonly Each[], pendingOf: (each: Each) => Pending): readonly Request[] {
	for (const each of list) {
		const {needs} = pendingOf(each);
		if (needs.length > 0) return needs;
	}
	return [];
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
	const showsState = outline.isStep(item) ? !visitTo(sources, item) : isMark(item) || item.onChange !== undefined;
	return {
		command: showsState ? journal.lastCommand : (journal.openings.get(item) ?? 0),
		certain: valuesKey(values, named),
		possible: [answersKey(sources, mayRead), ...above.map(each => lastReading(sources, each)?.text)],
		names: [...named, ...above.map(({name}) => name)],
	};
}

/** An item's last reading, and what must run before that is fresh. */
export function readingOf(all: Values, item: Item): ReturnType<Values['reading']> {
	const {sources} = all;
	const {menu, outline, journal, cursor} = sources;
	const reading = lastReading(sources, item);
	if (!sources.readings || lacksPick(sources, item)) return {reading, needs: []};
	const {ranks, defaults, behindDefaults} = readingOrderOf(menu, outline);
	const isBefore = (other: Item): boolean => (ranks.get(other) ?? 0) < (ranks.get(item) ?? 0);
	const values = item.defaultFrom || item.once || behindDefaults.has(item.name) ? all.early() : all;
	const awaited = values === all.early() ? defaults.filter(isBefore) : defaults;
	const {names, compared, ...key}: Key = item.defaultFrom
		? defaultKey(values, item, awaited)
		: item.once
			? {...answersBehind(values, item), command: 0, names: askedNames(sources, item)}
			: valueKey(values, item, awaited);
	const inputs = {...key, scope: scopeOf(sources, item)};

	const isSecret = item.once === 'secret';
	const isOld = reading && reading.time < Math.max(journal.lastCommand, journal.lastAnswer);
	const hasFailed = !reading || reading.status === threw || (isSecret && reading.text === undefined && isOld);
	// A `once` value or an accepted default that a command has had follows only the answers that it names.
	const isChosen = item.once !== undefined || journal.answerTo(slotOf(item))?.origin === 'accepted';
	const isKept = !hasFailed && isChosen && isInUse(sources, reading);
	if (isKept && isSecret) return {reading, needs: []};
	const unknown = firstNeeds(names, values.variable);
	if (unknown.length > 0) return {reading, needs: unknown};
	const hasSameAnswers =
		reading?.inputs.certain === inputs.certain &&
		((isKept && !callsScript(scriptOf(item))) ||
			inputs.possible.slice(0, compared).every((each, index) => each === reading.inputs.possible[index]));
	const isCircle = reading?.time === journal.time && reading.round >= mostRounds;
	if (!hasFailed && ((hasSameAnswers && areAlike(reading.inputs, inputs)) || isCircle)) return {reading, needs: []};

	const before = valuesInReach(outline, cursor.trail, item.defaultFrom ? item : undefined).filter(isBefore);
	const others = [...namesUsed(scriptOf(item)), ...before.map(({name}) => name)].filter(name => name !== item.name);
	const needs = firstNeeds(others, values.variable);
	const environment = (): NodeJS.ProcessEnv => values.environment(item);
	const request = {item, inputs, time: journal.time, environment};
	return {reading, needs: needs.length > 0 ? needs : [request]};
}
