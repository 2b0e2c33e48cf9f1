import {
	closeSync,
	constants,
	fstatSync,
	openSync,
	readSync,
	renameSync,
	rm,
	type Stats,
	statSync,
	writeFileSync,
} from 'node:fs';
import {dirname, join} from 'node:path';
import {cacheFolder, isOurs, makeOwnFolder} from './folders.js';
import {hashOf} from './hash.js';

const isOnlyOurs = (stats: Stats): boolean =>
	isOurs(stats) && (process.platform === 'win32' || (stats.mode & 0o022) === 0);

const piece = Buffer.allocUnsafeSlow(32_768);

/** Whether a file has these bytes at this position. It reads in pieces, since fresh memory is slow. */
function holds(descriptor: number, position: number, bytes: Buffer): boolean {
	for (let done = 0; done < bytes.length; done += piece.length) {
		const expected = bytes.subarray(done, done + piece.length);
		const count = readSync(descriptor, piece, 0, expected.length, position + done);
		if (!expected.equals(piece.subarray(0, count))) return false;
	}
	return true;
}

/** V8's compiled code for one bundle. It is only an optimisation, so every failure here is silent. */
export class CodeCache {
	private readonly file?: string;
	private readonly stamp: Buffer;

	constructor(bundle: string, use = '') {
		const {size, mtimeMs, ctimeMs, ino} = statSync(bundle);
		const folder = cacheFolder();
		this.file = folder && join(folder, `${process.version}-${process.arch}-${hashOf(bundle + use)}`);
		// V8 itself checks only the length of the source.
		this.stamp = Buffer.from(`${bundle} ${process.version} ${size} ${mtimeMs} ${ctimeMs} ${ino}\n`);
	}

	read(): Buffer | undefined {
		let descriptor: number | undefined;
		try {
			if (!this.file || !isOnlyOurs(statSync(dirname(this.file)))) return undefined;
			descriptor = openSync(this.file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
			const stats = fstatSync(descriptor);
			return stats.isFile() && isOnlyOurs(stats) ? this.unpack(descriptor, stats.size) : undefined;
		} catch {
			return undefined;
		} finally {
			if (descriptor !== undefined) closeSync(descriptor);
		}
	}

	write(compile: () => Buffer): void {
		if (!this.file) return;
		const draft = `${this.file}.${process.pid}`;
		try {
			makeOwnFolder(dirname(this.file), 1);
			if (!isOnlyOurs(statSync(dirname(this.file)))) return;
			const code = compile();
			writeFileSync(draft, Buffer.concat([code, code, this.stamp]), {mode: 0o600, flag: 'wx'});
			renameSync(draft, this.file);
		} catch {
			rm(draft, () => {});
		}
	}

	// V8 crashes on damaged code. Two copies that agree show that it is whole, faster than loading a checksum would.
	private unpack(descriptor: number, fileSize: number): Buffer | undefined {
		const size = (fileSize - this.stamp.length) / 2;
		if (!Number.isInteger(size) || size <= 0 || !holds(descriptor, size * 2, this.stamp)) return undefined;
		const code = Buffer.allocUnsafeSlow(size);
		return readSync(descriptor, code, 0, size, 0) === size && holds(descriptor, size, code) ? code : undefined;
	}
}
