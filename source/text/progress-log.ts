import {StringDecoder} from 'node:string_decoder';
import {plainText} from './sanitize.js';

const keptLines = 2000;
const longestLine = 1000;
const gaugeLine = /^\s*(\d{1,3})(?:\.\d+)?\s?%(?:\s+(.*))?$/;

/** A `progress` command's latest output and its gauge, in bounded memory. */
export class ProgressLog {
	percent?: number;
	private stage = '';
	private lines: string[] = [];
	private partial = '';
	private readonly decoder = new StringDecoder();

	constructor(
		private readonly redact: (output: string) => string,
		private readonly echo?: (line: string) => void,
	) {}

	add(chunk: Buffer): void {
		const lines = (this.partial + this.decoder.write(chunk)).split('\n');
		const open = lines.pop() ?? '';
		for (const line of lines) {
			const settled = this.settle(line);
			this.lines.push(settled);
			this.echo?.(this.clean(settled));
		}
		if (this.lines.length > keptLines * 2) this.lines = this.lines.slice(-keptLines);
		this.partial = this.settle(open) + (open.endsWith('\r') ? '\r' : '');
	}

	end(): void {
		if (this.partial !== '') this.add(Buffer.from('\n'));
	}

	/** The last lines, safe to draw. */
	tail(count = keptLines): string[] {
		const lines = [...this.lines.slice(-count), ...(this.partial === '' ? [] : [this.partial])];
		return lines.slice(Math.max(0, lines.length - count)).map(line => this.clean(line));
	}

	/** The text after the last percentage, safe to draw. */
	get stageText(): string {
		return this.clean(this.stage);
	}

	private clean(line: string): string {
		return plainText(this.redact(line));
	}

	/** What a line shows once each `\r` has redrawn it. Any of its states may move the gauge. */
	private settle(line: string): string {
		const states = line.includes('\r') ? line.split('\r').filter(state => state !== '') : [line];
		for (const state of states) {
			const [, percent, stage] = (state.includes('%') && gaugeLine.exec(plainText(state.slice(0, longestLine)))) || [];
			if (percent === undefined) continue;
			this.percent = Math.min(100, Number(percent));
			this.stage = stage ?? this.stage;
		}
		return (states.at(-1) ?? '').slice(0, longestLine);
	}
}
