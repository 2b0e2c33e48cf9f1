import {createHash} from 'node:crypto';
import {join} from 'node:path';
import type {Session} from '../engine/session.js';
import {unnamed} from '../menufile/items.js';
import {writePrivately} from '../system/files.js';
import {makeOwnFolder, stateFolder} from '../system/folders.js';
import {formatAnswers, givenAnswers} from './answers.js';
import {lostAnswers} from './left-out.js';
import {withFolderMark} from './menu-folder.js';
import {owedMark} from './preset.js';

/** The names that a resumed run must ask for again, with those that this run was still to ask for again. */
function owedNames({answers, preAnswered}: Session): string[] {
	const items = [...lostAnswers(answers), ...[...preAnswered.owed].filter(item => !answers.has(item))];
	return [...new Set(items.map(item => item.name))].filter(name => name !== unnamed);
}

/** Keeps the answers of an unfinished run in the state folder, and gives the file; nothing if there are none. */
export function saveForResume(session: Session, invocation: readonly string[]): string | undefined {
	const {menu, settings} = session;
	const marks = owedNames(session).map(name => `${owedMark}${name}\n`);
	const text = marks.join('') + formatAnswers(withFolderMark(givenAnswers(session.answers), menu.folder), 'env');
	if (text === '') return undefined;
	const folder = stateFolder(settings.environment);
	if (!folder) throw new Error('there is no home folder');
	// One file for each command, place and menu, so that failures do not pile up. A menu from a pipe has only its text,
	// and a packed one has a new folder each time.
	const identity = JSON.stringify([invocation, settings.folder, {...menu, folder: undefined}]);
	const file = join(folder, `answers-${createHash('sha256').update(identity).digest('hex').slice(0, 12)}.env`);
	makeOwnFolder(folder);
	writePrivately(file, text);
	return file;
}
