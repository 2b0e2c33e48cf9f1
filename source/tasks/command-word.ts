import {shellQuote, shellWord} from '../text/shell-quote.js';

/** A name as one word of a one-line command. */
export function commandWord(name: string): string {
	if (/^[\w:./-]+$/.test(name)) return name;
	if (!/[\0-\x1f\x7f]/.test(name)) return shellWord(name);
	const octal = (character: string): string => `\\0${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
	return `"$(printf %b ${shellQuote(name.replace(/[\0-\x1f\x7f\\]/g, octal))})"`;
}
