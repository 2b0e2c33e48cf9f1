import type {IMarker, Terminal} from '@xterm/headless';
import {lineStart, linesOf} from './buffer-text.js';

/** How many lines above a task's screen are kept. */
export const keptLines = 5000;

/** The lines that have scrolled off an emulator's screen. As text they take a tenth of the memory of its cells. */
export class History {
	private settled: string[] = [];
	private dropped = 0;
	/** The first row that is not among the settled lines. It moves with its row, and is lost with it. */
	private marker?: IMarker;

	constructor(private readonly terminal: Terminal) {}

	/** Takes over the rows that have scrolled off since the last call. */
	collect(): void {
		const {normal, active} = this.terminal.buffer;
		if (active.type !== 'normal') return;
		const top = lineStart(normal, normal.baseY);
		const from = Math.max(0, this.marker?.line ?? 0);
		// A screen that has grown has pulled rows back.
		if (from > top) this.settled.splice(-linesOf(normal, top, from).length);
		else this.settled.push(...linesOf(normal, from, top));
		if (this.settled.length > keptLines * 1.2)
			this.dropped += this.settled.splice(0, this.settled.length - keptLines).length;
		this.marker?.dispose();
		this.marker = this.terminal.registerMarker(top - normal.baseY - normal.cursorY);
	}

	/** Notes that output is missing before what comes next, and that this many lines have come before that. */
	restartAfter(count: number): void {
		this.collect();
		this.settled = [];
		// The screen's old lines are yet to scroll off.
		this.dropped = count - this.terminal.buffer.normal.cursorY;
	}

	/** A full-screen program's screen follows the ordinary output. */
	read(): {readonly lines: readonly string[]; readonly dropped: number} {
		const {normal, active} = this.terminal.buffer;
		const screen = linesOf(normal, Math.max(0, this.marker?.line ?? 0), normal.length);
		const fullScreen = active.type === 'normal' ? [] : linesOf(active, 0, active.length);
		const excess = Math.max(0, this.settled.length - keptLines);
		return {lines: [...this.settled.slice(excess), ...screen, ...fullScreen], dropped: this.dropped + excess};
	}
}
