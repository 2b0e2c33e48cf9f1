import {isNumbered, type Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import {usageOf} from '../../menufile/parameters.js';
import {colorSequence, plainLine} from '../../text/sanitize.js';
import {spaces, truncate, widthOf} from '../../text/width.js';
import {styled} from '../looks/style.js';

/** An item's label, and its hotkey if there is no letter in the label to mark. */
export function labelOf({display}: Page, item: Item): string {
	const label = display.line(item.label);
	return item.hotkey && hotkeyIndex(label, item.hotkey) < 0 ? `${label} (${item.hotkey})` : label;
}

/** Where in a label to mark the hotkey: at a word's start, if there is one. */
function hotkeyIndex(label: string, hotkey: string): number {
	const folded = label.replace(colorSequence, found => '\0'.repeat(found.length)).toLowerCase();
	if (folded.length !== label.length) return label.indexOf(hotkey);
	const atWord = ` ${folded.replace('(', ' ')}`.indexOf(` ${hotkey.toLowerCase()}`);
	return atWord < 0 ? folded.indexOf(hotkey.toLowerCase()) : atWord;
}

/** A label with the item's hotkey underlined. */
export function withHotkey(label: string, {hotkey}: Item): string {
	const start = hotkey ? hotkeyIndex(label, hotkey) : -1;
	if (!hotkey || start < 0) return label;
	const end = start + hotkey.length;
	return label.slice(0, start) + styled({underline: true}, label.slice(start, end)) + label.slice(end);
}

/** A bullet or number at the right of a column of `width` cells, and a space after it. */
export function rightAligned(bullet: string, width: number): string {
	const cut = truncate(bullet, width, '');
	return width > 0 ? `${spaces(width - widthOf(cut))}${cut} ` : '';
}

/** An item's parameters, each after a space. */
export const usageLine = ({parameters = []}: Item): string =>
	parameters.map(({parameter}) => ` ${plainLine(usageOf(parameter)).replace(/[<>]/g, '')}`).join('');

/** The number of each row of a page; 0 for one that has none. */
export function numbersOf(items: readonly Item[]): number[] {
	let count = 0;
	return items.map(item => (isNumbered(item) ? ++count : 0));
}
