import type {Readable} from 'node:stream';

/** Waits for a command's last output, but not for a daemon that it left holding the pipe. */
export function drained(reader: Readable): Promise<void> {
	return new Promise(resolve => {
		if (reader.closed) return resolve();
		const timer = setTimeout(() => setImmediate(resolve), 100);
		reader.once('close', () => {
			clearTimeout(timer);
			resolve();
		});
	});
}
