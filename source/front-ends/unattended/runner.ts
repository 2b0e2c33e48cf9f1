import type {Problems} from '../../answers/problems.js';
import {type Command, isLeaving, type Manner, type Reading, type Runner} from '../../engine/front-end.js';
import {areSameStream, runIntoSinks, runOnOwnStreams, startBeside} from '../../system/commands.js';
import {untilSignalled} from '../../system/signals.js';
import {Failure} from '../../text/failure.js';
import {plainLine, quoted} from '../../text/sanitize.js';
import {writeAll} from '../../text/write.js';
import {stoppingNews, unbuffered} from '../progress.js';
import {startReading} from '../reading.js';
import {complain} from '../report.js';
import {starred} from '../starred.js';

// Milliseconds before a reading command counts as slow.
const slow = 2000;

/** Runs commands on inkmenu's own streams, and none at all while an answer is wrong. */
export class UnattendedRunner implements Runner {
	constructor(
		private readonly problems: Problems,
		private readonly stdout: number,
	) {}

	async run(command: Command, manner: Manner): Promise<number> {
		this.problems.throwIfAny();
		if (command.script === '') return 0;
		const status = await (manner === 'progress' ? this.runProgress(command) : runOnOwnStreams(command, this.stdout));
		if (status === 0 || isLeaving(manner)) return status;
		throw new Failure(`${plainLine(command.title)} failed with status ${status}`, status);
	}

	async read(command: Command): Promise<Reading> {
		const news = `waiting for ${plainLine(command.title)}: ${quoted(command.redact(command.script))}`;
		let timer: NodeJS.Timeout | undefined;
		return untilSignalled(() => {
			const job = startReading(startBeside, command);
			timer = setTimeout(() => {
				complain(news);
				writeAll(2, job.transcript.tail(0)); // An unfinished line may be a question.
			}, slow);
			return {result: job.result, forward: () => job.stop()};
		}).finally(() => clearTimeout(timer));
	}

	/** The output passes through here, so that passwords are starred. */
	private async runProgress(command: Command): Promise<number> {
		const sinkFor = (descriptor: number) => ({
			...starred(command, chunk => writeAll(descriptor, chunk)),
			// Once inkmenu has quit, nobody is left to star a daemon's output.
			afterwards: command.secrets.length === 0 ? descriptor : undefined,
		});
		const output = sinkFor(this.stdout);
		const errors = areSameStream(this.stdout, 2) ? undefined : sinkFor(2);
		const onStopping = (): void => complain(stoppingNews(plainLine(command.title)));
		try {
			return await runIntoSinks(unbuffered(command), errors ? [output, errors] : [output], onStopping);
		} finally {
			output.end();
			errors?.end();
		}
	}
}
