import {createHash} from 'node:crypto';
import {rmSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import type {Session} from '../engine/session.js';
import {unnamed} from '../menufile/items.js';
import {writePrivately} from '../system/files.js';
import {makeOwnFolder, stateFolder} from '../system/folders.js';
import {formatAnswers, givenAnswers} from './answers.js';
import {lostAnswers} from './left-out.js';
import {withFolderMark} from './menu-folder.js';
import {owedMark} from './preset.js';

/** The names that a resumed run must ask for again, including those that this run had not yet asked for again. */
function owedNames({answers, preAnswered}: Session): string[] {
	const items = [...lostAnswers(answers), ...[...preAnswered.mustAskAgain].filter(item => !answers.has(item))];
	return [...new Set(items.map(item => item.name))].filter(name => name !== unnamed);
}

/**
 * One file for each command, place and menu, so that failures do not pile up. A menu from a pipe has only its text, and
 * a packed one has a new folder each time.
 */
function fileNameFor({menu, settings}: Session, invocation: readonly string[]): string {
	const identity = JSON.stringify([invocation, settings.folder, {...menu, folder: undefined}]);
	return `answers-${createHash('sha256').update(identity).digest('hex').slice(0, 12)}.env`;
}

/** After a success: removes the file that a failure of the same command left, and any that this run was resumed from. */
export function removeResumeFiles(
	session: Session,
	invocation: readonly string[],
	answerFiles: readonly string[],
): void {
	const folder = stateFolder(session.settings.environment);
	if (!folder) return;
	const isOurs = (file: string): boolean =>
		dirname(file) === folder && /^answers-[\da-f]{12}\.env$/.test(basename(file));
	const files = [join(folder, fileNameFor(session, invocation)), ...answerFiles.map(file => resolve(file))];
	try {
		for (const file of files.filter(isOurs)) rmSync(file, {force: true});
	} catch {
		// The run has succeeded all the same.
	}
}

/** Keeps the answers of an unfinished run in the state folder, and gives the file; nothing if there are none. */
export function saveForResume(session: Session, invocation: readonly string[]): string | undefined {
	const {menu, settings} = session;
	const marks = owedNames(session).map(name => `${owedMark}${name}\n`);
	const text = marks.join('') + formatAnswers(withFolderMark(givenAnswers(session.answers), menu.folder), 'env');
	if (text === '') return undefined;
	const folder = stateFolder(settings.environment);
	if (!folder) throw new Error('there is no home folder');
	const file = join(folder, fileNameFor(session, invocation));
	makeOwnFolder(folder);
	writePrivately(file, text);
	return file;
}
