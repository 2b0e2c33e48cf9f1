import type {IBufferCell, IBufferLine} from '@xterm/headless';
import {coloredText} from '../sanitize.js';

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

/** A row of the emulator as text that is safe to draw, up to its last written cell. `cell` is only a buffer. */
export function coloredRow(row: IBufferLine, columns: number, cell: IBufferCell): string {
	let [text, blanks, style] = ['', '', ''];
	for (let column = 0; column < columns && row.getCell(column, cell); column++) {
		if (cell.getWidth() === 0) continue;
		const characters = cell.getChars();
		const wanted = styleOf(cell);
		if (wanted !== style) blanks += `\x1b[${style ? `0${wanted}` : wanted.slice(1)}m`;
		style = wanted;
		blanks += characters || ' ';
		if (characters === '' && cell.isBgDefault()) continue;
		text += blanks;
		blanks = '';
	}
	return coloredText(text);
}
