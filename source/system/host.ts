import {closeSync, fstatSync, lstatSync, statSync} from 'node:fs';
import {homedir, tmpdir} from 'node:os';
import {isatty} from 'node:tty';
import type {Exit} from '../engine/front-end.js';
import {exitStatus} from '../text/failure.js';
import {shellWord} from '../text/shell-quote.js';

/** The operating system, by Node's name for it. */
export const platform: NodeJS.Platform = process.platform;

export const isWindows = platform === 'win32';

/** What `~` stands for. */
export const homeFolder = (environment = process.env): string =>
	(isWindows ? environment.USERPROFILE : environment.HOME) || homedir();

/** A text as the user would type it into their own shell. cmd knows no single quotes. */
export const typedWord = (text: string): string =>
	isWindows && /^[^"$%`!]+$/.test(text) ? text.replace(/^.*[^\w.:\\/-].*$/, '"$&"') : shellWord(text);

export const temporaryFolder = (): string => tmpdir();

/** Whether a file is this user's or root's, or has the owner of the folder `like`; undefined if there is none. */
export function isTrusted(path: string, like?: string): boolean | undefined {
	try {
		const owners = [0, process.getuid?.(), like && statSync(like).uid];
		return [lstatSync(path), statSync(path)].every(({uid}) => owners.includes(uid));
	} catch {
		return undefined;
	}
}

/** Ends the process. */
export function exitProcess({status, how}: Exit): never {
	// Dying by SIGINT tells a calling script to stop too. Ctrl-C was read as a key, so signal the whole process group.
	if (!isWindows && (how === 'sigint' || how === 'ctrl-c')) process.kill(how === 'ctrl-c' ? 0 : process.pid, 'SIGINT');
	// Node would abort, on trying to restore a terminal that is gone.
	if (status === exitStatus.hangUp) for (const descriptor of [0, 1, 2]) closeSync(descriptor);
	process.exit(status);
}

/** Whether a descriptor leads to a terminal, or to a device like one. `isatty` would load all of Node's streams. */
export const isTerminal = (descriptor: number): boolean =>
	isWindows ? isatty(descriptor) : fstatSync(descriptor).isCharacterDevice();

/** Whether a descriptor leads to a terminal, and not to another device such as `/dev/full`. */
export const isRealTerminal = (descriptor: number): boolean => isatty(descriptor);

/** The words that start a package's program again. Under `npx` and `npm create`, it is not on the user's PATH. */
export const launcherWords = (program: string): string[] =>
	['exec', 'init'].includes(process.env.npm_command ?? '') ? ['npx', program] : [program];
