import {fstatSync} from 'node:fs';
import type {Session} from '../engine/session.js';
import {unnamed} from '../menufile/items.js';
import {createFile} from '../system/files.js';
import {causeOf, codeOf, Failure} from '../text/failure.js';
import {plainLine} from '../text/sanitize.js';
import {workingFolder} from '../text/working-folder.js';
import {writeAll} from '../text/write.js';

/** `--list`: each named item and its label. */
export function list({outline, display}: Session): void {
	const named = outline.items.filter(item => item.name !== unnamed && item.kind !== 'separator');
	writeAll(1, named.map(item => `${plainLine(item.name)}\t${plainLine(display.line(item.label))}\n`).join(''));
}

/** The end of a `--check` that found no error. Scripts get silence. */
export function confirmCheck(file: string): void {
	if (fstatSync(1).isCharacterDevice()) writeAll(1, `${plainLine(file)} can be run.\n`);
}

/** `--init`: writes this folder's tasks, or a starter, as menu.conf. */
export async function init(): Promise<void> {
	const {taskMenufile} = await import('../tasks/menufile.js');
	const {starter} = await import('../tasks/starter.js');
	const tasks = taskMenufile(workingFolder(), {checksRunners: false});
	try {
		createFile('menu.conf', tasks ?? starter);
	} catch (error) {
		if (codeOf(error) === 'EEXIST')
			throw new Failure('menu.conf exists already, and was left as it is. Open it with: inkmenu');
		throw new Failure(`cannot write menu.conf: ${causeOf(error)}`);
	}
	const what = tasks ? "this folder's tasks" : 'a few items to start from';
	writeAll(
		1,
		`Wrote menu.conf, with ${what}.\nOpen it with "inkmenu". After an edit, "inkmenu --check" finds mistakes.\n`,
	);
}
