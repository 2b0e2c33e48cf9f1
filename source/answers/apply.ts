import {choiceRefusal, plainRefusal} from '../engine/rules.js';
import type {Session} from '../engine/session.js';
import {fieldOf, isConfirmation} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import {splitList} from '../menufile/values.js';
import {didYouMean} from '../text/suggest.js';
import type {Preset, PresetValue} from './preset.js';
import type {Problems} from './problems.js';

class WrongAnswer extends Error {}

function truthOf(value: PresetValue): boolean {
	if (/^(?:true|yes|on|1)$/i.test(String(value))) return true;
	if (/^(?:false|no|off|0)$/i.test(String(value))) return false;
	throw new WrongAnswer('The answer must be yes or no (or true/false, on/off, 1/0).');
}

function listOf(item: Item & {kind: 'multiselect' | 'select'}, value: NonNullable<PresetValue>): readonly string[] {
	if (typeof value === 'object') return value;
	if (value === false) return [];
	const text = String(value);
	// `a | b` is handy on a command line, but a listed value may have a bar in it.
	return item.choicesFrom ? text.split('\n').filter(line => line !== '') : splitList(text);
}

const takesText = (item: Item): boolean =>
	fieldOf(item) !== undefined || (item.kind !== 'yesno' && !isConfirmation(item));

/** The text that a preset stands for with this item; undefined unsets it. */
function convert({variables}: Session, item: Item, value: PresetValue): string | undefined {
	if (String(value).includes('\0')) throw new WrongAnswer('No variable can hold a NUL character.');
	if (value === null) {
		if (item.kind === 'checkbox') return undefined;
		return takesText(item) ? '' : 'no';
	}
	if (item.kind === 'multiselect') return listOf(item, value).join('\n');
	if (typeof value === 'object') throw new WrongAnswer('This takes one value, not a list.');
	if (item.kind === 'checkbox') {
		const own = variables.defaultOf(item);
		return (value !== false && String(value) === own) || truthOf(value) ? own : undefined;
	}
	if (takesText(item)) return String(value);
	return truthOf(value) ? 'yes' : 'no';
}

/** The items that each name can answer: variables, or else inputs and confirmations. */
function answerable({outline}: Session): Map<string, Item[]> {
	const found = new Map(outline.owners);
	for (const item of outline.items) {
		if (outline.owners.has(item.name) || !(fieldOf(item) || isConfirmation(item))) continue;
		if (!found.get(item.name)?.push(item)) found.set(item.name, [item]);
	}
	return found;
}

function assign(session: Session, items: readonly Item[], value: PresetValue): void {
	const {variables} = session;
	// Checkboxes may share a name, each with a value of its own.
	const item = items.find(other => other.kind === 'checkbox' && variables.defaultOf(other) === value) ?? items.at(-1);
	if (item?.seed) session.store(item, convert(session, item, value));
	else for (const each of items) session.remember(each, convert(session, each, value) ?? '');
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

/** Gives the session its preset answers, a later one beating an earlier, and returns the items that they changed. */
export function applyPresets(session: Session, presets: readonly Preset[], problems: Problems): Item[] {
	if (presets.length === 0) return [];
	const targets = answerable(session);
	const nameOf = ({name}: Preset): string => (targets.has(name) ? name : name.replace(/^RM_/, ''));
	const latest = new Map(presets.map(preset => [nameOf(preset), preset]));
	const before = new Map([...latest.keys()].map(name => [name, session.variables.get(name)]));

	for (const [name, {value, origin}] of latest) {
		try {
			const items = targets.get(name);
			if (!items) throw new WrongAnswer(`No item takes this answer.${didYouMean(name, targets.keys())}`);
			assign(session, items, value);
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
