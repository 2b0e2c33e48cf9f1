import {type Command, type CommandResult, cancel} from '../engine/front-end.js';
import type {Terminal} from '../system/terminal.js';
import {exitStatus} from '../text/failure.js';
import {ProgressLog} from '../text/progress-log.js';
import {startCall} from './calls.js';
import {OutputTail} from './output-tail.js';
import {redactingSink} from './redacting-sink.js';
import type {Supervised} from './supervise.js';

export function resultWith(result: number | typeof cancel, log: ProgressLog): CommandResult {
	const output = log.tail().join('\n');
	return result === cancel ? {status: exitStatus.interrupted, output, wasStopped: true} : {status: result, output};
}

/** Sets variables so that Python does not buffer its output on a pipe, and apt asks no questions. */
export const unbuffered = (command: Command): Command => ({
	...command,
	environment: {PYTHONUNBUFFERED: '1', DEBIAN_FRONTEND: 'noninteractive', ...command.environment},
});

/** Starts a `progress` command. `echo` gets each line once it is complete. */
export function startProgress(
	terminal: Terminal,
	command: Command,
	echo?: (line: string) => void,
): Supervised<number> & {readonly log: ProgressLog} {
	const log = new ProgressLog(command.redact, echo);
	const outputTail = new OutputTail();
	let hasEnded = false;
	const sink = redactingSink(command, chunk => {
		if (hasEnded) return; // Later output comes from a daemon that the command left running.
		log.add(outputTail.add(chunk));
	});
	const job = command.call
		? startCall(command.call, [sink], {holdsTerminal: true})
		: terminal.start(unbuffered(command), [sink]);
	const result = job.result.finally(() => {
		sink.end();
		log.end();
		hasEnded = true;
	});
	return {...job, result, log, outputTail};
}
