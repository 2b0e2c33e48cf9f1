import {useMemo} from 'react';
import {isSelectable} from '../../engine/page.js';
import {rowsToReveal, useListWindow} from '../hooks/use-list-window.js';
import type {MenuPageProps} from '../looks/look.js';
import {unseenRows} from '../widgets/overflow.js';
import {hasFailed, isRunning} from './live-task.js';
import type {LiveRows} from './use-live-rows.js';

/** The rows that scroll get at least this many. */
const fewestScrolling = 2;

function separatorRows(items: LiveRows['items']): number[] {
	const rows: number[] = [];
	for (let row = 0; row < items.length; row++) if (items[row]?.kind === 'separator') rows.push(row);
	return rows;
}

/** The rows that should not scroll out of view, the most urgent first. */
function liveIndexes({items, firstOwn, isLive, tasksOf}: LiveRows): number[] {
	if (!isLive) return [];
	const rows = items.flatMap((item, index) => {
		const [task] = item.together ? [] : tasksOf(item);
		if (!task || task.isOld) return index < firstOwn ? {index, urgency: 0} : [];
		return {index, urgency: hasFailed(task.result) ? 3 : isRunning(task) ? 2 : 1};
	});
	return rows.sort((a, b) => b.urgency - a.urgency).map(({index}) => index);
}

/** The rows of a list that are in view. Those of live tasks stay there, while the others scroll past them. */
export function useStickyWindow(
	live: LiveRows,
	height: number,
	cursor: number,
): {readonly rows: readonly number[]; readonly unseen: MenuPageProps['unseen']} {
	const {items} = live;
	const urgent = useMemo(() => liveIndexes(live), [live]);
	const separators = useMemo(() => separatorRows(items), [items]);
	const room = items.length <= height ? urgent.length : Math.max(0, height - fewestScrolling);
	const sticky = urgent.slice(0, room).sort((a, b) => a - b);
	// The window moves over the other rows, which are counted without the sticky ones.
	const countAbove = (rows: readonly number[], row: number): number => rows.filter(each => each < row).length;
	const toPlace = (row: number): number => row - countAbove(sticky, row);
	const toRow = (place: number): number => sticky.reduce((row, each) => row + Number(each <= row), place);
	const [count, shown] = [items.length - sticky.length, height - sticky.length];
	const [from, to] = rowsToReveal(items, cursor, isSelectable);
	const first = useListWindow(count, shown, toPlace(cursor), [toPlace(from), toPlace(to)]);
	const scrolling = Array.from({length: Math.min(shown, count - first)}, (_, offset) => toRow(first + offset));
	const scrollingSeparators = separators.filter(row => !sticky.includes(row));
	const itemsBefore = (place: number): number => place - countAbove(scrollingSeparators, toRow(place));
	return {
		rows: [...sticky, ...scrolling].sort((a, b) => a - b),
		unseen: {
			rows: unseenRows(first, shown, count),
			items: [itemsBefore(first), itemsBefore(count) - itemsBefore(first + shown)],
		},
	};
}
