import type {ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import {fit} from '../../../text/width.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Hint} from '../../stage.js';
import {Reader} from '../parts/reader.js';

type Props = {readonly page: Page; readonly close: () => void};

const everywhere: readonly Hint[] = [
	['Up, Down, k, j', 'Move'],
	['PgUp, PgDn', 'Move a page'],
	['Home, End', 'Go to the first or last item'],
	['1, 2, 3 ...', 'Go to that item'],
	['Enter', 'Activate the item'],
	['Space', 'Tick a checkbox or radio button'],
	['/', 'Filter, through submenus too'],
	['Esc, Left', 'Leave a submenu'],
	['Ctrl-L', 'Redraw'],
];
const unlocked: readonly Hint[] = [
	['Ctrl-Y', "Copy the item's command"],
	['q, F10', 'Quit'],
];
const closeButton = [{label: 'OK', reply: '', letters: 'oq?'}];

/** The keys of a menu, with this page's hotkeys. */
export function KeysBox({page, close}: Props): ReactElement {
	const {isLocked} = useStage();
	const hotkeys = page.items.flatMap((item): Hint[] => (item.hotkey ? [[item.hotkey, page.display.title(item)]] : []));
	const lines = [...everywhere, ...(isLocked ? [] : unlocked), ...hotkeys].map(
		([key, does]) => fit(key, 16, '') + does,
	);
	return <Reader page={page} title="Keys" body={lines.join('\n')} buttons={closeButton} reply={close} />;
}
