import {createContext} from 'react';
import type {Page} from '../../../engine/page.js';
import {hasValue, isBlock, isMark} from '../../../menufile/items.js';
import type {Item} from '../../../menufile/menu.js';
import {truncate, widest, widthOf} from '../../../text/width.js';
import type {ScreenServices} from '../../context.js';
import {labelOf, usageLine} from '../../menu/labels.js';
import type {Entry, Look} from '../look.js';
import type {Verdict} from '../verdict.js';
import {resultOf, textOfResult} from './row-result.js';

/**
 * The widths that line the rows up, since flexbox has no tables. `middle` is what the label, the value and the help
 * share. `value`, `status` and `runner` include the gap before them. Where `status` is 0, a result takes its room from
 * its own row, so that no column moves. It then begins after `reach` cells, or else ends where `middle` does. `blank`
 * stands for an empty value.
 */
export type Columns = Readonly<
	Record<'lead' | 'middle' | 'label' | 'value' | 'status' | 'reach' | 'runner', number> & {blank?: string}
>;

export const ColumnsContext = createContext<Columns>({
	lead: 0,
	middle: 0,
	label: 0,
	value: 0,
	status: 0,
	reach: 0,
	runner: 0,
});

export const gap = 2;
const narrowestHelp = 14;

export const helpLine = ({display}: Page, item: Item): string => display.help(item)?.replaceAll('\n', ' ') ?? '';

/** An item's parameters, cut so that they do not crowd out its description. The preview has them all. */
export function shortUsage(item: Item, label: string, {size, glyphs}: ScreenServices): string {
	const room = item.help ? Math.max(6, Math.floor(size.columns / 3) - widthOf(label)) : size.columns;
	return item.parameters && !isBlock(item) ? truncate(usageLine(item), room, glyphs.cut) : '';
}

/** The cells that a result takes from its own row, with the gap before it. */
export const widthOfResult = (result?: Verdict): number => (result ? widthOf(textOfResult(result)) + gap : 0);

function labelWidth(page: Page, {item, label = labelOf(page, item)}: Entry, screen: ScreenServices): number {
	return widthOf(label + shortUsage(item, label, screen)) + (isBlock(item) ? 2 : 0);
}

const shownValue = ({display}: Page, item: Item, blank = ''): string =>
	hasValue(item) ? display.value(item) || blank : '';

/** The columns of a list that is `width` cells wide. `lastNumber` is undefined where rows have nothing before the label. */
export function measureColumns(
	page: Page,
	{
		sample,
		lastNumber,
		blank,
	}: {readonly sample: readonly Entry[]; readonly lastNumber?: number; readonly blank: string},
	width: number,
	screen: ScreenServices,
	{hasResultColumn, marks}: Pick<Look, 'hasResultColumn' | 'marks'>,
): Columns {
	const most = (text: (item: Item) => string, limit: number): number =>
		widest(
			sample.map(({item}) => text(item)),
			Math.max(0, Math.floor(limit)),
		);
	const withGap = (cells: number): number => cells && cells + gap;
	const statusText = (item: Item): string => textOfResult(resultOf(page, item, screen, true));
	const bullets = most(
		item => (isMark(item) ? marks(screen.glyphs).ticked : page.display.line(item.bullet ?? '')),
		width / 3,
	);
	const lead = lastNumber === undefined ? 0 : Math.max(bullets, lastNumber && `${lastNumber}.`.length);
	const status = withGap(most(statusText, hasResultColumn && width >= 30 ? 20 : 0));
	const runner = withGap(most(item => item.runner ?? '', width >= 50 ? 8 : 0));
	const middle = width - 2 - (lead && lead + 1) - status - runner;
	// A few long labels move only their own help to the right, and not the whole column.
	const labels = sample
		.flatMap(entry =>
			entry.isLive || entry.item.help || shownValue(page, entry.item, blank) ? labelWidth(page, entry, screen) : [],
		)
		.sort((a, b) => a - b);
	const usual = labels[Math.floor(labels.length * 0.85)] ?? 0;
	const live = sample.flatMap(entry => (entry.isLive ? labelWidth(page, entry, screen) : []));
	const label = Math.min(Math.max(labels.findLast(each => each <= usual + 8) ?? 0, ...live), Math.floor(middle * 0.55));
	const hasHelp = sample.some(({item}) => item.help);
	// Only a value with help beside it moves the help to the right, so that a value that refreshes moves nothing.
	const beforeHelp = (item: Item): string => (item.help || hasResultColumn ? shownValue(page, item, blank) : '');
	const value = withGap(most(beforeHelp, hasHelp ? Math.min(24, middle / 3) : 0));
	const reach = hasHelp ? middle : Math.max(0, ...sample.map(entry => labelWidth(page, entry, screen)));
	return {lead, middle, label, value, status, reach, runner, blank};
}

/** The cells that a row's label and value leave for its help; 0 if those are too few to read. */
export function roomForHelp(page: Page, entry: Entry, columns: Columns, screen: ScreenServices): number {
	const [label, value] = [
		Math.max(columns.label, labelWidth(page, entry, screen)),
		shownValue(page, entry.item, columns.blank),
	];
	const taken =
		value === ''
			? Math.max(label, columns.label + columns.value)
			: label + Math.max(columns.value, widthOf(value) + gap);
	const room = columns.middle - taken - gap;
	return room < narrowestHelp ? 0 : room;
}

/** Whether a row shows less than the whole of its help, if a result has `taken` some of its cells. */
export const isHelpCut = (page: Page, entry: Entry, columns: Columns, screen: ScreenServices, taken = 0): boolean =>
	entry.item.help !== undefined &&
	widthOf(helpLine(page, entry.item)) > roomForHelp(page, entry, columns, screen) - taken;
