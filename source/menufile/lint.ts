import {basename} from 'node:path';
import {quoted} from '../text/sanitize.js';
import {isShellName} from '../text/shell-quote.js';
import {didYouMean} from '../text/suggest.js';
import type {Draft} from './build.js';
import {type Report, valueStart} from './diagnostics.js';
import {allItems, isBlock, rulesOf} from './items.js';
import type {Key} from './keywords.js';
import type {Item, Menu} from './menu.js';

type Warning = readonly [key: Key, message: string];

/** What is known of an item's surroundings. */
type Context = {
	readonly draft: Draft;
	readonly isLast: boolean;
	readonly earlierHotkeys: ReadonlySet<string>;
	readonly variables: ReadonlySet<string>;
	readonly shell: string;
};

function* warningsFor(item: Item, {draft, isLast, earlierHotkeys, variables, shell}: Context): Generator<Warning> {
	if (draft.keys.command?.value && !('command' in item)) {
		yield ['command', `this command never runs: a ${item.kind} item has none. Chain to a hidden item that runs it.`];
	}
	for (const key of ['pattern', 'validate'] as const) {
		if (draft.keys[key]?.value && !rulesOf(item))
			yield [key, `this ${key} is never used: the item asks for no text, choice or path.`];
	}
	if (item.chain && isLast) yield ['type', 'this chain leads nowhere: no item follows.'];
	else if (item.chain && draft.types.has('ask')) {
		yield ['type', 'this chain goes on even after No. To stop there, use a wizard or "when".'];
	}
	if (item.seed && !isShellName(`RM_${item.name}`) && ['sh', 'dash'].includes(basename(shell))) {
		yield ['name', `${shell} may drop the variable ${quoted(`RM_${item.name}`)}. Rename it, or set "shell = bash".`];
	}
	if (item.hotkey?.toLowerCase() === 'q') yield ['key', 'the hotkey q never works: q always quits.'];
	else if (item.hotkey && earlierHotkeys.has(item.hotkey)) {
		yield ['key', `the hotkey ${quoted(item.hotkey)} is used twice in this menu: the first item gets it.`];
	}
	for (const name of new Set(item.when?.flat().map(test => test.name))) {
		if (variables.has(name)) continue;
		const hint = variables.size < 2000 ? didYouMean(name, variables) : '';
		yield ['when', `no item sets ${quoted(name)}, which this "when" tests.${hint}`];
	}
}

/** Warns of what is legal but surely unmeant. */
export function lint(menu: Menu, drafts: ReadonlyMap<Item, Draft>, report: Report): void {
	const all = allItems(menu.items);
	const variables = new Set(['ITEM', 'INPUT', ...all.filter(item => item.seed).map(item => item.name)]);
	for (const {items} of [menu, ...all.filter(isBlock)]) {
		const earlierHotkeys = new Set<string>();
		for (const item of items) {
			const draft = drafts.get(item);
			if (!draft) continue;
			const context = {draft, isLast: item === items.at(-1), earlierHotkeys, variables, shell: menu.shell};
			for (const [key, message] of warningsFor(item, context)) {
				const entry = draft.keys[key] ?? draft.opener;
				report.warn(entry, message, valueStart(entry));
			}
			if (item.hotkey) earlierHotkeys.add(item.hotkey);
		}
	}
}
