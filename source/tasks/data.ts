// Reading the files that tasks come from. A file may hold anything, so the type of every value is checked.
import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {relative} from 'node:path';
import {parse as parseToml} from 'smol-toml';
import {parse as parseYaml} from 'yaml';
import {Malformed} from '../answers/preset.js';
import {lineCounter} from '../answers/read.js';
import {readJsonc} from '../answers/read-jsonc.js';
import {homeFolder} from '../system/host.js';
import {causeOf, Failure} from '../text/failure.js';
import {readTextFile} from '../text/files/read-file.js';
import {plainLine} from '../text/sanitize.js';

export type Table = Readonly<Record<string, unknown>>;

export const isTable = (value: unknown): value is Table =>
	typeof value === 'object' && value !== null && !Array.isArray(value);
export const tableOf = (value: unknown): Table => (isTable(value) ? value : {});
export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
export const textsOf = (value: unknown): string[] => [value].flat().flatMap(each => textOf(each) ?? []);

/** A path as the user would type it. */
export const shortPath = (path: string): string => plainLine(relative('.', path));

export const fromHome = (path: string): string => path.replace(/^~(?=$|[\\/])/, () => homeFolder());

export const fault = (path: string, message: string, line?: number): Failure =>
	new Failure(`${shortPath(path)}${line ? `:${line}` : ''}: ${message}`);

/** The entries of the table that holds a file's tasks. */
export function entriesOf(data: Table, key: string, path: string): [string, unknown][] {
	const table = data[key] ?? {};
	// PHP writes an empty table as [].
	if (isTable(table) || (Array.isArray(table) && table.length === 0)) return Object.entries(table);
	throw fault(path, `"${key}" must hold names and their commands`);
}

/** A file's text. A pipe or a device could keep its reader waiting for ever, so it is not opened. */
function readOrdinary(path: string): string {
	const stats = existsSync(path) ? statSync(path) : undefined;
	const isSpecial = stats && !stats.isFile() && !stats.isDirectory() && realpathSync(path) !== '/dev/null';
	if (isSpecial) throw fault(path, 'it is a pipe or a device, not a file');
	return readTextFile(path);
}

export const readLines = (path: string): string => readOrdinary(path).replace(/\r\n?/g, '\n');

/** Makes a reader that gives each file's text only once, and nothing for a missing file: includes may be either. */
export function readEachOnce(warn: (message: string) => void): (path: string) => string {
	const seen = new Set<string>();
	return path => {
		if (!existsSync(path) || seen.has(realpathSync(path))) return '';
		const isFirst = seen.size === 0;
		seen.add(realpathSync(path));
		return isFirst ? readLines(path) : (orWarning(warn, () => readLines(path)) ?? '');
	};
}

/** Does `work`. A broken file is only a warning. */
export function orWarning<Result>(warn: (message: string) => void, work: () => Result): Result | undefined {
	try {
		return work();
	} catch (error) {
		if (!(error instanceof Failure)) throw error;
		warn(error.message);
		return undefined;
	}
}

/** A small file in UTF-8, as nearly all are, is read in one call: a workspace may have thousands. */
function readQuickly(path: string): string {
	try {
		const {size} = statSync(path);
		const text = size > 0 && size < 1_000_000 ? readFileSync(path, 'utf8') : '';
		if (text.startsWith('{') && !/[\0\ufffd]/.test(text)) return text;
	} catch {
		// `readOrdinary` below tries again, and names the cause.
	}
	return readOrdinary(path);
}

export function readJson(path: string, {hasComments = false} = {}): Table {
	const text = readQuickly(path);
	try {
		return tableOf(JSON.parse(text));
	} catch {
		try {
			return tableOf(readJsonc(text, {isStrict: !hasComments}));
		} catch (error) {
			throw fault(path, causeOf(error), error instanceof Malformed ? lineCounter(text)(error.offset) : undefined);
		}
	}
}

export function readWith(path: string, format: string, parse: (text: string) => unknown): Table {
	const text = readLines(path);
	try {
		return tableOf(parse(text));
	} catch (error) {
		const {line, linePos} = error as {line?: number; linePos?: {line: number}[]};
		const cause = causeOf(error).replace(/^Invalid TOML document: | at line \d.*|\n.*/gs, '');
		throw fault(path, `not valid ${format}: ${plainLine(cause)}`, line ?? linePos?.[0]?.line);
	}
}

export const readYaml = (path: string): Table =>
	readWith(path, 'YAML', text => parseYaml(text, {merge: true, logLevel: 'error', maxAliasCount: 10_000}));

export const readToml = (path: string): Table => readWith(path, 'TOML', text => parseToml(text));
