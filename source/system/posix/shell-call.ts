import type {SpawnOptions} from 'node:child_process';
import {existsSync} from 'node:fs';
import {resolve} from 'node:path';
import type {Command} from '../../engine/front-end.js';
import {shellNameOf} from '../../text/shell-quote.js';
import {type Started, startProgram} from '../spawn.js';

export function isInstalled(program: string, {PATH = '/usr/bin:/bin'}: NodeJS.ProcessEnv, folder: string): boolean {
	return (program.includes('/') ? [''] : PATH.split(':')).some(place => existsSync(resolve(folder, place, program)));
}

/** The program and arguments that run a command. `shell` may carry options, as in `bash -eu`. */
export function shellArguments({shell, script, args = []}: Command): string[] {
	const program = /\s/.test(shell) && !existsSync(shell) ? shell.split(/\s+/) : [shell];
	// The first word after the script is its `$0`, except in fish.
	const zero = shellNameOf(shell) === 'fish' ? '--' : (program[0] ?? '');
	// A shell would take a leading dash or plus for an option.
	return [...program, '-c', /^[-+]/.test(script) ? ` ${script}` : script, ...(args.length > 0 ? [zero, ...args] : [])];
}

/** Whether a command's shell is there. If not, it is started without a wrapper, so that the message names it. */
export const hasShell = (command: Command): boolean =>
	isInstalled(shellArguments(command)[0] ?? '', command.environment, command.folder);

/** Starts a command; through `argv`, if something must wrap it. */
export const start = (command: Command, options: SpawnOptions, argv = shellArguments(command)): Started =>
	startProgram(command, argv, options);
