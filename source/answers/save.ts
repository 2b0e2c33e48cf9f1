import * as fs from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {causeOf, exitStatus, Failure} from '../failure.js';
import type {Answers} from '../library.js';
import {plainLine} from '../text/sanitize.js';
import {formatAnswers} from './answers.js';

/** Writes `text` beside the file, and hands both paths to `finish`. The draft never outlives the call. */
function withDraft(file: string, text: string, status: number, finish: (draft: string, target: string) => void): void {
	let draft: string | undefined;
	try {
		const found = fs.statSync(file, {throwIfNoEntry: false});
		if (file.endsWith('/') || found?.isDirectory()) throw new Error('it is a folder');
		if (found && !found.isFile()) throw new Error('it is not a regular file. For stdout, use --print');
		if (found) fs.accessSync(file, fs.constants.W_OK);
		const target = found ? fs.realpathSync(file) : resolve(file);
		const path = join(dirname(target), `.inkmenu-${process.pid}-${Math.random().toString(36).slice(2)}`);
		const descriptor = fs.openSync(path, 'wx', 0o600);
		draft = path;
		try {
			fs.fchmodSync(descriptor, 0o600);
			fs.writeFileSync(descriptor, text);
			fs.fsyncSync(descriptor);
		} finally {
			fs.closeSync(descriptor);
		}
		finish(draft, target);
	} catch (error) {
		throw new Failure(`cannot save to ${plainLine(file)}: ${causeOf(error)}`, status);
	} finally {
		if (draft) fs.rmSync(draft, {force: true});
	}
}

/** Fails now if saving would, rather than after the user has answered everything. */
export function checkSavable(file: string): void {
	withDraft(file, '', exitStatus.usage, () => {});
}

/** Replaces the file in one step, so that it is never half written. */
export function saveAnswers(file: string, answers: Answers): void {
	const text = formatAnswers(answers, /\.json$/i.test(file) ? 'json' : 'env');
	withDraft(file, text, exitStatus.failed, fs.renameSync);
}
