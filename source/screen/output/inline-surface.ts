import type {Terminal} from '../../system/terminal.js';
import {plainText} from '../../text/sanitize.js';
import type {Size} from '../../text/width.js';
import type {Point} from '../context.js';
import {InlinePainter} from './inline-painter.js';
import type {Backdrop} from './painter.js';
import {drawingOff, drawingOn, freshLine, resetAfterCommand, type Surface} from './surface.js';

/** The lines above an inline question. They are redrawn with it until they are taken, and then they stay. */
export type History = {readonly lines: readonly string[]; take(): string[]};

/** A frame without the blank rows between its contents and its last row, which has the keys. */
export function compacted(frame: string): string[] {
	const lines = frame.split('\n');
	const isBlank = (line: string): boolean => plainText(line).trim() === '' && !line.includes('\x1b[7m');
	const last = lines.splice(-1).filter(line => !isBlank(line));
	return [...lines.slice(0, lines.findLastIndex(line => !isBlank(line)) + 1), ...last];
}

/** The rows below the prompt that an inline menu is drawn on. */
export class InlineSurface implements Surface {
	private isDrawn = false;
	private isStale = false;
	private readonly painter: InlinePainter;

	constructor(
		private readonly terminal: Terminal,
		{backdrop, isMultiplexer}: {readonly backdrop: Backdrop; readonly isMultiplexer: boolean},
		private readonly history: History,
	) {
		// tmux would push the top of a joined frame into its history, where nothing can erase it.
		this.painter = new InlinePainter(backdrop, !isMultiplexer);
	}

	paint(frame: string, size: Size, _caret?: Point, urls: readonly string[] = []): void {
		const opening = this.open() + (this.isStale ? this.painter.erase() : '');
		const {columns, rows} = this.terminal.size;
		// Rows that scroll off the top could never be redrawn.
		const lines = [...this.history.lines, ...compacted(frame)].slice(-Math.min(rows, size.rows));
		const output = this.painter.paint(lines, columns, urls);
		this.isStale = false;
		this.terminal.write(opening ? `\x1b[?2026h${opening}${output}\x1b[?2026l` : output);
	}

	forget(): void {
		this.isStale = true;
	}

	/** Prints lines that stay. */
	keep(lines: readonly string[]): void {
		if (lines.length > 0) this.terminal.write(this.open() + this.painter.keep(lines, this.terminal.size.columns));
	}

	lend(): void {
		this.lendMain();
	}

	lendMain(): void {
		this.keep(this.history.take());
		this.terminal.write(this.open());
		this.leave();
	}

	leave(): void {
		if (this.isDrawn) this.terminal.write(this.painter.erase() + drawingOff);
		this.isDrawn = false;
	}

	leaveKeeping(frame: string): void {
		this.keep([...this.history.take(), ...compacted(frame)]);
		this.leave();
	}

	reclaim(): void {
		// A child may have died on the alternate screen. On the main one, this way of leaving it does nothing.
		this.terminal.write(`\x1b[?1047l${resetAfterCommand}`);
	}

	private open(): string {
		const opening = this.isDrawn ? '' : freshLine(this.terminal.size.columns) + drawingOn;
		this.isDrawn = true;
		return opening;
	}
}
