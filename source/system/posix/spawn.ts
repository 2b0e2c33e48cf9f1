import type {ChildProcess, SpawnOptions} from 'node:child_process';
import {spawn} from 'node:child_process';
import {existsSync} from 'node:fs';
import {constants} from 'node:os';
import {delimiter, resolve} from 'node:path';
import {CannotRun, type Command} from '../../engine/front-end.js';
import {causeOf, codeOf, exitStatus} from '../../text/failure.js';
import {plainLine, quoted} from '../../text/sanitize.js';

/** A started command. `status` rejects with `CannotRun` if it turns out not to start. */
export type Started = {readonly child: ChildProcess; readonly status: Promise<number>};

function cannotRun(error: unknown, {script, shell, folder, environment}: Command): CannotRun {
	if (codeOf(error) === 'E2BIG') {
		const sizes = [['the command', script], ...Object.entries(environment)].map(([name, value]) => ({
			name: plainLine(name ?? ''),
			size: Buffer.byteLength(value ?? ''),
		}));
		const {name, size} = sizes.reduce((most, next) => (next.size > most.size ? next : most));
		const message = `too large to pass to a command: ${name} has ${Math.ceil(size / 1024)} KB. Keep it in a file instead.`;
		return new CannotRun(message, exitStatus.cannotRun);
	}
	if (!existsSync(folder)) return new CannotRun(`the folder ${plainLine(folder)} is gone.`, exitStatus.cannotRun);
	const status = codeOf(error) === 'ENOENT' ? exitStatus.notFound : exitStatus.cannotRun;
	return new CannotRun(`cannot start the shell ${quoted(shell)}: ${causeOf(error)}.`, status);
}

/** Whether a program is there: at its path, or else on the PATH. */
export function isInstalled(program: string, {PATH = '/usr/bin:/bin'}: NodeJS.ProcessEnv, folder: string): boolean {
	return (program.includes('/') ? [''] : PATH.split(delimiter)).some(place =>
		existsSync(resolve(folder, place, program)),
	);
}

/** The program and arguments that run a command. `shell` may carry options, as in `bash -eu`. */
export function shellArguments({shell, script, args = []}: Command): string[] {
	const program = /\s/.test(shell) && !existsSync(shell) ? shell.split(/\s+/) : [shell];
	// A shell would take a leading dash or plus for an option.
	return [
		...program,
		'-c',
		/^[-+]/.test(script) ? ` ${script}` : script,
		...(args.length > 0 ? [program[0] ?? '', ...args] : []),
	];
}

/** Whether a command's shell is there. If not, it is started without a wrapper, so that the message names it. */
export const hasShell = (command: Command): boolean =>
	isInstalled(shellArguments(command)[0] ?? '', command.environment, command.folder);

/** Starts a command; through `argv`, if something must wrap it. */
export function start(command: Command, options: SpawnOptions, argv = shellArguments(command)): Started {
	const [program = '', ...rest] = argv;
	try {
		const child = spawn(program, rest, {cwd: command.folder, env: command.environment, ...options});
		const status = new Promise<number>((settle, reject) => {
			child.once('error', error => reject(cannotRun(error, command)));
			child.once('exit', (code, signal) => settle(signal ? 128 + constants.signals[signal] : (code ?? 0)));
		});
		return {child, status};
	} catch (error) {
		throw cannotRun(error, command);
	}
}
