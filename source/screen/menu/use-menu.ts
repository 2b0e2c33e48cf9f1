import {useMemo, useState} from 'react';
import type {MenuSelection} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import {useCountdown} from '../hooks/use-countdown.js';
import {type Navigation, useNavigation} from '../hooks/use-navigation.js';
import {numbersOf} from './labels.js';
import {type TaskKeys, useTaskKeys} from './use-task-keys.js';

type Mode = 'list' | 'filter' | 'keys';

export type MenuState = {
	readonly mode: Mode;
	/** Whether the list takes the keys. */
	readonly isActive: boolean;
	/** Each row's number. */
	readonly numbers: readonly number[];
	readonly navigation: Navigation;
	readonly tasks: TaskKeys;
	/** The seconds until the highlighted item starts by itself. */
	readonly secondsLeft?: number;
	readonly open: (mode: Mode) => void;
	readonly showList: () => void;
	readonly pick: (selection: MenuSelection) => void;
};

/** What the menu remembers through a whole run. `onPick` is undefined while it waits for a prompt or a command. */
export function useMenu(page: Page, onPick?: (selection: MenuSelection) => void): MenuState {
	const {items} = page;
	const [mode, open] = useState<Mode>('list');
	const numbers = useMemo(() => numbersOf(items), [items]);
	const navigation = useNavigation(page, numbers);
	const current = items[navigation.cursor];
	const secondsLeft = useCountdown(current && page.opening?.seconds, () => current && onPick?.(current));

	function pick(selection: MenuSelection): void {
		const item = typeof selection === 'object' && ('how' in selection ? selection.items[0] : selection);
		if (item && mode === 'filter') navigation.moveTo(items.indexOf(item));
		open('list');
		onPick?.(selection);
	}

	const tasks = useTaskKeys(page, pick);
	const isActive = onPick !== undefined && mode === 'list';
	return {mode, isActive, numbers, navigation, tasks, secondsLeft, open, showList: () => open('list'), pick};
}
