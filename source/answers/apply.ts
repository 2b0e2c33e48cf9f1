import {choiceRefusal, plainRefusal} from '../engine/rules.js';
import type {Session} from '../engine/session.js';
import {fieldOf, isConfirmation} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import {plainLine} from '../text/sanitize.js';
import {didYouMean} from '../text/suggest.js';
import {convert, WrongAnswer} from './convert.js';
import type {Preset} from './preset.js';
import type {Problems} from './problems.js';

// More unknown names than this mean the wrong file, and each suggestion takes a look at every item.
const mostUnknown = 10;

/** The items that each name can answer: variables, or else inputs and confirmations. */
function answerable({outline}: Session): Map<string, Item[]> {
	const found = new Map(outline.owners);
	for (const item of outline.items) {
		if (outline.owners.has(item.name) || !(fieldOf(item) || isConfirmation(item))) continue;
		if (!found.get(item.name)?.push(item)) found.set(item.name, [item]);
	}
	return found;
}

function assign(session: Session, items: readonly Item[], preset: Preset, warn: (doubt: string) => void): void {
	const {variables} = session;
	// Checkboxes may share a name, each with a value of its own.
	const isNamed = (other: Item): boolean => other.kind === 'checkbox' && variables.defaultOf(other) === preset.value;
	const item = items.find(isNamed) ?? items.at(-1);
	if (item?.seed) session.store(item, convert(session, item, preset, warn));
	else for (const each of items) session.remember(each, convert(session, each, preset, warn) ?? '');
}

function refusalOfPreset(session: Session, items: readonly Item[], value: string): string | undefined {
	const {variables, display} = session;
	const existing = items.filter(item => variables.exists(item));
	const last = existing.at(-1);
	if (!last) return undefined;
	if (existing.some(item => item.kind !== 'radio')) return plainRefusal(session, last, value);
	const buttons = existing.map(item => ({value: variables.defaultOf(item), label: display.title(item)}));
	return choiceRefusal([value], buttons);
}

const nameIn = (targets: ReadonlyMap<string, unknown>, {name}: Preset): string =>
	targets.has(name) ? name : name.replace(/^RM_/, '');

/** A warning that names the presets which a failing `when` keeps from commands, if there are any. */
export function droppedPresets(session: Session, presets: readonly Preset[]): string | undefined {
	if (presets.length === 0) return undefined;
	const targets = answerable(session);
	const names = [...new Set(presets.map(preset => nameIn(targets, preset)))].filter(name =>
		targets.get(name)?.every(item => !session.variables.exists(item)),
	);
	if (names.length === 0) return undefined;
	const list = plainLine(names.slice(0, 10).join(', ')) + (names.length > 10 ? ` and ${names.length - 10} more` : '');
	return names.length === 1
		? `the answer to ${list} was not used: its "when" does not hold.`
		: `the answers to ${list} were not used: their "when" does not hold.`;
}

/** Gives the session its preset answers, a later one beating an earlier, and returns the items that they changed. */
export function applyPresets(session: Session, presets: readonly Preset[], problems: Problems): Item[] {
	if (presets.length === 0) return [];
	const targets = answerable(session);
	const latest = new Map<string, Preset>();
	let unknown = 0;
	for (const preset of presets) {
		const name = nameIn(targets, preset);
		if (targets.has(name)) latest.set(name, preset);
		else if (++unknown > mostUnknown) problems.addUnlisted();
		else problems.add(name, `No item takes this answer.${didYouMean(name, targets.keys())} (${preset.origin})`);
	}
	const before = new Map([...latest.keys()].map(name => [name, session.variables.get(name)]));

	for (const [name, preset] of latest) {
		const {origin} = preset;
		try {
			assign(session, targets.get(name) ?? [], preset, doubt => problems.warnings.push(`${origin}: ${name}: ${doubt}`));
		} catch (error) {
			if (!(error instanceof WrongAnswer)) throw error;
			problems.add(name, `${error.message} (${origin})`);
		}
	}
	// Only now is it known which items exist. A value left as it was is no answer: saved files are full of those.
	return [...latest].flatMap(([name, {origin}]) => {
		const items = targets.get(name) ?? [];
		const value = items[0]?.seed ? session.variables.get(name) : items[0] && session.recall(items[0]);
		if (value === undefined || value === before.get(name)) return [];
		const refusal = refusalOfPreset(session, items, value);
		if (refusal) problems.add(name, `${refusal} (${origin})`);
		return items;
	});
}
