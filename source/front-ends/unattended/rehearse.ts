import {applyPresets} from '../../answers/apply.js';
import type {Preset} from '../../answers/preset.js';
import {Problems} from '../../answers/problems.js';
import type {Runner} from '../../engine/front-end.js';
import {type Plan, play} from '../../engine/play.js';
import {Session} from '../../engine/session.js';
import {isBlock} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {UnattendedAsker} from './asker.js';

const idle: Runner = {run: async () => 0, read: async () => ({status: 0, output: '', errors: ''})};

/** The items whose value or existence only a `defaultfrom` can tell. */
function unknowable(session: Session): Set<Item> {
	const {outline} = session;
	const unknown = new Set(outline.items.filter(item => item.defaultFrom && !session.isAnswered(item)));
	for (let size = 0; size < unknown.size; ) {
		size = unknown.size;
		const names = new Set([...unknown].filter(item => item.seed).map(item => item.name));
		for (const item of outline.items) {
			const parent = outline.parentOf(item);
			if ((parent && unknown.has(parent)) || item.when?.flat().some(test => names.has(test.name))) unknown.add(item);
		}
	}
	return unknown;
}

/** An item with nothing left in it that needs a command's output. */
function knowablePart(item: Item, unknown: ReadonlySet<Item>): Item {
	if (unknown.has(item)) return {...item, kind: 'separator', defaultFrom: undefined};
	if (isBlock(item)) return {...item, items: item.items.map(child => knowablePart(child, unknown))};
	if (!('choicesFrom' in item) || !item.choicesFrom) return item;
	if (item.kind === 'multiselect') return {...item, kind: 'separator'};
	const field = {password: false, twice: false, rules: {...item.rules, notEmpty: true}};
	return {...item, kind: 'text', field, default: item.default || (item.choices[0]?.value ?? '')};
}

/**
 * Plays the menu once with no command run, to find the wrong answers that lie beyond the first command.
 * Resolves to the names that were asked for.
 */
export async function rehearse(
	real: Session,
	plan: Plan,
	presets: readonly Preset[],
	problems: Problems,
): Promise<Set<string>> {
	const unknown = unknowable(real);
	const session = new Session(
		{...real.menu, items: real.menu.items.map(item => knowablePart(item, unknown))},
		real.settings,
	);
	applyPresets(session, presets, new Problems());
	const asker = new UnattendedAsker(problems, {say: () => {}, list: () => {}});
	session.connect({asker, runner: idle});
	await play(session, plan);
	return new Set([...asker.asked].map(item => item.name));
}
