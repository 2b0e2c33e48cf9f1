import type {CapturedOutput, Command} from '../engine/front-end.js';
import type {Job, Sinks} from '../system/commands.js';
import {decode} from '../text/decode.js';
import {exitStatus} from '../text/failure.js';
import {OutputTail} from './output-tail.js';
import {redactingSink} from './redacting-sink.js';

/** In bytes. */
export const readingLimit = 8 * 1024 * 1024;

export type ReadingJob<Started> = Omit<Started, 'result'> & {
	readonly result: Promise<CapturedOutput>;
	readonly outputTail: OutputTail;
};

type Tap = {
	readonly onChunk?: (stream: 'output' | 'errors', chunk: Buffer) => void;
	/** Lets the command go on beyond the limit. Its reading then has only its status. */
	readonly mayBeEndless?: boolean;
};

/** Starts a reading command with `start`. It is stopped if it prints without end. */
export function startReading<Started extends Job<number>>(
	start: (command: Command, sinks: Sinks) => Started,
	command: Command,
	{onChunk, mayBeEndless}: Tap = {},
): ReadingJob<Started> {
	const chunks: Record<'output' | 'errors', Buffer[]> = {output: [], errors: []};
	const outputTail = new OutputTail();
	const shown = redactingSink(command, chunk => outputTail.add(chunk));
	let size = 0;
	const keep = (stream: 'output' | 'errors', chunk: Buffer): void => {
		size += chunk.length;
		if (size <= readingLimit) chunks[stream].push(chunk);
		else if (!mayBeEndless) job.stop(0);
		onChunk?.(stream, chunk);
	};
	const keepError = (chunk: Buffer): void => {
		keep('errors', chunk);
		shown.write(chunk);
	};
	const job = start(command, [{write: chunk => keep('output', chunk)}, {write: keepError}]);
	const textOf = (parts: Buffer[]): string => decode(Buffer.concat(parts)).replaceAll('\0', '');
	const result = job.result.then(status => {
		if (size <= readingLimit) return {status, output: textOf(chunks.output), errors: textOf(chunks.errors)};
		if (mayBeEndless) return {status, output: '', errors: ''};
		return {status: exitStatus.failed, output: '', errors: 'It printed more than 8 MB, and was stopped.'};
	});
	return {...job, result, outputTail};
}
