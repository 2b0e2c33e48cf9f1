// Turns the rows of a page of fields into lines of the screen.

import type {FieldPage, FieldRow} from '../../../engine/field-page.js';
import {stars} from '../../../engine/values/secrets.js';
import {isField} from '../../../engine/wizard/page/contents.js';
import {hasValue, isBlock, isMark} from '../../../menufile/items.js';
import {plainLine} from '../../../text/sanitize.js';
import {widest, widthOf} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import type {ScreenServices} from '../../context.js';
import type {Marks} from '../../looks/glyphs.js';
import {resultOf, textOfResult} from '../../looks/modern/row-result.js';
import type {Verdict} from '../../looks/verdict.js';
import {labelOf, withHotkey} from '../../menu/labels.js';

/** One line. `owner` is its row. A line without a `label` continues that row's refusal or note, or is blank. */
export type PageLine = {
	readonly owner: number;
	readonly label?: string;
	/** The box or button before the label of a checkbox or radio button. */
	readonly mark?: {readonly text: string; readonly isOn: boolean};
	readonly value?: string;
	/** The colour of a value that only says that there is none, or how a command ended. */
	readonly tone?: Verdict['tone'];
	readonly refusal?: string;
};

/** `labels` is the width of the labels' column, and `width` is what the lines would like. */
export type PageLayout = {readonly lines: readonly PageLine[]; readonly labels: number; readonly width: number};

/** The cells of the pointer, and those between two columns. */
export const gap = 2;

function labelFor({page}: FieldPage, {item, role}: FieldRow, {glyphs, say}: ScreenServices): string {
	const {display} = page;
	if (item.kind === 'separator') return display.line(item.label);
	const title = item.label ? withHotkey(labelOf(page, item), item) : display.title(item);
	if (role === 'repeat') return say('repeat');
	return isBlock(item) || role === 'action' ? `${title} ${glyphs.more}` : title;
}

function markFor({page}: FieldPage, {item}: FieldRow, marks: Marks): PageLine['mark'] {
	if (!isMark(item)) return undefined;
	const [on, off] = item.kind === 'radio' ? [marks.picked, marks.unpicked] : [marks.ticked, marks.unticked];
	const isOn = page.variables.isOn(item);
	return {text: `${isOn ? on : off} `, isOn};
}

function valueFor({page}: FieldPage, {item, text}: FieldRow, screen: ScreenServices): Partial<PageLine> {
	const result = resultOf(page, item, screen, false);
	if (result) return {value: textOfResult(result), tone: result.tone};
	if (isMark(item) || !hasValue(item)) return {};
	const typed = text && (text.isSecret ? text.value && stars : plainLine(text.value.slice(0, 400)));
	const value = typed ?? page.display.value(item);
	if (value !== '' || !isField(item)) return {value};
	return {value: page.display.line(item.placeholder ?? '') || `(${screen.say('none')})`, tone: 'dim'};
}

/** Lays out every row but Continue. A refusal stands beside its value if it fits, and otherwise below it. */
export function layOut(fields: FieldPage, width: number, screen: ScreenServices, marks: Marks): PageLayout {
	const rows = fields.rows.slice(0, -1).map(row => ({
		row,
		line: {label: labelFor(fields, row, screen), mark: markFor(fields, row, marks), ...valueFor(fields, row, screen)},
	}));
	const titles = rows.flatMap(({row, line}) => (hasValue(row.item) ? line.label : []));
	const labels = widest(titles, Math.max(4, Math.floor((width - gap) * 0.45)));
	const lines = rows.flatMap(({row: {item, refusal}, line}, owner): PageLine[] => {
		if (item.kind === 'note')
			return wrap(fields.page.display.text(item.prompt).trimEnd(), Math.max(2, width - gap), 40).map(value => ({
				owner,
				value,
			}));
		const hasAir = item.kind === 'separator' && line.label !== '' && owner > 0 && screen.size.rows >= rows.length + 12;
		if (refusal === undefined) return [...(hasAir ? [{owner}] : []), {owner, ...line}];
		const left =
			line.value === undefined ? widthOf((line.mark?.text ?? '') + line.label) : labels + gap + widthOf(line.value);
		const used = gap + left + gap;
		const crossed = `${screen.glyphs.cross} ${refusal}`;
		if (!refusal.includes('\n') && used + widthOf(crossed) <= width) return [{owner, ...line, refusal: crossed}];
		const indent = line.value !== undefined && width - labels >= 36 ? labels + gap : 0;
		const parts = wrap(refusal, Math.max(2, width - gap - indent - 3), 4).slice(0, 4);
		const below = parts.map((part, index) => `${' '.repeat(indent)}${index > 0 ? ' ' : screen.glyphs.cross} ${part}`);
		return [{owner, ...line}, ...below.map(part => ({owner, refusal: part}))];
	});
	const longest = widest(
		rows.map(({row, line}) => (row.item.kind === 'note' ? '' : line.label)),
		72,
	);
	return {lines, labels, width: Math.max(56, longest + 4 * gap)};
}
