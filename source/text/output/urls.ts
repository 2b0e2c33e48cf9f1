import {plainText} from '../sanitize.js';
import {widthOf} from '../width.js';

const urlPattern = /[a-z][a-z\d+.-]{1,20}:\/\/[^\s<>"`“”«»、。（）]+/gi;

/** Drops the punctuation of the sentence around a URL. A bracket that opens within it stays. */
function trimmed(found: string): string {
	let end = found.length;
	const isAround = (last: string): boolean =>
		".,;:!?'".includes(last) || (last === ')' && !found.includes('(')) || (last === ']' && !found.includes('['));
	while (isAround(found.charAt(end - 1))) end--;
	return found.slice(0, end);
}

export const urlsIn = (text: string): string[] =>
	text.includes('://') ? (plainText(text).match(urlPattern) ?? []).map(trimmed) : [];

/** The rows that a URL and a blank after it take, when the terminal wraps them. */
export const rowsOfUrl = (text: string, columns: number): number => Math.floor(widthOf(text) / columns) + 1;
