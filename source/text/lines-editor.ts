import type {Key} from './keys.js';
import {edit, type Line} from './line-editor.js';
import {plainText} from './sanitize.js';
import {graphemes} from './width.js';

const withinLine = ['home', 'end', 'ctrl-a', 'ctrl-e', 'ctrl-u', 'ctrl-k'];

/** A paste with its line ends and tabs, and with nothing else that a terminal would obey. */
const pastedLines = (text: string): string => text.replace(/\r\n?/g, '\n').split('\t').map(plainText).join('\t');

/** The text with the cursor `column` characters into the line that starts at `start`. */
function placed(text: string, start: number, column: number): Line {
	const [line = ''] = text.slice(start).split('\n', 1);
	const place = start + graphemes(line).slice(0, column).join('').length;
	return {before: text.slice(0, place), after: text.slice(place)};
}

/** Like `edit`, for a text of several lines. Alt-Enter breaks a line. */
export function editLines(whole: Line, key: Key): Line {
	const {before, after} = whole;
	const start = before.lastIndexOf('\n') + 1;
	const end = after.includes('\n') ? after.indexOf('\n') : after.length;
	const column = (): number => graphemes(before.slice(start)).length;
	if (key.name === 'alt-enter') return {before: `${before}\n`, after};
	if (key.name === 'paste') return {before: before + pastedLines(key.text), after};
	if (key.name === 'up' || key.name === 'ctrl-p') {
		return start === 0 ? whole : placed(before + after, before.slice(0, start - 1).lastIndexOf('\n') + 1, column());
	}
	if (key.name === 'down' || key.name === 'ctrl-n') {
		return end === after.length ? whole : placed(before + after, before.length + end + 1, column());
	}
	if (!withinLine.includes(key.name)) return edit(whole, key);
	const line = edit({before: before.slice(start), after: after.slice(0, end)}, key);
	return {before: before.slice(0, start) + line.before, after: line.after + after.slice(end)};
}
