import type {ReadStream, WriteStream} from 'node:tty';
import type {Size} from '../text/width.js';

type Handle = {readonly fd: number; getWindowSize?(size: number[]): number};

/** Node's own handle behind a terminal's stream. */
export const handleOf = (stream: ReadStream | WriteStream): Handle | null =>
	(stream as unknown as {_handle: Handle | null})._handle;

/** The size now: a `WriteStream` learns of a resize only as `process.stdout`. */
export function sizeOf(stream: ReadStream | WriteStream): Size {
	const size = [0, 0];
	const handle = handleOf(stream);
	if (handle?.getWindowSize) handle.getWindowSize(size);
	else if ('_refreshSize' in stream && typeof stream._refreshSize === 'function' && 'getWindowSize' in stream) {
		// Bun has no handle.
		stream._refreshSize();
		size.splice(0, 2, ...stream.getWindowSize());
	}
	return {columns: size[0] || 80, rows: size[1] || 24};
}
