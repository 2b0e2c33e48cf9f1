import {writeSync} from 'node:fs';
import {codeOf} from '../text/failure.js';
import {whenReady} from '../text/files/read-file.js';
import {isTerminal, isWindows} from './host.js';

/** Writes all of `text` before it returns, so that it keeps its place among the output of commands. */
export function writeAll(descriptor: number, text: string | Buffer): void {
	const bytes = Buffer.from(text);
	// A Windows console would read the bytes in its own code page. Node's stream converts them, and does not wait.
	const stream =
		isWindows && descriptor <= 2 && isTerminal(descriptor) && (descriptor === 1 ? process.stdout : process.stderr);
	if (stream) {
		// Use the prototype's `write`, since the library may have replaced the stream's own.
		Object.getPrototypeOf(stream).write.call(stream, bytes);
		return;
	}
	try {
		for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
	} catch (error) {
		// The reader has left, as `head` does, or the terminal is gone.
		if (!['EPIPE', 'EIO', 'EOF'].includes(codeOf(error))) throw error;
	}
}
