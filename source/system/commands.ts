// Commands of a run that has no terminal of its own. `Terminal` starts the others.
import {fstatSync} from 'node:fs';
import type {Command} from '../engine/front-end.js';
import {inheritedDescriptors} from './posix/descriptors.js';
import {capture, type Sinks} from './posix/output.js';
import {signalTree} from './posix/processes.js';
import {type Started, start} from './posix/spawn.js';
import {type Job, stoppable} from './posix/stopping.js';
import {Witness} from './posix/witness.js';
import {untilSignalled} from './signals.js';

export type {BackgroundJob} from './posix/background.js';
export type {Sink, Sinks} from './posix/output.js';
export {isInstalled} from './posix/spawn.js';
export {hasTerminal} from './posix/tty.js';
export type {Job};

/** Whether two descriptors lead to the same place, as after `2>&1`. */
export function areSameStream(first: number, second: number): boolean {
	const [one, other] = [fstatSync(first), fstatSync(second)];
	return one.dev === other.dev && one.ino === other.ino;
}

/** Waits for a command in inkmenu's own process group. Each signal reaches it once, and then ends the run. */
async function runBeside(begin: () => Started, onInterrupt?: (count: number, job: Job<number>) => void) {
	let witness: Witness | undefined;
	let count = 0;
	const running = untilSignalled(() => {
		witness = new Witness(); // First, so that it gets whatever the command gets.
		const {child, status} = begin();
		const job = stoppable(child.pid, status);
		const forward = async (signal: NodeJS.Signals): Promise<void> => {
			if (signal === 'SIGINT') onInterrupt?.(++count, job);
			const hasArrived = signal === 'SIGINT' && (await witness?.sawIt());
			if (!hasArrived && child.exitCode === null && child.signalCode === null) signalTree(child.pid, signal);
		};
		return {result: job.result, forward};
	});
	return running.finally(() => witness?.dismiss());
}

/** Runs a command on inkmenu's own streams. */
export function runOnOwnStreams(command: Command, stdout: number): Promise<number> {
	return runBeside(() => start(command, {stdio: [0, stdout, 2, ...inheritedDescriptors()]}));
}

/** Runs a command whose output goes to `sinks`. `onStopping` is called at the first Ctrl-C, and the next one kills. */
export function runIntoSinks(command: Command, sinks: Sinks, onStopping: () => void): Promise<number> {
	const inherited = inheritedDescriptors();
	return runBeside(
		() => capture(sinks, (stdout, stderr) => start(command, {stdio: [0, stdout, stderr, ...inherited]})),
		(count, job) => (count === 1 ? onStopping() : job.stop(0)),
	);
}

/** Starts a command with no input, in inkmenu's own process group, where it can ask on a terminal if there is one. */
export function startBeside(command: Command, sinks: Sinks): Job<number> {
	const {child, status} = capture(sinks, (stdout, stderr) => start(command, {stdio: ['ignore', stdout, stderr]}));
	return stoppable(child.pid, status);
}
