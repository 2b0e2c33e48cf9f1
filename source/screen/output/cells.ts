import {graphemes, graphemeWidth, isNarrow, splitAtColors} from '../../text/width.js';
import {type Pen, penAfter, penChange, plainPen} from './pen.js';

/** A row of the screen. The second cell of a wide character has the glyph `''`. */
export type Cells = {readonly glyphs: string[]; readonly pens: Pen[]};

export const blankCells = (width: number, pen = plainPen): Cells => ({
	glyphs: new Array<string>(width).fill(' '),
	pens: new Array<Pen>(width).fill(pen),
});

/** Draws coloured text onto a row, from column `start`. Half a wide character, cut or covered, becomes a space. */
export function draw({glyphs, pens}: Cells, start: number, text: string, tint = (pen: Pen): Pen => pen): void {
	let column = start;
	let pen = plainPen;
	let isColor = true;
	if (glyphs[start] === '' && text !== '') glyphs[start - 1] = ' ';
	for (const part of splitAtColors(text)) {
		isColor = !isColor;
		if (isColor) pen = penAfter(pen, part);
		if (isColor || part === '') continue;
		const tinted = tint(pen);
		const isSimple = isNarrow(part);
		for (const glyph of graphemes(part)) {
			const width = isSimple ? 1 : graphemeWidth(glyph);
			const fits = column + width <= glyphs.length;
			for (let cell = 0; cell < width && column < glyphs.length; cell++, column++) {
				glyphs[column] = fits ? (cell === 0 ? glyph : '') : ' ';
				pens[column] = tinted;
			}
		}
	}
	while (glyphs[column] === '') glyphs[column++] = ' ';
}

/** A row as coloured text again. */
export function textOfCells({glyphs, pens}: Cells): string {
	let text = '';
	let present = plainPen;
	for (const [column, pen] of pens.entries()) {
		text += penChange(present, pen) + glyphs[column];
		present = pen;
	}
	return text + penChange(present, plainPen);
}
