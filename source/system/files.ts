import * as fs from 'node:fs';
import {basename, dirname, isAbsolute, join, sep} from 'node:path';
import {codeOf} from '../text/failure.js';
import {blockFor, whenReady} from '../text/files/read-file.js';
import {workingFolder} from '../text/files/working-folder.js';
import {isWindows} from './host.js';

/** Resolves a file name to a path, which need not exist yet, or to one of this process's descriptors. */
function follow(file: string): string | number {
	if (!isAbsolute(file)) workingFolder();
	fs.statSync(file, {throwIfNoEntry: false}); // Throws for a loop of links.
	for (let path = file; ; ) {
		const folder = fs.realpathSync.native(dirname(path));
		const isDescriptors = folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`;
		if (isDescriptors && /^\d+$/.test(basename(path))) return Number(basename(path));
		path = join(folder, basename(path));
		if (!fs.lstatSync(path, {throwIfNoEntry: false})?.isSymbolicLink()) return path;
		if (!fs.statSync(path, {throwIfNoEntry: false})?.isFile() && folder.startsWith('/proc/')) return path;
		const link = fs.readlinkSync(path);
		path = isAbsolute(link) ? link : `${folder}/${link}`;
	}
}

function writeBytes(descriptor: number, bytes: Buffer, position?: number): void {
	for (let done = 0; done < bytes.length; ) {
		const at = position === undefined ? null : position + done;
		done += whenReady(() => fs.writeSync(descriptor, bytes, done, bytes.length - done, at));
	}
}

function withOpen(path: string, flags: string | number, use: (descriptor: number) => void): void {
	const descriptor = fs.openSync(path, flags, 0o600);
	try {
		use(descriptor);
	} finally {
		fs.closeSync(descriptor);
	}
}

/** Tries a change that needs ownership or that some file systems lack, and tells whether it worked. */
function isAllowed(change: () => void): boolean {
	try {
		change();
		return true;
	} catch (error) {
		if (['EPERM', 'EACCES', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL', 'ENOTSUP'].includes(codeOf(error))) return false;
		throw error;
	}
}

/** Writes a draft beside the file, and hands it to `finish`. The draft never outlives the call. */
function withDraft(path: string, bytes: Buffer, finish: (draft: string, descriptor: number) => void): void {
	const draft = join(dirname(path), `.inkmenu-${process.pid}-${Math.random().toString(36).slice(2)}`);
	withOpen(draft, 'wx', descriptor => {
		try {
			fs.fchmodSync(descriptor, 0o600);
			writeBytes(descriptor, bytes);
			fs.fsyncSync(descriptor);
			finish(draft, descriptor);
		} finally {
			fs.rmSync(draft, {force: true});
		}
	});
}

/** Replaces a file in one step, with the same owner. Throws for a mount point, another's file or a closed folder. */
function replace(path: string, bytes: Buffer, old?: fs.Stats): void {
	withDraft(path, bytes, (draft, descriptor) => {
		if (old) isAllowed(() => fs.fchownSync(descriptor, -1, old.gid));
		if (old && old.uid !== fs.fstatSync(descriptor).uid) fs.fchownSync(descriptor, old.uid, -1);
		rename(draft, path);
	});
}

/** On Windows, a virus scanner or an indexer may hold either file for a moment. */
function rename(from: string, to: string, tries = isWindows ? 20 : 1): void {
	try {
		fs.renameSync(from, to);
	} catch (error) {
		if (tries <= 1) throw error;
		blockFor(50);
		rename(from, to, tries - 1);
	}
}

/** Overwrites a file in place. The file is extended first, so that a full disk leaves the old text whole. */
function overwrite(path: string, bytes: Buffer, {size}: fs.Stats): void {
	withOpen(path, fs.constants.O_WRONLY, descriptor => {
		isAllowed(() => fs.fchmodSync(descriptor, 0o600));
		try {
			writeBytes(descriptor, bytes.subarray(size), size);
		} catch (error) {
			fs.ftruncateSync(descriptor, size);
			throw error;
		}
		writeBytes(descriptor, bytes.subarray(0, size), 0);
		fs.ftruncateSync(descriptor, bytes.length);
		fs.fsyncSync(descriptor);
	});
}

/** The stats of a path; undefined if nothing is there. Throws if the path must not be written. */
function writableAt(path: string): fs.Stats | undefined {
	const found = fs.statSync(path, {throwIfNoEntry: false});
	if (found?.isDirectory()) throw new Error('it is a folder');
	if (found?.isBlockDevice()) throw new Error('it is a disk');
	if (found?.isSocket()) throw new Error('it is a socket');
	if (found) fs.accessSync(path, fs.constants.W_OK);
	return found;
}

/** Throws what `writePrivately` would, and changes nothing. */
export function checkWritable(file: string): void {
	if (file.endsWith('/') || file.endsWith(sep)) throw new Error('it is a folder');
	const target = follow(file);
	if (typeof target === 'string') {
		if (!writableAt(target)) withDraft(target, Buffer.alloc(0), () => {});
		return;
	}
	try {
		fs.writeSync(target, '');
	} catch (error) {
		throw ['EBADF', 'EINVAL'].includes(codeOf(error)) ? new Error('it is not open for writing') : error;
	}
}

/** Writes a file that only its owner can read, in one step if it can. A pipe, device or descriptor is written through. */
export function writePrivately(file: string, text: string): void {
	const bytes = Buffer.from(text);
	const target = follow(file);
	if (typeof target === 'number') {
		writeBytes(target, bytes);
		return;
	}
	const old = writableAt(target);
	if (!old) replace(target, bytes);
	else if (!old.isFile()) withOpen(target, fs.constants.O_WRONLY, descriptor => writeBytes(descriptor, bytes));
	else if (isWindows) replace(target, bytes);
	else if (!isAllowed(() => replace(target, bytes, old))) overwrite(target, bytes, old);
}

/** Writes an executable file, in one step. A pipe, device or descriptor is written through. */
export function writeProgram(file: string, bytes: Buffer): void {
	const target = follow(file);
	if (typeof target === 'number') writeBytes(target, bytes);
	else if (writableAt(target)?.isFile() === false) fs.writeFileSync(target, bytes);
	else {
		withDraft(target, bytes, (draft, descriptor) => {
			fs.fchmodSync(descriptor, 0o777 & ~process.umask());
			rename(draft, target);
		});
	}
}

/** Writes a file that must not exist yet. If that fails halfway, nothing is left of it. */
export function createFile(file: string, text: string): void {
	const descriptor = fs.openSync(file, 'wx');
	try {
		fs.writeFileSync(descriptor, text);
		fs.fsyncSync(descriptor);
	} catch (error) {
		fs.rmSync(file, {force: true});
		throw error;
	} finally {
		fs.closeSync(descriptor);
	}
}
