import type {Command, Reading} from '../engine/front-end.js';
import {type Job, startInBackground} from '../system/commands.js';
import {decode} from '../text/decode.js';
import {exitStatus} from '../text/failure.js';

const readingLimit = 8 * 1024 * 1024;

/** Starts a reading command, which is stopped if it prints without end. */
export function startReading(command: Command): Job<Reading> {
	const output: Buffer[] = [];
	const errors: Buffer[] = [];
	let size = 0;
	const into = (chunks: Buffer[]) => (chunk: Buffer) => {
		size += chunk.length;
		if (size <= readingLimit) chunks.push(chunk);
		else job.stop(0);
	};
	const job = startInBackground(command, [into(output), into(errors)]);
	const textOf = (chunks: Buffer[]): string => decode(Buffer.concat(chunks)).replaceAll('\0', '');
	const result = job.result.then(status => {
		if (size <= readingLimit) return {status, output: textOf(output), errors: textOf(errors)};
		return {status: exitStatus.failed, output: '', errors: 'It printed more than 8 MB, and was stopped.'};
	});
	return {...job, result};
}
