import type {MenuSelection, TaskSelection} from '../../engine/front-end.js';
import {isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import type {Key} from '../../text/keys.js';
import type {Hint} from '../context.js';
import {isRunning, type LiveRequest} from './live-task.js';
import type {LiveRows} from './use-live-rows.js';

/** What a menu can be answered with. */
export type Selection = MenuSelection | LiveRequest;

/** Whether Ctrl-S starts this row. */
export const canStart = (row: Item | undefined, {tasksOf}: LiveRows, isTaskMenu = false): row is Item =>
	isTask(row) && Boolean(isTaskMenu || row.isBackground || row.together || tasksOf(row)[0]);

/** What a choice of rows comes down to: a running task opens, and a visiting row stands for its own item. */
export function resolveSelection(selection: Selection, {tasksOf, isPicked}: LiveRows): Selection {
	if (typeof selection === 'string' || 'wants' in selection) return selection;
	const {items, how, args}: TaskSelection = 'how' in selection ? selection : {items: [selection], how: 'run'};
	const tasks = items.flatMap(row => (row.together ? [] : tasksOf(row)));
	if (tasks.length === 0) return selection;
	if (how === 'run' && !args && items.length === 1 && tasks.every(isRunning)) return {tasks, wants: 'open'};
	// The engine would ask for a pick, or take the present one.
	const ofOtherPicks = tasks.filter(task => !isPicked(task));
	if (ofOtherPicks.length > 0) return {tasks: ofOtherPicks, wants: 'restart'};
	return {items: items.map(row => tasks.find(task => task.row === row)?.command.item ?? row), how, args};
}

/** Deals with Ctrl-S, Ctrl-R and Ctrl-T for these rows, and tells whether the key was one for live tasks. */
export function handleLiveKey(
	{name}: Key,
	rows: readonly Item[],
	{tasksOf}: LiveRows,
	select: (selection: Selection) => void,
): boolean {
	const tasks = [...new Set(rows.flatMap(row => tasksOf(row)))];
	if (name === 'ctrl-s' && rows.length > 0) {
		const idle = rows.filter(row => !tasksOf(row).some(isRunning));
		if (idle.length > 0) select({items: idle, how: 'background'});
		else for (const task of tasks) task.stop();
	} else if (name === 'ctrl-r' && tasks.length > 0) select({items: rows, how: 'restart'});
	else if (name === 'ctrl-t' && tasks.length > 0) select({tasks, wants: 'output'});
	else return false;
	return true;
}

/** The keys for a row with live tasks; none for any other. */
export function liveHints(row: Item | undefined, {tasksOf}: LiveRows): Hint[] {
	const tasks = tasksOf(row);
	if (tasks.length === 0) return [];
	const output: Hint = ['Ctrl-T', 'to-see-output'];
	if (!tasks.some(isRunning)) return [['Enter', 'to-run'], ['Ctrl-R', 'to-restart'], output];
	const isStopping = tasks.filter(isRunning).every(({state}) => state === 'stopping');
	const open: Hint[] = row?.together ? [] : [['Enter', 'to-open']];
	return [...open, ['Ctrl-S', isStopping ? 'to-kill' : 'to-stop'], ['Ctrl-R', 'to-restart'], output];
}
