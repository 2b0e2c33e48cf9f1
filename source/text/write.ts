import {writeSync} from 'node:fs';
import {codeOf} from './failure.js';
import {whenReady} from './read-file.js';

/** Writes all of `text` before it returns, so that it keeps its place among the output of commands. */
export function writeAll(descriptor: number, text: string | Buffer): void {
	const bytes = Buffer.from(text);
	try {
		for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
	} catch (error) {
		// The reader has left, as `head` does, or the terminal is gone.
		if (codeOf(error) !== 'EPIPE' && codeOf(error) !== 'EIO') throw error;
	}
}
