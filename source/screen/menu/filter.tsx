import {type ReactElement, useMemo} from 'react';
import type {Page} from '../../engine/page.js';
import {isTask} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {markMatches, type Searched} from '../../text/fuzzy.js';
import {textOf} from '../../text/line-editor.js';
import {plainLine} from '../../text/sanitize.js';
import type {Hint} from '../context.js';
import {useKeys} from '../hooks/use-keys.js';
import {useListWindow} from '../hooks/use-list-window.js';
import {useLook} from '../hooks/use-look.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import {useSearch} from '../hooks/use-search.js';
import type {Entry} from '../looks/look.js';
import {styled} from '../looks/style.js';
import {unseenRows} from '../widgets/overflow.js';
import {TextField} from '../widgets/text-field.js';
import {MenuItem} from './items/menu-item.js';
import type {MenuState} from './use-menu.js';

type Found = {readonly page: Page; readonly item: Item; readonly path: readonly Block[]};

/** A task goes by its name, which tells its package. Any other item goes by its label, after those of its submenus. */
function titlesOf({page: {menu, display}, item, path}: Found): string[] {
	if (menu.isTasks && isTask(item) && item.name.endsWith(`#${item.label}`)) return [plainLine(item.name)];
	return [...path, item].map(each => display.title(each));
}

const entryOf = (found: Found, separator: string): Required<Omit<Entry, 'query'>> => ({
	item: found.item,
	label: titlesOf(found).join(` ${separator} `),
});

// The item's own label first, so that it counts for more than its submenu's.
const searched: Searched<Found> = {
	name: found => plainLine([...titlesOf(found).toReversed(), ...(found.item.aliases ?? [])].join(' ')),
	note: ({page, item}) => plainLine(page.display.help(item) ?? ''),
};

const taskHints: readonly Hint[] = [
	['Enter', 'to-run'],
	['Tab', 'to-mark'],
	['Ctrl-O', 'to-add-arguments'],
	['Ctrl-X', 'to-run-and-leave'],
];

/** The menu while `/` filters it: a field, and the matches from here and from the submenus. */
export function Filter({page, menu}: {readonly page: Page; readonly menu: MenuState}): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {MenuPage, colors} = useLook();
	const {tasks, pick, showList} = menu;
	// A package is found by its tasks, whose names hold its own.
	const all = useMemo(
		() =>
			[...page.reachable()].flatMap(each => (page.menu.isTasks && each.item.kind === 'menu' ? [] : {...each, page})),
		[page],
	);
	const {query, matches, cursor, handle} = useSearch(all, searched);
	const sample = useMemo(() => matches.slice(0, 40).map(found => entryOf(found, glyphs.more)), [matches, glyphs]);
	const room = useRoom(Math.min(all.length, size.rows - 6), 'height');
	const first = useListWindow(matches.length, room.height, Math.max(0, cursor));
	const visible = matches.slice(first, first + room.height);
	const found = matches[cursor];

	useKeys(key => {
		const picked = key.name === 'enter' ? found : visible[room.clickedRow(key) ?? -1];
		const taken = tasks.handle(key, found?.item, true);
		if (taken) taken === 'marked' && handle({name: 'down', text: ''}, 1);
		else if (key.name === 'escape' || (key.name === 'backspace' && textOf(query) === '')) showList();
		else if (picked) pick(picked.item);
		else handle(key, room.height);
	});

	const count = matches.length === 0 ? say('no-match') : say('matches', {number: matches.length, count: all.length});
	const usualHints: Hint[] = [
		['Enter', 'to-select'],
		[glyphs.upDown, 'to-move'],
	];
	const unseen = unseenRows(first, room.height, matches.length);
	return (
		<MenuPage
			page={page}
			sample={sample}
			count={Math.max(1, all.length)}
			listRef={room.ref}
			unseen={{rows: unseen, items: unseen}}
			current={found && entryOf(found, glyphs.more)}
			field={<TextField line={query} mark="/" width={Math.max(1, Math.min(size.columns - 2, 50))} />}
			bar={{
				notice: tasks.notice ?? {text: count, isAlert: false},
				hints: [...(page.menu.isTasks ? taskHints : usualHints), ['Esc', 'to-close-filter']],
			}}
		>
			{visible.map((each, row) => (
				<MenuItem
					key={row}
					page={page}
					item={each.item}
					label={markMatches(entryOf(each, glyphs.more).label, textOf(query), text => styled(colors.match, text))}
					query={textOf(query)}
					number={0}
					isHighlighted={each === found}
					isMarked={tasks.marked.includes(each.item)}
				/>
			))}
		</MenuPage>
	);
}
