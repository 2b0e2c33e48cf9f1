import {createHash} from 'node:crypto';
import {join} from 'node:path';
import type {Session} from '../engine/session.js';
import {writePrivately} from '../system/files.js';
import {makeOwnFolder, stateFolder} from '../system/folders.js';
import {formatAnswers, givenAnswers} from './answers.js';

/** Keeps the answers of a failed run in the state folder, and gives the file; nothing if there are none. */
export function saveForResume(session: Session): string | undefined {
	const {menu, settings} = session;
	const answers = givenAnswers(session.answers);
	if (Object.keys(answers).length === 0) return undefined;
	const folder = stateFolder(settings.environment);
	if (!folder) throw new Error('there is no home folder');
	// One file for each menu and place, so that failures do not pile up.
	const identity = [menu.folder, settings.folder, ...session.outline.owners.keys()].join('\n');
	const file = join(folder, `answers-${createHash('sha256').update(identity).digest('hex').slice(0, 8)}.env`);
	makeOwnFolder(folder);
	writePrivately(file, formatAnswers(answers, 'env'));
	return file;
}
