import type {Key} from './keys.js';
import {plainLine} from './sanitize.js';
import {graphemes} from './width.js';

/** A line of text, split at the cursor. */
export type Line = {readonly before: string; readonly after: string};

export const lineWith = (text: string): Line => ({before: text, after: ''});
export const textOf = (line: Line): string => line.before + line.after;

const lastOf = (text: string): string => graphemes(text.slice(-256)).at(-1) ?? '';
const firstOf = (text: string): string => graphemes(text.slice(0, 256))[0] ?? '';
const withoutLast = (text: string): string => text.slice(0, text.length - lastOf(text).length);
const withoutFirst = (text: string): string => text.slice(firstOf(text).length);

/** The line after a key, as a shell would edit it. Any other key gives the same line. */
export function edit(line: Line, key: Key): Line {
	const {before, after} = line;
	switch (key.name) {
		case 'text':
			return {before: before + key.text, after};
		case 'paste':
			// The terminal has made two line feeds of a CR LF.
			return {before: before + plainLine(key.text.replace(/[\r\n]+/g, ' ')), after};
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
			return {before: withoutLast(before), after};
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
