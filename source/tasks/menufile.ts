import {defaultCaption} from '../menufile/globals.js';
import {allItems, isBlock} from '../menufile/items.js';
import type {Item, Menu} from '../menufile/menu.js';
import {type Options, type TaskMenu, taskMenu} from './menu.js';

function fillIn(items: readonly Item[], found: readonly Item[]): Item[] {
	return items.flatMap(item => {
		if (item.kind === 'separator' && item.findsTasks) return found;
		return isBlock(item) ? {...item, items: fillIn(item.items, found)} : item;
	});
}

/** A menufile's menu, with the tasks at or above `start` in the place of its `findtasks`. */
export function withFoundTasks(own: Menu, start: string, options: Options): TaskMenu & {readonly menu: Menu} {
	const ownNames = new Set(allItems(own.items).flatMap(({name, aliases = []}) => [name, ...aliases]));
	const found = taskMenu(start, {...options, ownNames});
	const caption = own.isTasks && own.caption === defaultCaption ? (found.menu?.caption ?? own.caption) : own.caption;
	return {...found, menu: {...own, caption, items: fillIn(own.items, found.menu?.items ?? [])}};
}
