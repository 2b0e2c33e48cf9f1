import {spawn, spawnSync} from 'node:child_process';
import {closeSync, constants, mkdtempSync, openSync, readSync, rmSync} from 'node:fs';
import {Socket} from 'node:net';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {isNode} from '../runtime.js';

/** `descriptor` is the reader's own. `spare` is a second reading end, for `keepOpen`. */
export type Pipe = {
	readonly reader: Socket;
	readonly descriptor: number;
	readonly writer: number;
	readonly spare: number;
};

// Milliseconds between two reads of a quiet pipe.
const longestPause = 50;
const buffer = Buffer.allocUnsafeSlow(65_536);

function makePipesIn(place: string, count: number): Pipe[] | undefined {
	let folder: string | undefined;
	try {
		const made = mkdtempSync(join(place, 'inkmenu-'));
		folder = made;
		const paths = Array.from({length: count}, (_, index) => join(made, String(index)));
		spawnSync('mkfifo', paths, {stdio: 'ignore'});
		const forReading = constants.O_RDONLY | constants.O_NONBLOCK;
		return paths.map(path => {
			const descriptor = openSync(path, forReading);
			return {
				reader: new Socket({fd: descriptor, writable: false}),
				descriptor,
				spare: openSync(path, forReading),
				writer: openSync(path, constants.O_WRONLY),
			};
		});
	} catch {
		return undefined;
	} finally {
		if (folder) rmSync(folder, {recursive: true, force: true});
	}
}

/** Real pipes, or none if they cannot be made. Node's are sockets, with which `echo > /dev/stderr` fails on Linux. */
export function makePipes(count: number): Pipe[] {
	if (!isNode) return []; // Bun and Deno cannot read one as a socket.
	return makePipesIn(tmpdir(), count) ?? makePipesIn('/tmp', count) ?? makePipesIn('/dev/shm', count) ?? [];
}

/** Reads what a pipe holds now, and ends it if no writer is left. Tells whether there was any output. */
export function readWaiting({reader, descriptor}: Pipe): boolean {
	let chunks = 0;
	try {
		while (chunks < 16 && !reader.destroyed) {
			const size = readSync(descriptor, buffer);
			if (size === 0) reader.destroy();
			else {
				chunks++;
				reader.push(Buffer.from(buffer.subarray(0, size)));
			}
		}
	} catch {
		// The pipe is empty, but a writer still holds it open.
	}
	return chunks > 0;
}

/**
 * Reads a pipe on a timer too, so that no event is needed. macOS reports a write to a FIFO only once that has returned,
 * and a write of over 8 KB returns only once it is read.
 */
export function poll(pipe: Pipe, pause = 4): void {
	if (pipe.reader.destroyed) return;
	setTimeout(() => poll(pipe, readWaiting(pipe) ? 1 : Math.min(pause * 2, longestPause)), pause).unref();
}

/**
 * Lets a daemon go on writing: a helper waits until inkmenu has exited, and then copies the pipe to `target` or
 * discards it.
 */
export function keepOpen({reader, spare}: Pipe, target: number | undefined): void {
	if (!reader.closed) {
		const helper = spawn('/bin/sh', ['-c', 'read gone <&3; exec cat 3<&-'], {
			stdio: [spare, target ?? 'ignore', 'ignore', 'pipe'],
			detached: true,
			cwd: '/',
			env: {PATH: process.env.PATH},
		});
		const lifeline = helper.stdio[3] as Socket | undefined;
		helper.on('error', () => {}).unref();
		lifeline?.unref();
		reader.once('close', () => lifeline?.destroy());
	}
	closeSync(spare);
}
