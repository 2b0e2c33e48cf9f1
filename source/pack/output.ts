import {closeSync, existsSync, openSync, readSync, realpathSync, statSync} from 'node:fs';
import {resolve} from 'node:path';
import {causeOf, Failure} from '../text/failure.js';
import {scriptStart} from './script.js';

/** Whether a file is empty or a packed script, so that nothing is lost with it. */
export function isReplaceable(file: string): boolean {
	const descriptor = openSync(file, 'r');
	try {
		const start = Buffer.alloc(scriptStart.length + 1);
		const size = readSync(descriptor, start);
		// Git on Windows may have changed the line endings.
		return size === 0 || start.toString().replace('\r', '').startsWith(scriptStart);
	} finally {
		closeSync(descriptor);
	}
}

export const isStdout = (output: string): boolean => output === '-' || output === '/dev/stdout';

const isFile = (output: string): boolean => !isStdout(output) && existsSync(output) && statSync(output).isFile();

export const realPathOf = (output: string): string => (isFile(output) ? realpathSync.native(output) : resolve(output));

/** Runs `work`, and reports any error as a failure to write the script. */
export function writing(output: string, work: () => void): void {
	try {
		work();
	} catch (error) {
		throw new Failure(`cannot write ${output}: ${causeOf(error)}`);
	}
}

/** Fails if the script would replace a file of the author's. */
export function checkOutput(output: string): void {
	writing(output, () => {
		if (isFile(output) && !isReplaceable(output))
			throw new Error('it exists, and is no packed script. Give a new name, as in: inkmenu FILE --pack OUT');
	});
}
