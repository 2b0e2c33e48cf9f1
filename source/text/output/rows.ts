import {plainText} from '../sanitize.js';
import {graphemes, graphemeWidth, isNarrow, spaces, widthOf} from '../width.js';

export const keptRows = 2000;
/** How many rows the cursor can move up, and the screen height that absolute cursor moves assume. */
const [reach, screenRows] = [200, 24];
const [longestRow, longestWithUrl] = [1000, 8000];

const control = /\r*\n|[\r\b]|\x1b\[([0-?]*)[ -/]*([@-~])|\x1b[78M]/g;
const unfinishedSequence = /\x1b(?:\[[0-?]{0,40}|[ -/]|\][^\x07\x1b\n]{0,4096}\x1b?)?$/;

/** Splits off an escape sequence that a chunk's end has cut. */
export function splitUnfinished(text: string): [finished: string, rest: string] {
	const at = text.includes('\x1b') ? text.search(unfinishedSequence) : -1;
	return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at)];
}

/** The part of a row from one cell up to another. Half a wide character becomes a space. */
function cellsOf(row: string, from: number, to = Number.POSITIVE_INFINITY): string {
	if (to === 0 || isNarrow(row)) return row.slice(from, to);
	let [kept, start] = ['', 0];
	for (const grapheme of graphemes(row)) {
		const end = start + graphemeWidth(grapheme);
		kept += start >= from && end <= to ? grapheme : spaces(Math.min(end, to) - Math.max(start, from));
		start = end;
	}
	return kept;
}

type OutputRow = {text: string; isRedrawn?: boolean; ended?: string};

type Listeners = {
	/** Gets each state of a row. A block of rows that the cursor goes up to redraw comes as a whole. */
	readonly onState: (rows: readonly string[], isRedrawn: boolean) => void;
	/** Gets a row at its line end, unless it has ended with the same text before. */
	readonly onLine: (row: string) => void;
};

/** The rows that output leaves on a terminal of endless width, as plain text. */
export class Rows {
	private rows: OutputRow[] = [{text: ''}];
	private row = 0;
	/** Undefined at the row's end, so that ordinary output is never measured. */
	private column?: number;
	private saved = {row: 0, column: 0};
	private home = 0;
	private block = {top: 0, end: 0};
	private hasNews = false;
	private unfinished = '';

	constructor(private readonly listeners: Listeners) {}

	write(output: string): void {
		const [text, rest] = splitUnfinished(this.unfinished + output);
		this.unfinished = rest;
		let done = 0;
		for (const {0: sequence, 1: parameters = '', 2: letter, index} of text.matchAll(control)) {
			this.print(text.slice(done, index));
			done = index + sequence.length;
			if (sequence.endsWith('\n')) this.endLine();
			else if (!/^[<-?]/.test(parameters)) this.obey(letter ?? sequence, parameters.split(';').map(Number));
		}
		this.print(text.slice(done));
		this.report();
		// Keeps one extra row: the empty one that the cursor is in.
		if (this.rows.length > keptRows * 2) this.dropOldest(this.rows.length - keptRows - 1);
	}

	end(): void {
		if (this.current.text !== '') this.endLine();
	}

	/** The last rows, without the empty one that the cursor waits in. */
	last(count: number): string[] {
		const end = this.rows.length - Number(this.rows.at(-1)?.text === '');
		return this.rows.slice(Math.max(0, end - count), end).map(({text}) => text);
	}

	private get current(): OutputRow {
		return this.rows[this.row] as OutputRow;
	}

	private get cursor(): number {
		return this.column ?? widthOf(this.current.text);
	}

	private print(output: string): void {
		if (output === '') return;
		const {current} = this;
		// Most redrawing covers the whole row, and measuring wide characters is slow.
		if (this.column === 0 && plainText(output).length >= current.text.length)
			[current.text, this.column] = ['', undefined];
		const {column} = this;
		const before = column === undefined ? current.text : this.upTo(column);
		// Tab stops count from the row's start.
		const start = plainText(before + output.slice(0, longestWithUrl * 2));
		const end = column === undefined ? 0 : widthOf(start);
		const after = column === undefined ? '' : cellsOf(current.text, end);
		const text = start + after;
		current.text = text.slice(0, text.includes('://') ? longestWithUrl : longestRow);
		this.column = after === '' ? undefined : end;
		this.hasNews = true;
	}

	private upTo(column: number): string {
		const start = cellsOf(this.current.text, 0, column);
		return start + spaces(column - widthOf(start));
	}

	private endLine(): void {
		const {current} = this;
		this.report();
		if (current.ended !== current.text) this.listeners.onLine(current.text);
		current.ended = current.text;
		if (++this.row === this.rows.length) this.rows.push({text: ''});
		this.column = this.current.text === '' ? undefined : 0;
	}

	private obey(command: string, [first = 0, second = 0]: readonly number[]): void {
		if (command === 'm') return;
		const {row} = this;
		const count = first || 1;
		const top = Math.max(this.home, this.rows.length - screenRows);
		if (command === '\r') this.moveTo(row, 0);
		else if (command === '\b' || command === 'D') this.moveTo(row, this.cursor - count);
		else if (command === 'A' || command === '\x1bM') this.moveTo(row - count, this.cursor);
		else if (command === 'B') this.moveTo(row + count, this.cursor);
		else if (command === 'C') this.moveTo(row, this.cursor + count);
		else if (command === 'E') this.moveTo(row + count, 0);
		else if (command === 'F') this.moveTo(row - count, 0);
		else if (command === 'G' || command === '`') this.moveTo(row, count - 1);
		else if (command === 'H' || command === 'f') this.moveTo(top + count - 1, second - 1);
		else if (command === 's' || command === '\x1b7') this.saved = {row, column: this.cursor};
		else if (command === 'u' || command === '\x1b8') this.moveTo(this.saved.row, this.saved.column);
		else if (command === 'K') this.eraseInRow(first);
		else if (command === 'J' && first === 0) this.eraseBelow();
		else if (command === 'J' && first === 2) this.clearFrom(top);
	}

	private moveTo(wantedRow: number, wantedColumn: number): void {
		const {rows, block} = this;
		const row = Math.max(0, rows.length - reach, Math.min(wantedRow || 0, rows.length + screenRows));
		const column = Math.max(0, Math.min(wantedColumn || 0, longestRow));
		if (row === this.row && (column === 0 || column <= this.cursor)) {
			this.hasNews ||= !this.current.isRedrawn;
			this.current.isRedrawn = true;
		}
		if (row < this.row) {
			// A block that has grown downwards may be a new one, below one that is finished.
			this.block = {top: rows.length > block.end ? row : Math.min(row, block.top), end: rows.length};
		}
		this.report();
		while (rows.length <= row) rows.push({text: ''});
		this.row = row;
		this.column = column;
	}

	private eraseInRow(part: number): void {
		// gcc and grep erase to the row's end after each colour, which redraws nothing.
		if (part === 0 && this.column === undefined) return;
		const {current, cursor} = this;
		current.isRedrawn = true;
		this.report();
		if (part === 0) current.text = cellsOf(current.text, 0, cursor);
		else current.text = part === 1 ? (spaces(cursor + 1) + cellsOf(current.text, cursor + 1)).trimEnd() : '';
		this.column = cursor;
	}

	private eraseBelow(): void {
		this.eraseInRow(0);
		this.rows.length = this.row + 1;
	}

	private clearFrom(top: number): void {
		this.report();
		this.rows.splice(top, this.rows.length, {text: ''});
		this.home = this.row = this.rows.length - 1;
		this.column = undefined;
	}

	private report(): void {
		if (!this.hasNews) return;
		this.hasNews = false;
		const {rows, row, block, current} = this;
		const isInBlock = row >= block.top && row < block.end - 1;
		const texts = isInBlock ? rows.slice(block.top, block.end).map(({text}) => text) : [current.text];
		this.listeners.onState(texts, isInBlock || current.isRedrawn === true);
	}

	private dropOldest(count: number): void {
		this.rows = this.rows.slice(count);
		this.row -= count;
		this.saved.row -= count;
		this.home = Math.max(0, this.home - count);
		this.block = {top: Math.max(0, this.block.top - count), end: this.block.end - count};
	}
}
