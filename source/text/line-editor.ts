import type {Key} from './keys.js';
import {plainLine} from './sanitize.js';
import {graphemes} from './width.js';

/** A line of text, split at the cursor. While it `isSelected`, typing replaces all of it. */
export type EditedLine = {readonly before: string; readonly after: string; readonly isSelected?: boolean};

export const lineWith = (text: string): EditedLine => ({before: text, after: ''});
export const lineOffering = (text: string, isSelected = false): EditedLine => ({...lineWith(text), isSelected});
export const textOf = (line: EditedLine): string => line.before + line.after;

const lastOf = (text: string): string => graphemes(text.slice(-256)).at(-1) ?? '';
const firstOf = (text: string): string => graphemes(text.slice(0, 256))[0] ?? '';
const withoutLast = (text: string): string => text.slice(0, text.length - lastOf(text).length);
const withoutFirst = (text: string): string => text.slice(firstOf(text).length);

// From Hebrew to the scripts of South-East Asia, without Hangul: there each vowel sign or tone mark has its own key.
const typedMarkByMark = /[\u0590-\u10ff\u1200-\u1aaf\u1b00-\u1cff\ua800-\uabff][\u200c\u200d]?$/;

const afterBackspace = (text: string): string =>
	typedMarkByMark.test(text.slice(-2)) ? text.slice(0, -1) : withoutLast(text);

/** The line with a text put in at the cursor, or in place of the selection. */
export function inserted(line: EditedLine, text: string): EditedLine {
	if (text === '') return line;
	return line.isSelected ? lineWith(text) : {before: line.before + text, after: line.after};
}

const isInWord = (glyph: string): boolean => /^[\p{L}\p{N}]/u.test(glyph);

/** The number of glyphs up to the end of the first word. */
function wordLength(glyphs: readonly string[]): number {
	const start = glyphs.findIndex(isInWord);
	const end = glyphs.findIndex((glyph, index) => start >= 0 && index > start && !isInWord(glyph));
	return glyphs.slice(0, end < 0 ? undefined : end).join('').length;
}

const wordStart = (before: string): number => before.length - wordLength(graphemes(before.slice(-1024)).reverse());
const wordEnd = (after: string): number => wordLength(graphemes(after.slice(0, 1024)));

/** A paste on one line. A line end that was copied along with it is not part of it. */
function pastedLine(text: string): string {
	const lines = text.split(/[\r\n]+/).filter(part => part !== '');
	return plainLine(lines.join(' '));
}

/** The line after a key, as a shell would edit it. Any other key gives the same line. */
export function edit(line: EditedLine, key: Key): EditedLine {
	const {before, after} = line;
	switch (key.name) {
		case 'text':
			return inserted(line, key.text);
		case 'paste':
			return inserted(line, pastedLine(key.text));
		case 'word-left':
			return {before: before.slice(0, wordStart(before)), after: before.slice(wordStart(before)) + after};
		case 'word-right':
			return {before: before + after.slice(0, wordEnd(after)), after: after.slice(wordEnd(after))};
		case 'word-backspace':
			return {before: before.slice(0, wordStart(before)), after};
		case 'word-delete':
			return {before, after: after.slice(wordEnd(after))};
		case 'left':
		case 'ctrl-b':
			return {before: withoutLast(before), after: lastOf(before) + after};
		case 'right':
		case 'ctrl-f':
			return {before: before + firstOf(after), after: withoutFirst(after)};
		case 'home':
		case 'ctrl-a':
			return {before: '', after: before + after};
		case 'end':
		case 'ctrl-e':
			return lineWith(before + after);
		case 'backspace':
			return {before: afterBackspace(before), after};
		case 'delete':
		case 'ctrl-d':
			return {before, after: withoutFirst(after)};
		case 'ctrl-u':
			return {before: '', after};
		case 'ctrl-k':
			return lineWith(before);
		case 'ctrl-w':
			return {before: before.slice(0, before.trimEnd().lastIndexOf(' ') + 1), after};
		default:
			return line;
	}
}
