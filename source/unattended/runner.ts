import type {Problems} from '../answers/problems.js';
import {startReading} from '../commands/background.js';
import {inheritedDescriptors} from '../commands/descriptors.js';
import {signalTree} from '../commands/processes.js';
import {start} from '../commands/spawn.js';
import {type Command, Exit, isLeaving, type Manner, type Reading, type Runner} from '../engine/front-end.js';
import {exitStatus, Failure} from '../failure.js';
import {listenTo} from '../terminal/signals.js';
import {plainLine} from '../text/sanitize.js';

const exits = {
	SIGINT: () => new Exit(exitStatus.interrupted, 'sigint'),
	SIGTERM: () => new Exit(exitStatus.terminated),
	SIGHUP: () => new Exit(exitStatus.hangUp),
} as const;

type Running<Result> = {readonly result: Promise<Result>; readonly forward: (signal: NodeJS.Signals) => void};

/** Starts a command and waits for it, passing signals on. A signal then ends the run. */
async function oversee<Result>(begin: () => Running<Result>): Promise<Result> {
	let exit: Exit | undefined;
	let running: Running<Result> | undefined;
	const on = (signal: keyof typeof exits) => (): void => {
		exit ??= exits[signal]();
		running?.forward(signal);
	};
	// Before the start: a signal in between would end inkmenu, and leave the command running.
	const stopListening = listenTo({SIGINT: on('SIGINT'), SIGTERM: on('SIGTERM'), SIGHUP: on('SIGHUP')});
	try {
		running = begin();
		const value = await running.result;
		if (exit) throw exit;
		return value;
	} finally {
		stopListening();
	}
}

/** Runs commands on inkmenu's own streams, and none at all while an answer is wrong. */
export class UnattendedRunner implements Runner {
	constructor(
		private readonly problems: Problems,
		private readonly stdout: number,
	) {}

	async run(command: Command, manner: Manner): Promise<number> {
		this.problems.throwIfAny();
		if (command.script === '') return 0;
		const status = await oversee(() => {
			const {child, status: result} = start(command, {stdio: [0, this.stdout, 2, ...inheritedDescriptors()]});
			return {result, forward: signal => signalTree(child.pid, signal)};
		});
		if (status === 0 || isLeaving(manner)) return status;
		throw new Failure(`${plainLine(command.title)} failed with status ${status}`, status);
	}

	async read(command: Command): Promise<Reading> {
		return oversee(() => {
			const job = startReading(command);
			return {result: job.result, forward: () => job.stop()};
		});
	}
}
