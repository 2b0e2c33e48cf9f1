import {type ReactElement, useMemo} from 'react';
import type {Page} from '../../engine/page.js';
import {isMark} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import type {Key} from '../../text/keys.js';
import {plainText} from '../../text/sanitize.js';
import {truncate, widthOf} from '../../text/width.js';
import type {Hint, Notice} from '../context.js';
import {useKeys} from '../hooks/use-keys.js';
import {useLook} from '../hooks/use-look.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import {livePartsOf} from '../live/live-output.js';
import {type LiveRows, useLiveStatus} from '../live/use-live-rows.js';
import {useStickyWindow} from '../live/use-sticky-window.js';
import type {BarProps, Entry} from '../looks/look.js';
import {keyName} from '../widgets/hint-bar.js';
import {MenuItem} from './items/menu-item.js';
import type {MenuState} from './use-menu.js';
import {useMenuKeys} from './use-menu-keys.js';

type Props = {readonly page: Page; readonly menu: MenuState; readonly notice?: Notice};

/** Column widths come from the first 160 items, the live tasks, and those that have run if results have a column. */
function sampleOf({results}: Page, {items, isLive, tasksOf}: LiveRows, hasResultColumn: boolean): Entry[] {
	const run = hasResultColumn ? [...results.keys()].filter(item => items.includes(item)) : [];
	const hasTasks = (item: Item): boolean => isLive && tasksOf(item).length > 0;
	const sampled = [...items.slice(0, 160), ...run, ...(isLive ? items.slice(160).filter(hasTasks) : [])];
	return sampled.flatMap(item => (item.kind === 'separator' ? [] : {item, isLive: hasTasks(item)}));
}

/** The items of a menu. Only the visible ones are rendered. */
export function ItemList({page, menu, notice}: Props): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {MenuPage, tallest, hasResultColumn} = useLook();
	const {live, numbers, navigation, tasks, isActive, secondsLeft} = menu;
	const {items} = live;
	const {cursor} = navigation;
	const current = items[cursor];
	// A list that scrolls gives up one row to say so.
	const most = tallest(size.rows).items;
	const room = useRoom(items.length > most + 1 ? most : items.length, 'height');
	const {rows, unseen} = useStickyWindow(live, room.height, cursor);
	const sample = useMemo(() => sampleOf(page, live, hasResultColumn), [page, live, hasResultColumn]);
	const statusOf = useLiveStatus(live);
	const rowAt = (key: Key): number | undefined => rows[room.clickedRow(key) ?? -1];

	const {handle, hints} = useMenuKeys({...menu, page, pageSize: room.height, rowAt});
	useKeys(isActive ? handle : undefined);

	/** Adds the key that shows a failure's output to its notice. On a narrow screen, the notice is cut to make room. */
	function withOutputKey({text, isAlert}: Notice): Notice {
		const key = ` ${glyphs.dot} ${keyName('Ctrl-T', say)} ${say('to-see-output')}`;
		return {text: truncate(text, Math.max(1, size.columns - widthOf(key) - 6), glyphs.cut) + key, isAlert};
	}

	const offersOutput = menu.showOutput && menu.isOnChosen && !isMark(current) && live.tasksOf(current).length === 0;
	const allHints: Hint[] = offersOutput ? [['Ctrl-T', 'to-see-output'], ...hints] : hints;

	function bar(): BarProps {
		if (secondsLeft === undefined && notice?.isAlert && menu.showOutput) return {hints, notice: withOutputKey(notice)};
		if (secondsLeft === undefined || !current)
			return {hints: allHints, notice: notice ?? tasks.noticeFor(menu.repeatable)};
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
			unseen={unseen}
			live={livePartsOf(live, current, say)}
			current={current && {item: current}}
			bar={isActive ? bar() : undefined}
		>
			{rows.map(row => {
				const item = items[row] as Item;
				return (
					<MenuItem
						key={row}
						page={page}
						item={item}
						number={numbers[row] ?? 0}
						status={statusOf(item)}
						isHighlighted={row === cursor}
						isMarked={tasks.marked.includes(item)}
					/>
				);
			})}
		</MenuPage>
	);
}
