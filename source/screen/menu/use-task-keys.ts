import {useState} from 'react';
import type {TaskSelection} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import {isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {characterOf, type Key} from '../../text/keys.js';
import {plainLine} from '../../text/sanitize.js';
import {truncate} from '../../text/width.js';
import type {Notice} from '../context.js';
import {useScreen} from '../hooks/use-screen.js';

export type TaskKeys = {
	/** In the order in which they were marked, and will run. */
	readonly marked: readonly Item[];
	readonly notice?: Notice;
	/** Deals with a task menu's own keys, and tells what the key was. Letters count only if they are not being `typed`. */
	readonly handle: (key: Key, current: Item | undefined, isTyping: boolean) => 'marked' | 'handled' | undefined;
};

const meanings: Readonly<Record<string, TaskSelection['how'] | 'mark'>> = {
	enter: 'run',
	' ': 'mark',
	tab: 'mark',
	a: 'edit',
	'ctrl-o': 'edit',
	x: 'leave',
	'ctrl-x': 'leave',
};

/** Marking tasks, and the ways to run them. In any other menu, it takes no key. */
export function useTaskKeys({menu, display, block}: Page, order: (order: TaskSelection) => void): TaskKeys {
	const {isLocked, say, size, glyphs} = useScreen();
	const [marked, setMarked] = useState<readonly Item[]>([]);

	function handle(key: Key, current: Item | undefined, isTyping: boolean): ReturnType<TaskKeys['handle']> {
		const how = menu.isTasks ? meanings[(!isTyping && characterOf(key)) || key.name] : undefined;
		const items = marked.length > 0 && how !== 'edit' ? marked : isTask(current) ? [current] : [];
		if (key.name === 'escape' && marked.length > 0 && !block && !isTyping) setMarked([]);
		else if (how === 'mark' && isTask(current)) {
			setMarked(marked.includes(current) ? marked.filter(item => item !== current) : [...marked, current]);
			return 'marked';
		} else if (!how || how === 'mark' || items.length === 0 || (how === 'run' ? !isTask(current) : isLocked))
			return undefined;
		else {
			if (how !== 'edit') setMarked([]);
			order({items, how});
		}
		return 'handled';
	}

	const names = marked.map(item => plainLine(display.title(item))).join(', ');
	const text = truncate(say('marked', {count: marked.length, names}), size.columns >> 1, glyphs.cut);
	return {marked, handle, notice: marked.length > 0 ? {text, isAlert: false} : undefined};
}
