import {statSync} from 'node:fs';
import {codeOf, Failure} from '../failure.js';

/** The process's folder. Fails if it has been deleted. */
export function workingFolder(): string {
	let folder = '.';
	try {
		folder = process.cwd();
		statSync(folder); // Node remembers its first answer.
	} catch (error) {
		if (codeOf(error) === 'ENOENT')
			throw new Failure('the working folder has been deleted. Change to one that exists.');
	}
	return folder;
}
