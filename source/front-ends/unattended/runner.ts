import type {Problems} from '../../answers/problems.js';
import {type Command, isLeaving, type Manner, type Reading, type Runner} from '../../engine/front-end.js';
import {runOnOwnStreams} from '../../system/commands.js';
import {untilSignalled} from '../../system/signals.js';
import {Failure} from '../../text/failure.js';
import {plainLine} from '../../text/sanitize.js';
import {startReading} from '../reading.js';

/** Runs commands on inkmenu's own streams, and none at all while an answer is wrong. */
export class UnattendedRunner implements Runner {
	constructor(
		private readonly problems: Problems,
		private readonly stdout: number,
	) {}

	async run(command: Command, manner: Manner): Promise<number> {
		this.problems.throwIfAny();
		if (command.script === '') return 0;
		const status = await runOnOwnStreams(command, this.stdout);
		if (status === 0 || isLeaving(manner)) return status;
		throw new Failure(`${plainLine(command.title)} failed with status ${status}`, status);
	}

	async read(command: Command): Promise<Reading> {
		return untilSignalled(() => {
			const job = startReading(command);
			return {result: job.result, forward: () => job.stop()};
		});
	}
}
