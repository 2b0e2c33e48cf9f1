import type {Command} from '../engine/front-end.js';
import {type Job, startInBackground} from '../system/commands.js';
import {ProgressLog} from '../text/progress-log.js';

/** Starts a `progress` command. `echo` gets each line once it is complete. */
export function startProgress(
	command: Command,
	echo?: (line: string) => void,
): Job<number> & {readonly log: ProgressLog} {
	const log = new ProgressLog(command.redact, echo);
	const {result, stop} = startInBackground(command, [chunk => log.add(chunk)]);
	return {result: result.finally(() => log.end()), stop, log};
}
