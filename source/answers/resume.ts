import {createHash} from 'node:crypto';
import {join} from 'node:path';
import type {Session} from '../engine/session.js';
import {fieldOf, unnamed} from '../menufile/items.js';
import {writePrivately} from '../system/files.js';
import {makeOwnFolder, stateFolder} from '../system/folders.js';
import {answersOf, formatAnswers} from './answers.js';
import type {Answers} from './types.js';

/** The answers that were given, without passwords, and without the defaults of what was not reached. */
function givenAnswers(session: Session): Answers {
	const {outline, secrets} = session;
	const isGiven = (name: string): boolean => outline.owners.get(name)?.some(item => session.isAnswered(item)) ?? false;
	const inputs = outline.items.flatMap(item => {
		const text = session.recall(item);
		const isKept = text !== undefined && item.name !== unnamed && fieldOf(item)?.password === false;
		return isKept && !secrets.hides(item, text) ? [[item.name, text] as const] : [];
	});
	const variables = Object.entries(answersOf(session, {passwords: false})).filter(([name]) => isGiven(name));
	return Object.fromEntries([...inputs, ...variables]);
}

/** Keeps the answers of a failed run in the state folder, and gives the file; nothing if there are none. */
export function keepAnswers(session: Session): string | undefined {
	const {menu, settings} = session;
	const answers = givenAnswers(session);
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
