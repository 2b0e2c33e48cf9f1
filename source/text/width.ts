import stringWidth from 'string-width';
import {colorSequence} from './sanitize.js';

/** A screen's size in cells. */
export type Size = {readonly columns: number; readonly rows: number};

// Latin, Greek, Cyrillic and inkmenu's own marks: one cell for each code unit, on every terminal.
// © and ® are left out: some versions of string-width take them for emoji.
const narrow =
	/^[ -~\xa0-\xa8\xaa-\xac\xaf-\u02ff\u0370-\u0482\u2010-\u2027\u203a\u20ac\u2190-\u2193\u2500-\u25a1\u25cb\u25cf-\u25d3\u2713\u2717\u276f]*$/;

/** Whether `text` can be measured and cut by its length, without Unicode's tables, which are slow to load. */
export const isNarrow = (text: string): boolean => narrow.test(text);

/** A text with ASCII in place of the full-width digits, letters, signs and spaces that an input method types. */
export const halfWidth = (text: string): string =>
	text.replace(/[\u3000\uff01-\uff5e]/g, character => character.normalize('NFKC'));

let segmenter: Intl.Segmenter | undefined;

/** Splits a text into user-perceived characters (grapheme clusters). */
export function graphemes(text: string): string[] {
	if (isNarrow(text)) return text.split('');
	segmenter ??= new Intl.Segmenter();
	const found: string[] = [];
	// The segmenter's time grows with the square of its input, so it gets a slice at a time.
	for (let start = 0; start < text.length; start += 256) {
		const slice = (start > 0 ? found.pop() : '') + text.slice(start, start + 256);
		for (const {segment} of segmenter.segment(slice.replace(/[\ud800-\udbff]$/, ''))) found.push(segment);
		if (/[\ud800-\udbff]$/.test(slice)) found.push((found.pop() ?? '') + slice.slice(-1));
	}
	return found;
}

const knownWidths = new Map<string, number>();

export function graphemeWidth(grapheme: string): number {
	if (isNarrow(grapheme)) return grapheme.length;
	let width = knownWidths.get(grapheme);
	if (width === undefined) {
		width = stringWidth(grapheme);
		if (knownWidths.size < 20_000) knownWidths.set(grapheme, width);
	}
	return width;
}

/** The cells that a line takes. Colour sequences take none. */
export function widthOf(line: string): number {
	const bare = line.includes('\x1b') ? line.replace(colorSequence, '') : line;
	if (isNarrow(bare)) return bare.length;
	return graphemes(bare).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0);
}

/** Splits a line so that even indexes hold text, and odd ones colour sequences. */
export const splitAtColors = (line: string): string[] => line.split(/(\x1b\[[\d;:]*m)/);

/** Cuts a line to `width` cells, and ends it with `mark` if anything was lost. */
export function truncate(line: string, width: number, mark: string): string {
	if (line.length <= width * 64 && widthOf(line) <= width) return line;
	const end = mark.length < width ? mark : '';
	let room = width - end.length;
	let isCut = false;
	const parts = splitAtColors(line).map((part, index) => {
		if (index % 2 === 1) return part;
		let kept = '';
		for (const grapheme of isCut ? [] : graphemes(part.slice(0, (width + 1) * 64))) {
			room -= graphemeWidth(grapheme);
			isCut = room < 0;
			if (isCut) return kept + end;
			kept += grapheme;
		}
		return kept;
	});
	return parts.join('');
}

/** A run of spaces; none for a negative count. */
export const spaces = (count: number): string => ' '.repeat(Math.max(0, count));

/** Cuts or pads a line to exactly `width` cells. */
export function fit(line: string, width: number, mark: string): string {
	const cut = truncate(line, width, mark);
	return cut + spaces(width - widthOf(cut));
}

export const padded = (line: string, width: number): string => line + spaces(width - widthOf(line));

/** The width of the widest line, but no more than `limit`. */
export function widest(lines: Iterable<string>, limit: number): number {
	let most = 0;
	for (const line of lines) {
		if (line.length * 2 > most) most = Math.max(most, widthOf(line.slice(0, limit * 64)));
		if (most >= limit) return limit;
	}
	return most;
}
