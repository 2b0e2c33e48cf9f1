import {plainText} from '../text/sanitize.js';
import {isSelectable, type Note, type Page} from './page.js';

/** For each row of a menu, the words of its `br` line. A rule or a blank line has none. */
export function brWords({items, display}: Page): string[] {
	return items.map(item => {
		const text = isSelectable(item) ? '' : display.line(item.label);
		return /[\p{L}\p{N}]/u.test(plainText(text)) ? text.trim() : '';
	});
}

/**
 * The `br` text of a menu that is only there for its automatic boxes. replimenu draws the menu behind a box, so authors
 * explain the box there. In any other menu, `br` lines are headings, and mean nothing without their items.
 */
export function explanationOf(page: Page): Note | undefined {
	const {items, menu} = page;
	if (!menu.exitAfterAuto && items.some(item => isSelectable(item) && !item.auto)) return undefined;
	const lines = brWords(page);
	const item = items[lines.findIndex(Boolean)];
	return item && {item, title: '', text: lines.filter(Boolean).join('\n')};
}
