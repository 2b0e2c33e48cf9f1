import {spawnSync} from 'node:child_process';
import {constants, mkdtempSync, openSync, rmSync} from 'node:fs';
import {Socket} from 'node:net';
import {tmpdir} from 'node:os';
import {join} from 'node:path';

export type Pipe = {readonly reader: Socket; readonly writer: number};

/** Real pipes, or none if they cannot be made. Node's are sockets, with which `echo > /dev/stderr` fails on Linux. */
export function makePipes(count: number): Pipe[] {
	let folder: string | undefined;
	try {
		const made = mkdtempSync(join(tmpdir(), 'inkmenu-'));
		folder = made;
		const paths = Array.from({length: count}, (_, index) => join(made, String(index)));
		spawnSync('mkfifo', paths, {stdio: 'ignore'});
		return paths.map(path => ({
			reader: new Socket({fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false}),
			writer: openSync(path, constants.O_WRONLY),
		}));
	} catch {
		return [];
	} finally {
		if (folder) rmSync(folder, {recursive: true, force: true});
	}
}
