import {StringDecoder} from 'node:string_decoder';
import {readGauge} from './gauge.js';
import {plainText} from './sanitize.js';

const keptLines = 2000;
const longestLine = 1000;

/** A carriage return at the very end may still turn out to be half of a CRLF. */
const isRedrawn = (line: string): boolean => line.slice(0, -1).includes('\r');

/** A `progress` command's latest output and its gauge, in bounded memory. */
export class ProgressLog {
	percent?: number;
	/** Whether the command has been asked to stop. */
	isStopping = false;
	/** In seconds of `process.uptime()`. */
	readonly startedAt = process.uptime();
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
			const settled = this.settle(line.replace(/\r$/, ''));
			this.lines.push(settled);
			this.echo?.(this.clean(settled));
		}
		if (this.lines.length > keptLines * 2) this.lines = this.lines.slice(-keptLines);
		const redrawn = isRedrawn(open) ? '\r' : '';
		this.partial = redrawn + this.settle(open) + (open.endsWith('\r') ? '\r' : '');
	}

	end(): void {
		if (this.partial !== '') this.add(Buffer.from('\n'));
	}

	/** The last lines, safe to draw. */
	tail(count = keptLines): string[] {
		const lines = [...this.lines.slice(-count), ...(this.partial === '' ? [] : [this.partial])];
		return lines.slice(Math.max(0, lines.length - count)).map(line => this.clean(line));
	}

	/** Like `tail`, without the lines that only move the gauge. */
	prose(count: number): string[] {
		const lines = this.tail(count + 200).filter(line => !/^\s*\d{1,3}(?:\.\d+)?\s?%(?:\s|$)/.test(line));
		return lines.slice(Math.max(0, lines.length - count));
	}

	/** The text after the last percentage, safe to draw. */
	get stageText(): string {
		return this.clean(this.stage);
	}

	private clean(line: string): string {
		// Once more, since a colour code in the middle of a password may have hidden it so far.
		return this.redact(plainText(line));
	}

	/** What a line shows once each `\r` has redrawn it. Any of its states may move the gauge. */
	private settle(line: string): string {
		const hasReturn = line.includes('\r');
		const states = hasReturn ? line.split('\r').filter(state => state !== '') : [line];
		for (const state of states) {
			const reading =
				(hasReturn || state.includes('%')) && readGauge(plainText(state.slice(0, longestLine)), hasReturn);
			if (!reading) continue;
			this.percent = reading.percent;
			this.stage = reading.stage ?? this.stage;
		}
		return (states.at(-1) ?? '').slice(0, longestLine);
	}
}
