import {existsSync, mkdirSync, type Stats, statSync} from 'node:fs';
import {dirname, isAbsolute, join} from 'node:path';
import {causeOf} from '../text/failure.js';

function folderIn(environment: NodeJS.ProcessEnv, kind: 'CACHE' | 'STATE', usual: string): string | undefined {
	const {HOME = '', LOCALAPPDATA = '', [`XDG_${kind}_HOME`]: chosen = ''} = environment;
	const own =
		process.platform === 'win32' ? join(LOCALAPPDATA, 'inkmenu', kind.toLowerCase()) : join(HOME, usual, 'inkmenu');
	const folder = isAbsolute(chosen) ? join(chosen, 'inkmenu') : own;
	return isAbsolute(folder) ? folder : undefined;
}

/** Where compiled code is kept; undefined if the environment names no place. */
export const cacheFolder = (): string | undefined => folderIn(process.env, 'CACHE', '.cache');

/** Where a run leaves things for the next; undefined if the environment names no place. */
export const stateFolder = (environment: NodeJS.ProcessEnv): string | undefined =>
	folderIn(environment, 'STATE', '.local/state');

/** Whether a file is this user's. Windows tells no owner, and keeps each user's folders private. */
export const isOurs = ({uid}: Stats): boolean => uid === (process.geteuid?.() ?? uid);

/** Makes a folder, but only inside one of our own: under `sudo`, HOME may be another user's. Throws the reason. */
export function makeOwnFolder(folder: string, missingParents = 2): void {
	if (existsSync(folder)) return;
	if (missingParents > 0) makeOwnFolder(dirname(folder), missingParents - 1);
	try {
		const parent = statSync(dirname(folder));
		const isShared = (parent.mode & 0o1000) !== 0 && missingParents > 0;
		if (!isOurs(parent) && !isShared) throw new Error('it belongs to another user');
		mkdirSync(folder, {mode: 0o700});
	} catch (error) {
		throw new Error(`${dirname(folder)} cannot be written: ${causeOf(error)}`);
	}
}
