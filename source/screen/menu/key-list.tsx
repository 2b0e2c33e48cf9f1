import type {ReactElement} from 'react';
import type {Page} from '../../engine/page.js';
import {fit, spaces} from '../../text/width.js';
import {wrapLine} from '../../text/wrap.js';
import type {Hint} from '../context.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useLook} from '../hooks/use-look.js';
import {useScreen} from '../hooks/use-screen.js';
import {styled} from '../looks/style.js';
import {keyName} from '../widgets/hint-bar.js';
import {Reader} from '../widgets/reader.js';

type Props = {readonly page: Page; readonly isLive?: boolean; readonly close: () => void};

const keyWidth = 18;
const moving: readonly Hint[] = [
	['PgUp/PgDn', 'keys-page'],
	['Home, End', 'keys-ends'],
];
const leaving: readonly Hint[] = [
	['Esc, Left', 'keys-up'],
	['Ctrl-L', 'keys-redraw'],
];

const liveKeys: readonly Hint[] = [
	['Ctrl-S', 'keys-background'],
	['Enter', 'keys-open'],
	['Ctrl-R', 'keys-restart'],
	['Ctrl-T', 'keys-task-output'],
];

function menuKeys(isLocked: boolean, output: readonly Hint[]): Hint[] {
	const unlocked: Hint[] = [
		['Ctrl-Y', 'keys-copy'],
		['q, F10', 'quit'],
	];
	return [
		['Up/Down, k, j', 'keys-move'],
		...moving,
		['1, 2, 3 ...', 'keys-number'],
		['Enter', 'keys-activate'],
		['Space', 'keys-tick'],
		['/', 'keys-filter'],
		...output,
		...leaving,
		...(isLocked ? [] : unlocked),
	];
}

function taskKeys(isLocked: boolean, output: readonly Hint[]): Hint[] {
	const unlocked: Hint[] = [
		['Ctrl-O', 'keys-arguments'],
		['Ctrl-R', 'keys-again'],
		['Ctrl-X', 'keys-leave'],
		['Ctrl-Y', 'keys-copy'],
		['Esc, F10', 'quit'],
	];
	return [
		['type, /', 'keys-filter'],
		['Up/Down', 'keys-move'],
		...moving,
		['Enter', 'keys-activate'],
		['Tab', 'keys-mark'],
		['Ctrl-S', 'keys-background'],
		...output,
		...leaving,
		...(isLocked ? [] : unlocked),
	];
}

/** The keys of a menu, with this page's hotkeys. */
export function KeyList({page, isLive, close}: Props): ReactElement {
	const {isLocked, say, size} = useScreen();
	const {accent} = useColorScheme();
	const output: Hint[] = useLook().keepsOutput && !isLocked ? [['Ctrl-T', 'keys-output']] : [];
	if (isLive) output.push(...liveKeys.slice(page.menu.isTasks ? 1 : 0));
	const line = (key: string, does: string): string =>
		styled(accent, fit(keyName(key, say), keyWidth, '')) +
		wrapLine(does, Math.max(12, size.columns - keyWidth - 10)).join(`\n${spaces(keyWidth)}`);
	const lines = [
		...(page.menu.isTasks ? taskKeys : menuKeys)(isLocked, output).map(([key, does]) => line(key, say(does))),
		...page.items.flatMap(item => (item.hotkey ? line(item.hotkey, page.display.title(item)) : [])),
	];
	const buttons = [{label: say('ok'), reply: '', letters: 'oq?'}];
	return <Reader page={page} title={say('keys')} text={lines.join('\n')} buttons={buttons} reply={close} />;
}
