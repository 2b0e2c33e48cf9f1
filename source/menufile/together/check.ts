import {type Entry, type Report, valueStart} from '../diagnostics.js';
import type {Draft} from '../draft.js';
import {allItems, isTask, unnamed} from '../items.js';
import type {Item, Menu} from '../menu.js';
import {faultOfTogether, type Named} from './members.js';

/** An index of items by name. An alias counts only if no item has it as its name. */
function namesIn(items: readonly Item[]): {readonly named: Named; readonly known: readonly string[]} {
	const [names, aliases] = [new Map<string, Item[]>(), new Map<string, Item[]>()];
	const add = (index: Map<string, Item[]>, name: string, item: Item): void => {
		if (!index.get(name)?.push(item)) index.set(name, [item]);
	};
	for (const item of allItems(items)) {
		if (item.name !== unnamed) add(names, item.name, item);
		for (const alias of item.aliases ?? []) add(aliases, alias, item);
	}
	return {named: name => names.get(name) ?? aliases.get(name) ?? [], known: [...names.keys()]};
}

/** Checks the `together` lines and the type `background` of one menufile. */
export class TogetherCheck {
	private readonly lines = new Map<Entry, readonly string[]>();

	constructor(private readonly report: Report) {}

	/** Reports what is wrong with an item by itself. */
	add(item: Item, {keys, types}: Draft, isStep: boolean): void {
		const {together, command, type} = keys;
		if (type && types.has('background') && isStep) {
			const message = 'a wizard\'s step cannot run in the background. For steps side by side, use "together".';
			this.report.error(type, message, valueStart(type));
		}
		if (!together) return;
		const refuse = (message: string): void => this.report.error(together, message, valueStart(together));
		if (!isTask(item))
			refuse('this item runs no command, so it cannot start tasks. Give "together" an item of its own.');
		else if (command?.value)
			refuse('an item has a "command" or a "together". Move the command to an item, and name that.');
		else if (!item.together?.length) refuse('"together" needs the names of tasks, as in "web | api".');
		else this.lines.set(together, item.together);
	}

	/** Reports what is wrong with the names, once all items are read. With `mayLackNames`, an unknown one passes. */
	finish({items}: Menu, mayLackNames: boolean): void {
		if (this.lines.size === 0) return;
		const {named, known} = namesIn(items);
		const told = new Set<string>();
		for (const [entry, names] of this.lines) {
			const fault = faultOfTogether(names, named, mayLackNames ? undefined : known);
			if (fault && !told.has(fault)) this.report.error(entry, fault, valueStart(entry));
			if (fault) told.add(fault);
		}
	}
}
