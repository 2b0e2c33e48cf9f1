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

/** Waits for a command, passing signals on to it. A signal then ends the run. */
async function waitFor<Result>(result: Promise<Result>, forward: (signal: NodeJS.Signals) => void): Promise<Result> {
	let exit: Exit | undefined;
	const on = (signal: keyof typeof exits) => (): void => {
		exit ??= exits[signal]();
		forward(signal);
	};
	const stopListening = listenTo({SIGINT: on('SIGINT'), SIGTERM: on('SIGTERM'), SIGHUP: on('SIGHUP')});
	const value = await result.finally(stopListening);
	if (exit) throw exit;
	return value;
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
		const started = start(command, {stdio: [0, this.stdout, 2, ...inheritedDescriptors()]});
		const status = await waitFor(started.status, signal => signalTree(started.child.pid, signal));
		if (status === 0 || isLeaving(manner)) return status;
		throw new Failure(`${plainLine(command.title)} failed with status ${status}`, status);
	}

	async read(command: Command): Promise<Reading> {
		const job = startReading(command);
		return waitFor(job.result, () => job.stop());
	}
}
