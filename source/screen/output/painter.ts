import type {Size} from '../../text/width.js';
import {isNarrow} from '../../text/width.js';
import type {Point} from '../context.js';
import {blankCells, type Cells, draw} from './cells.js';
import {type Pen, penChange, penWith, plainPen} from './pen.js';

/** The colours of cells that have none of their own, or `colorless` to drop all colour. */
export type Backdrop = Pen | 'colorless';

// Terminals agree on the width of Chinese, Japanese and Korean, but not on that of emoji and combining marks.
const hasSureWidth = /^[\u3041-\u3096\u30a1-\u9fff\uac00-\ud7a3\uff01-\uff60]$/;
const isUnsure = (text: string): boolean => !isNarrow(text) && !hasSureWidth.test(text);
const showsOnBlank = /[479]/;

/** Whether a glyph looks the same in two pens. On a space, mostly only the background shows. */
function looksSame(glyph: string, one: Pen, other: Pen): boolean {
	if (one === other) return true;
	return glyph === ' ' && one.background === other.background && !showsOnBlank.test(one.attributes + other.attributes);
}

/** Turns each frame into the few bytes that change the last one into it. */
export class Painter {
	private lines: string[] = [];
	private rows: Cells[] = [];
	private unsureRows = new Set<number>();
	private urls = '';
	private size?: Size;
	private pen = plainPen;
	private cursor = {column: -1, row: -1};
	private showsCursor = false;
	private output = '';
	private readonly tinted = new Map<Pen, Pen>();

	constructor(private readonly backdrop: Backdrop) {}

	/** Makes the next frame a whole one, because something else has drawn on the screen. */
	forget(): void {
		this.size = undefined;
	}

	/** The terminal's cursor is left at `caret`, where input methods and screen readers look, or else hidden. */
	paint(frame: string, size: Size, caret?: Point, urls: readonly string[] = []): string {
		const isWhole = size.columns !== this.size?.columns || size.rows !== this.size.rows;
		this.output = '';
		if (isWhole) this.clear(size);
		const lines = frame.split('\n');
		for (let row = 0; row < size.rows; row++) {
			const line = lines[row] ?? '';
			if (line !== this.lines[row]) this.paintRow(row, line, size.columns);
		}
		this.paintUrls(urls.map(url => `${url} `).join('\r\n'), size.rows);
		if (caret) this.moveTo(this.rows[caret.row] ?? blankCells(size.columns), caret.column, caret.row);
		if (caret && (isWhole || !this.showsCursor)) this.output += '\x1b[?25h';
		if (!caret && this.showsCursor) this.output = `\x1b[?25l${this.output}`;
		this.showsCursor = caret !== undefined;
		// Terminals that know this pair show the frame only once it is complete.
		return isWhole ? `\x1b[?2026h${this.output}\x1b[?2026l` : this.output;
	}

	private clear(size: Size): void {
		this.size = size;
		this.lines = [];
		this.urls = '';
		this.rows = [];
		this.unsureRows.clear();
		this.pen = plainPen;
		this.cursor = {column: 0, row: 0};
		// The background is drawn as spaces, since GNU screen and serial terminals do not clear to a colour.
		this.output = '\x1b[0m\x1b[H\x1b[2J';
	}

	/** Paints the URLs below the frame, where the terminal wraps them itself. */
	private paintUrls(urls: string, row: number): void {
		if (urls === this.urls) return;
		this.urls = urls;
		this.output += `\x1b[0m\x1b[${row + 1}H\x1b[J\x1b[?7h${urls}\x1b[?7l`;
		this.pen = plainPen;
		this.cursor.row = -1;
	}

	private readonly tint = (pen: Pen): Pen => {
		let result = this.tinted.get(pen);
		if (!result) {
			const {backdrop} = this;
			result =
				backdrop === 'colorless'
					? penWith('', '', pen.attributes)
					: penWith(pen.foreground || backdrop.foreground, pen.background || backdrop.background, pen.attributes);
			this.tinted.set(pen, result);
		}
		return result;
	};

	private paintRow(row: number, line: string, columns: number): void {
		const cells = blankCells(columns, this.tint(plainPen));
		draw(cells, 0, line, this.tint);
		const old = this.rows[row] ?? blankCells(columns);
		// A glyph of uncertain width may have shifted the row, so such a row is repainted whole.
		const wasUnsure = this.unsureRows.delete(row);
		if (!isNarrow(cells.glyphs.join('')) && cells.glyphs.some(isUnsure)) this.unsureRows.add(row);
		const paintsAll = wasUnsure || this.unsureRows.has(row);
		for (let column = 0; column < columns; column++) {
			const glyph = cells.glyphs[column] as string;
			const isSame =
				glyph === old.glyphs[column] && looksSame(glyph, cells.pens[column] as Pen, old.pens[column] as Pen);
			if (glyph !== '' && (paintsAll || !isSame)) this.paintCell(cells, column, row);
		}
		this.lines[row] = line;
		this.rows[row] = cells;
	}

	private paintCell(cells: Cells, column: number, row: number): void {
		const glyph = cells.glyphs[column] as string;
		const pen = cells.pens[column] as Pen;
		let width = 1;
		while (cells.glyphs[column + width] === '') width++;
		this.moveTo(cells, column, row);
		if (!looksSame(glyph, pen, this.pen)) {
			this.output += penChange(this.pen, pen);
			this.pen = pen;
		}
		const isSure = glyph < '\u0300' && glyph.length === 1 ? true : !isUnsure(glyph);
		// The cells are blanked first, so that all get their colour even if the terminal draws the glyph narrower.
		this.output += isSure ? glyph : `${' '.repeat(width)}\x1b[${row + 1};${column + 1}H${glyph}`;
		if (isSure && column + width < cells.glyphs.length) this.cursor.column += width;
		else this.cursor.row = -1;
	}

	private moveTo({glyphs, pens}: Cells, column: number, row: number): void {
		const {cursor} = this;
		const gap = cursor.row === row ? column - cursor.column : -1;
		if (gap === 0) return;
		if (gap < 0) this.output += column === 0 ? `\x1b[${row + 1}H` : `\x1b[${row + 1};${column + 1}H`;
		else {
			// Writing a short gap again takes fewer bytes than jumping over it.
			const between = glyphs.slice(cursor.column, column);
			const isCheap = (glyph: string, offset: number): boolean =>
				/^[ -~]$/.test(glyph) && looksSame(glyph, pens[cursor.column + offset] as Pen, this.pen);
			this.output += gap <= 4 && between.every(isCheap) ? between.join('') : `\x1b[${gap}C`;
		}
		this.cursor = {column, row};
	}
}
