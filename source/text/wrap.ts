import wrapAnsi from 'wrap-ansi';
import {colorSequence} from './sanitize.js';
import {widthOf} from './width.js';

/** Splits a text into lines. A line beyond `longest` is broken up, so that wrapping any one line is quick. */
export function linesOf(text: string, longest = 2000): string[] {
	const piece = `.{1,${longest - 100}}`;
	let colors = '';
	return text.split('\n').flatMap(line => {
		// Each row is drawn by itself, so it must repeat the colours that are still on.
		const colored = colors + line;
		if (line.includes('\x1b')) colors = (colored.match(colorSequence) ?? []).slice(-12).join('');
		return line.length > longest ? (colored.match(new RegExp(`${piece}(?:\\s|$)|${piece}`, 'gsu')) ?? []) : colored;
	});
}

/** Breaks one line into rows of at most `width` cells, which keep its indent. Unless `hard`, a longer word stays whole. */
export function wrapLine(line: string, width: number, hard = true): string[] {
	if (widthOf(line) <= width) return [line];
	const indent = ' '.repeat(Math.min(Math.max(0, line.search(/\S/)), Math.floor(width / 2)));
	const rows = wrapAnsi(line, Math.max(1, width - indent.length), {hard}).split('\n');
	return rows.map(row => indent + row);
}

/** The first `limit` rows of a wrapped text; none for an empty text. */
export function wrap(text: string, width: number, limit: number): string[] {
	const rows: string[] = [];
	for (const line of text === '' ? [] : linesOf(text)) {
		if (rows.length >= limit) break;
		rows.push(...wrapLine(line, width));
	}
	return rows.slice(0, Math.max(0, limit));
}
