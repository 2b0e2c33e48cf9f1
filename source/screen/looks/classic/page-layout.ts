import type {Page} from '../../../engine/page.js';
import type {Size} from '../../../text/width.js';
import {spaces} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import {logoOf} from '../logo.js';
import {rowBudget} from './row-budget.js';

/** What a menu's page shows, and the blank rows between its parts. */
export type PageLayout = {
	readonly hasCaption: boolean;
	readonly aboveText: number;
	readonly text: readonly string[];
	readonly aboveList: number;
	readonly listHeight: number;
	/** Whether the rows above and below the list are kept for saying how much lies there. */
	readonly hasScrollMarks: boolean;
	readonly afterText: readonly string[];
	readonly belowAfterText: number;
	readonly hasHelp: boolean;
};

/** Fits a page on the screen. Blank lines go first when room is short, and the list last. */
export function layOutPage(page: Page, {columns, rows}: Size, isBehindBox = false): PageLayout {
	const count = page.items.length;
	const indented = (text: string, wanted: number): string[] => {
		const indent = Math.min(wanted, Math.floor(columns / 2));
		return wrap(text.trimEnd(), Math.max(1, columns - indent - 1), rows).map(line => spaces(indent) + line);
	};
	const prose = indented(page.text, page.menu.textIndent);
	const afterText = indented(page.afterText, page.menu.afterTextIndent);
	const spareRows = page.step ? (rows - 22) >> 1 : rows - 7 - prose.length - afterText.length - Math.min(count, 12);
	const logo = logoOf(page, {columns: columns - 4, rows: spareRows}).map(line => `  ${line}`);
	const text = [...logo, ...(logo.length > 0 && prose.length > 0 ? [''] : []), ...prose];

	const take = rowBudget(rows);
	let list = take(1);
	const bar = take(1);
	const caption = take(1);
	list += take(Math.min(count, Math.max(5, Math.floor(rows / 3))) - 1);
	const help = take(page.items.some(item => item.help) ? 1 : 0);
	const textRows = take(text.length, Math.min(afterText.length, 1));
	const afterRows = take(afterText.length);
	// A list that scrolls anyway can spare the blank lines; one that just fits cannot.
	const room = rows - bar - caption - help - textRows - afterRows;
	const keep = count <= room ? count - list : 10 - list;
	const aboveText = take(textRows > 0 ? 1 : 0, keep);
	const belowAfter = take(afterRows > 0 ? 1 : 0, keep);
	const rest = list + take(rows);

	const hasScrollMarks = count > rest && rest >= 5;
	const listHeight = hasScrollMarks ? rest - 2 : Math.min(rest, Math.max(1, count));
	const spare = rest - listHeight;
	return {
		hasCaption: caption > 0,
		aboveText,
		text: text.slice(0, textRows),
		aboveList: Math.min(Math.ceil(spare / 2), isBehindBox ? 1 : Math.ceil(spare / 3) + 1) - Number(hasScrollMarks),
		listHeight,
		hasScrollMarks,
		afterText: afterText.slice(0, afterRows),
		belowAfterText: belowAfter,
		hasHelp: help > 0,
	};
}
