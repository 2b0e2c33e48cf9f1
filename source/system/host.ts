import {closeSync, lstatSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import type {Exit} from '../engine/front-end.js';
import {exitStatus} from '../text/failure.js';

/** The operating system, by Node's name for it. */
export const platform: NodeJS.Platform = process.platform;

/** What `~` stands for. */
export const homeFolder = (): string => process.env.HOME || homedir();

/** Whether a file is this user's or root's; undefined if there is none. */
export function isTrusted(path: string): boolean | undefined {
	try {
		return [lstatSync(path), statSync(path)].every(({uid}) => uid === 0 || uid === process.getuid?.());
	} catch {
		return undefined;
	}
}

/** Ends the process. */
export function exitProcess({status, how}: Exit): never {
	// Dying by the signal tells a calling script to stop too. The key never became one, so the whole job gets it now.
	if (how === 'sigint' || how === 'ctrl-c') process.kill(how === 'ctrl-c' ? 0 : process.pid, 'SIGINT');
	// Node would abort, on trying to restore a terminal that is gone.
	if (status === exitStatus.hangUp) for (const descriptor of [0, 1, 2]) closeSync(descriptor);
	process.exit(status);
}
