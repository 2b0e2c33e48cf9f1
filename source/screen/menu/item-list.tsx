import {type ReactElement, useMemo} from 'react';
import {isSelectable, type Page} from '../../engine/page.js';
import type {Key} from '../../text/keys.js';
import {plainText} from '../../text/sanitize.js';
import {truncate, widthOf} from '../../text/width.js';
import type {Notice} from '../context.js';
import {useKeys} from '../hooks/use-keys.js';
import {rowsToReveal, useListWindow} from '../hooks/use-list-window.js';
import {useLook} from '../hooks/use-look.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import type {BarProps, Entry} from '../looks/look.js';
import {keyName} from '../widgets/hint-bar.js';
import {unseenRows} from '../widgets/overflow.js';
import {MenuItem} from './items/menu-item.js';
import type {MenuState} from './use-menu.js';
import {useMenuKeys} from './use-menu-keys.js';

type Props = {readonly page: Page; readonly menu: MenuState; readonly notice?: Notice};

/** Column widths come from the first 160 items, and from those that have run if results have a column. */
function sampleOf({items, results}: Page, hasResultColumn: boolean): Entry[] {
	const run = hasResultColumn ? [...results.keys()].filter(item => items.includes(item)) : [];
	const sampled = [...items.slice(0, 160), ...run];
	return sampled.flatMap(item => (item.kind === 'separator' ? [] : {item}));
}

function separatorRows({items}: Page): number[] {
	const rows: number[] = [];
	for (let row = 0; row < items.length; row++) if (items[row]?.kind === 'separator') rows.push(row);
	return rows;
}

/** The items of a menu. Only the visible ones are rendered. */
export function ItemList({page, menu, notice}: Props): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {MenuPage, tallest, hasResultColumn} = useLook();
	const {items} = page;
	const {numbers, navigation, tasks, isActive, secondsLeft} = menu;
	const {cursor} = navigation;
	const current = items[cursor];
	// A list that scrolls gives up one row to say so.
	const most = tallest(size.rows).items;
	const room = useRoom(items.length > most + 1 ? most : items.length, 'height');
	const first = useListWindow(items.length, room.height, cursor, rowsToReveal(items, cursor, isSelectable));
	const [sample, separators] = useMemo(
		() => [sampleOf(page, hasResultColumn), separatorRows(page)],
		[page, hasResultColumn],
	);
	const itemsBefore = (row: number): number => row - separators.filter(index => index < row).length;

	function rowAt(key: Key): number | undefined {
		const row = room.clickedRow(key);
		return row === undefined ? undefined : first + row;
	}

	const {handle, hints} = useMenuKeys({...menu, page, pageSize: room.height, rowAt});
	useKeys(isActive ? handle : undefined);

	/** Adds the key that shows a failure's output to its notice. On a narrow screen, the notice is cut to make room. */
	function withOutputKey({text, isAlert}: Notice): Notice {
		const key = ` ${glyphs.dot} ${keyName('Ctrl-T', say)} ${say('to-see-output')}`;
		return {text: truncate(text, Math.max(1, size.columns - widthOf(key) - 6), glyphs.cut) + key, isAlert};
	}

	function bar(): BarProps {
		if (secondsLeft === undefined && notice?.isAlert && menu.showOutput) return {hints, notice: withOutputKey(notice)};
		if (secondsLeft === undefined || !current) return {hints, notice: notice ?? tasks.noticeFor(menu.repeatable)};
		const title = truncate(plainText(page.display.title(current)), size.columns >> 1, glyphs.cut);
		const text = say('countdown', {title, seconds: secondsLeft});
		return {hints: [['Any key', 'to-stop-countdown']], notice: {text, isAlert: false}};
	}

	return (
		<MenuPage
			page={page}
			sample={sample}
			count={Math.max(1, items.length)}
			lastNumber={page.menu.isTasks ? 0 : (numbers.findLast(number => number > 0) ?? 0)}
			listRef={room.ref}
			unseen={{
				rows: unseenRows(first, room.height, items.length),
				items: [itemsBefore(first), itemsBefore(items.length) - itemsBefore(first + room.height)],
			}}
			current={current && {item: current}}
			bar={isActive ? bar() : undefined}
		>
			{items.slice(first, first + room.height).map((item, row) => (
				<MenuItem
					key={first + row}
					page={page}
					item={item}
					number={numbers[first + row] ?? 0}
					isHighlighted={first + row === cursor}
					isMarked={tasks.marked.includes(item)}
				/>
			))}
		</MenuPage>
	);
}
