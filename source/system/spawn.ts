import {type ChildProcess, type SpawnOptions, spawn} from 'node:child_process';
import {existsSync} from 'node:fs';
import {constants} from 'node:os';
import {CannotRun, type Command} from '../engine/front-end.js';
import {causeOf, codeOf, exitStatus} from '../text/failure.js';
import {plainLine, quoted} from '../text/sanitize.js';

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

/** Starts `argv` for a command, in its folder and with its variables. */
export function startProgram(
	command: Command,
	[program = '', ...rest]: readonly string[],
	options: SpawnOptions,
): Started {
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
