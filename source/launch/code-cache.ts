import * as fs from 'node:fs';
import {dirname, isAbsolute, join} from 'node:path';

const isOnlyOurs = ({uid, mode}: fs.Stats): boolean => uid === process.geteuid?.() && (mode & 0o022) === 0;

function cacheFolder(): string | undefined {
	const {XDG_CACHE_HOME = '', HOME = ''} = process.env;
	const base = isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(HOME, '.cache');
	return isAbsolute(base) ? join(base, 'inkmenu') : undefined;
}

/** Makes a folder, but only inside one of our own: under `sudo`, HOME may be another user's. */
function makeOwnFolder(folder: string): void {
	if (fs.existsSync(folder)) return;
	if (!fs.existsSync(dirname(folder)) && fs.existsSync(dirname(dirname(folder)))) makeOwnFolder(dirname(folder));
	if (fs.statSync(dirname(folder)).uid === process.geteuid?.()) fs.mkdirSync(folder, {mode: 0o700});
}

/** V8's compiled code for one bundle. It is only an optimisation, so every failure here is silent. */
export class CodeCache {
	private readonly file?: string;
	private readonly stamp: Buffer;

	constructor(bundle: string) {
		const {size, mtimeMs, ctimeMs, ino} = fs.statSync(bundle);
		const folder = cacheFolder();
		let hash = 0;
		for (const byte of Buffer.from(bundle)) hash = (Math.imul(hash, 31) + byte) >>> 0;
		this.file = folder && join(folder, `${process.version}-${process.arch}-${hash.toString(36)}`);
		// V8 itself checks only the length of the source.
		this.stamp = Buffer.from(`${bundle} ${process.version} ${size} ${mtimeMs} ${ctimeMs} ${ino}\n`);
	}

	read(): Buffer | undefined {
		let descriptor: number | undefined;
		try {
			if (!this.file || !isOnlyOurs(fs.statSync(dirname(this.file)))) return undefined;
			descriptor = fs.openSync(this.file, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
			const stats = fs.fstatSync(descriptor);
			return stats.isFile() && isOnlyOurs(stats) ? this.unpack(fs.readFileSync(descriptor)) : undefined;
		} catch {
			return undefined;
		} finally {
			if (descriptor !== undefined) fs.closeSync(descriptor);
		}
	}

	write(compile: () => Buffer): void {
		if (!this.file) return;
		const draft = `${this.file}.${process.pid}`;
		try {
			makeOwnFolder(dirname(this.file));
			if (!isOnlyOurs(fs.statSync(dirname(this.file)))) return;
			const code = compile();
			fs.writeFileSync(draft, Buffer.concat([code, code, this.stamp]), {mode: 0o600, flag: 'wx'});
			fs.renameSync(draft, this.file);
		} catch {
			fs.rm(draft, () => {});
		}
	}

	// V8 crashes on damaged code. Two copies that agree show that it is whole, faster than loading a checksum would.
	private unpack(bytes: Buffer): Buffer | undefined {
		const size = (bytes.length - this.stamp.length) / 2;
		if (!Number.isInteger(size) || size <= 0 || !bytes.subarray(size * 2).equals(this.stamp)) return undefined;
		const code = bytes.subarray(0, size);
		return code.equals(bytes.subarray(size, size * 2)) ? code : undefined;
	}
}
