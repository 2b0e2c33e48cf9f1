import type {IBuffer, IBufferCell} from '@xterm/headless';
import {coloredText, plainText} from '../sanitize.js';

/** How many rows above the wanted ones a wrapped line is followed. */
const longestLead = 10;

/** The parameters of a colour. `base` is 30 for the text and 40 for its background. */
function colorOf(base: number, isRgb: boolean, color: number): string {
	if (isRgb) return `;${base + 8};2;${color >> 16};${(color >> 8) & 255};${color & 255}`;
	if (color < 8) return `;${base + color}`;
	return color < 16 ? `;${base + 52 + color}` : `;${base + 8};5;${color}`;
}

/** A cell's colours and attributes, as parameters that each follow a semicolon. */
function styleOf(cell: IBufferCell): string {
	if (cell.isAttributeDefault()) return '';
	return (
		(cell.isBold() ? ';1' : '') +
		(cell.isDim() ? ';2' : '') +
		(cell.isItalic() ? ';3' : '') +
		(cell.isUnderline() ? ';4' : '') +
		(cell.isInverse() ? ';7' : '') +
		(cell.isInvisible() ? ';8' : '') +
		(cell.isStrikethrough() ? ';9' : '') +
		(cell.isFgDefault() ? '' : colorOf(30, Boolean(cell.isFgRGB()), cell.getFgColor())) +
		(cell.isBgDefault() ? '' : colorOf(40, Boolean(cell.isBgRGB()), cell.getBgColor()))
	);
}

/** Some rows as one text that is safe to draw, up to the last written cell. */
export function textOfRows(buffer: IBuffer, first: number, count: number): string {
	const cell = buffer.getNullCell();
	let [text, style] = ['', ''];
	for (let index = first; index < first + count; index++) {
		const row = buffer.getLine(index);
		let blanks = 0;
		for (let column = 0; row?.getCell(column, cell); column++) {
			const characters = cell.getChars();
			if (characters === '' && (cell.getWidth() === 0 || cell.isBgDefault())) {
				blanks += cell.getWidth();
				continue;
			}
			if (blanks > 0) [text, style, blanks] = [`${text}${style && '\x1b[0m'}${' '.repeat(blanks)}`, '', 0];
			const wanted = styleOf(cell);
			if (wanted !== style) text += `\x1b[${style ? `0${wanted}` : wanted.slice(1)}m`;
			style = wanted;
			text += characters || ' ';
		}
	}
	return coloredText(text);
}

/** The row at which the line starts that this row is part of. */
export function lineStart(buffer: IBuffer, row: number): number {
	let start = row;
	while (start > 0 && buffer.getLine(start)?.isWrapped) start--;
	return start;
}

/** The last `count` lines between two rows, each whole however it was wrapped. The buffer's blank end is left out. */
export function linesOf(buffer: IBuffer, top: number, bottom: number, count = Number.POSITIVE_INFINITY): string[] {
	const lines: string[] = [];
	for (let end = bottom; end > top && lines.length < count; ) {
		const start = Math.max(lineStart(buffer, end - 1), top - longestLead);
		const line = textOfRows(buffer, start, end - start);
		if (lines.length > 0 || bottom < buffer.length || plainText(line).trim() !== '') lines.push(line);
		end = start;
	}
	return lines.reverse();
}
