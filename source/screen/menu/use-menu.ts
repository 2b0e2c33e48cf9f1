import {useLayoutEffect, useMemo, useRef, useState} from 'react';
import type {Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import {useCountdown} from '../hooks/use-countdown.js';
import {type Navigation, useNavigation} from '../hooks/use-navigation.js';
import {resolveSelection, type Selection} from '../live/live-keys.js';
import type {LiveTask} from '../live/live-task.js';
import {type LiveRows, useLiveRows} from '../live/use-live-rows.js';
import {numbersOf} from './labels.js';
import {type TaskKeys, useTaskKeys} from './use-task-keys.js';

type Mode = 'list' | 'filter' | 'keys';

export type MenuState = {
	readonly mode: Mode;
	/** Whether the list takes the keys. */
	readonly isActive: boolean;
	/** The rows of the list, with those of the live tasks. */
	readonly live: LiveRows;
	readonly numbers: readonly number[];
	readonly navigation: Navigation;
	readonly tasks: TaskKeys;
	/** The seconds until the highlighted item starts by itself. */
	readonly secondsLeft?: number;
	/** What the filter starts with. */
	readonly typed: string;
	/** The task that Ctrl-R repeats: the highlighted one, or the one that the filter has just run from another submenu. */
	readonly repeatable?: Item;
	readonly open: (mode: Mode, typed?: string) => void;
	readonly showList: () => void;
	readonly choose: (selection: Selection) => void;
	/** Shows the last command's output again, if there is any to show. */
	readonly showOutput?: () => void;
	/** Whether the cursor is on the row that the user last chose, or last filtered from. */
	readonly isOnChosen: boolean;
};

function firstItemOf(selection: Selection): Item | undefined {
	if (typeof selection === 'string') return undefined;
	if ('wants' in selection) return selection.tasks.length === 1 ? selection.tasks[0]?.command.item : undefined;
	return 'how' in selection ? selection.items[0] : selection;
}

/** What the menu remembers through a whole run. It has no `choose` while it waits for a prompt or a command. */
export function useMenu(
	page: Page,
	{choose: onChoose, showOutput}: Partial<Pick<MenuState, 'choose' | 'showOutput'>>,
	liveTasks?: readonly LiveTask[],
): MenuState {
	const live = useLiveRows(page, liveTasks);
	const {items} = live;
	const [{mode, typed}, setMode] = useState<{mode: Mode; typed: string}>({mode: 'list', typed: ''});
	const open = (next: Mode, text = ''): void => setMode({mode: next, typed: text});
	const [elsewhere, setElsewhere] = useState<{task: Item; row?: Item}>();
	const [chosen, setChosen] = useState<Item>();
	const numbers = useMemo(() => numbersOf(items), [items]);
	const navigation = useNavigation(page, live, numbers);
	const current = items[navigation.cursor];
	if (elsewhere && elsewhere.row !== current) setElsewhere(undefined);
	const secondsLeft = useCountdown(current && page.opening?.seconds, () => current && onChoose?.(current));

	// A task that the filter has found elsewhere may get a row here, and the cursor then goes there.
	const followed = useRef<Item>(undefined);
	useLayoutEffect(() => {
		const [task] = live.tasksOf(followed.current);
		if (!task) return;
		followed.current = undefined;
		navigation.moveTo(items.indexOf(task.row));
	});

	function choose(selection: Selection): void {
		const item = firstItemOf(selection);
		if (item && mode === 'filter') navigation.moveTo(items.indexOf(item));
		followed.current = mode === 'filter' ? item : undefined;
		if (item) setElsewhere(items.includes(item) ? undefined : {task: item, row: current});
		if (item) setChosen(items.includes(item) ? item : current);
		open('list');
		onChoose?.(resolveSelection(selection, live));
	}

	const tasks = useTaskKeys(page, live, choose);
	const isActive = onChoose !== undefined && mode === 'list';
	const repeatable = elsewhere?.task ?? current;
	const showList = (): void => open('list');
	return {
		mode,
		isActive,
		live,
		numbers,
		navigation,
		tasks,
		secondsLeft,
		typed,
		repeatable,
		open,
		showList,
		choose,
		showOutput,
		isOnChosen: current !== undefined && current === chosen,
	};
}
