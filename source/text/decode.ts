import {isAscii, isUtf8} from 'node:buffer';
import {exitStatus, Failure} from './failure.js';
import {firstOddWord} from './files/wrong-encoding.js';
import {quoted} from './sanitize.js';

/** Why a text may have been misread, and where that first shows. */
export type Doubt = {readonly message: string; readonly offset: number};

export type Decoded = {readonly text: string; readonly doubt?: Doubt};

// Node 20's own decoder takes these bytes, 0x80 to 0x9F, for control characters.
const windowsExtras = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function fromWindows1252(bytes: Buffer): string {
	const wide = Buffer.allocUnsafe(bytes.length * 2);
	bytes.forEach((byte, index) => {
		wide.writeUInt16LE(windowsExtras.charCodeAt(byte - 0x80) || byte, index * 2);
	});
	return wide.toString('utf16le');
}

/** Without a byte-order mark, UTF-16 shows itself by the zero beside each ASCII letter. */
function guessUtf16(bytes: Buffer): string | undefined {
	const start = bytes.subarray(0, 512);
	const zerosAt = (side: number): number => start.filter((byte, index) => byte === 0 && index % 2 === side).length;
	const [even, odd] = [zerosAt(0), zerosAt(1)];
	if (odd > start.length / 8 && odd > even * 8) return 'utf-16le';
	return even > start.length / 8 && even > odd * 8 ? 'utf-16be' : undefined;
}

/** Whether to read the file as UTF-8 despite some invalid bytes. Otherwise one stray byte would garble every accent. */
function isMostlyUtf8(bytes: Buffer): boolean {
	const beyondAscii = bytes.toString('utf8', 0, 256 * 1024).match(/[^\0-\x7f]/g) ?? [];
	return beyondAscii.filter(character => character === '\ufffd').length * 2 < beyondAscii.length;
}

/** Whether these bytes may be in the named encoding, although they are also valid UTF-8. */
function hidesInUtf8(bytes: Buffer, named?: string): boolean {
	if (named === 'iso-2022-jp') return isAscii(bytes);
	return named?.startsWith('utf-16') === true && bytes.includes(0);
}

/**
 * Picks the encoding. A file that is clearly Unicode ignores `named`, since one `--encoding` applies to all files of a
 * run.
 */
function detect(bytes: Buffer, named?: string): string {
	const mark = bytes.toString('hex', 0, 3);
	if (mark.startsWith('fffe')) return 'utf-16le';
	if (mark.startsWith('feff')) return 'utf-16be';
	if (named && hidesInUtf8(bytes, named)) return named;
	const unicode = guessUtf16(bytes) ?? (mark === 'efbbbf' || isUtf8(bytes) ? 'utf-8' : undefined);
	return unicode ?? named ?? (isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

/** The standard name of an encoding. Fails if there is none. */
export function encodingNamed(name: string): string {
	try {
		return new TextDecoder(name).encoding;
	} catch {
		const hint = 'Try a name such as iso-8859-2, koi8-r or shift_jis.';
		throw new Failure(`unknown encoding ${quoted(name)}. ${hint}`, exitStatus.usage);
	}
}

function decodeAs(encoding: string, bytes: Buffer): string {
	if (encoding === 'windows-1252') return fromWindows1252(bytes);
	if (encoding === 'utf-8' && isAscii(bytes)) return bytes.toString('latin1'); // The same, but faster.
	if (encoding === 'utf-8') return bytes.toString().replace(/^\ufeff/, '');
	return new TextDecoder(encoding).decode(bytes);
}

/** Decodes bytes as UTF-8, UTF-16 or Windows-1252, whichever they seem to be. */
export const decode = (bytes: Buffer): string => decodeAs(detect(bytes), bytes);

const remedy = 'Save the file as UTF-8, or name its encoding, as in --encoding koi8-r, cp1251, shift_jis or gbk.';

/** Like `decode`, but tells if the result is doubtful. `named` is the encoding of a file that is not Unicode. */
export function decodeFile(bytes: Buffer, named?: string): Decoded {
	const encoding = detect(bytes, named && encodingNamed(named));
	const text = decodeAs(encoding, bytes);
	if (encoding === 'windows-1252' && named === undefined) {
		const offset = firstOddWord(text);
		const message = `this is not UTF-8, and makes no sense as Windows-1252. ${remedy}`;
		return offset === undefined ? {text} : {text, doubt: {message, offset}};
	}
	const offset = text.indexOf('\ufffd');
	if (offset < 0 || (encoding === 'utf-8' && isUtf8(bytes))) return {text};
	return {text, doubt: {message: `a byte that is not valid in ${encoding} was replaced. ${remedy}`, offset}};
}
