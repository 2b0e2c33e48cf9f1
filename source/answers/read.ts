import {causeOf, exitStatus, Failure} from '../text/failure.js';
import {readText} from '../text/files/read-file.js';
import {plainLine} from '../text/sanitize.js';
import {Malformed, owedMark, type Preset} from './preset.js';
import {Cursor} from './read-cursor.js';
import {readEnv, sectionLine} from './read-env.js';
import {readJson} from './read-json.js';

export type ReadOptions = {
	/** The names that the menu takes answers for. They help to tell where one answer ends. */
	readonly names?: ReadonlySet<string>;
	readonly encoding?: string;
	readonly warn?: (message: string) => void;
};

// Enough for one answer to each item of the largest menu.
const mostAnswers = 250_000;
const mostWarnings = 10;

/** Gives the line of each offset, for offsets that come in order. */
export function lineCounter(text: string): (offset: number) => number {
	let [line, counted] = [1, 0];
	return offset => {
		for (; counted < offset; counted++) if (text[counted] === '\n') line++;
		return line;
	};
}

// Turns CR LF into LF, and keeps a lone CR. It works in slices, since millions of matches at once take much memory.
function withLineFeeds(text: string): string {
	if (!text.includes('\r')) return text;
	const ending = text.includes('\n') ? '\r\n' : '\r';
	return (text.match(/.{1,65536}\n?/gs) ?? []).map(slice => slice.split(ending).join('\n')).join('');
}

function looksLikeJson(text: string): boolean {
	const cursor = new Cursor(text);
	while (cursor.skip(/\s+|#[^\n]*/y));
	return cursor.sees(/[[{]|\/[/*]/y) && !cursor.sees(sectionLine);
}

/** The answers that the first lines of a resume file say were not kept. */
function owedIn(text: string, origin: string): Preset[] {
	const marks = text.startsWith(owedMark) ? text.match(new RegExp(`${owedMark}.*\n`, 'gy')) : undefined;
	return (marks ?? []).map(mark => ({name: mark.slice(owedMark.length).trim(), value: null, origin, isOwed: true}));
}

/** The presets in an answer file's text, which is JSON or `name=value` lines. */
export function parseAnswers(saved: string, file: string, {names = new Set(), warn}: ReadOptions = {}): Preset[] {
	const text = withLineFeeds(saved);
	const lineAt = lineCounter(text);
	const prefix = `${plainLine(file)}:`;
	const placeOf = (offset: number): string => prefix + lineAt(offset);
	let warnings = 0;
	const warnAt = (message: string, offset: number): void => {
		if (++warnings <= mostWarnings) warn?.(`${placeOf(offset)}: warning: ${message}`);
	};
	const presets = owedIn(text, plainLine(file));
	try {
		const isJson = looksLikeJson(text);
		for (const {name, value, offset, isAsSaved} of isJson ? readJson(text) : readEnv(text, {names, warn: warnAt})) {
			if (presets.length === mostAnswers) throw new Malformed(`more than ${mostAnswers} answers`, offset);
			presets.push({name, value, origin: placeOf(offset), isAsSaved, isJson});
		}
		return presets;
	} catch (error) {
		if (!(error instanceof Malformed)) throw error;
		throw new Failure(`${placeOf(error.offset)}: ${error.message}`, exitStatus.usage);
	}
}

/** The presets in an answer file, or on stdin for `-`. */
export function readAnswers(path: string, options: ReadOptions = {}): Preset[] {
	const file = path === '-' ? 'stdin' : path;
	try {
		const {text, doubt} = readText(path, options.encoding);
		if (doubt) options.warn?.(`${plainLine(file)}:${lineCounter(text)(doubt.offset)}: warning: ${doubt.message}`);
		return parseAnswers(text, file, options);
	} catch (error) {
		throw new Failure(causeOf(error), exitStatus.usage);
	}
}
