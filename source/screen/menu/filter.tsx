import {type ReactElement, useMemo} from 'react';
import type {TaskSelection} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import {isTask} from '../../menufile/items.js';
import {markMatches} from '../../text/fuzzy.js';
import {characterOf} from '../../text/keys.js';
import {edit, textOf} from '../../text/line-editor.js';
import type {Hint} from '../context.js';
import {useKeys} from '../hooks/use-keys.js';
import {useListWindow} from '../hooks/use-list-window.js';
import {useLook} from '../hooks/use-look.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import {useSearch} from '../hooks/use-search.js';
import {liveHints} from '../live/live-keys.js';
import {livePartsOf} from '../live/live-output.js';
import {useLiveStatus} from '../live/use-live-rows.js';
import type {Entry} from '../looks/look.js';
import {styled} from '../looks/style.js';
import {unseenRows} from '../widgets/overflow.js';
import {TextField} from '../widgets/text-field.js';
import {MenuItem} from './items/menu-item.js';
import {entriesOf, type Found, identityOf, searched, titlesOf, withoutIdleSubmenus} from './matches.js';
import {shownItem, withArgumentRow} from './typed-arguments.js';
import type {MenuState} from './use-menu.js';

const entryOf = (found: Found, separator: string): Entry & {readonly label: string} => ({
	item: shownItem(found),
	label: titlesOf(found).join(` ${separator} `),
});

const withTaskRows: typeof withArgumentRow = (matches, query, all) =>
	withArgumentRow(withoutIdleSubmenus(matches, query), query, all);

/** The keys besides Enter that run a task with its typed arguments. */
const waysToRun: Readonly<Record<string, TaskSelection['how']>> = {
	'ctrl-o': 'edit',
	'ctrl-x': 'leave',
	'ctrl-s': 'background',
};

/** The menu while it is filtered: a field, and the matches. */
export function Filter({page, menu}: {readonly page: Page; readonly menu: MenuState}): ReactElement {
	const {size, glyphs, say, isLocked} = useScreen();
	const {MenuPage, colors} = useLook();
	const {live, tasks, typed, choose, open, showList} = menu;
	const all = useMemo(() => entriesOf(page), [page]);
	// The quit-lock allows no arguments, and marked tasks run with none.
	const takesArguments = page.menu.isTasks && !isLocked && tasks.marked.length === 0;
	const {query, matches, cursor, handle} = useSearch(all, searched, {
		typed,
		identityOf,
		amend: takesArguments ? withTaskRows : page.menu.isTasks ? withoutIdleSubmenus : undefined,
	});
	const sample = useMemo(
		() =>
			matches
				.slice(0, 40)
				.map(found => ({...entryOf(found, glyphs.more), isLive: live.tasksOf(found.item).length > 0})),
		[matches, glyphs, live],
	);
	const statusOf = useLiveStatus(live);
	const room = useRoom(Math.min(all.length, size.rows - 6), 'height');
	const first = useListWindow(matches.length, room.height, Math.max(0, cursor));
	const visible = matches.slice(first, first + room.height);
	const found = matches[cursor];
	const isEmpty = textOf(query) === '';

	useKeys(
		key => {
			const chosen = key.name === 'enter' ? found : visible[room.clickedRow(key) ?? -1];
			const taken = !found?.args && tasks.handle(key, found?.item, true);
			const how = found?.args && waysToRun[key.name];
			const command = page.menu.isTasks && isEmpty ? characterOf(key) : '';
			if (taken) taken === 'marked' && handle({name: 'down', text: ''}, 1);
			else if (key.name === 'escape' || (key.name === 'backspace' && isEmpty)) showList();
			else if (chosen) choose(chosen.args ? {items: [chosen.item], how: 'run', args: chosen.args} : chosen.item);
			else if (how) choose({items: [found.item], how, args: found.args});
			else if (command === '?') open('keys');
			// A filter that was opened by typing closes when its last letter is deleted.
			else if (typed !== '' && textOf(edit(query, key)) === '') showList();
			else if (command !== '/') handle(key, room.height);
		},
		{takesWords: !isEmpty},
	);

	const isCounted = (each: Found): boolean => each.item.kind !== 'menu' || matches.includes(each);
	const total = page.menu.isTasks ? all.filter(isCounted).length : all.length;
	const count = matches.length === 0 ? say('no-match') : say('matches', {number: matches.length, count: total});
	const usualHints: Hint[] = [
		['Enter', 'to-select'],
		[glyphs.upDown, 'to-move'],
	];
	// A row with arguments cannot be marked or repeated.
	const plain = found?.args ? undefined : found?.item;
	const further = tasks.hintsFor(found?.item).filter(([key]) => !found?.args || key !== 'Tab');
	const own = liveHints(plain, live);
	const taskHints: Hint[] =
		own.length > 0 && tasks.marked.length === 0 ? own : [...tasks.againHints(plain), ['Enter', 'to-run'], ...further];
	const rowHints = !found ? [] : isTask(found.item) ? taskHints : usualHints;
	const unseen = unseenRows(first, room.height, matches.length);
	return (
		<MenuPage
			page={page}
			sample={sample}
			count={Math.max(1, all.length)}
			listRef={room.ref}
			unseen={{rows: unseen, items: unseen}}
			current={found && entryOf(found, glyphs.more)}
			live={livePartsOf(live, plain, say)}
			field={<TextField line={query} mark="/" width={Math.max(1, Math.min(size.columns - 2, 50))} />}
			bar={{
				notice: (found && tasks.noticeFor(plain)) ?? {text: count, isAlert: false},
				hints: page.menu.isTasks ? [...rowHints, ['Esc', 'to-clear']] : [...usualHints, ['Esc', 'to-close-filter']],
			}}
		>
			{visible.map((each, row) => (
				<MenuItem
					key={row}
					page={page}
					item={shownItem(each)}
					label={markMatches(entryOf(each, glyphs.more).label, textOf(query), text => styled(colors.match, text))}
					query={textOf(query)}
					number={0}
					status={each.args ? undefined : statusOf(each.item)}
					isHighlighted={each === found}
					isMarked={tasks.marked.includes(each.item)}
				/>
			))}
		</MenuPage>
	);
}
