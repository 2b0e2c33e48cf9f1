import type {ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import {fit} from '../../../text/width.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Hint} from '../../stage.js';
import {keyName} from '../parts/bottom-bar.js';
import {Reader} from '../parts/reader.js';

type Props = {readonly page: Page; readonly close: () => void};

const everywhere: readonly Hint[] = [
	['Up/Down, k, j', 'keys-move'],
	['PgUp/PgDn', 'keys-page'],
	['Home, End', 'keys-ends'],
	['1, 2, 3 ...', 'keys-number'],
	['Enter', 'keys-activate'],
	['Space', 'keys-tick'],
	['/', 'keys-filter'],
	['Esc, Left', 'keys-up'],
	['Ctrl-L', 'keys-redraw'],
];
const unlocked: readonly Hint[] = [
	['Ctrl-Y', 'keys-copy'],
	['q, F10', 'quit'],
];

/** The keys of a menu, with this page's hotkeys. */
export function KeysBox({page, close}: Props): ReactElement {
	const {isLocked, say} = useStage();
	const line = (key: string, does: string): string => fit(keyName(key, say), 18, '') + does;
	const lines = [
		...[...everywhere, ...(isLocked ? [] : unlocked)].map(([key, does]) => line(key, say(does))),
		...page.items.flatMap(item => (item.hotkey ? line(item.hotkey, page.display.title(item)) : [])),
	];
	const buttons = [{label: say('ok'), reply: '', letters: 'oq?'}];
	return <Reader page={page} title={say('keys')} body={lines.join('\n')} buttons={buttons} reply={close} />;
}
