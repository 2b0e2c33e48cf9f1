import {type ChildProcess, type StdioOptions, spawnSync} from 'node:child_process';
import type {Socket} from 'node:net';
import {join} from 'node:path';
import type {Command} from '../../engine/front-end.js';
import {exitStatus} from '../../text/failure.js';
import {drained} from '../drained.js';
import type {Job, Sinks} from '../native.js';
import {startProgram} from '../spawn.js';
import {endedByCtrlC} from './programs.js';
import {shellCallFor} from './shells.js';

/** Kills a command and all that it has started. Windows has no equivalent of SIGTERM. */
export function killTree(id: number): void {
	const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
	spawnSync(taskkill, ['/pid', String(id), '/t', '/f'], {stdio: 'ignore', windowsHide: true});
}

function kill(child: ChildProcess): void {
	if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
	killTree(child.pid);
	child.kill();
}

/** Starts a command. Without the console's input it gets a hidden console of its own, and so cannot draw over the menu. */
export function startJob(command: Command, stdio: StdioOptions & unknown[], sinks?: Sinks): Job<number> {
	const windowsHide = typeof stdio[0] === 'string';
	const {argv, variables, isVerbatim, cleanUp} = shellCallFor(command, windowsHide);
	const env = {...command.environment, ...variables};
	const verbatim = isVerbatim && {windowsVerbatimArguments: true, argv0: `"${argv[0]}"`};
	const {child, status} = startProgram(command, argv, {stdio, env, windowsHide, ...verbatim});
	const readers = [child.stdout, child.stderr].filter(reader => reader !== null) as Socket[];
	for (const [index, reader] of readers.entries())
		reader.on('data', chunk => (sinks?.[index] ?? sinks?.[0])?.write(chunk));
	const result = status
		.then(code => (code === endedByCtrlC ? exitStatus.interrupted : code))
		.finally(async () => {
			await Promise.all(readers.map(drained));
			for (const reader of readers) reader.unref();
			cleanUp?.();
		});
	const stop = (): void => kill(child);
	return {result, ask: stop, stop};
}
