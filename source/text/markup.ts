import {plainLine} from './sanitize.js';

/** A character as `\uXXXX`, which menufiles and regular expressions both read. */
export const asCode = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Someone's text, spelled so that a menu shows it as it is. */
export function literal(text: string): string {
	if (!/[^ -z]|[\\<]|^ | $/.test(text)) return text;

	return plainLine(text)
		.trim()
		.replace(/\\(?=[\\nu]|$)|\{(?=\{)|^<(?=<)/g, asCode);
}
