import type {Session} from '../../engine/session.js';
import {namesBehind, namesUsed} from '../../engine/values/dependencies.js';
import {hasVariable, isPicker} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {isNo} from '../../text/truth.js';
import {convert, WrongAnswer} from '../convert.js';
import type {Preset} from '../preset.js';
import type {Problems} from '../problems.js';
import {answerable, nameIn} from '../targets.js';
import {canBeRemembered, showsMachineState} from './select.js';

function valueFor(session: Session, items: readonly Item[], preset: Preset): string | undefined {
	const {value} = preset;
	// Checkboxes may share a name, each with a value of its own. A `defaultfrom` has yet to tell that value.
	const ticks = (item: Item): boolean =>
		item.kind === 'checkbox' &&
		(session.variables.defaultOf(item) === value || Boolean(item.defaultFrom && preset.isAsSaved && !isNo(`${value}`)));
	return items.some(ticks) ? String(value) : convert(session, items.at(-1) as Item, preset, () => {});
}

/**
 * Enters the remembered ones of these presets in the journal. Each is checked only when it is needed, so that an older
 * file always opens. With `isSkipped`, the valid ones are not asked.
 */
export function recall(session: Session, presets: readonly Preset[], problems: Problems, isSkipped = false): void {
	const {journal, outline, preAnswered} = session;
	const targets = answerable(session);
	const overridden = new Set(presets.flatMap(each => (each.isRemembered ? [] : nameIn(targets, each))));
	const remembered = new Map(presets.flatMap(each => (each.isRemembered ? [[each.name, each]] : [])));
	for (const [name, preset] of remembered) {
		const items = targets.get(name)?.filter(item => canBeRemembered(outline, item)) ?? [];
		if (items.length === 0 || items.some(item => showsMachineState(outline, item))) continue;
		const isOverridden = overridden.has(name);
		if (!isOverridden) problems.noteOrigin(name, preset.origin);
		try {
			const value = valueFor(session, items, preset);
			for (const item of items) journal.remember(item, hasVariable(item) ? value : (value ?? ''));
			if (isSkipped) preAnswered.add(items.filter(item => outline.isStep(item) && !isPicker(item)));
		} catch (error) {
			if (!(error instanceof WrongAnswer)) throw error;
			if (!isOverridden) preAnswered.refuse(items, {refusal: error.message});
		}
	}
}

/** A warning for each remembered answer whose `defaultfrom` names a variable that a preset has changed since. */
export function outdatedAnswers({outline, journal, answers}: Session): string[] {
	const hasChanged = (name: string): boolean =>
		journal.presets.has(name) &&
		journal.remembered.has(name) &&
		journal.presets.get(name) !== journal.remembered.get(name);
	return outline.withDefaultFrom.flatMap(item => {
		const source =
			answers.isRemembered(item) && [...namesBehind(outline, namesUsed(item.defaultFrom))].find(hasChanged);
		return source
			? `${item.name} keeps its remembered answer, although ${source} has changed. Give it too if it must follow.`
			: [];
	});
}
