import {useMemo, useState} from 'react';
import type {MenuSelection} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import {useCountdown} from '../hooks/use-countdown.js';
import {type Navigation, useNavigation} from '../hooks/use-navigation.js';
import {numbersOf} from './labels.js';
import {type TaskKeys, useTaskKeys} from './use-task-keys.js';

type Mode = 'list' | 'filter' | 'keys';

export type MenuState = {
	readonly mode: Mode;
	/** Whether the list takes the keys. */
	readonly isActive: boolean;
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
	readonly choose: (selection: MenuSelection) => void;
	/** Shows the last command's output again, if there is any to show. */
	readonly showOutput?: () => void;
};

/** What the menu remembers through a whole run. It has no `choose` while it waits for a prompt or a command. */
export function useMenu(
	page: Page,
	{choose: onChoose, showOutput}: Partial<Pick<MenuState, 'choose' | 'showOutput'>>,
): MenuState {
	const {items} = page;
	const [{mode, typed}, setMode] = useState<{mode: Mode; typed: string}>({mode: 'list', typed: ''});
	const open = (next: Mode, text = ''): void => setMode({mode: next, typed: text});
	const [elsewhere, setElsewhere] = useState<{task: Item; row?: Item}>();
	const numbers = useMemo(() => numbersOf(items), [items]);
	const navigation = useNavigation(page, numbers);
	const current = items[navigation.cursor];
	if (elsewhere && elsewhere.row !== current) setElsewhere(undefined);
	const secondsLeft = useCountdown(current && page.opening?.seconds, () => current && onChoose?.(current));

	function choose(selection: MenuSelection): void {
		const item = typeof selection === 'object' && ('how' in selection ? selection.items[0] : selection);
		if (item && mode === 'filter') navigation.moveTo(items.indexOf(item));
		if (item) setElsewhere(items.includes(item) ? undefined : {task: item, row: current});
		open('list');
		onChoose?.(selection);
	}

	const tasks = useTaskKeys(page, choose);
	const isActive = onChoose !== undefined && mode === 'list';
	const repeatable = elsewhere?.task ?? current;
	const showList = (): void => open('list');
	return {
		mode,
		isActive,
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
	};
}
