import {Unicode11Addon} from '@xterm/addon-unicode11';
import xterm, {type IModes, type Terminal} from '@xterm/headless';
import type {Size} from '../width.js';
import {Backlog, type Batch} from './backlog.js';
import {linesOf, textOfRows} from './buffer-text.js';
import {History, keptLines} from './history.js';

// The emulator's own rows above its screen. They must hold what one piece can scroll off.
const scrollback = 1000;
// The backlog must fill the kept lines and the tallest screen.
const backlogLimits = {lines: keptLines + 500, bytes: 2 * 1024 * 1024};
// The most that is parsed before a key gets its turn.
const [pieceSize, pieceLines] = [16_384, 400];
// More bytes than this in so many seconds are a flood. It may wait `longestWait` seconds to be shown.
const [flood, longestWait] = [{bytes: 32_768, seconds: 0.5}, 2];
// Milliseconds between two looks at a flood.
const floodPause = 120;
// An opened task and the pager get all output at once. They are taken to have closed after this many seconds.
const readerIsGone = 1;

/** A full reset, with which tsc and vitest clear the screen, would erase the kept rows too. A soft one stands in. */
function withoutReset(bytes: Buffer): Buffer {
	if (!bytes.includes('\x1bc')) return bytes;
	return Buffer.from(bytes.toString('latin1').replaceAll('\x1bc', '\x1b[?1047l\x1b[!p\x1b[2J\x1b[H'), 'latin1');
}

function* piecesOf(bytes: Buffer): Generator<Buffer> {
	for (let start = 0, end = 0; start < bytes.length; start = end) {
		const limit = Math.min(start + pieceSize, bytes.length);
		for (let lines = 0; end < limit && lines < pieceLines; ) if (bytes[end++] === 0x0a) lines++;
		yield bytes.subarray(start, end);
	}
}

type Listeners = {
	readonly onChange: () => void;
	/** Gets the terminal's answer to a question of the task, as for the cursor's place. */
	readonly onReply: (text: string) => void;
};

/** A task's own terminal: its screen, and the rows that have scrolled off. Only text and colours come out of it. */
export class Emulator {
	/** It grows with each change. */
	version = 0;
	private readonly history: History;
	private showsCursor = true;
	private readonly terminal: Terminal;
	private readonly backlog = new Backlog(backlogLimits);
	private parsing?: Promise<void>;
	private wake?: () => void;
	private isHurried = false;
	/** Whether it is parsing bytes that will come again. */
	private isGlancing = false;
	private received = 0;
	private recent = {since: 0, bytes: 0};
	private floodUntil = 0;
	private readAt = Number.NEGATIVE_INFINITY;

	constructor(
		{columns, rows}: Size,
		private readonly listeners: Listeners,
	) {
		const options = {scrollback, scrollOnEraseInDisplay: true, allowProposedApi: true, logLevel: 'off'} as const;
		this.terminal = new xterm.Terminal({...options, cols: columns, rows});
		this.history = new History(this.terminal);
		this.terminal.loadAddon(new Unicode11Addon());
		this.terminal.unicode.activeVersion = '11';
		this.terminal.onData(text => this.isGlancing || listeners.onReply(text));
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

	get size(): Size {
		return {columns: this.terminal.cols, rows: this.terminal.rows};
	}

	get isFullScreen(): boolean {
		return this.terminal.buffer.active.type === 'alternate';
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
		this.received += chunk.length;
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
		this.history.collect();
		this.version++;
		this.listeners.onChange();
	}

	/** The rows of the screen. */
	screen(): string[] {
		this.readAt = process.uptime();
		const {active} = this.terminal.buffer;
		return Array.from({length: this.terminal.rows}, (_, row) => textOfRows(active, active.baseY + row, 1));
	}

	/** The last lines of the screen, without what the task has cleared away or scrolled off. */
	latest(count: number): string[] {
		const {active} = this.terminal.buffer;
		return linesOf(active, active.baseY, active.length, count);
	}

	/** All that is kept, and about how many lines came before it. */
	transcript(): {readonly lines: readonly string[]; readonly dropped: number} {
		this.readAt = process.uptime();
		return this.history.read();
	}

	private async parseAll(): Promise<void> {
		const {backlog} = this;
		for (let seen = -1; !backlog.isEmpty; ) {
			const now = process.uptime();
			const isReadWhole = this.isHurried || now - this.readAt < readerIsGone;
			// A full-screen program draws large frames, and fills no backlog with lines.
			const isFlood =
				!isReadWhole && !this.isFullScreen && seen < this.received && (backlog.isFull || now < this.floodUntil);
			seen = this.received;
			// A flood waits until it fills the backlog, and then only its end is shown. It is parsed whole once it pauses.
			this.isGlancing = isFlood && backlog.isFull;
			if (this.isGlancing) await this.parse({opening: '', bytes: backlog.peek(this.terminal.rows), before: 0});
			if (!isFlood) await this.parse(this.take());
			if (isFlood && !this.isHurried) await this.rest();
		}
		this.parsing = undefined;
	}

	/** Empties the backlog, and notes whether output comes as fast as a flood. */
	private take(): Batch {
		const [batch, now] = [this.backlog.take(), process.uptime()];
		if (now - this.recent.since > flood.seconds) this.recent = {since: now, bytes: 0};
		this.recent.bytes += batch.bytes.length;
		if (this.recent.bytes > flood.bytes) this.floodUntil = now + longestWait;
		return batch;
	}

	private async parse({opening, bytes, before}: Batch): Promise<void> {
		if (opening !== '') {
			this.history.restartAfter(before);
			this.terminal.write(opening);
		}
		for (const piece of piecesOf(withoutReset(bytes))) {
			await new Promise<void>(resolve => this.terminal.write(piece, resolve));
			if (!this.isGlancing) this.history.collect();
		}
		this.version++;
		this.listeners.onChange();
	}

	private rest(): Promise<void> {
		return new Promise(resolve => {
			const timer = setTimeout(resolve, floodPause);
			this.wake = () => resolve(clearTimeout(timer));
		});
	}
}
