import type {IMarker, Terminal} from '@xterm/headless';
import {lineStart, linesOf} from './buffer-text.js';

/** An emulator's rows as lines. Those above the screen never change, so each is read only once. */
export class History {
	private settled: string[] = [];
	private dropped = 0;
	/** The first row that is not among the settled lines. It moves with its row, and is lost with it. */
	private marker?: IMarker;

	constructor(private readonly terminal: Terminal) {}

	/** A full-screen program's screen follows the ordinary output. `lineCount` is how many line feeds there have been. */
	read(lineCount: number): {readonly lines: readonly string[]; readonly dropped: number} {
		const {normal, active} = this.terminal.buffer;
		const kept = this.terminal.options.scrollback ?? 0;
		const top = lineStart(normal, normal.baseY);
		const from = this.marker?.line ?? -1;
		const goesOn = from >= 0 && from <= top;
		const all = goesOn ? [...this.settled, ...linesOf(normal, from, top)] : linesOf(normal, 0, top);
		const screen = linesOf(normal, top, normal.length);
		if (!goesOn && normal.baseY >= kept)
			this.dropped = Math.max(this.dropped, 1, lineCount - all.length - screen.length);
		this.dropped += Math.max(0, all.length - kept);
		this.settled = all.slice(-kept);
		this.marker?.dispose();
		this.marker =
			active.type === 'normal' ? this.terminal.registerMarker(top - normal.baseY - normal.cursorY) : undefined;
		const fullScreen = active.type === 'normal' ? [] : linesOf(active, 0, active.length);
		return {lines: [...this.settled, ...screen, ...fullScreen], dropped: this.dropped};
	}
}
