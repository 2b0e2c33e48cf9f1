import {type ReactElement, useMemo, useState} from 'react';
import type {Pick} from '../../engine/front-end.js';
import {isSelectable, type Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import type {Key} from '../../text/keys.js';
import {plainText} from '../../text/sanitize.js';
import {truncate} from '../../text/width.js';
import {useCountdown} from '../hooks/use-countdown.js';
import {useKeys} from '../hooks/use-keys.js';
import {company, useListWindow} from '../hooks/use-list-window.js';
import {useMenuKeys} from '../hooks/use-menu-keys.js';
import {useNavigation} from '../hooks/use-navigation.js';
import {useStage} from '../hooks/use-stage.js';
import {measureList, numbersOf} from '../look/list-columns.js';
import {layOutPage} from '../look/page-layout.js';
import type {Notice} from '../stage.js';
import {KeysBox} from './boxes/keys-box.js';
import {FilterView} from './filter-view.js';
import {ItemList} from './item-list.js';
import {BottomBar} from './parts/bottom-bar.js';
import {HelpLine} from './parts/help-line.js';
import {PageFrame} from './parts/page-frame.js';
import {clickedRow} from './parts/pick-list.js';

type Props = {
	readonly page: Page;
	readonly notice?: Notice;
	/** Undefined while the menu is only the background of a box. */
	readonly pick?: (pick: Pick) => void;
};

/** A menu or submenu. It stays mounted for the whole run, and so keeps each one's cursor. */
export function MenuView({page, notice, pick}: Props): ReactElement {
	const {size, glyphs, say} = useStage();
	const {items} = page;
	const [mode, setMode] = useState<'list' | 'filter' | 'keys'>('list');
	const numbers = useMemo(() => numbersOf(items), [items]);
	const columns = useMemo(() => measureList(page, size.columns), [page, size]);
	const layout = useMemo(
		() =>
			layOutPage(
				page,
				items.length,
				items.some(item => item.help),
				size,
			),
		[page, items, size],
	);
	const navigation = useNavigation(page, numbers);
	const {cursor} = navigation;
	const current = items[cursor];
	const first = useListWindow(items.length, layout.listHeight, cursor, company(items, cursor, isSelectable));
	const countdown = useCountdown(current && page.opening?.seconds, () => current && pick?.(current));

	function rowAt(key: Key): number | undefined {
		const row = clickedRow(key, {top: layout.listTop, height: layout.listHeight});
		const isOnList = (key.x ?? -1) >= columns.left && (key.x ?? -1) < columns.left + columns.row;
		return row !== undefined && isOnList ? first + row : undefined;
	}

	const keys = useMenuKeys({
		page,
		navigation,
		pageSize: layout.listHeight,
		rowAt,
		pick: pick ?? (() => {}),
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

	function closeFilter(picked?: Item): void {
		setMode('list');
		if (!picked) return;
		navigation.moveTo(items.indexOf(picked));
		pick?.(picked);
	}

	if (mode === 'filter') return <FilterView page={page} close={closeFilter} />;
	const title = countdown.secondsLeft !== undefined && current && plainText(page.display.title(current));
	const counting = title && {
		text: say('countdown', {
			title: truncate(title, size.columns >> 1, glyphs.cut),
			seconds: countdown.secondsLeft ?? 0,
		}),
		isAlert: false,
	};
	return (
		<>
			<PageFrame page={page} layout={layout} />
			<ItemList {...{page, layout, columns, numbers, first, cursor}} />
			{isActive && <HelpLine page={page} item={current} top={layout.helpTop} />}
			{isActive && (
				<BottomBar notice={counting || notice} hints={counting ? [['Any key', 'to-stop-countdown']] : keys.hints} />
			)}
			{mode === 'keys' && <KeysBox page={page} close={() => setMode('list')} />}
		</>
	);
}
