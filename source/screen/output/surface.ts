import type {Terminal} from '../../system/terminal.js';
import {type Size, spaces, widthOf} from '../../text/width.js';
import type {Point} from '../context.js';
import {type Backdrop, Painter} from './painter.js';

const toAlternate = '\x1b[?1049h';
const toMain = '\x1b[?1049l';
const clear = '\x1b[0m\x1b[H\x1b[2J';
const pasteMarkersOn = '\x1b[?2004h';
const pasteMarkersOff = '\x1b[?2004l';
const mouseOn = '\x1b[?1000h\x1b[?1006h';
const mouseOff = '\x1b[?1000l\x1b[?1002l\x1b[?1003l\x1b[?1006l';
// No cursor, and no wrapping, which would scroll the screen at its last cell.
export const drawingOn = `\x1b[?25l\x1b[?7l${pasteMarkersOn}`;
export const drawingOff = `\x1b[0m\x1b[?25h\x1b[?7h${pasteMarkersOff}`;
// Cursor keys, the keypad, modifyOtherKeys, and kitty's stack of modes, of which each screen has its own.
// An old terminal takes `>4m` for underlining.
const plainKeys = '\x1b[?1l\x1b>\x1b[>4m\x1b[0m\x1b[<u\x1b[<99u';
// What else a dying child may leave on: a graphics character set, margins, origin and insert modes, the mouse.
const tidy = `\x1b(B\x0f\x1b[r\x1b[?6l\x1b[4l${plainKeys}${mouseOff}`;
// GNU screen has its alternate screen switched off unless told otherwise, so leaving that would erase nothing.
const eraseAndToMain = `\x1b[H\x1b[J${toMain}`;

/** Undoes what a command on the user's screen may have left on. Resetting the margins moves the cursor, so that is saved. */
export const resetAfterCommand = `\x1b7\x1b[r\x1b8\x1b(B\x0f\x1b[4l${plainKeys}${mouseOff}${drawingOff}`;

/** A row's worth of spaces wraps only if the cursor is not at the start of one, as after output with no line end. */
export const freshLine = (columns: number): string => `\x1b[0m\x1b[?7h${spaces(columns)}\r\x1b[2K`;

/** Shows `prompt` while `wait` lasts, after a line that stays. It goes below that line if both do not fit in a row. */
export async function promptAfter(terminal: Terminal, line: string, prompt: string, wait: () => Promise<unknown>) {
	const isBeside = line !== '' && widthOf(line + prompt) + 2 < terminal.size.columns;
	const kept = line && `${line}\r\n`;
	terminal.write(`${isBeside ? `${line} ` : kept}${prompt}${pasteMarkersOn}`);
	await wait().finally(() => terminal.write(`${pasteMarkersOff}\r\x1b[K${isBeside ? kept : ''}`));
}

/** Where a menu is drawn: the full screen, or the rows below the prompt. */
export type Surface = Pick<FullSurface, keyof FullSurface>;

export type SurfaceOptions = {
	readonly backdrop: Backdrop;
	readonly mouse: boolean;
	readonly hasAlternateScreen: boolean;
};

/** The full screen that the menu is drawn on, and that is lent to commands. */
export class FullSurface {
	/** `lent` means that a command has the alternate screen. The command may have left it, as `vi` does. */
	private state: 'main' | 'drawn' | 'lent' = 'main';
	private hasHadChild = false;
	private readonly painter: Painter;

	constructor(
		private readonly terminal: Terminal,
		private readonly options: SurfaceOptions,
	) {
		this.painter = new Painter(options.backdrop);
	}

	/** Takes the screen and draws in one write, so that nothing flickers. */
	paint(frame: string, size: Size, caret?: Point, urls: readonly string[] = []): void {
		let opening = '';
		if (this.state !== 'drawn') {
			opening =
				this.alternate(toAlternate) + (this.hasHadChild ? tidy : '') + drawingOn + (this.options.mouse ? mouseOn : '');
			this.state = 'drawn';
			this.forget();
		}
		this.terminal.write(opening + this.painter.paint(frame, size, caret, urls));
	}

	forget(): void {
		this.painter.forget();
	}

	/** Gives a command a cleared screen, whose contents will go when the menu returns. */
	lend(): void {
		this.terminal.write((this.state === 'drawn' ? this.stopDrawing() : this.alternate(toAlternate)) + clear);
		this.state = 'lent';
		this.hasHadChild = true;
	}

	/** Gives a command the user's own screen, cleared by scrolling, so that its output and theirs stay in the scrollback. */
	lendMain(): void {
		// One command after another needs no clearing.
		const followsCommand = this.state === 'main' && this.hasHadChild;
		this.leave();
		if (!followsCommand) this.scrollAway();
		this.hasHadChild = true;
	}

	/** Returns to the user's screen. */
	leave(): void {
		if (this.state === 'main') return;
		const before = this.state === 'drawn' ? this.stopDrawing() : this.alternate(toAlternate) + tidy + drawingOff;
		this.terminal.write(before + (this.alternate(eraseAndToMain) || clear) + (this.hasHadChild ? plainKeys : ''));
		this.state = 'main';
	}

	/** Returns to the user's screen, and leaves a copy of the menu on it. */
	leaveKeeping(frame: string, size: Size): void {
		this.lendMain();
		this.forget();
		this.terminal.write(`\x1b[?7l${this.painter.paint(frame, size)}${drawingOff}\x1b[${size.rows}H\n`);
	}

	reclaim(): void {
		// A child may have died on the alternate screen. Leaving that without entering it first could move the cursor.
		const backToMain = this.state === 'main' ? this.alternate(toAlternate + toMain) : '';
		this.terminal.write(backToMain + resetAfterCommand);
	}

	private scrollAway(): void {
		this.terminal.write(`${'\n'.repeat(this.terminal.size.rows)}\x1b[H`);
	}

	private stopDrawing(): string {
		return drawingOff + (this.options.mouse ? mouseOff : '');
	}

	private alternate(sequence: string): string {
		return this.options.hasAlternateScreen ? sequence : '';
	}
}
