import {defaultCaption} from '../menufile/globals.js';
import {allItems, isBlock, isPicker, isTask} from '../menufile/items.js';
import type {Item, Menu} from '../menufile/menu.js';
import {separator} from './items.js';
import {type Options, type TaskMenu, taskMenu} from './menu.js';

/** Ends the last group of found tasks, so that the user's next item does not seem to belong to it. */
function closed(found: readonly Item[], next?: Item): readonly Item[] {
	const hasGroups = found.some(item => item.kind === 'separator');
	return hasGroups && next && next.kind !== 'separator' ? [...found, separator()] : found;
}

function fillIn(items: readonly Item[], found: readonly Item[]): Item[] {
	return items.flatMap((item, index) => {
		if (item.kind === 'separator' && item.findsTasks) return closed(found, items[index + 1]);
		return isBlock(item) ? {...item, items: fillIn(item.items, found)} : item;
	});
}

/** The commands that can stand in for a task: those that need no pick, and are no wizard's steps. */
const commandsIn = (items: readonly Item[]): Item[] =>
	items.flatMap(item => (item.kind === 'menu' && !isPicker(item) ? commandsIn(item.items) : isTask(item) ? item : []));

const namesOf = (items: readonly Item[]): Set<string> =>
	new Set(items.flatMap(({name, aliases = []}) => [name, ...aliases]));

/** A menufile's menu, with the tasks at or above `start` in the place of its `findtasks`. */
export function withFoundTasks(own: Menu, start: string, options: Options): TaskMenu & {readonly menu: Menu} {
	const ownNames = namesOf(allItems(own.items));
	const find = (asked = options.asked) =>
		taskMenu(start, {...options, asked, ownNames, replacedNames: namesOf(commandsIn(own.items))});
	const listed = find();
	// A private task, or a name such as `make:build`, is there only if it is asked for.
	const members = allItems(own.items).flatMap(({together = []}) => together.filter(name => !ownNames.has(name)));
	const known = members.length > 0 ? namesOf(allItems(listed.menu?.items ?? [])) : undefined;
	const missing = members.filter(name => !known?.has(name));
	const found =
		missing.length > 0 ? {...find([...(options.asked ?? []), ...missing]), remarks: listed.remarks} : listed;
	const caption = own.isTasks && own.caption === defaultCaption ? (found.menu?.caption ?? own.caption) : own.caption;
	return {...found, menu: {...own, caption, items: fillIn(own.items, found.menu?.items ?? [])}};
}
