import {type ReactElement, useMemo, useRef, useState} from 'react';
import type {MenuSelection} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import type {Key} from '../../text/keys.js';
import {plainText} from '../../text/sanitize.js';
import {truncate} from '../../text/width.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useCountdown} from '../hooks/use-countdown.js';
import {useKeys} from '../hooks/use-keys.js';
import {useMenuKeys} from '../hooks/use-menu-keys.js';
import {useNavigation} from '../hooks/use-navigation.js';
import {useStage} from '../hooks/use-stage.js';
import {useTaskKeys} from '../hooks/use-task-keys.js';
import {numbersOf} from '../look/labels.js';
import type {Notice} from '../stage.js';
import {KeysBox} from './boxes/keys-box.js';
import {ClassicMenu} from './classic/classic-menu.js';
import {FilterView} from './filter-view.js';
import type {Viewport} from './menu-props.js';
import {ModernMenu} from './modern/modern-menu.js';
import {BottomBar} from './parts/bottom-bar.js';
import {clickedRow} from './parts/pick-list.js';

type Props = {
	readonly page: Page;
	readonly notice?: Notice;
	readonly hasBox: boolean;
	/** Undefined while the menu waits for a box or a command. */
	readonly pick?: (pick: MenuSelection) => void;
};

/** A menu or submenu. It stays mounted for the whole run, and so keeps each one's cursor. */
export function MenuView({page, notice, hasBox, pick}: Props): ReactElement {
	const {size, glyphs, say} = useStage();
	const isClassic = useColorScheme().look === 'classic';
	const {items} = page;
	const [mode, setMode] = useState<'list' | 'filter' | 'keys'>('list');
	const numbers = useMemo(() => numbersOf(items), [items]);
	const viewport = useRef<Viewport>({left: 0, top: 0, width: 0, height: 1, first: 0});
	const navigation = useNavigation(page, numbers);
	const {cursor} = navigation;
	const current = items[cursor];
	const countdown = useCountdown(current && page.opening?.seconds, () => current && pick?.(current));

	function rowAt(key: Key): number | undefined {
		const {left, width, first} = viewport.current;
		const row = clickedRow(key, viewport.current);
		return row !== undefined && (key.x ?? -1) >= left && (key.x ?? -1) < left + width ? first + row : undefined;
	}

	function choose(picked: MenuSelection): void {
		const item = typeof picked === 'object' && ('how' in picked ? picked.items[0] : picked);
		if (item && mode === 'filter') navigation.moveTo(items.indexOf(item));
		setMode('list');
		pick?.(picked);
	}

	const tasks = useTaskKeys(page, choose);
	const keys = useMenuKeys({
		page,
		navigation,
		tasks,
		pageSize: () => viewport.current.height,
		rowAt,
		pick: choose,
		open: setMode,
	});
	const isActive = pick !== undefined && mode === 'list';
	useKeys(
		isActive
			? key => {
					countdown.stop();
					keys.handle(key);
				}
			: undefined,
	);

	const title = countdown.secondsLeft !== undefined && current && plainText(page.display.title(current));
	const counting = title && {
		text: say('countdown', {
			title: truncate(title, size.columns >> 1, glyphs.cut),
			seconds: countdown.secondsLeft ?? 0,
		}),
		isAlert: false,
	};
	// A task's row needs its description beside it, in any scheme. Only a classic box has the menu behind it.
	const Menu = isClassic && !page.menu.isTasks ? ClassicMenu : ModernMenu;
	const isShown = mode !== 'filter' && (isClassic || (mode === 'list' && !hasBox));
	const hints = counting ? ([['Any key', 'to-stop-countdown']] as const) : keys.hints;
	return (
		<>
			{isShown && <Menu {...{page, numbers, cursor, isActive, viewport}} marked={tasks.marked} />}
			{isActive && <BottomBar notice={counting || notice || tasks.notice} hints={hints} />}
			{mode === 'filter' && <FilterView page={page} tasks={tasks} pick={choose} close={() => setMode('list')} />}
			{mode === 'keys' && <KeysBox page={page} close={() => setMode('list')} />}
		</>
	);
}
