import {StringDecoder} from 'node:string_decoder';
import {plainText} from '../text/sanitize.js';

const keptCharacters = 2000;
const safe = (text: string): string => text.split('\r').map(plainText).join('\r');

/** A job's latest output, for when it gets the terminal: its question may be in there. */
export class OutputTail {
	private readonly decoder = new StringDecoder();
	private latest = '';
	private mirror?: (text: string) => void;
	private hasNews = false;

	get isMirrored(): boolean {
		return this.mirror !== undefined;
	}

	/** Whether it has printed whole lines since it got the terminal, and no new question. */
	get hasMovedOn(): boolean {
		return this.hasNews && (this.latest.endsWith('\n') || /\r[^\n]*$/.test(this.latest));
	}

	add(chunk: Buffer): void {
		const text = this.decoder.write(chunk);
		this.latest = (this.latest + text).slice(-keptCharacters);
		this.hasNews ||= text.trim() !== '';
		this.mirror?.(safe(text));
	}

	/** The last whole `lines` and the unfinished one, safe to write. */
	tail(lines: number): string {
		const all = this.latest.split('\n');
		return safe(all.slice(-lines - 1).join('\n'));
	}

	/** Writes the tail, and then all that follows. */
	startMirror(write: (text: string) => void, lines: number): void {
		write(this.tail(lines));
		this.mirror = write;
		this.hasNews = false;
	}

	stopMirror(): void {
		this.mirror = undefined;
	}
}
