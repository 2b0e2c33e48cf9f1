import {plainLine} from './sanitize.js';

/** A character as `\uXXXX`, which menufiles and regular expressions both read. */
export const asCode = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Turns each `\uXXXX` back into its character. */
export const fromCodes = (text: string): string =>
	text.replace(/\\u([\da-fA-F]{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

/** Escapes a text, so that a menu shows it unchanged. */
export function literal(text: string): string {
	if (!/[^ -z]|[\\<]|^ | $/.test(text)) return text;

	return plainLine(text)
		.trim()
		.replace(/\\(?=[\\nu]|$)|\{(?=\{)|^<(?=<)/g, asCode);
}
