import {
	closeSync,
	constants,
	fstatSync,
	openSync,
	readdirSync,
	readSync,
	renameSync,
	rm,
	rmSync,
	type Stats,
	statSync,
	writeFileSync,
} from 'node:fs';
import {dirname, join} from 'node:path';
import {cacheFolder, isOurs, makeOwnFolder} from './folders.js';
import {hashOf} from './hash.js';
import {isNode} from './runtime.js';

const isOnlyOurs = (stats: Stats): boolean =>
	isOurs(stats) && (process.platform === 'win32' || (stats.mode & 0o022) === 0);

const piece = Buffer.allocUnsafeSlow(32_768);

/** Whether a file has these bytes at this position. It reuses a small buffer, since allocating a large one is slow. */
function holds(descriptor: number, position: number, bytes: Buffer): boolean {
	for (let done = 0; done < bytes.length; done += piece.length) {
		const expected = bytes.subarray(done, done + piece.length);
		const count = readSync(descriptor, piece, 0, expected.length, position + done);
		if (!expected.equals(piece.subarray(0, count))) return false;
	}
	return true;
}

const mostFiles = 64;

/** Removes the oldest cache files, since each version of inkmenu and of Node adds some. Other files are left alone. */
function dropOldest(folder: string): void {
	const names = readdirSync(folder).filter(name => /^v\d+\.\d+\.\d+-\w+-[a-z\d]+(?:\.\d+)?$/.test(name));
	if (names.length <= mostFiles) return;
	const files = names.map(name => join(folder, name)).map(path => ({path, time: statSync(path).mtimeMs}));
	for (const {path} of files.sort((a, b) => b.time - a.time).slice(mostFiles)) rmSync(path, {force: true});
}

/** V8's compiled code for one bundle. It is only an optimisation, so every failure here is silent. */
export class CodeCache {
	private readonly file?: string;

	/** The cache file holds the source too, since V8 checks only its length. Identical bundles can then share one file. */
	constructor(
		name: string,
		private readonly source: Buffer,
		use: string,
	) {
		const folder = isNode ? cacheFolder() : undefined;
		this.file =
			folder && join(folder, `${process.version}-${process.arch}-${hashOf(`${name} ${source.length} ${use}`)}`);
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
			writeFileSync(draft, Buffer.concat([code, code, this.source]), {mode: 0o600, flag: 'wx'});
			renameSync(draft, this.file);
			dropOldest(dirname(this.file));
		} catch {
			rm(draft, () => {});
		}
	}

	// V8 crashes on damaged code, so the file holds it twice. Comparing the copies is faster than loading a hash function.
	private unpack(descriptor: number, fileSize: number): Buffer | undefined {
		const size = (fileSize - this.source.length) / 2;
		if (!Number.isInteger(size) || size <= 0 || !holds(descriptor, size * 2, this.source)) return undefined;
		const code = Buffer.allocUnsafeSlow(size);
		return readSync(descriptor, code, 0, size, 0) === size && holds(descriptor, size, code) ? code : undefined;
	}
}
