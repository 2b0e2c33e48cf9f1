import {existsSync, mkdirSync, statSync} from 'node:fs';
import {dirname, isAbsolute, join} from 'node:path';

function folderIn(chosen = '', home = '', usual: string): string | undefined {
	const base = isAbsolute(chosen) ? chosen : join(home, usual);
	return isAbsolute(base) ? join(base, 'inkmenu') : undefined;
}

/** Where compiled code is kept; undefined if the environment names no place. */
export const cacheFolder = (): string | undefined => folderIn(process.env.XDG_CACHE_HOME, process.env.HOME, '.cache');

/** Where a run leaves things for the next; undefined if the environment names no place. */
export const stateFolder = ({XDG_STATE_HOME, HOME}: NodeJS.ProcessEnv): string | undefined =>
	folderIn(XDG_STATE_HOME, HOME, '.local/state');

/** Makes a folder, but only inside one of our own: under `sudo`, HOME may be another user's. */
export function makeOwnFolder(folder: string, missingParents = 2): void {
	if (existsSync(folder)) return;
	if (missingParents > 0) makeOwnFolder(dirname(folder), missingParents - 1);
	const {uid, mode} = statSync(dirname(folder));
	const isShared = (mode & 0o1000) !== 0 && missingParents > 0;
	if (uid === process.geteuid?.() || isShared) mkdirSync(folder, {mode: 0o700});
}
