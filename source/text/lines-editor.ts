import type {Key} from './keys.js';
import {type EditedLine, edit, inserted, textOf} from './line-editor.js';
import {plainText} from './sanitize.js';
import {graphemes, graphemeWidth, isNarrow} from './width.js';

const withinLine = ['home', 'end', 'ctrl-a', 'ctrl-e', 'ctrl-u', 'ctrl-k'];

/** A paste with its line ends and tabs, and with nothing else that a terminal would obey. */
const pastedLines = (text: string): string => text.replace(/\r\n?/g, '\n').split('\t').map(plainText).join('\t');

/** A row of a wrapped text, and the place in the text at which it starts. */
export type FieldRow = {readonly start: number; readonly text: string};

/** Breaks a line after spaces where it can, and loses no character. A masked line must not show where its spaces are. */
function wrapped(line: string, width: number, isMasked: boolean): string[] {
	if (line.length <= width && isNarrow(line)) return [line];
	const rows: string[] = [];
	let [row, word, rowCells, wordCells] = ['', '', 0, 0];
	for (const glyph of graphemes(line)) {
		const cells = isMasked ? 1 : Math.max(1, graphemeWidth(glyph));
		if (row !== '' && rowCells + wordCells + cells > width) {
			rows.push(row);
			[row, rowCells] = ['', 0];
		}
		if (word !== '' && wordCells + cells > width) {
			rows.push(word);
			[word, wordCells] = ['', 0];
		}
		word += glyph;
		wordCells += cells;
		// Chinese and Japanese have no spaces, and break after any character.
		if (isMasked || glyph === ' ' || cells > 1)
			[row, rowCells, word, wordCells] = [row + word, rowCells + wordCells, '', 0];
	}
	return [...rows, row + word];
}

/** Gives a function that wraps a text into rows of `width` cells. It wraps again only what has changed. */
export function rowWrapper(width: number, isMasked: boolean): (text: string) => FieldRow[] {
	let known = new Map<string, string[]>();
	return text => {
		const [earlier, rows]: [typeof known, FieldRow[]] = [known, []];
		known = new Map();
		let start = 0;
		for (const line of text.split('\n')) {
			// A very long line is wrapped in pieces, so that typing at its end stays quick.
			for (const piece of line.length > 20_000 ? (line.match(/.{1,20000}/gsu) ?? []) : [line]) {
				const texts = earlier.get(piece) ?? wrapped(piece, width, isMasked);
				if (piece.length > width) known.set(piece, texts);
				for (const each of texts) {
					rows.push({start, text: each});
					start += each.length;
				}
			}
			start++;
		}
		return rows;
	};
}

export const cursorRow = ({before}: EditedLine, rows: readonly FieldRow[]): number =>
	rows.findLastIndex(({start}) => start <= before.length);

/** Moves the cursor `distance` rows down, and keeps its column. */
function moved(whole: EditedLine, rows: readonly FieldRow[], distance: number): EditedLine {
	const index = cursorRow(whole, rows);
	const [from, to, next] = [rows[index], rows[index + distance], rows[index + distance + 1]];
	if (!from || !to) return {before: whole.before, after: whole.after};
	const glyphs = graphemes(to.text);
	// The end of a wrapped row is the start of the next.
	if (next?.start === to.start + to.text.length) glyphs.pop();
	const place = to.start + glyphs.slice(0, graphemes(whole.before.slice(from.start)).length).join('').length;
	return {before: textOf(whole).slice(0, place), after: textOf(whole).slice(place)};
}

/** Like `edit`, for a text of several lines. Up and Down go by its `rows`. */
export function editLines(whole: EditedLine, key: Key, rows: readonly FieldRow[] = []): EditedLine {
	const {before, after} = whole;
	const start = before.lastIndexOf('\n') + 1;
	const end = after.includes('\n') ? after.indexOf('\n') : after.length;
	if (key.name === 'alt-enter' || key.breaksLine) return {before: `${before}\n`, after};
	if (key.name === 'paste') return inserted(whole, pastedLines(key.text));
	if (key.name === 'up' || key.name === 'ctrl-p') return moved(whole, rows, -1);
	if (key.name === 'down' || key.name === 'ctrl-n') return moved(whole, rows, 1);
	if (!withinLine.includes(key.name)) return edit(whole, key);
	const line = edit({before: before.slice(start), after: after.slice(0, end)}, key);
	return {before: before.slice(0, start) + line.before, after: line.after + after.slice(end)};
}
