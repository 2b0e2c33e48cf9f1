import * as fs from 'node:fs';
import {dirname, join, resolve} from 'node:path';

/** Writes `text` beside the file, and hands both paths to `finish`. The draft never outlives the call. */
function withDraft(file: string, text: string, finish: (draft: string, target: string) => void): void {
	const found = fs.statSync(file, {throwIfNoEntry: false});
	if (file.endsWith('/') || found?.isDirectory()) throw new Error('it is a folder');
	if (found && !found.isFile()) throw new Error('it is not a regular file. For stdout, use --print');
	if (found) fs.accessSync(file, fs.constants.W_OK);
	const target = found ? fs.realpathSync(file) : resolve(file);
	const draft = join(dirname(target), `.inkmenu-${process.pid}-${Math.random().toString(36).slice(2)}`);
	const descriptor = fs.openSync(draft, 'wx', 0o600);
	try {
		fs.fchmodSync(descriptor, 0o600);
		fs.writeFileSync(descriptor, text);
		fs.fsyncSync(descriptor);
		finish(draft, target);
	} finally {
		fs.closeSync(descriptor);
		fs.rmSync(draft, {force: true});
	}
}

/** Throws what `writePrivately` would, and changes nothing. */
export const checkWritable = (file: string): void => withDraft(file, '', () => {});

/** Replaces a file in one step with one that only its owner can read. */
export const writePrivately = (file: string, text: string): void => withDraft(file, text, fs.renameSync);
