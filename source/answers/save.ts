import {checkWritable, writePrivately} from '../system/files.js';
import {causeOf, exitStatus, Failure} from '../text/failure.js';
import {sizeLimit} from '../text/files/read-file.js';
import {plainLine} from '../text/sanitize.js';
import {formatAnswers} from './answers.js';
import type {Answers} from './types.js';

function attempt(file: string, status: number, write: () => void): void {
	try {
		write();
	} catch (error) {
		throw new Failure(`cannot save to ${plainLine(file)}: ${causeOf(error)}`, status);
	}
}

/** Fails now if saving would, rather than after the user has answered everything. */
export function checkSavable(file: string): void {
	attempt(file, exitStatus.usage, () => checkWritable(file));
}

/** Saves the answers, in one step where the file allows that. */
export function saveAnswers(file: string, answers: Answers, warn: (message: string) => void): void {
	const text = formatAnswers(answers, /\.json$/i.test(file) ? 'json' : 'env');
	attempt(file, exitStatus.failed, () => writePrivately(file, text));
	if (Buffer.byteLength(text) > sizeLimit) warn(`${plainLine(file)}: warning: --answers reads no more than 32 MB`);
}
