import {existsSync, mkdirSync, statSync} from 'node:fs';
import {dirname, isAbsolute, join} from 'node:path';

/** Where compiled code is kept; undefined if the environment names no place. */
export function cacheFolder(): string | undefined {
	const {XDG_CACHE_HOME = '', HOME = ''} = process.env;
	const base = isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(HOME, '.cache');
	return isAbsolute(base) ? join(base, 'inkmenu') : undefined;
}

/** Makes a folder, but only inside one of our own: under `sudo`, HOME may be another user's. */
export function makeOwnFolder(folder: string): void {
	if (existsSync(folder)) return;
	if (!existsSync(dirname(folder)) && existsSync(dirname(dirname(folder)))) makeOwnFolder(dirname(folder));
	if (statSync(dirname(folder)).uid === process.geteuid?.()) mkdirSync(folder, {mode: 0o700});
}
