import {isUtf8} from 'node:buffer';
import {Cursor, TextBuilder} from './read-cursor.js';

const letterCodes: Readonly<Record<string, number>> = {a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27};
const dollarEscape = /\\(?:x[\da-f]{1,2}|[0-7]{1,3}|u[\da-f]{4}(?:(?<=U000.|U0010)[\da-f]{4})?|.)/isy;
const zshEscape = /\\M-(?:\\C-.|\\[tn\\']|.)|\\C-./sy;

/** The byte that zsh writes as `\C-A`, `\M-a` or `\M-\C-A`. */
function zshByte(spelling: string): number {
	if (spelling.startsWith('\\M-')) return 0x80 | zshByte(spelling.slice(3));
	const code = spelling.charCodeAt(spelling.length - 1);
	if (spelling.startsWith('\\C-')) return code ^ 0x40;
	return spelling.length > 1 ? (letterCodes[spelling.charAt(1)] ?? code) : code;
}

/** The byte or the text that an escape stands for. */
function meaningOf(spelling: string): number | string {
	const [letter, digits] = [spelling.charAt(1), spelling.slice(2)];
	if (letter >= '0' && letter <= '7') return Number.parseInt(letter + digits, 8);
	if (digits === '') return letterCodes[letter] ?? (`\\'"`.includes(letter) ? letter : spelling);
	const code = Number.parseInt(digits, 16);
	if (letter === 'x' || letter === 'X') return code;
	return code <= 0x10ffff ? String.fromCodePoint(code) : spelling;
}

/** Takes a run of `$'...'`. Numbered escapes are bytes, and zsh gives each byte of a letter its own quotes. */
export function takeDollarQuoted(cursor: Cursor): string {
	const start = cursor.position;
	const insides = new TextBuilder();
	while (cursor.skip(/\$(?=')/y)) insides.add(cursor.takeQuoted({hasEscapes: true}));
	const inside = new Cursor(insides.text);
	const bytes = Buffer.allocUnsafe(Buffer.byteLength(inside.text));
	let size = 0;
	while (inside.next !== '') {
		const zsh = inside.take(zshEscape);
		const spelling = zsh ?? inside.take(dollarEscape);
		const piece = spelling === undefined ? (inside.take(/.[^\\]*/sy) ?? '') : (zsh ? zshByte : meaningOf)(spelling);
		if (typeof piece === 'number') bytes[size++] = piece;
		else size += bytes.write(piece, size);
	}
	if (!isUtf8(bytes.subarray(0, size))) cursor.fail("the bytes in this $'...' are not UTF-8", start);
	return bytes.toString('utf8', 0, size);
}

/** Takes `'...'` or `"..."`, and gives what a shell would make of it if it expanded nothing. */
export function takeQuoted(cursor: Cursor): string {
	if (cursor.next === "'") return cursor.takeQuoted({hasEscapes: false});
	const inside = new Cursor(cursor.takeQuoted({hasEscapes: true}));
	const pieces = new TextBuilder();
	while (inside.next !== '') {
		if (inside.skip(/\\\n/y)) continue;
		inside.skip(/\\(?=[$`"\\])/y);
		pieces.add(inside.take(/.[^\\]*/sy) ?? '');
	}
	return pieces.text;
}
