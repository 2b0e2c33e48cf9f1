import {isAscii, isUtf8} from 'node:buffer';
import {exitStatus, Failure} from './failure.js';
import {quoted} from './sanitize.js';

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

/** One stray byte must not turn every accent of a UTF-8 file into two wrong letters. */
function isMostlyUtf8(bytes: Buffer): boolean {
	const beyondAscii = bytes.toString('utf8', 0, 256 * 1024).match(/[^\0-\x7f]/g) ?? [];
	return beyondAscii.filter(character => character === '\ufffd').length * 2 < beyondAscii.length;
}

function detect(bytes: Buffer): string {
	const mark = bytes.toString('hex', 0, 3);
	if (mark.startsWith('fffe')) return 'utf-16le';
	if (mark.startsWith('feff')) return 'utf-16be';
	return guessUtf16(bytes) ?? (mark === 'efbbbf' || isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252');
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

/** The text in a file's bytes, however an editor saved it. */
export function decode(bytes: Buffer, named?: string): string {
	const encoding = named === undefined ? detect(bytes) : encodingNamed(named);
	if (encoding === 'windows-1252') return fromWindows1252(bytes);
	if (encoding === 'utf-8' && isAscii(bytes)) return bytes.toString('latin1'); // The same, but faster.
	if (encoding === 'utf-8') return bytes.toString().replace(/^\ufeff/, '');
	return new TextDecoder(encoding).decode(bytes);
}
