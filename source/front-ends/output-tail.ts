import {StringDecoder} from 'node:string_decoder';
import {splitUnfinished} from '../text/output/rows.js';
import {plainText} from '../text/sanitize.js';

const keptCharacters = 2000;
const keptDrawing = 200_000;
const safe = (text: string): string => text.split('\r').map(plainText).join('\r');

// A full-screen program starts with the alternate screen, or where there is none, by setting the margins.
const screenSwitch = /(\x1b\[\?(?:1049|1047|47)[hl]|\x1b\[1;\d+r)/;

/** The whole lines of text after the last escape sequence. On the main screen, they show that such a program has ended. */
function linesAtEnd(text: string): string {
	const rest = text.slice(Math.max(0, text.lastIndexOf('\x1b'))).replace(/^\x1b(?:\[[0-?]*|[ -/]*)./, '');
	return rest.endsWith('\n') && rest.trim() !== '' ? rest : '';
}

/** A job's latest output. It is shown again when the job gets the terminal, since it may hold the job's question. */
export class OutputTail {
	private readonly decoder = new StringDecoder();
	private unfinished = '';
	private latest = '';
	private screen?: 'alternate' | 'main';
	/** What a full-screen program has drawn while it waits for the terminal. */
	private drawing = '';
	private mirror?: (text: string) => void;
	private hasNews = false;
	private hasOtherNews = false;

	get isMirrored(): boolean {
		return this.mirror !== undefined;
	}

	get isFullScreen(): boolean {
		return this.screen !== undefined;
	}

	/** Whether it has printed whole lines since it got the terminal, and no new question. */
	get hasMovedOn(): boolean {
		if (this.hasOtherNews) return true;
		return this.hasNews && (this.latest.endsWith('\n') || /\r[^\n]*$/.test(this.latest));
	}

	/** Takes a chunk, and returns its text without what a full-screen program has drawn. */
	add(chunk: Buffer): string {
		const [text, rest] = splitUnfinished(this.unfinished + this.decoder.write(chunk));
		this.unfinished = rest;
		let ordinary = '';
		for (const [index, part] of text.split(screenSwitch).entries()) {
			const isSwitch = index % 2 === 1;
			if (isSwitch && part.endsWith('h')) this.screen = 'alternate';
			if (isSwitch && part.endsWith('r')) this.screen ??= 'main';
			const lines = this.screen === 'main' ? linesAtEnd(part) : this.screen ? '' : part;
			if (this.screen) this.draw(part.slice(0, part.length - lines.length));
			if (lines !== '' || (isSwitch && part.endsWith('l'))) this.leaveScreen();
			ordinary += this.print(lines);
		}
		return ordinary;
	}

	/** Notes output that goes elsewhere, and so shows that the job is at work again. */
	noteOtherOutput(): void {
		this.hasOtherNews = true;
	}

	/** The last whole `lines` and the unfinished one, safe to write. */
	tail(lines: number): string {
		const all = this.latest.split('\n');
		return safe(all.slice(-lines - 1).join('\n'));
	}

	/** Writes the tail, and then all that follows. */
	startMirror(write: (text: string) => void, lines: number): void {
		write(this.screen ? this.drawing : this.tail(lines));
		this.mirror = write;
		this.hasNews = false;
		this.hasOtherNews = false;
	}

	/** Replaces the function that further output is written with. */
	moveMirror(write: (text: string) => void): void {
		this.mirror = write;
	}

	/** Stops mirroring. Returns the sequence that leaves the alternate screen, if a program has died on it. */
	stopMirror(): string {
		this.mirror = undefined;
		return this.screen === 'alternate' ? '\x1b[?1049l' : '';
	}

	private print(text: string): string {
		this.latest = (this.latest + text).slice(-keptCharacters);
		this.hasNews ||= text.trim() !== '';
		this.hasOtherNews &&= text === '';
		this.mirror?.(safe(text));
		return text;
	}

	private draw(text: string): void {
		this.hasNews = false;
		if (this.drawing.length < keptDrawing) this.drawing += text;
		this.mirror?.(text);
	}

	private leaveScreen(): void {
		this.screen = undefined;
		this.drawing = '';
	}
}
