import type {Page} from '../../../engine/page.js';
import {hasValue, isBlock, isMark} from '../../../menufile/items.js';
import type {Item} from '../../../menufile/menu.js';
import {usageOf} from '../../../menufile/parameters.js';
import {plainLine, plainText} from '../../../text/sanitize.js';
import {padded, spaces, truncate, widest, widthOf} from '../../../text/width.js';
import {hotkeyIndex, labelOf} from '../labels.js';
import type {Canvas} from '../layout.js';
import {timeOf} from '../work-list.js';

/** The parts of an item's row, from left to right. */
export type Row = {
	readonly lead: string;
	readonly label: string;
	/** Follows the label, and is not highlighted with it. */
	readonly suffix: string;
	readonly value: string;
	readonly help: string;
	readonly status: string;
	readonly runner: string;
};

/** The widths that line the rows up. */
export type Columns = Readonly<Record<'whole' | 'lead' | 'label' | 'value' | 'help' | 'status' | 'runner', number>>;

const gap = 2;
const narrowestHelp = 14;
/** A long list is judged by its start. */
export const sampleSize = 160;

function leadOf(
	{menu, display, variables}: Page,
	item: Item,
	number: number,
	{scheme: {tones}, glyphs}: Canvas,
): string {
	if (!isMark(item))
		return number > 0 ? (menu.isTasks ? '' : tones.dim(`${number}.`)) : display.line(item.bullet ?? '');
	const [on, off] = item.kind === 'checkbox' ? ['[x]', '[ ]'] : [`(${glyphs.marked})`, '( )'];
	return variables.isOn(item) ? tones.accent(on) : tones.dim(off);
}

/** An item's parameters, each after a space. */
export const usageLine = ({parameters = []}: Item): string =>
	parameters.map(({parameter}) => ` ${plainLine(usageOf(parameter)).replace(/[<>]/g, '')}`).join('');

function statusOf({results, menu, settings}: Page, item: Item, {scheme: {tones}, glyphs, say}: Canvas): string {
	const result = menu.isTasks && !settings.isDryRun && results.get(item);
	if (!result) return '';
	const time = tones.dim(timeOf(result.seconds, say));
	return result.status === 0
		? `${tones.accent(glyphs.tick)} ${time}`
		: `${tones.error(`${glyphs.cross} ${result.status}`)} ${tones.dim(glyphs.dot)} ${time}`;
}

export function rowOf(page: Page, item: Item, number: number, canvas: Canvas): Row {
	const {hotkey} = item;
	const label = labelOf(page, item);
	const index = hotkey ? hotkeyIndex(label, hotkey) : -1;
	const end = index + (hotkey?.length ?? 0);
	// Many parameters must not crowd out the description. The preview has them all.
	const room = item.help ? Math.max(6, Math.floor(canvas.size.columns / 3) - widthOf(label)) : canvas.size.columns;
	const usage = item.parameters ? truncate(usageLine(item), room, canvas.glyphs.cut) : '';
	return {
		lead: leadOf(page, item, number, canvas),
		label: index < 0 ? label : `${label.slice(0, index)}\x1b[4m${label.slice(index, end)}\x1b[24m${label.slice(end)}`,
		suffix: isBlock(item) ? ` ${canvas.glyphs.more}` : usage,
		value: hasValue(item) ? page.display.value(item) : '',
		help: item.help ? page.display.text(item.help).replaceAll('\n', ' ') : '',
		status: statusOf(page, item, canvas),
		runner: item.runner ?? '',
	};
}

export function measureRows(rows: readonly Row[], whole: number, leastLead = 0): Columns {
	const most = (text: (row: Row) => string, limit: number): number =>
		widest(rows.map(text), Math.max(0, Math.floor(limit)));
	const withGap = (width: number): number => width && width + gap;
	const lead = Math.max(
		leastLead,
		most(row => row.lead, whole / 3),
	);
	const status = withGap(most(row => row.status, whole >= 30 ? 16 : 0));
	const runner = withGap(most(row => row.runner, whole >= 50 ? 8 : 0));
	const room = whole - 2 - (lead && lead + 1) - status - runner;
	// A few long labels push their own help aside, rather than that of all.
	const widths = rows
		.flatMap(row => (row.help || row.value ? widthOf(row.label + row.suffix) : []))
		.sort((a, b) => a - b);
	const usual = widths[Math.floor(widths.length * 0.85)] ?? 0;
	const label = Math.min(widths.findLast(width => width <= usual + 8) ?? 0, Math.floor(room * 0.55));
	const value = withGap(most(row => row.value, rows.some(row => row.help) ? Math.min(24, room / 3) : 0));
	const help = room - label - gap - value;
	return {whole, lead, label, value, help: help < narrowestHelp ? 0 : help, status, runner};
}

/** The room that is left for a row's help, which a long label or value takes from. */
export function roomForHelp({label, suffix, value}: Row, columns: Columns): number {
	const labelWidth = Math.max(columns.label, widthOf(label + suffix));
	const taken =
		value === ''
			? Math.max(labelWidth, columns.label + columns.value)
			: labelWidth + Math.max(columns.value, widthOf(value) + gap);
	const room = columns.help + columns.label + columns.value - taken;
	return room < narrowestHelp || columns.help === 0 ? 0 : room;
}

type State = {readonly isHighlighted: boolean; readonly isMarked: boolean};

export function drawRow(
	row: Row,
	columns: Columns,
	{isHighlighted, isMarked}: State,
	{scheme, glyphs}: Canvas,
): string {
	const {tones} = scheme;
	const right = columns.status + columns.runner;
	const start = (isHighlighted ? tones.accent(glyphs.pointer) : ' ') + (isMarked ? tones.accent(glyphs.marked) : ' ');
	const lead =
		columns.lead > 0 ? `${spaces(columns.lead - widthOf(row.lead))}${truncate(row.lead, columns.lead, '')} ` : '';
	const room = Math.max(1, columns.whole - 2 - widthOf(lead) - right);
	// A label's own colour may be the background of a classic highlight.
	const label = isHighlighted
		? tones.active(scheme.highlight.backgroundColor ? plainText(row.label) : row.label)
		: row.label;
	let text = label + tones.dim(row.suffix);
	if (row.value)
		text =
			padded(truncate(text, Math.max(room >> 1, room - gap - widthOf(row.value)), glyphs.cut), columns.label) +
			spaces(gap) +
			row.value;
	const helpRoom = row.help === '' ? 0 : roomForHelp(row, columns);
	if (helpRoom > 0) text = padded(text, room - helpRoom) + tones.dim(truncate(row.help, helpRoom, glyphs.cut));
	const cell = (content: string, width: number): string =>
		width > 0 ? spaces(width - widthOf(content)) + content : '';
	const end = cell(row.status, columns.status) + cell(tones.dim(row.runner), columns.runner);
	const middle = truncate(text, room, glyphs.cut);
	return start + lead + (end.trim() === '' ? middle : padded(middle, room) + end);
}
