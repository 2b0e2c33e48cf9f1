import {type Entry, type Report, valueStart} from './diagnostics.js';
import {isKeyword, longKeys} from './keywords.js';
import {commandStart} from './short-item.js';

const longestValue = 4 * 1024 * 1024;
const indent = /[^\S\n]*/y;
const keyLetters = /[^\s=]*/y;
const separator = /[^\S\n]*=?[^\S\n]*/y;

/** Matches a value that starts a block of lines in a shell, as `<<'EOF'`, `<< EOF` and `<<-EOF` do. */
export const shellBlockStart = /^<<-?\s*(?:'([\w.-]+)'|"([\w.-]+)"|\\?(\w[\w.-]*))$/;

/** Whether forms such as `<<'EOF'` start a block, and whether one was met. They stay text if the file is valid that way. */
export type ShellBlocks = {readonly areRead: boolean; wereMet: boolean};

/** Steps through a text's lines without copying them, since garbage collection dominates the time for a long file. */
class Lines {
	number = 0;
	start = 0;
	end = -1;
	readonly text: string;
	private lastPlaces?: Map<string, number>;

	constructor(text: string) {
		this.text = text.includes('\r') ? withLineFeeds(text) : text;
	}

	advance(): boolean {
		if (this.end + 1 >= this.text.length) return false;
		this.start = this.end + 1;
		const lineFeed = this.text.indexOf('\n', this.start);
		this.end = lineFeed < 0 ? this.text.length : lineFeed;
		this.number++;
		return true;
	}

	/** Steps over the whole lines that end before `position`. */
	skipTo(position: number): void {
		while (this.end + 1 < position) this.advance();
	}

	next(): string | undefined {
		return this.advance() ? this.text.slice(this.start, this.end) : undefined;
	}

	/** Whether a later line has only this word on it. */
	hasAhead(word: string): boolean {
		if (!this.lastPlaces) {
			this.lastPlaces = new Map();
			for (const match of this.text.matchAll(/\n[^\S\n]*([\w.-]+)[^\S\n]*(?![^\n])/g)) {
				this.lastPlaces.set(match[1] ?? '', match.index);
			}
		}
		return (this.lastPlaces.get(word) ?? -1) >= this.end;
	}

	/** Where a pattern that starts at `start` ends. */
	skip(pattern: RegExp, start: number): number {
		pattern.lastIndex = start;
		pattern.test(this.text);
		return pattern.lastIndex;
	}
}

// Normalises line ends in slices, since one `replace` with millions of matches takes hundreds of megabytes.
function withLineFeeds(text: string): string {
	const slices = text.match(/[\s\S]{1,65536}\n?/g) ?? [];
	return slices.map(slice => slice.split(/\r\n?/).join('\n')).join('');
}

function withoutCommonIndent(lines: readonly string[]): string {
	let common: string | undefined;
	for (const line of lines) {
		const indent = /^\s*(?=\S)/.exec(line)?.[0];
		if (indent === undefined) continue;
		common ??= indent;
		while (!indent.startsWith(common)) common = common.slice(0, -1);
	}
	return lines.map(line => line.slice(common?.length)).join('\n');
}

function readUpTo(word: string, lines: Lines): string | undefined {
	const body: string[] = [];
	const {end} = lines;
	for (let line = lines.next(); line !== undefined; line = lines.next()) {
		if (line.trim() === word) return withoutCommonIndent(body);
		if (lines.end - end > longestValue) return '';
		body.push(line);
	}
	return undefined;
}

// As in a shell, `\\` at the end is a backslash, and does not continue the line.
function isContinued(part: string): boolean {
	let count = 0;
	while (part.at(-1 - count) === '\\') count++;
	return count % 2 === 1;
}

function readContinued(first: string, lines: Lines): string {
	const parts: string[] = [];
	let part = first;
	const limit = lines.end + longestValue;
	for (; isContinued(part) && lines.end <= limit; part = lines.next()?.trim() ?? '') {
		parts.push(part.slice(0, -1).trimEnd());
	}
	return [...parts, part].join(' ').trim();
}

/** The word that ends the block which a value starts, if it starts one. */
function endWordOf(value: string, lines: Lines, shellBlocks: ShellBlocks): string | undefined {
	if (/^<<\w+$/.test(value)) return value.slice(2);
	const word = shellBlockStart.exec(value)?.slice(1).join('');
	if (word === undefined) return undefined;
	shellBlocks.wereMet = true;
	// `<< Back` may be a text, even in a file that has blocks too.
	return shellBlocks.areRead && (!/^<<\s+\w/.test(value) || lines.hasAhead(word)) ? word : undefined;
}

function readLongValue(entry: Entry, lines: Lines, report: Report, shellBlocks: ShellBlocks): Entry {
	if (entry.value.endsWith('\\')) return {...entry, value: readContinued(entry.value, lines)};
	const start = entry.key === 'item' ? commandStart(entry.value) : 0;
	const word = entry.value.startsWith('<<', start)
		? endWordOf(entry.value.slice(start), lines, shellBlocks)
		: undefined;
	if (word === undefined) return entry;
	const value = readUpTo(word, lines);
	if (value === undefined) {
		report.error(entry, `this value never ends: add a line with only ${word.slice(0, 60)} on it.`, valueStart(entry));
	}
	return {...entry, value: entry.value.slice(0, start) + (value ?? '')};
}

function entryOn(lines: Lines, file: string): Entry | undefined {
	const {text, start, end} = lines;
	const keyStart = start === end ? end : lines.skip(indent, start);
	if (keyStart === end || text[keyStart] === '#') return undefined;
	const keyEnd = lines.skip(keyLetters, keyStart);
	const value = keyEnd === end ? '' : text.slice(lines.skip(separator, keyEnd), end).trimEnd();
	return {key: text.slice(keyStart, keyEnd).toLowerCase(), value, file, line: lines.number, text, start};
}

/**
 * Calls `take` for each entry of a menufile's text. Before each `begin`, `readAhead` may read on, and tell how far.
 * Returns false if a value that never ends has swallowed the rest.
 */
export function scan(
	text: string,
	file: string,
	report: Report,
	shellBlocks: ShellBlocks,
	take: (entry: Entry) => void,
	readAhead: (entry: Entry) => number,
): boolean {
	const lines = new Lines(text);
	while (lines.advance()) {
		const entry = entryOn(lines, file);
		if (!entry) continue;
		const end = entry.key === 'begin' ? readAhead(entry) : entry.start;
		if (end >= lines.text.length) return true;
		lines.skipTo(end);
		if (end > entry.start) continue;
		// The lines of a misspelt key's block are no further mistakes.
		const mayBeLong = longKeys.has(entry.key) || (entry.value.startsWith('<<') && !isKeyword(entry.key));
		const errorsBefore = report.errorCount;
		const whole = mayBeLong ? readLongValue(entry, lines, report, shellBlocks) : entry;
		if (report.errorCount > errorsBefore) return false;
		if (lines.end - entry.start > longestValue) report.giveUp(entry, 'this value is larger than 4 MB.');
		take(whole);
	}
	return true;
}
