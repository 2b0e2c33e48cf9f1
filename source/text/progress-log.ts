import {StringDecoder} from 'node:string_decoder';
import {readGauge} from './output/gauge.js';
import {keptRows, Rows} from './output/rows.js';
import {urlsIn} from './output/urls.js';

const keptUrls = 3;

/** A `progress` command's latest output and its gauge, in bounded memory. */
export class ProgressLog {
	percent?: number;
	isStopping = false;
	/** In seconds of `process.uptime()`. */
	readonly startedAt = process.uptime();
	private stage = '';
	private linesWithUrl: string[] = [];
	private readonly decoder = new StringDecoder();
	private readonly rows = new Rows({
		onState: (rows, isRedrawn) => this.moveGauge(rows, isRedrawn),
		onLine: line => this.noteLine(line),
	});

	constructor(
		private readonly redact: (output: string) => string,
		private readonly echo?: (line: string) => void,
	) {}

	add(chunk: Buffer | string): void {
		this.rows.write(typeof chunk === 'string' ? chunk : this.decoder.write(chunk));
	}

	end(): void {
		this.rows.end();
	}

	/** The last lines, safe to draw. */
	tail(count = keptRows): string[] {
		return this.rows.last(count).map(line => this.clean(line));
	}

	/** The latest URLs, newest first, also once their lines have scrolled away. */
	get urls(): string[] {
		const found = [...this.linesWithUrl, ...this.rows.last(1)].flatMap(line => urlsIn(this.clean(line)));
		return [...new Set(found.reverse())].slice(0, keptUrls);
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
		// Redacts again, since a colour code in the middle of a password may have hidden it from the first pass.
		return this.redact(line);
	}

	private noteLine(line: string): void {
		if (line.includes('://'))
			this.linesWithUrl = [...this.linesWithUrl.filter(each => each !== line), line].slice(-keptUrls);
		this.echo?.(this.clean(line));
	}

	/** Rows that are redrawn together, such as Docker's layers, give their mean. */
	private moveGauge(rows: readonly string[], isRedrawn: boolean): void {
		const readings = rows.flatMap(row => ((isRedrawn || row.includes('%')) && readGauge(row, isRedrawn)) || []);
		if (readings.length === 0) return;
		this.percent = Math.floor(readings.reduce((sum, {percent}) => sum + percent, 0) / readings.length);
		this.stage = readings.at(-1)?.stage ?? this.stage;
	}
}
