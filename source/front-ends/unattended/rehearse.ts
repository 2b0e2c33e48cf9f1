import {applyPresets} from '../../answers/apply.js';
import type {Preset} from '../../answers/preset.js';
import {Problems} from '../../answers/problems.js';
import {type Plan, runPlan} from '../../engine/flow/run-plan.js';
import type {Runner} from '../../engine/front-end.js';
import {Session} from '../../engine/session.js';
import type {Run} from '../../engine/settings.js';
import {namesShown, namesTested} from '../../engine/values/dependencies.js';
import {hasVariable, isBlock, isPicker, listedChoices} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {UnattendedAsker} from './asker.js';

const nothing = Promise.resolve({status: 0, output: '', errors: ''});
const idle: Runner = {
	runTogether: async commands => commands.map(() => ({status: 0})),
	run: async () => ({status: 0}),
	begin: () => ({result: nothing, wait: () => nothing, stop() {}}),
};

/** The variables that decide whether an item is asked, and what it offers. */
function namesAffecting(item: Item): string[] {
	const choices = listedChoices(item);
	const offered = choices.flatMap(({when, disabled}) => [...namesTested(when), ...namesShown(disabled)]);
	return [...namesTested(item.when, item.askWhen), ...offered];
}

/** The items whose value or existence only a command can tell. */
function itemsNeedingCommands(session: Session): Set<Item> {
	const {outline} = session;
	const unknown = new Set([
		...outline.computed.filter(({name}) => session.variables.variable(name).origin !== 'preset'),
		...outline.withDefaultFrom.filter(item => !session.answers.has(item)),
	]);
	for (let size = 0; size < unknown.size; ) {
		size = unknown.size;
		const names = new Set([...unknown].filter(hasVariable).map(item => item.name));
		for (const item of outline.items) {
			const parent = outline.parentOf(item);
			if ((parent && unknown.has(parent)) || namesAffecting(item).some(name => names.has(name))) unknown.add(item);
		}
	}
	return unknown;
}

/** An item with nothing left in it that needs a command's output. */
function withoutCommandOutput(real: Session, item: Item, unknown: ReadonlySet<Item>): Item {
	// An `auto` item that may not exist may start no chain.
	const chain = item.chain && !(item.auto && item.when);
	if (unknown.has(item)) return {...item, kind: 'separator', defaultFrom: undefined, when: undefined, chain};
	if (isBlock(item)) {
		const items = item.items.map(child => withoutCommandOutput(real, child, unknown));
		if (!isPicker(item) || !item.choicesFrom) return {...item, items};
		// The list has not been read, so any choice is accepted. The rehearsal can only find that no choice was given.
		const value = real.variables.peek(item.name) || item.name;
		return {...item, items, choices: [{value, label: value}], choicesFrom: undefined};
	}
	if (!('choicesFrom' in item) || !item.choicesFrom) return item;
	if (item.kind === 'multiselect') return {...item, kind: 'separator'};
	const field = {password: false, twice: false, rules: {...item.rules, notEmpty: !item.rules.isOptional}};
	return {...item, kind: 'text', field, default: item.default || (item.choices[0]?.value ?? '')};
}

/** Notes which item of the rehearsal stands for each real one. */
function pairUp(items: readonly Item[], standIns: readonly Item[], copies: Map<Item, Item>): void {
	for (const [index, copy] of standIns.entries()) {
		const item = items[index];
		if (item) copies.set(item, copy);
		if (item && isBlock(item) && isBlock(copy)) pairUp(item.items, copy.items, copies);
	}
}

/** A run with the rehearsal's own items, unless its item is not among them. */
function rehearsedRun({outline}: Session, run: Run, copies: ReadonlyMap<Item, Item>): Run | undefined {
	if (!run.item) return outline.named(run.name).length > 0 ? run : undefined;
	const answers = new Map<Item, string>();
	for (const [owner, answer] of run.answers ?? []) {
		const copy = copies.get(owner) ?? owner;
		const isUnread = answer !== '' && isPicker(owner) && owner.choicesFrom;
		answers.set(copy, isUnread ? (listedChoices(copy)[0]?.value ?? '') : answer);
	}
	const item = copies.get(run.item);
	return item && {...run, item, answers};
}

/**
 * Goes through the menu once with no command run, to find the wrong answers that lie beyond the first command.
 * Resolves to the names that a question will come to.
 */
export async function rehearse(
	real: Session,
	plan: Plan,
	presets: readonly Preset[],
	problems: Problems,
): Promise<Set<string>> {
	const unknown = itemsNeedingCommands(real);
	const session = new Session(
		{...real.menu, items: real.menu.items.map(item => withoutCommandOutput(real, item, unknown))},
		{...real.settings, onRun: undefined},
	);
	applyPresets(session, presets, new Problems());
	const asker = new UnattendedAsker(problems, {say: () => {}, list: () => {}});
	session.connect({asker, runner: idle});
	const copies = new Map<Item, Item>();
	pairUp(real.menu.items, session.menu.items, copies);
	// An item is left out here if only a command can tell whether its submenu exists.
	const runs = plan.runs?.flatMap(run => rehearsedRun(session, run, copies) ?? []);
	await runPlan(session, {...plan, runs});
	// A step that depends on a command's output is checked when its turn comes.
	const later = [...unknown].filter(item => real.outline.isStep(item));
	return new Set([...asker.asked, ...later].map(item => item.name));
}
