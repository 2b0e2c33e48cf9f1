import {spawnSync} from 'node:child_process';
import {existsSync, realpathSync} from 'node:fs';
import {isShellName, shellQuote} from '../../text/shell-quote.js';
import {isNode} from '../runtime.js';

const candidates = [
	'/bin/sh',
	'/bin/dash',
	'/usr/bin/dash',
	'/bin/bash',
	'/usr/local/bin/bash',
	'/bin/busybox',
	'/usr/bin/busybox',
];

// dash and busybox set none of these variables. bash before version 4 does not notice that a job has stopped.
const versions = 'echo "<$KSH_VERSION$ZSH_VERSION$YASH_VERSION$POSH_VERSION><$BASH_VERSION>"';
const knownToWork = /^<><(?:>|[4-9]|\d\d)/;

/** The name to start a wrapper's shell under. It picks busybox's shell, and keeps bash from reading start-up files. */
export const argv0 = 'sh';

/** The first of these programs whose job control does what the wrappers need. */
export function findJobShell(paths: readonly string[]): string | undefined {
	const versionsOf = (path: string): string =>
		spawnSync(path, ['-c', versions], {argv0, env: {}, encoding: 'utf8'}).stdout ?? '';
	const isDash = (path: string): boolean => existsSync(path) && realpathSync.native(path).endsWith('/bin/dash');
	return paths.find(path => isDash(path) || knownToWork.test(versionsOf(path)));
}

let found: {readonly path?: string} | undefined;

/** The shell that runs the job-control wrappers, if this system has one. Bun and Deno cannot pass it its descriptors. */
export function jobShell(): string | undefined {
	found ??= {path: isNode ? findJobShell(candidates) : undefined};
	return found.path;
}

export const shellLine = (words: readonly string[]): string => words.map(shellQuote).join(' ');

/**
 * dash drops variables such as `RM_rc.sshd`, so they pass through it under other names. `unpack` restores them for
 * "$@".
 */
export function packVariables(given: NodeJS.ProcessEnv): {
	readonly environment: NodeJS.ProcessEnv;
	readonly unpack: string;
} {
	const odd = Object.entries(given).filter(([name]) => !isShellName(name));
	const carriers = odd.map(([name, value], index) => [`INKMENU_CARRIED_${index}`, `${name}=${value}`] as const);
	const steps = carriers.map(([carrier]) => `set -- "$${carrier}" "$@"; unset ${carrier};`);
	return {
		environment: {...given, ...Object.fromEntries(carriers)},
		unpack: steps.length > 0 ? `${steps.join(' ')} set -- /usr/bin/env -- "$@"` : '',
	};
}
