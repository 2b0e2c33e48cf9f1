import {quoted} from '../../text/sanitize.js';
import {didYouMean} from '../../text/suggest.js';
import {isTask, titleOf} from '../items.js';
import type {Item} from '../menu.js';

/** How many tasks can run at once. */
export const mostTasks = 64;

/** Finds the items that a name means. */
export type Named = (name: string) => readonly Item[];

export const tooManyTasks = (count: number): string =>
	`at most ${mostTasks} tasks can run at once, and these are ${count}.`;

/** The tasks that an item starts, through any further `together`. Each comes once. */
export function allMembers({together = []}: Pick<Item, 'together'>, named: Named): Item[] {
	const seen = new Set<Item>();
	const visit = (names: readonly string[]): void => {
		for (const item of names.flatMap(name => named(name))) {
			if (seen.has(item)) continue;
			seen.add(item);
			visit(item.together ?? []);
		}
	};
	visit(together);
	return [...seen].filter(item => !item.together);
}

/** Why an item cannot run beside others, if it cannot. */
export function faultOfMember(item: Item): string | undefined {
	const title = quoted(titleOf(item));
	if (!isTask(item)) return `${title} cannot run side by side with others: only an item that just runs a command can.`;
	return item.chain ? `${title} cannot run side by side with others, since it is chained to the next item.` : undefined;
}

/**
 * What keeps a `together` from starting, if anything does. `known` are the names to suggest. Without them, an unknown
 * name passes, since it may yet be a found task.
 */
export function faultOfTogether(names: readonly string[], named: Named, known?: Iterable<string>): string | undefined {
	const checked = new Set<Item>();
	function check(name: string, way: readonly Item[]): string | undefined {
		const items = named(name);
		if (items.length === 0 && known) return `no item or task is named ${quoted(name)}.${didYouMean(name, known)}`;
		for (const item of items) {
			const circle = way.includes(item) && [...way.slice(way.indexOf(item)), item].map(each => quoted(each.name));
			if (circle) return `"together" goes in a circle: ${circle.join(' starts ')}.`;
			if (way.length > mostTasks) return `"together" is nested more than ${mostTasks} deep.`;
			const fault = checked.has(item) ? undefined : (faultOfMember(item) ?? checkAll(item.together, [...way, item]));
			if (fault) return fault;
			checked.add(item);
		}
		return undefined;
	}
	function checkAll(list: readonly string[] = [], way: readonly Item[] = []): string | undefined {
		return list.reduce<string | undefined>((fault, name) => fault ?? check(name, way), undefined);
	}
	const fault = checkAll(names);
	// Of several items with one name, only one runs.
	const count = new Set([...checked].flatMap(item => (item.together ? [] : item.name))).size;
	return fault ?? (count > mostTasks ? tooManyTasks(count) : undefined);
}
