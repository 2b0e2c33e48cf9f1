// Says whether a cached reading is fresh, and otherwise what has to run first.
import type {Item} from '../../menufile/menu.js';
import {callsScript, namesUsed, scriptOf} from './dependencies.js';
import {keyOf} from './inputs.js';
import {slotOf} from './journal.js';
import {readingOrderOf, valuesInReach} from './reading-order.js';
import {areAlike, type Inputs, type Reading, type Request, threw} from './readings.js';
import {isInUse, lacksPick, lastReading, runAround, scopeOf} from './scope.js';
import type {Sources, Values} from './sources.js';

/** Readings that feed each other in a circle may never agree. After this many rounds, the last one stands. */
const mostRounds = 4;

/** The needs of the first of these variables that has any. */
export function firstNeeds(values: Values, names: readonly string[]): readonly Request[] {
	for (const name of names) {
		const {needs} = values.variable(name);
		if (needs.length > 0) return needs;
	}
	return [];
}

/** A handler that threw is always called again. A secret that could not be made is, once anything has happened. */
function mustRetry({journal}: Sources, item: Item, {status, time}: Reading): boolean {
	return (
		status === threw ||
		(item.once === 'secret' && status !== 0 && time < Math.max(journal.lastCommand, journal.lastAnswer))
	);
}

/** Whether a command has had a value that must not change behind the user: a `once`, or a default that was agreed to. */
function isSettled(sources: Sources, item: Item, reading: Reading): boolean {
	if (!isInUse(sources, reading)) return false;
	if (!item.defaultFrom) return item.once !== undefined;
	return sources.journal.answerTo(slotOf(item))?.origin === 'accepted' || runAround(sources, item) !== undefined;
}

/** A settled value follows only the answers that it names, unless it plainly calls a script. */
function isFresh(sources: Sources, item: Item, reading: Reading, inputs: Inputs, compared?: number): boolean {
	if (reading.time === sources.journal.time && reading.round >= mostRounds) return true;
	if (!areAlike(reading.inputs, inputs)) return false;
	if (isSettled(sources, item, reading) && !callsScript(scriptOf(item))) return true;
	return inputs.possible.slice(0, compared).every((each, index) => each === reading.inputs.possible[index]);
}

/** An item's last reading, and what must run before that is fresh. */
export function readingOf(all: Values, item: Item): ReturnType<Values['reading']> {
	const {sources} = all;
	const {menu, outline, journal, cursor} = sources;
	const reading = lastReading(sources, item);
	const usable = reading && !mustRetry(sources, item, reading) ? reading : undefined;
	const isInstalled = item.once === 'secret' && isInUse(sources, usable);
	if (!sources.readings || lacksPick(sources, item) || isInstalled) return {reading, needs: []};

	const {ranks, defaults, behindDefaults} = readingOrderOf(menu, outline);
	const isBefore = (other: Item): boolean => (ranks.get(other) ?? 0) < (ranks.get(item) ?? 0);
	const values = item.defaultFrom || item.once || behindDefaults.has(item.name) ? all.early() : all;
	const {names, compared, ...key} = keyOf(values, item, values === all.early() ? defaults.filter(isBefore) : defaults);
	const inputs = {...key, scope: scopeOf(sources, item)};
	const unknown = firstNeeds(values, names);
	if (unknown.length > 0 || (usable && isFresh(sources, item, usable, inputs, compared)))
		return {reading, needs: unknown};

	const before = valuesInReach(outline, cursor.trail, item.defaultFrom ? item : undefined).filter(isBefore);
	const others = [...namesUsed(scriptOf(item)), ...before.map(({name}) => name)].filter(name => name !== item.name);
	const needs = firstNeeds(values, others);
	const environment = (): NodeJS.ProcessEnv => values.environment(item);
	return {reading, needs: needs.length > 0 ? needs : [{item, inputs, time: journal.time, environment}]};
}
