import {rowsOfUrl} from '../../text/output/urls.js';
import {blankCells, draw, textOfCells} from './cells.js';
import type {Backdrop} from './painter.js';
import {type Pen, penWith} from './pen.js';

// Erases from the second column: tmux takes an erase from the top left corner for `clear`, and saves the screen first.
const eraseBelow = '\r\x1b[2K\x1b[C\x1b[J\r';
const wrapToNextRow = '\x1b[999C\x1b[?7h  \x1b[?7l';

/**
 * Draws lines from the cursor down, by relative moves only. The cursor always returns to the first of them: that is
 * the one place which is still known after a resize has rewrapped them.
 */
export class InlinePainter {
	private lines: readonly string[] = [];
	private urls = '';

	/**
	 * With `joinsRows`, the rows are one wrapped line to the terminal. xterm.js, as in VS Code, leaves that line alone in
	 * a resize, but would move the cursor down for each other one that it wraps.
	 */
	constructor(
		private readonly backdrop: Backdrop,
		private readonly joinsRows: boolean,
	) {}

	/** Erases what has been drawn. */
	erase(): string {
		this.lines = [];
		this.urls = '';
		return eraseBelow;
	}

	/** Writes lines that stay, in place of what has been drawn. */
	keep(lines: readonly string[], columns: number): string {
		return this.erase() + lines.map(line => `${this.clean(line, columns)}\r\n`).join('');
	}

	/** The `urls` go below the lines, where the terminal wraps them itself. */
	paint(lines: readonly string[], columns: number, urls: readonly string[] = []): string {
		const layout = urls.length > 0 ? [lines.length, ...urls].join(' ') : '';
		if (layout === this.urls) return this.paintLines(lines, columns);
		const output = this.erase() + this.paintLines(lines, columns);
		this.urls = layout;
		if (layout === '') return output;
		const last = Math.max(0, lines.length - 1);
		const below = urls.map(url => `${this.joinsRows ? wrapToNextRow : '\n'}\r\x1b[?7h${url} \x1b[?7l`);
		const height = urls.reduce((sum, url) => sum + rowsOfUrl(url, columns), last);
		return `${output}${last > 0 ? `\x1b[${last}B` : ''}${below.join('')}\r\x1b[${height}A`;
	}

	private paintLines(lines: readonly string[], columns: number): string {
		let [output, row] = ['', 0];
		for (let next = 0; next < Math.max(lines.length, this.lines.length); next++) {
			if (lines[next] === this.lines[next]) continue;
			const isNew = next > 0 && next >= this.lines.length;
			const down = next - row - Number(isNew);
			// A line feed and a wrap both scroll at the screen's last row, where a cursor move down would do nothing.
			output += (down > 0 ? `\x1b[${down}B` : '') + (isNew ? (this.joinsRows ? wrapToNextRow : '\n') : '');
			row = next;
			// Erasing from the first column would undo the joining.
			const text = this.clean(lines[next] ?? '', columns - 1) || ' ';
			output += next < lines.length ? `\r${text}\x1b[K` : eraseBelow;
			if (next >= lines.length) break;
		}
		this.lines = lines;
		return output && `${output}\r${row > 0 ? `\x1b[${row}A` : ''}`;
	}

	/** Removes a line's trailing blanks, which a narrower terminal would wrap. */
	private clean(line: string, columns: number): string {
		const {glyphs, pens} = blankCells(columns);
		const tint = this.backdrop === 'colorless' ? (pen: Pen): Pen => penWith('', '', pen.attributes) : undefined;
		draw({glyphs, pens}, 0, line, tint);
		const end =
			glyphs.findLastIndex(
				(glyph, column) => glyph !== ' ' || /[47]/.test(pens[column]?.attributes ?? '') || pens[column]?.background,
			) + 1;
		return textOfCells({glyphs, pens: pens.slice(0, end)});
	}
}
