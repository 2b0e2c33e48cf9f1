import type {Doubt} from '../text/decode.js';
import {plainLine} from '../text/sanitize.js';
import {spaces, widthOf} from '../text/width.js';
import type {Diagnostic} from './result.js';

/** One `key value` line of a menufile. */
export type Entry = {
	/** In lower case. */
	readonly key: string;
	readonly value: string;
	readonly file: string;
	readonly line: number;
	/** The file's text, and where the line starts in it. */
	readonly text: string;
	readonly start: number;
};

function sourceOf({text, start}: Entry): string {
	const end = text.indexOf('\n', start);
	return text.slice(start, end < 0 ? undefined : end);
}

/** The index in its line at which an entry's key starts. */
export const keyStart = (entry: Entry): number => Math.max(0, sourceOf(entry).search(/\S/));

/** The tabs and spaces before an entry's key. Any other blank counts as a space, and a byte order mark as nothing. */
export const indentOf = (entry: Entry): string =>
	sourceOf(entry).slice(0, keyStart(entry)).replace('\ufeff', '').replace(/[^\t]/g, ' ');

/** The index in its line at which an entry's value starts. */
export const valueStart = (entry: Entry): number => /^\s*[^\s=]*\s*=?\s*/.exec(sourceOf(entry))?.[0].length ?? 0;

const errorLimit = 50;

/** Thrown to stop parsing when further errors would be of no use. */
export class ParseAborted extends Error {}

/** Collects the diagnostics of one parse. */
export class Report {
	readonly diagnostics: Diagnostic[] = [];
	errorCount = 0;

	error(entry: Entry, message: string, index = keyStart(entry)): void {
		if (this.errorCount === errorLimit) this.giveUp(entry, `more than ${errorLimit} errors; stopped reading here.`);
		this.add('error', entry, message, index);
	}

	warn(entry: Entry, message: string, index = keyStart(entry)): void {
		this.add('warning', entry, message, index);
	}

	/** Warns that a file may have been read in the wrong encoding. */
	doubt(file: string, text: string, {message, offset}: Doubt): void {
		let [line, start] = [1, 0];
		for (const ending of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
			line++;
			start = ending.index + ending[0].length;
		}
		this.warn({key: '', value: '', file, line, text, start}, message, offset - start);
	}

	giveUp(entry: Entry, message: string): never {
		this.add('error', entry, message, keyStart(entry));
		throw new ParseAborted();
	}

	private add(severity: Diagnostic['severity'], entry: Entry, message: string, index: number): void {
		if (severity === 'error') this.errorCount++;
		this.diagnostics.push({
			severity,
			file: entry.file,
			line: entry.line,
			column: index + 1,
			message,
			source: sourceOf(entry),
		});
	}
}

/** `file:line:column: message`, then the line with a mark under the place. */
export function formatDiagnostic({severity, file, line, column, message, source}: Diagnostic): string {
	const start = Math.max(0, column - 61);
	const indent = widthOf(plainLine(source.slice(start, column - 1)));
	return [
		plainLine(`${file}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`),
		`    ${plainLine(source.slice(start, start + 110))}`,
		`    ${spaces(indent)}^\n`,
	].join('\n');
}
