import {decode} from '../decode.js';
import {plainText} from '../sanitize.js';
import type {LiveText, Snapshot} from './live-text.js';

/** In characters. Each line counts for `lineCost` more, so that a flood of empty ones is bounded too. */
const [budget, lineCost] = [16_000_000, 8];
/** In bytes. Output with no line end is broken into lines of about this length. */
const longestLine = 16_000;
const lineEnd = 0x0a;

/** Where to cut off the whole lines of some output. */
function endOfLines(bytes: Buffer): number {
	const end = bytes.lastIndexOf(lineEnd) + 1;
	if (bytes.length - end <= longestLine) return end;
	// Before the last character, which may lack some of its bytes.
	let start = bytes.length - 1;
	while (start > bytes.length - 4 && bytes.readUInt8(start) >> 6 === 0b10) start--;
	return start;
}

/** The latest lines of a command that may print for ever, as plain text. */
export class FollowedLog implements LiveText {
	private lines: string[] = [];
	private dropped = 0;
	private size = 0;
	private isLive = true;
	/** What stdout and stderr have each printed since their last line end. */
	private readonly unfinished: Record<'output' | 'errors', Buffer> = {output: Buffer.alloc(0), errors: Buffer.alloc(0)};
	/** Whether the last of `lines` is made of that unfinished output, and will be replaced. */
	private hasOpenLine = false;
	private readonly listeners = new Set<() => void>();

	constructor(private readonly redact: (output: string) => string) {}

	add(stream: 'output' | 'errors', chunk: Buffer): void {
		const bytes = Buffer.concat([this.unfinished[stream], chunk]);
		const end = endOfLines(bytes);
		this.unfinished[stream] = Buffer.from(bytes.subarray(end));
		if (this.hasOpenLine) this.lines.pop();
		if (end > 0) this.keep(decode(bytes.subarray(0, end)));
		const open = this.clean(Object.values(this.unfinished).join(''));
		this.hasOpenLine = open !== '';
		if (this.hasOpenLine) this.lines.push(open);
		this.tell();
	}

	end(): void {
		this.isLive = false;
		this.tell();
	}

	read(): Snapshot {
		const {lines, dropped, isLive} = this;
		return {lines, dropped, isLive, opensAt: isLive ? 'end' : 'top'};
	}

	/** At most `count` lines, from the one with this number on. Dropped lines count, and one that may still grow is left out. */
	finishedLines(from: number, count: number): string[] {
		const end = this.lines.length - Number(this.hasOpenLine && this.isLive);
		const start = from - this.dropped;
		return this.lines.slice(start, Math.min(end, start + count));
	}

	subscribe(listener: () => void): () => void {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	}

	private clean(text: string): string {
		// Redacts twice, since a colour code may stand in the middle of a password.
		return this.redact(plainText(this.redact(text)));
	}

	private keep(text: string): void {
		for (const line of this.clean(text).replace(/\n$/, '').split('\n')) {
			const pieces = line.length > longestLine ? (line.match(/.{1,16000}/gsu) ?? []) : [line];
			this.lines.push(...pieces);
			this.size += line.length + pieces.length * lineCost;
		}
		if (this.size <= budget) return;
		// Drops a quarter at once, so that the remaining lines are seldom copied.
		let count = 0;
		while (this.size > budget * 0.75) this.size -= (this.lines[count++]?.length ?? 0) + lineCost;
		this.lines = this.lines.slice(count);
		this.dropped += count;
	}

	private tell(): void {
		for (const listener of this.listeners) listener();
	}
}
