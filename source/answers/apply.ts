import {choiceRefusal, staticRefusal} from '../engine/questions/validate.js';
import type {Session} from '../engine/session.js';
import {fieldOf, hasVariable, takesAnswer} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import {plainLine} from '../text/sanitize.js';
import {didYouMean} from '../text/suggest.js';
import {convert, WrongAnswer} from './convert.js';
import type {Preset} from './preset.js';
import type {Problems} from './problems.js';
import {outdatedAnswers, recall} from './remember/recall.js';
import {repeatWarnings} from './repeats.js';
import {answerable, nameIn} from './targets.js';

// More unknown names than this suggest the wrong file. The limit also bounds the work of finding suggestions.
const mostUnknown = 10;

function assign(session: Session, items: readonly Item[], preset: Preset, warn: (doubt: string) => void): void {
	const {variables} = session;
	// Checkboxes may share a name, each with a value of its own.
	const isNamed = (other: Item): boolean => other.kind === 'checkbox' && variables.defaultOf(other) === preset.value;
	const item = items.find(isNamed) ?? items.at(-1);
	if (item && hasVariable(item)) session.journal.preset(item, convert(session, item, preset, warn));
	else for (const each of items) session.journal.preset(each, convert(session, each, preset, warn) ?? '');
}

function refusalOfPreset(session: Session, items: readonly Item[], value: string): string | undefined {
	const {variables, display} = session;
	const existing = items.filter(item => variables.exists(item));
	const last = existing.at(-1);
	if (!last) return undefined;
	if (existing.some(item => item.kind !== 'radio')) return staticRefusal(session, last, value);
	const buttons = existing.map(item => ({value: variables.defaultOf(item), label: display.title(item)}));
	return choiceRefusal([value], buttons, display.say);
}

/** A warning that names the presets which a failing `when` keeps from commands, if there are any. */
export function droppedPresets(session: Session, presets: readonly Preset[]): string | undefined {
	if (presets.length === 0) return undefined;
	const targets = answerable(session);
	const names = [
		...new Set(presets.flatMap(preset => (preset.isOwed || preset.isRemembered ? [] : nameIn(targets, preset)))),
	].filter(name => targets.get(name)?.every(item => !session.variables.exists(item)));
	if (names.length === 0) return undefined;
	const list = plainLine(names.slice(0, 10).join(', ')) + (names.length > 10 ? ` and ${names.length - 10} more` : '');
	return names.length === 1
		? `the answer to ${list} was not used: its "when" does not hold.`
		: `the answers to ${list} were not used: their "when" does not hold.`;
}

/** Whether the parsed name may really be part of a secret value, as in `password:c2VjcmV0==`. */
const mayBeSecret = ({name, value, origin}: Preset): boolean =>
	origin !== '--set' && (name.includes(':') || /^=+$/.test(String(value)));

/** The preset that counts for each name: the last. */
function latestOf(
	{settings}: Session,
	presets: readonly Preset[],
	targets: ReadonlyMap<string, Item[]>,
	problems: Problems,
) {
	const computed = 'is computed by its "valuefrom", and takes no answer.';
	const latest = new Map<string, Preset>();
	let unknown = 0;
	for (const preset of presets) {
		const name = nameIn(targets, preset);
		const items = targets.get(name);
		const givesComputed = items && settings.isDryRun && preset.origin === '--set';
		if (givesComputed || items?.some(takesAnswer)) latest.set(name, preset);
		else if (items && preset.origin === '--set')
			problems.add(name, `This ${computed} Only a demo or a dry run can set it. (--set)`);
		// A file may have been saved before its item became computed.
		else if (items) problems.warnings.push(`${preset.origin}: ${name} ${computed}`);
		else if (++unknown > mostUnknown) problems.addUnlisted();
		else if (mayBeSecret(preset)) problems.add(preset.origin, 'No item takes this answer. Expected name=value.');
		else problems.add(name, `No item takes this answer.${didYouMean(name, targets.keys())} (${preset.origin})`);
	}
	return latest;
}

type Skipped = 'none' | 'flags' | 'all';

/**
 * Gives the session its preset answers, and returns the items that they changed. `skipped` tells which presets are not
 * to be asked. Under `all`, an item with a wrong preset is still asked, and its question says what was wrong.
 */
export function applyPresets(
	session: Session,
	presets: readonly Preset[],
	problems: Problems,
	skipped: Skipped = 'none',
): Item[] {
	const given = presets.filter(({isRemembered}) => !isRemembered);
	// These come first, since they may decide the `when` of an item that is preset.
	if (given.length < presets.length) recall(session, presets, problems, skipped === 'all');
	const changed = given.length > 0 ? applyGiven(session, given, problems, skipped) : [];
	if (given.length < presets.length) problems.warnings.push(...outdatedAnswers(session));
	return changed;
}

function applyGiven(session: Session, presets: readonly Preset[], problems: Problems, skipped: Skipped): Item[] {
	const targets = answerable(session);
	const latest = latestOf(
		session,
		presets.filter(({isOwed}) => !isOwed),
		targets,
		problems,
	);
	for (const {name} of presets.filter(({name, isOwed}) => isOwed && !latest.has(name))) {
		const items = targets.get(name)?.filter(takesAnswer) ?? [];
		for (const item of items) session.preAnswered.mustAskAgain.add(item);
		session.preAnswered.add(items);
	}
	const usualValue = (name: string): string | undefined => {
		const item = targets.get(name)?.find(each => session.answers.isRemembered(each));
		return item ? session.variables.unanswered(item) : session.variables.peek(name);
	};
	const before = new Map([...latest.keys()].map(name => [name, usualValue(name)]));

	function refuse(name: string, {origin, isFromFlag}: Preset, refusal: string, value?: string): void {
		if (skipped !== 'all' || isFromFlag) problems.add(name, `${refusal} (${origin})`);
		else {
			for (const item of targets.get(name) ?? []) {
				const canBeMended = value !== undefined && fieldOf(item)?.password === false;
				session.journal.refusePreset(item);
				session.preAnswered.add([item], canBeMended ? {refusal, value} : {refusal});
			}
		}
	}

	for (const [name, preset] of latest) {
		const items = targets.get(name) ?? [];
		if (skipped === 'all' || (skipped === 'flags' && preset.isFromFlag)) session.preAnswered.add(items);
		try {
			assign(session, items, preset, doubt => problems.warnings.push(`${preset.origin}: ${name}: ${doubt}`));
		} catch (error) {
			if (!(error instanceof WrongAnswer)) throw error;
			refuse(name, preset, error.message);
		}
	}
	for (const name of latest.keys()) {
		const item = targets.get(name)?.at(-1);
		if (item?.kind !== 'multiselect') continue;
		const own = presets.filter(preset => nameIn(targets, preset) === name);
		problems.warnings.push(...repeatWarnings(session, item, own));
	}
	// Check only now that all `when`s can be decided. Skip values that equal the default: saved files hold many.
	return [...latest].flatMap(([name, preset]) => {
		const items = targets.get(name) ?? [];
		const value =
			items[0] && hasVariable(items[0]) ? session.variables.get(name) : items[0] && session.answers.recall(items[0]);
		if (value === undefined || (value === before.get(name) && !preset.isFromFlag)) return [];
		const refusal = refusalOfPreset(session, items, value);
		if (refusal) refuse(name, preset, refusal, value);
		return items;
	});
}
