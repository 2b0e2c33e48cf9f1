import {Unicode11Addon} from '@xterm/addon-unicode11';
import xterm, {type IBuffer, type IModes, type Terminal} from '@xterm/headless';
import {plainText} from '../sanitize.js';
import type {Size} from '../width.js';
import {Backlog} from './backlog.js';
import {coloredRow} from './colored-row.js';

/** How many rows above a task's screen are kept. */
export const scrollback = 5000;
// The backlog must fill those rows and the tallest screen.
const backlogLimits = {lines: scrollback + 500, bytes: 2 * 1024 * 1024};
// Bytes that are parsed before a key gets its turn.
const pieceSize = 16_384;
// In a flood, the emulator rests between two batches: a millisecond for this many bytes, up to a limit.
const [bytesPerRest, longestRest] = [1024, 400];

/** A full reset, with which tsc and vitest clear the screen, would erase the kept rows too. A soft one stands in. */
function withoutReset(bytes: Buffer): Buffer {
	if (!bytes.includes('\x1bc')) return bytes;
	return Buffer.from(bytes.toString('latin1').replaceAll('\x1bc', '\x1b[?1047l\x1b[!p\x1b[2J\x1b[H'), 'latin1');
}

type Listeners = {
	readonly onChange: () => void;
	/** Gets the terminal's answer to a question of the task, as for the cursor's place. */
	readonly onReply: (text: string) => void;
};

/** A task's own terminal: its screen, and the rows that have scrolled off. Only text and colours come out of it. */
export class Emulator {
	private hasGap = false;
	private showsCursor = true;
	private readonly terminal: Terminal;
	private readonly backlog = new Backlog(backlogLimits);
	private parsing?: Promise<void>;
	private wake?: () => void;
	private isHurried = false;

	constructor(
		{columns, rows}: Size,
		private readonly listeners: Listeners,
	) {
		const options = {scrollback, scrollOnEraseInDisplay: true, allowProposedApi: true, logLevel: 'off'} as const;
		this.terminal = new xterm.Terminal({...options, cols: columns, rows});
		this.terminal.loadAddon(new Unicode11Addon());
		this.terminal.unicode.activeVersion = '11';
		this.terminal.onData(listeners.onReply);
		const {parser, buffer} = this.terminal;
		// A cleared screen scrolls away, and nothing erases the kept rows.
		parser.registerCsiHandler({final: 'J'}, ([part]) => part === 3);
		buffer.onBufferChange(({type}) => {
			this.terminal.options.scrollOnEraseInDisplay = type === 'normal';
		});
		for (const final of ['h', 'l']) {
			parser.registerCsiHandler({prefix: '?', final}, modes => {
				if (modes.includes(25)) this.showsCursor = final === 'h';
				return false;
			});
		}
	}

	get modes(): IModes {
		return this.terminal.modes;
	}

	/** Whether the output is longer than what is kept. */
	get isCut(): boolean {
		return this.hasGap || this.terminal.buffer.normal.baseY >= scrollback;
	}

	/** Undefined while the task hides it. */
	get cursor(): {readonly column: number; readonly row: number} | undefined {
		const {cursorX, cursorY} = this.terminal.buffer.active;
		return this.showsCursor ? {column: Math.min(cursorX, this.terminal.cols - 1), row: cursorY} : undefined;
	}

	/** On pipes, no terminal driver turns a line feed into a new line. */
	expectBareLineFeeds(): void {
		this.terminal.options.convertEol = true;
	}

	write(chunk: Buffer): void {
		if (chunk.length === 0) return;
		this.backlog.add(chunk);
		this.parsing ??= this.parseAll();
	}

	/** Resolves once all output so far can be read. */
	async settle(): Promise<void> {
		this.isHurried = true;
		this.wake?.();
		await this.parsing;
		this.isHurried = false;
	}

	resize({columns, rows}: Size): void {
		this.terminal.resize(columns, rows);
	}

	/** The rows of the screen. */
	screen(): string[] {
		const {active} = this.terminal.buffer;
		return Array.from({length: this.terminal.rows}, (_, row) => this.textOf(active, active.baseY + row, 1));
	}

	/** The last lines, each whole however it was wrapped. A full-screen program's screen follows the ordinary output. */
	lines(count = Number.POSITIVE_INFINITY): string[] {
		const {normal, active} = this.terminal.buffer;
		const shown = this.linesOf(active, 0, count);
		return active.type === 'normal' ? shown : [...this.linesOf(normal, 0, count - shown.length), ...shown];
	}

	/** The last lines of the screen, without what the task has cleared away or scrolled off. */
	latest(count: number): string[] {
		const {active} = this.terminal.buffer;
		return this.linesOf(active, active.baseY, count);
	}

	private linesOf(buffer: IBuffer, top: number, count: number): string[] {
		const lines: string[] = [];
		for (let end = buffer.length, start = end - 1; start >= 0 && end > top && lines.length < count; start--) {
			if (start > 0 && buffer.getLine(start)?.isWrapped) continue;
			const line = this.textOf(buffer, start, end - start);
			if (lines.length > 0 || plainText(line).trim() !== '') lines.push(line);
			end = start;
		}
		return lines.reverse();
	}

	private textOf(buffer: IBuffer, first: number, count: number): string {
		const cell = buffer.getNullCell();
		let text = '';
		for (let row = first; row < first + count; row++) {
			const line = buffer.getLine(row);
			if (line) text += coloredRow(line, this.terminal.cols, cell);
		}
		return text;
	}

	private async parseAll(): Promise<void> {
		while (!this.backlog.isEmpty) {
			const batch = this.backlog.take();
			const bytes = withoutReset(batch.bytes);
			this.hasGap ||= batch.hasGap;
			for (let start = 0; start < bytes.length; start += pieceSize) {
				await new Promise<void>(resolve => this.terminal.write(bytes.subarray(start, start + pieceSize), resolve));
			}
			this.listeners.onChange();
			if (bytes.length > pieceSize && !this.isHurried) await this.rest(bytes.length / bytesPerRest);
		}
		this.parsing = undefined;
	}

	private rest(milliseconds: number): Promise<void> {
		return new Promise(resolve => {
			const timer = setTimeout(resolve, Math.min(milliseconds, longestRest));
			this.wake = () => resolve(clearTimeout(timer));
		});
	}
}
