import {isNumbered, type Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import {colorSequence} from '../../text/sanitize.js';

/** An item's label, and its hotkey if there is no letter in the label to mark. */
export function labelOf({display}: Page, item: Item): string {
	const label = display.line(item.label);
	return item.hotkey && hotkeyIndex(label, item.hotkey) < 0 ? `${label} (${item.hotkey})` : label;
}

/** Where in a label to mark the hotkey: at a word's start, if there is one. */
export function hotkeyIndex(label: string, hotkey: string): number {
	const folded = label.replace(colorSequence, found => '\0'.repeat(found.length)).toLowerCase();
	if (folded.length !== label.length) return label.indexOf(hotkey);
	const atWord = ` ${folded.replace('(', ' ')}`.indexOf(` ${hotkey.toLowerCase()}`);
	return atWord < 0 ? folded.indexOf(hotkey.toLowerCase()) : atWord;
}

/** The number of each row of a page; 0 for one that has none. */
export function numbersOf(items: readonly Item[]): number[] {
	let count = 0;
	return items.map(item => (isNumbered(item) ? ++count : 0));
}
