import type {Page} from '../../../engine/page.js';
import {isTask} from '../../../menufile/items.js';
import type {Item} from '../../../menufile/menu.js';
import {plainText} from '../../../text/sanitize.js';
import {withArguments} from '../../../text/shell-quote.js';
import {spaces, widthOf} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import {type Area, type Canvas, rowBudget} from '../layout.js';
import {layOutFrame} from './frame.js';
import {type Columns, measureRows, type Row, roomForHelp, usageLine} from './rows.js';

/** Where the parts of a menu go. `detail` is for a task's preview, or for help that does not fit beside its label. */
export type MenuLayout = {
	readonly backdrop: readonly string[];
	readonly list: Area;
	readonly columns: Columns;
	readonly footnoteTop?: number;
	readonly detail?: Area;
};

type Contents = {
	readonly sample: readonly Row[];
	readonly count: number;
	readonly note?: string;
	readonly leastLead?: number;
};

const isCut = (row: Row, columns: Columns): boolean => widthOf(row.help) > roomForHelp(row, columns);

export function layOutMenu(page: Page, {sample, count, note, leastLead}: Contents, canvas: Canvas): MenuLayout {
	const {size, scheme, glyphs} = canvas;
	const isInline = scheme.look === 'inline';
	const {isTasks} = page.menu;
	const isBeside = isTasks && !isInline && size.columns >= 110;
	const width = isBeside
		? Math.min(Math.floor(size.columns * 0.6), 96)
		: Math.max(1, Math.min(size.columns - 2, isInline ? 100 : 140));
	const columns = measureRows(sample, width, leastLead);
	const hasDetail = isTasks || sample.some(row => isCut(row, columns));
	const detailWanted = !hasDetail || isBeside ? 0 : isTasks && !isInline ? Math.max(4, size.rows >> 2) : 3;
	const listWanted = Math.max(1, isInline ? Math.min(count, 15) : count);
	const least = Math.min(listWanted, Math.max(5, Math.floor(size.rows / 3)));
	const {lines, area} = layOutFrame(page, {least, wanted: listWanted + detailWanted, note}, canvas);

	const take = rowBudget(area.height);
	let rows = take(Math.min(listWanted, 4));
	let detail = take(Math.min(detailWanted, area.height >= 12 ? detailWanted : 1));
	rows += take(listWanted - rows);
	if (isTasks && !isBeside) detail += take(12 - detail);
	const hasFootnote = count > rows && rows >= 5;
	const list = {...area, width: Math.min(width, area.width), height: rows - Number(hasFootnote)};
	const layout = {backdrop: lines, list, columns, footnoteTop: hasFootnote ? list.top + list.height : undefined};
	if (isBeside) {
		const left = area.left + width + 1;
		for (let row = area.top; row < area.top + area.height; row++)
			lines[row] = spaces(left) + scheme.tones.dim(glyphs.vertical);
		return {...layout, detail: {...area, left: left + 2, width: size.columns - left - 3}};
	}
	const [top, edge] = [area.top + area.height - detail, Number(detail > 1)];
	if (edge && isTasks && !isInline)
		lines[top] = spaces(area.left) + scheme.tones.dim(glyphs.horizontal.repeat(area.width));
	const inside = {left: area.left + 2, top: top + edge, width: area.width - 2, height: detail - edge};
	return {...layout, detail: detail > 0 ? inside : undefined};
}

/** What there is to say about the highlighted item, beyond its row. */
export function detailLines(page: Page, item: Item, row: Row, {columns, detail}: MenuLayout, canvas: Canvas): string[] {
	const {tones} = canvas.scheme;
	const {width = 1, height = 0} = detail ?? {};
	const fitted = (text: string, most: number): string[] => {
		const lines = wrap(text, Math.max(1, width - 1), most + 1);
		return lines
			.slice(0, most)
			.map((line, index) => (index === most - 1 && lines.length > most ? line + canvas.glyphs.cut : line));
	};
	const isPreview = page.menu.isTasks && isTask(item);
	const help = isCut(row, columns) && plainText(row.help) !== item.recipe ? (page.display.help(item) ?? '') : '';
	if (!isPreview) return fitted(help, height).map(line => tones.dim(line));
	const [command = '', ...rest] = plainText(withArguments(item.command)).split('\n');
	const about = fitted(help, Math.max(0, Math.min(height - 2, height >> 1)));
	const call = fitted(
		`${tones.dim('$')} ${tones.strong(command)}${tones.dim(usageLine(item))}`,
		Math.max(1, Math.min(3, height - about.length - 1)),
	);
	const top = [...about, ...(about.length > 0 && height > 8 ? [''] : []), ...call];
	const recipe = [...rest, plainText(item.recipe?.slice(0, 4000) ?? '')]
		.join('\n')
		.trim()
		.replace(/^(?=.)/gm, '  ');
	return [...top, ...fitted(recipe, Math.max(0, height - top.length)).map(line => tones.dim(line))].slice(0, height);
}
