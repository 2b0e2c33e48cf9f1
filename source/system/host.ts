import {closeSync, fstatSync, lstatSync, realpathSync, statSync} from 'node:fs';
import {homedir, tmpdir} from 'node:os';
import {isatty} from 'node:tty';
import type {Exit} from '../engine/front-end.js';
import {exitStatus} from '../text/failure.js';
import {shellWord} from '../text/shell-quote.js';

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

/** The package manager's command, such as `npx`, that started a program which is not on the user's PATH. */
function launcherOf(environment: NodeJS.ProcessEnv): {readonly words: string[]; readonly fetches: boolean} | undefined {
	const {npm_command: command = '', npm_lifecycle_event: event, PROJECT_CWD: project} = environment;
	const [, manager = 'npm', major] = /^(\w+)\/(\d+)/.exec(environment.npm_config_user_agent ?? '') ?? [];
	const fetching = (...words: string[]) => ({words, fetches: true});
	const isScript = command.startsWith('run') || (event !== undefined && !['npx', 'bunx'].includes(event));
	if (isScript) return undefined;
	if (manager === 'bun') return fetching('bunx');
	if (manager === 'pnpm')
		return command === 'exec' ? {words: ['pnpm', 'exec'], fetches: false} : fetching('pnpm', 'dlx');
	// Yarn 1 has no `dlx`. Later ones make a temporary project for it.
	if (manager === 'yarn' && major !== '1')
		return project && !/dlx-\d+$/.test(project) ? {words: ['yarn', 'run'], fetches: false} : fetching('yarn', 'dlx');
	return ['exec', 'init'].includes(command) ? fetching('npx') : undefined;
}

/** The name of the installed package that holds the running script. */
function runningPackage(): string | undefined {
	try {
		const path = realpathSync(process.argv[1] ?? '').replaceAll('\\', '/');
		return /.*\/node_modules\/((?:@[^/]+\/)?[^/.][^/]*)\//.exec(path)?.[1];
	} catch {
		return undefined;
	}
}

/** The words that start the running script's package again, if `npx`, `pnpm dlx` or the like has fetched it. */
export function fetchingWords(): string[] | undefined {
	const launcher = launcherOf(process.env);
	const name = launcher?.fetches && runningPackage();
	return name ? [...launcher.words, name] : undefined;
}

/** The words that start a package's program again, in the way that it was started. */
export function launcherWords(program: string): string[] {
	const launcher = launcherOf(process.env);
	if (!launcher) return [program];
	// A launcher needs the package's name. A package with the program's name may belong to someone else.
	const name = (launcher.fetches && runningPackage()) || program;
	return [...launcher.words, ...(name.split('/').at(-1) === program ? [name] : [`--package=${name}`, program])];
}
