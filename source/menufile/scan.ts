import {type Entry, type Report, valueStart} from './diagnostics.js';
import {longKeys} from './keywords.js';

const keyAndValue = /^\s*([^\s=]*)\s*=?\s*/;

/** Hands out a text's lines one by one, so that millions of blank ones take no memory. */
class Lines {
	number = 0;
	private position = 0;
	private readonly text: string;

	constructor(text: string) {
		this.text = text.includes('\r') ? withLineFeeds(text) : text;
	}

	next(): string | undefined {
		const start = this.position;
		if (start >= this.text.length) return undefined;
		const end = this.text.indexOf('\n', start);
		this.position = end < 0 ? this.text.length : end + 1;
		this.number++;
		return this.text.slice(start, end < 0 ? undefined : end);
	}
}

// A slice at a time: one `replace` with millions of matches takes hundreds of megabytes.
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
	for (let line = lines.next(); line !== undefined; line = lines.next()) {
		if (line.trim() === word) return withoutCommonIndent(body);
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
	for (; isContinued(part); part = lines.next()?.trim() ?? '') parts.push(part.slice(0, -1).trimEnd());
	return [...parts, part].join(' ').trim();
}

function readLongValue(entry: Entry, lines: Lines, report: Report): Entry {
	if (entry.value.endsWith('\\')) return {...entry, value: readContinued(entry.value, lines)};
	const word = /^<<(\w+)$/.exec(entry.value)?.[1];
	if (word === undefined) return entry;
	const value = readUpTo(word, lines);
	if (value === undefined) {
		report.error(entry, `this value never ends: add a line with only ${word.slice(0, 60)} on it.`, valueStart(entry));
	}
	return {...entry, value: value ?? ''};
}

/** Calls `take` for each entry of a menufile's text. */
export function scan(text: string, file: string, report: Report, take: (entry: Entry) => void): void {
	const lines = new Lines(text);
	for (let source = lines.next(); source !== undefined; source = lines.next()) {
		const match = source === '' ? null : keyAndValue.exec(source);
		const key = match?.[1]?.toLowerCase() ?? '';
		if (!match || key.startsWith('#') || (key === '' && !source.includes('='))) continue;
		const entry = {key, value: source.slice(match[0].length).trimEnd(), file, line: lines.number, source};
		take(longKeys.has(key) ? readLongValue(entry, lines, report) : entry);
	}
}
