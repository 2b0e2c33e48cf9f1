import {isSelectable, type Page} from '../../engine/page.js';
import {commandLineOf} from '../../engine/task-call.js';
import {hasLetterHotkey, isMark, isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {characterOf, type Key} from '../../text/keys.js';
import {edit, lineWith, textOf} from '../../text/line-editor.js';
import {halfWidth} from '../../text/width.js';
import type {Hint} from '../context.js';
import type {Navigation} from '../hooks/use-navigation.js';
import {useQuitLock} from '../hooks/use-quit-lock.js';
import {useScreen} from '../hooks/use-screen.js';
import {liveHints, type Selection} from '../live/live-keys.js';
import type {LiveRows} from '../live/use-live-rows.js';
import type {TaskKeys} from './use-task-keys.js';

type Options = {
	readonly page: Page;
	readonly live: LiveRows;
	readonly navigation: Navigation;
	readonly tasks: TaskKeys;
	readonly repeatable?: Item;
	readonly pageSize: number;
	/** The row that a click hit. */
	readonly rowAt: (key: Key) => number | undefined;
	readonly choose: (selection: Selection) => void;
	readonly showOutput?: () => void;
	readonly open: (mode: 'filter' | 'keys', typed?: string) => void;
};

/** The row whose hotkey this is. The letter's other case or width matches too, unless another item has that. */
function hotkeyRow(items: readonly Item[], text: string): number {
	const rowWith = (matches: (hotkey: string) => boolean): number =>
		items.findIndex(item => item.hotkey !== undefined && isSelectable(item) && matches(item.hotkey));
	const exact = rowWith(hotkey => hotkey === text);
	return exact < 0 ? rowWith(hotkey => halfWidth(hotkey).toLowerCase() === halfWidth(text).toLowerCase()) : exact;
}

/** What each key does in a menu, and the hints that say so. */
export function useMenuKeys(options: Options): {handle: (key: Key) => void; hints: Hint[]} {
	const {page, live, navigation, tasks, repeatable, pageSize, rowAt, choose, open, showOutput} = options;
	const {isTasks} = page.menu;
	const {items} = live;
	const {glyphs, isLocked, copy, notify, say} = useScreen();
	const quitLock = useQuitLock(() => choose('quit'));
	const current = items[navigation.cursor];

	function activate(row: number): void {
		const item = items[row];
		if (!item || !isSelectable(item)) return;
		navigation.moveTo(row);
		choose(item);
	}

	/** Skips submenus, where Enter would open the submenu instead of running the marked tasks. */
	function moveToNextTask(): void {
		navigation.moveTo(items.findIndex((item, row) => row > navigation.cursor && isTask(item)));
	}

	function copyCommand(): void {
		const command = current && 'command' in current ? commandLineOf(current) : '';
		if (command !== '') copy(command);
		// A terminal does not report whether it has copied the text.
		notify(say(command === '' ? 'no-command' : 'copied'));
	}

	/** The terminal has only the last screen of a task that ran on it, so a failed one is told the way to all of it. */
	function showLastOutput(): void {
		const result = isTasks && current && page.results.get(current);
		if (result && result.status !== 0 && !result.wasStopped) notify(say('keep-output'));
		showOutput?.();
	}

	function handle(key: Key): void {
		const text = characterOf(key);
		const isTyped = isTasks && (key.name === 'text' || key.name === 'paste');
		if (!isTyped && quitLock.handle(key)) return;
		const row = text === '' ? (rowAt(key) ?? -1) : hotkeyRow(items, key.text);
		const taken =
			row < 0 && tasks.handle(key, key.name === 'ctrl-r' && !live.tasksOf(current)[0] ? repeatable : current, false);
		if (row >= 0) activate(row);
		else if (text === '/' || text === '?') open(text === '/' ? 'filter' : 'keys');
		else if (text === ' ' && isMark(current)) activate(navigation.cursor);
		else if (isTyped) open('filter', textOf(edit(lineWith(''), key)).trimStart());
		else if (taken === 'marked') moveToNextTask();
		else if (taken || navigation.handle(key, pageSize)) return;
		else if (key.name === 'enter') activate(navigation.cursor);
		else if (key.name === 'right' && current?.kind === 'menu') activate(navigation.cursor);
		else if (page.block && ['escape', 'left', 'backspace'].includes(key.name)) choose('back');
		else if (key.name === 'escape' && isTasks && !isLocked) choose('quit');
		else if (key.name === 'ctrl-t') showLastOutput();
		else if (key.name === 'ctrl-y' && !isLocked) copyCommand();
	}

	const mainHint: Hint = isMark(current) ? ['Space', 'to-toggle'] : ['Enter', 'to-select'];
	const back: Hint[] = page.block ? [['Esc', 'to-go-back']] : [];
	const own = tasks.marked.length > 0 ? [] : liveHints(current, live);
	if (!isTasks) {
		const usual: Hint[] = own.length > 0 ? own : current ? [mainHint, [glyphs.upDown, 'to-move']] : [];
		return {handle, hints: [...usual, ...back, ['/', 'to-filter'], ['?', 'to-list-keys'], ...quitLock.hints]};
	}
	const runHint: Hint = ['Enter', current?.isBackground || current?.together ? 'to-start' : 'to-run'];
	const hints: Hint[] = [
		...tasks.againHints(repeatable),
		...(own.length > 0 ? own : [isTask(current) ? runHint : mainHint]),
		items.some(hasLetterHotkey) ? ['/', 'to-filter'] : ['type', 'to-narrow'],
		...(isTask(current) && own.length === 0 ? tasks.hintsFor(current) : []),
		['?', 'to-list-keys'],
		...back,
	];
	if (!page.block && !isLocked) hints.push(['Esc', tasks.marked.length > 0 ? 'to-clear' : 'to-quit']);
	return {handle, hints};
}
