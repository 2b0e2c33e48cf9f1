import {closeSync, fstatSync, openSync, readSync} from 'node:fs';
import {type Decoded, decodeFile} from '../decode.js';
import {causeOf, codeOf, Failure} from '../failure.js';
import {plainLine} from '../sanitize.js';

/** The most that inkmenu reads of a file, or of a menufile with all its includes. */
export const sizeLimit = 32 * 1024 * 1024;

export function blockFor(milliseconds: number): void {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats a read or write while its descriptor, which another program left non-blocking, is not ready. */
export function whenReady(transfer: () => number): number {
	for (;;) {
		try {
			return transfer();
		} catch (error) {
			if (codeOf(error) !== 'EAGAIN' && codeOf(error) !== 'EINTR') throw error;
			blockFor(0.5);
		}
	}
}

function readToEnd(descriptor: number): Buffer {
	const stats = descriptor === 0 ? undefined : fstatSync(descriptor);
	// Pipes and devices tell no size, so the limit is checked while reading.
	const expected = stats?.isFile() && stats.size > 0 ? Math.min(stats.size, sizeLimit) : sizeLimit;
	const bytes = Buffer.allocUnsafeSlow(expected + 1);
	for (let size = 0; size <= expected; ) {
		const count = whenReady(() => readSync(descriptor, bytes, size, bytes.length - size, null));
		if (count === 0) return bytes.subarray(0, size);
		size += count;
	}
	throw new Error(
		expected < sizeLimit ? 'it grew while it was read' : `it is larger than ${sizeLimit / 1024 / 1024} MB`,
	);
}

/** Reads a text file, a pipe, or stdin for `-`. */
export function readText(path: string, encoding?: string): Decoded {
	let descriptor = 0;
	try {
		if (path !== '-' && path !== '/dev/stdin') descriptor = openSync(path, 'r');
		const decoded = decodeFile(readToEnd(descriptor), encoding);
		if (decoded.text.includes('\0')) throw new Error('it is a binary file, not text');
		return decoded;
	} catch (error) {
		throw error instanceof Failure ? error : new Failure(`cannot read ${plainLine(path)}: ${causeOf(error)}`);
	} finally {
		if (descriptor !== 0) closeSync(descriptor);
	}
}

/** Like `readText`, for a file of another program's, to which `--encoding` does not apply. */
export const readTextFile = (path: string): string => readText(path).text;
