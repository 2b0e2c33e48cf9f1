import type {ReactElement} from 'react';
import type {Page} from '../../engine/page.js';
import {fit, spaces} from '../../text/width.js';
import {wrapLine} from '../../text/wrap.js';
import type {Hint} from '../context.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useScreen} from '../hooks/use-screen.js';
import {styled} from '../looks/style.js';
import {keyName} from '../widgets/hint-bar.js';
import {Reader} from '../widgets/reader.js';

type Props = {readonly page: Page; readonly close: () => void};

const keyWidth = 18;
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
const forTasks: readonly Hint[] = [
	['Space, Tab', 'keys-mark'],
	['a, Ctrl-O', 'keys-arguments'],
	['x, Ctrl-X', 'keys-leave'],
];
const unlocked: readonly Hint[] = [
	['Ctrl-Y', 'keys-copy'],
	['q, F10', 'quit'],
];

/** The keys of a menu, with this page's hotkeys. */
export function KeyList({page, close}: Props): ReactElement {
	const {isLocked, say, size} = useScreen();
	const {accent} = useColorScheme();
	const line = (key: string, does: string): string =>
		styled(accent, fit(keyName(key, say), keyWidth, '')) +
		wrapLine(does, Math.max(12, size.columns - keyWidth - 10)).join(`\n${spaces(keyWidth)}`);
	const usual = page.menu.isTasks
		? everywhere.flatMap(hint => (hint[0] === 'Space' ? forTasks.slice(0, isLocked ? 1 : 3) : [hint]))
		: everywhere;
	const lines = [
		...[...usual, ...(isLocked ? [] : unlocked)].map(([key, does]) => line(key, say(does))),
		...page.items.flatMap(item => (item.hotkey ? line(item.hotkey, page.display.title(item)) : [])),
	];
	const buttons = [{label: say('ok'), reply: '', letters: 'oq?'}];
	return <Reader page={page} title={say('keys')} text={lines.join('\n')} buttons={buttons} reply={close} />;
}
