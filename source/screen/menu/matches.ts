import type {Page} from '../../engine/page.js';
import {isTask} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import type {Searched} from '../../text/fuzzy.js';
import {plainLine} from '../../text/sanitize.js';
import {shellWord} from '../../text/shell-quote.js';

/** What the filter can find. `path` are the submenus that lead to it, and `args` the words after a task's name. */
export type Found = {
	readonly page: Page;
	readonly item: Item;
	readonly path: readonly Block[];
	readonly args?: readonly string[];
};

/**
 * The titles to search. A task's is its name, which includes its package. Other items have their submenus' labels and
 * their own.
 */
export function titlesOf({page: {menu, display}, item, path, args}: Found): string[] {
	if (args) return [plainLine([item.name, ...args.map(shellWord)].join(' '))];
	if (menu.isTasks && isTask(item) && item.name.endsWith(`#${item.label}`)) return [plainLine(item.name)];
	return [...path, item].map(each => display.title(each));
}

export const searched: Searched<Found> = {
	// The item's own label first, so that it counts for more than its submenu's.
	name: found => plainLine([...titlesOf(found).toReversed(), ...(found.item.aliases ?? [])].join(' ')),
	note: ({page, item}) => plainLine(page.display.help(item) ?? ''),
	isFavored: ({page, item}) => page.menu.isTasks === true && page.recent.has(item.name),
	isNear: ({page: {menu, block}, path}) => !menu.isTasks || !block || path.includes(block),
};

/** The matches in a task menu. A submenu is among them only once something is typed. */
export const withoutIdleSubmenus = (matches: readonly Found[], query: string): readonly Found[] =>
	query.trim() === '' ? matches.filter(({item}) => item.kind !== 'menu') : matches;

/** What stays the same of a row when the values are read again. At most one row has typed arguments. */
export const identityOf = ({item, args}: Found): Item | 'arguments' => (args ? 'arguments' : item);

/** What there is to search: this menu and its submenus, or all of a task menu with its latest tasks first. */
export function entriesOf(page: Page): Found[] {
	if (!page.menu.isTasks) return [...page.reachable()].map(each => ({...each, page}));
	// The author's submenus below this one are found, or Enter after a submenu's label would run some task inside it.
	// Packages are left out, since the names of their tasks include the package's name.
	const isOffered = ({item, path}: Omit<Found, 'page'>): boolean =>
		item.kind !== 'menu' || (!item.isFound && (!page.block || path.includes(page.block)));
	const all = [...page.top.reachable()].flatMap(each => (isOffered(each) ? {...each, page} : []));
	const turns = new Map([...page.recent.keys()].map((name, index) => [name, index + 1]));
	return all.sort((a, b) => (turns.get(b.item.name) ?? 0) - (turns.get(a.item.name) ?? 0));
}
