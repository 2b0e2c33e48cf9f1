import type {Command, Reading} from '../engine/front-end.js';
import type {Job, Sinks} from '../system/commands.js';
import {decode} from '../text/decode.js';
import {exitStatus} from '../text/failure.js';
import {OutputTail} from './output-tail.js';
import {redactingSink} from './redacting-sink.js';

const readingLimit = 8 * 1024 * 1024;

type Read<Started> = Omit<Started, 'result'> & {readonly result: Promise<Reading>; readonly outputTail: OutputTail};

/** Starts a reading command with `start`. It is stopped if it prints without end. */
export function startReading<Started extends Job<number>>(
	start: (command: Command, sinks: Sinks) => Started,
	command: Command,
): Read<Started> {
	const output: Buffer[] = [];
	const errors: Buffer[] = [];
	const outputTail = new OutputTail();
	const shown = redactingSink(command, chunk => outputTail.add(chunk));
	let size = 0;
	const keep = (chunks: Buffer[], chunk: Buffer): void => {
		size += chunk.length;
		if (size <= readingLimit) chunks.push(chunk);
		else job.stop(0);
	};
	const keepError = (chunk: Buffer): void => {
		keep(errors, chunk);
		shown.write(chunk);
	};
	const job = start(command, [{write: chunk => keep(output, chunk)}, {write: keepError}]);
	const textOf = (chunks: Buffer[]): string => decode(Buffer.concat(chunks)).replaceAll('\0', '');
	const result = job.result.then(status => {
		if (size <= readingLimit) return {status, output: textOf(output), errors: textOf(errors)};
		return {status: exitStatus.failed, output: '', errors: 'It printed more than 8 MB, and was stopped.'};
	});
	return {...job, result, outputTail};
}
