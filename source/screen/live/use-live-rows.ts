import {useMemo} from 'react';
import type {Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import {allMembers} from '../../menufile/together/members.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useScreen} from '../hooks/use-screen.js';
import {blankRow, useSpacedItems} from '../hooks/use-spaced-items.js';
import {isRunning, type LiveTask} from './live-task.js';
import {statusOfGroup, statusOfTask} from './status.js';

/** A menu's rows while there are live tasks. A task keeps its own row. In any other menu, it gets one at the top. */
export type LiveRows = {
	/** The rows of the tasks from elsewhere, a blank one, and the page's own. */
	readonly items: readonly Item[];
	/** Where the page's own rows start. */
	readonly firstOwn: number;
	/** Whether any row shows a live task. */
	readonly isLive: boolean;
	/** How many tasks are running, in any menu. */
	readonly running: number;
	/** The task of a row, or those that it has started together. */
	readonly tasksOf: (row: Item | undefined) => readonly LiveTask[];
	/** Whether a task belongs to the thing that is picked now, or to no pick at all. */
	readonly isPicked: (task: LiveTask) => boolean;
};

const none: readonly LiveTask[] = [];

function liveRowsOf(page: Page, own: readonly Item[], tasks: readonly LiveTask[]): LiveRows {
	const {block, outline, variables} = page;
	const around: readonly Item[] = block && tasks.length > 0 ? [...outline.pathTo(block), block] : [];
	const isPicked = ({command}: LiveTask): boolean =>
		[...command.picks].every(([menu, pick]) => around.includes(menu) && variables.get(menu.name) === pick);
	const picked = tasks.filter(isPicked);
	const byRow = new Map<Item, readonly LiveTask[]>(tasks.map(task => [task.row, [task]]));
	for (const task of picked) byRow.set(task.command.item, [task]);

	/** A `together` has a result only if all its tasks have one: a lint that passed by itself is not "checks: done". */
	function tasksOfGroup(row: Item): readonly LiveTask[] {
		const members = allMembers(row, name => outline.named(name));
		const started = members.flatMap(item => picked.filter(task => task.command.item === item));
		const isMissing = (item: Item): boolean =>
			'command' in item &&
			item.command !== '' &&
			variables.exists(item) &&
			!started.some(({command}) => command.item?.name === item.name);
		return started.some(isRunning) || !members.some(isMissing) ? started : none;
	}

	function tasksOf(row: Item | undefined): readonly LiveTask[] {
		if (row?.together && tasks.length > 0 && !byRow.has(row)) byRow.set(row, tasksOfGroup(row));
		return (row && byRow.get(row)) ?? none;
	}

	const isHere = (task: LiveTask): boolean => picked.includes(task) && page.items.includes(task.command.item);
	const visitors = tasks.filter(task => !task.isOld && !isHere(task)).map(({row}) => row);
	const above = visitors.length > 0 && page.items.length > 0 ? [...visitors, blankRow] : visitors;
	const items = above.length > 0 ? [...above, ...own] : own;
	return {
		items,
		firstOwn: above.length,
		isLive: visitors.length > 0 || tasks.some(isHere),
		running: tasks.filter(isRunning).length,
		tasksOf,
		isPicked,
	};
}

/** The rows of a page, with those of the live tasks. */
export function useLiveRows(page: Page, tasks = none): LiveRows {
	const own = useSpacedItems(page);
	return useMemo(() => liveRowsOf(page, own, tasks), [page, own, tasks]);
}

/** Gives what a row shows of its live tasks, if it has any. */
export function useLiveStatus({tasksOf}: LiveRows): (row: Item) => string | undefined {
	const [screen, colors] = [useScreen(), useColorScheme()];
	return row => {
		const tasks = tasksOf(row);
		if (!tasks[0]) return undefined;
		return row.together ? statusOfGroup(tasks, screen, colors) : statusOfTask(tasks[0], screen, colors);
	};
}
