import {spawn, spawnSync} from 'node:child_process';
import {closeSync, constants, mkdtempSync, openSync, readSync, rmSync} from 'node:fs';
import {Socket} from 'node:net';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {isNode} from '../runtime.js';

/** `spare` is a second reading end, for `keepOpen`. */
export type Pipe = {readonly reader: Socket; readonly writer: number; readonly spare: number};

function makePipesIn(place: string, count: number): Pipe[] | undefined {
	let folder: string | undefined;
	try {
		const made = mkdtempSync(join(place, 'inkmenu-'));
		folder = made;
		const paths = Array.from({length: count}, (_, index) => join(made, String(index)));
		spawnSync('mkfifo', paths, {stdio: 'ignore'});
		const forReading = constants.O_RDONLY | constants.O_NONBLOCK;
		return paths.map(path => ({
			reader: new Socket({fd: openSync(path, forReading), writable: false}),
			spare: openSync(path, forReading),
			writer: openSync(path, constants.O_WRONLY),
		}));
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

/** Reads what a pipe still holds, and ends it if no writer is left. On macOS, no event would tell of that. */
export function readRest({reader, spare}: Pipe): void {
	try {
		for (let round = 0; round < 16 && !reader.destroyed; round++) {
			const chunk = Buffer.allocUnsafe(65_536);
			const size = readSync(spare, chunk);
			if (size === 0) reader.destroy();
			else reader.push(chunk.subarray(0, size));
		}
	} catch {
		// It is empty, but something still holds it open.
	}
}

/** Lets a daemon write on: a helper waits until inkmenu is gone, and then copies the pipe to `target`, or to nowhere. */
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
