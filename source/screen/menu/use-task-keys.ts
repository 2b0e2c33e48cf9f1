import {useState} from 'react';
import type {TaskSelection} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import {isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import type {Key} from '../../text/keys.js';
import {plainLine} from '../../text/sanitize.js';
import {shellWord} from '../../text/shell-quote.js';
import {truncate} from '../../text/width.js';
import type {Hint, Notice} from '../context.js';
import {useLook} from '../hooks/use-look.js';
import {useScreen} from '../hooks/use-screen.js';
import {canStart, handleLiveKey, type Selection} from '../live/live-keys.js';
import type {LiveRows} from '../live/use-live-rows.js';

export type TaskKeys = {
	/** In the order in which they were marked, and will run. */
	readonly marked: readonly Item[];
	/** Tells what is marked, or else what Ctrl-R would run. */
	readonly noticeFor: (task: Item | undefined) => Notice | undefined;
	/** The hint for Ctrl-R, if it would run this task. */
	readonly againHints: (task: Item | undefined) => Hint[];
	/** The hints for the other keys on this task, after Enter. */
	readonly hintsFor: (task: Item | undefined) => readonly Hint[];
	/** Deals with a task menu's own keys, and tells what the key was. */
	readonly handle: (key: Key, current: Item | undefined, isTyping: boolean) => 'marked' | 'handled' | undefined;
};

const meanings: Readonly<Record<string, TaskSelection['how'] | 'mark'>> = {
	enter: 'run',
	tab: 'mark',
	'ctrl-o': 'edit',
	'ctrl-r': 'again',
	'ctrl-x': 'leave',
};

const backgroundHint: Hint = ['Ctrl-S', 'to-background'];
const markHint: Hint = ['Tab', 'to-mark'];
const argumentsHint: Hint = ['Ctrl-O', 'to-add-arguments'];
const unlockedHints: readonly Hint[] = [argumentsHint, markHint, ['Ctrl-X', 'to-run-and-leave']];

/** Marking tasks, and the ways to run them. In any other menu, it takes only the keys for live tasks. */
export function useTaskKeys(page: Page, live: LiveRows, order: (order: Selection) => void): TaskKeys {
	const {menu, block, opening} = page;
	const background = useLook().hintsAtBackground ? [backgroundHint] : [];
	const {isLocked, say, size, glyphs} = useScreen();
	const [marked, setMarked] = useState<readonly Item[]>([]);
	const [skipped, setSkipped] = useState<readonly Item[]>();
	if (opening?.skipped && opening.skipped !== skipped) {
		setSkipped(opening.skipped);
		// The task that failed may have removed others.
		setMarked(opening.skipped.filter(item => page.outline.items.includes(item)));
	}
	const titlesOf = (items: readonly Item[]): string =>
		plainLine(items.map(item => page.taskTitle(item, block)).join(', '));
	const canRepeat = (task?: Item): task is Item =>
		menu.isTasks === true &&
		!isLocked &&
		isTask(task) &&
		live.tasksOf(task).length === 0 &&
		page.lastArguments(task).length > 0;

	function handle(key: Key, current: Item | undefined, isTyping: boolean): ReturnType<TaskKeys['handle']> {
		const isForMarked = key.name === 'ctrl-s' && marked.length > 0;
		if (
			handleLiveKey(key, isForMarked ? marked : canStart(current, live, menu.isTasks) ? [current] : [], live, order)
		) {
			if (isForMarked) setMarked([]);
			return 'handled';
		}
		const how = menu.isTasks ? meanings[key.name] : undefined;
		const takesMarked = how === 'run' || how === 'leave';
		const items = marked.length > 0 && takesMarked ? marked : isTask(current) ? [current] : [];
		if (key.name === 'escape' && marked.length > 0 && !block && !isTyping) setMarked([]);
		else if (how === 'mark' && isTask(current)) {
			setMarked(marked.includes(current) ? marked.filter(item => item !== current) : [...marked, current]);
			return 'marked';
		} else if (!how || how === 'mark' || items.length === 0 || (how === 'run' ? !isTask(current) : isLocked))
			return undefined;
		else if (how === 'again' ? canRepeat(current) : how !== 'edit' || !current?.together) {
			if (takesMarked) setMarked([]);
			order({items, how});
		}
		return 'handled';
	}

	function noticeFor(task?: Item): Notice | undefined {
		const notice = (text: string): Notice => ({text: truncate(text, size.columns >> 1, glyphs.cut), isAlert: false});
		if (marked.length > 0) return notice(say('marked', {count: marked.length, names: titlesOf(marked)}));
		if (!canRepeat(task)) return undefined;
		return notice(plainLine([titlesOf([task]), ...page.lastArguments(task).map(shellWord)].join(' ')));
	}

	const usual = isLocked ? [markHint] : unlockedHints;
	const hints = marked.length > 0 ? [...background, ...usual] : [...usual, ...background];
	// A `together` has no command that could take arguments.
	const hintsFor = (task?: Item): Hint[] => hints.filter(hint => hint !== argumentsHint || !task?.together);
	const againHints = (task?: Item): Hint[] => (canRepeat(task) ? [['Ctrl-R', 'to-run-again']] : []);
	return {marked, handle, noticeFor, againHints, hintsFor};
}
