import type {MenuSelection} from '../../engine/front-end.js';
import {isSelectable, type Page} from '../../engine/page.js';
import {isMark, isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {characterOf, type Key} from '../../text/keys.js';
import {withArguments} from '../../text/shell-quote.js';
import {halfWidth} from '../../text/width.js';
import type {Hint} from '../context.js';
import type {Navigation} from '../hooks/use-navigation.js';
import {useQuitLock} from '../hooks/use-quit-lock.js';
import {useScreen} from '../hooks/use-screen.js';
import type {TaskKeys} from './use-task-keys.js';

type Options = {
	readonly page: Page;
	readonly navigation: Navigation;
	readonly tasks: TaskKeys;
	readonly pageSize: number;
	/** The row that a click hit. */
	readonly rowAt: (key: Key) => number | undefined;
	readonly pick: (pick: MenuSelection) => void;
	readonly open: (mode: 'filter' | 'keys') => void;
};

const unlockedTaskHints: readonly Hint[] = [
	['a', 'to-add-arguments'],
	['x', 'to-run-and-leave'],
];

/** The row whose hotkey this is. The other case or width will do, unless it has an item of its own. */
function hotkeyRow(items: readonly Item[], text: string): number {
	const rowWith = (matches: (hotkey: string) => boolean): number =>
		items.findIndex(item => item.hotkey !== undefined && isSelectable(item) && matches(item.hotkey));
	const exact = rowWith(hotkey => hotkey === text);
	return exact < 0 ? rowWith(hotkey => halfWidth(hotkey).toLowerCase() === halfWidth(text).toLowerCase()) : exact;
}

/** What each key does in a menu, and the hints that say so. */
export function useMenuKeys(options: Options): {handle: (key: Key) => void; hints: Hint[]} {
	const {page, navigation, tasks, pageSize, rowAt, pick, open} = options;
	const {glyphs, isLocked, copy, notify, say} = useScreen();
	const quitLock = useQuitLock(() => pick('quit'));
	const current = page.items[navigation.cursor];

	function activate(row: number): void {
		const item = page.items[row];
		if (!item || !isSelectable(item)) return;
		navigation.moveTo(row);
		pick(item);
	}

	/** Never onto a submenu, which Enter would open instead of running the marked tasks. */
	function moveToNextTask(): void {
		navigation.moveTo(page.items.findIndex((item, row) => row > navigation.cursor && isTask(item)));
	}

	function copyCommand(): void {
		const command = current && 'command' in current ? withArguments(current.command) : '';
		if (command !== '') copy(command);
		// No terminal says whether it obeyed.
		notify(say(command === '' ? 'no-command' : 'copied'));
	}

	function handle(key: Key): void {
		const text = characterOf(key);
		if (quitLock.handle(key)) return;
		const row = text === '' ? (rowAt(key) ?? -1) : hotkeyRow(page.items, key.text);
		const taken = row < 0 && tasks.handle(key, current, false);
		if (row >= 0) activate(row);
		else if (taken === 'marked') moveToNextTask();
		else if (taken || navigation.handle(key, pageSize)) return;
		else if (key.name === 'enter' || (text === ' ' && isMark(current))) activate(navigation.cursor);
		else if (key.name === 'right' && current?.kind === 'menu') activate(navigation.cursor);
		else if (page.block && ['escape', 'left', 'backspace'].includes(key.name)) pick('back');
		else if (text === '/' || text === '?') open(text === '/' ? 'filter' : 'keys');
		else if (key.name === 'ctrl-y' && !isLocked) copyCommand();
	}

	const usual: Hint[] = [isMark(current) ? ['Space', 'to-toggle'] : ['Enter', 'to-select'], [glyphs.upDown, 'to-move']];
	const forTask: Hint[] = [['Enter', 'to-run'], ...(isLocked ? [] : unlockedTaskHints), ['Space', 'to-mark']];
	const hints = page.menu.isTasks && isTask(current) ? forTask : current ? usual : [];
	if (page.block) hints.push(['Esc', 'to-go-back']);
	hints.splice(page.menu.isTasks ? 1 : hints.length, 0, ['/', 'to-filter']);
	hints.push(['?', 'to-list-keys'], ...quitLock.hints);
	return {handle, hints};
}
