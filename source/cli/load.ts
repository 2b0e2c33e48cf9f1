import {dirname, join, relative} from 'node:path';
import {complain} from '../front-ends/report.js';
import {parse} from '../menufile/parse.js';
import type {ParseResult} from '../menufile/result.js';
import {homeFolder, isTrusted} from '../system/host.js';
import {foldersUpFrom} from '../tasks/folders.js';
import {exitStatus, Failure} from '../text/failure.js';
import {readText} from '../text/files/read-file.js';
import {workingFolder} from '../text/files/working-folder.js';
import type {Arguments} from './arguments.js';

/** A menu, what to call it, and where its commands run. `notes` are about the task files that it was made from. */
export type Loaded = ParseResult & {
	readonly text: string;
	readonly file: string;
	readonly folder: string;
	readonly notes?: readonly string[];
};

/** What a command line says about its menu. */
export type MenuRequest = Partial<
	Pick<Arguments, 'file' | 'demo' | 'encoding' | 'tool' | 'name' | 'names' | 'unattended' | 'yes'>
>;

const nothingHere = `no menu.conf and no tasks, here or above.
  inkmenu FILE      runs a menufile
  inkmenu --init    writes a menu.conf to start from
  inkmenu --demo    shows what it can do`;

/** Someone else's file, in /tmp for one, must not get to run commands as this user. */
function findMenufile(here: string): string | undefined {
	for (const folder of foldersUpFrom(here)) {
		const path = join(folder, 'menu.conf');
		const trusted = isTrusted(path);
		if (trusted) return path;
		if (trusted === false) complain(`skipped ${path}, which belongs to another user. To run it, give its name.`);
	}
	return undefined;
}

/** Reads and parses the menufile that the command line means, if there is one. */
export function loadMenufile(
	{file: given, demo, encoding, tool}: MenuRequest,
	packageRoot: string,
): Loaded | undefined {
	const here = workingFolder();
	const named = demo ? join(packageRoot, 'menus', 'tour.conf') : given;
	const path = named ?? findMenufile(here);
	if (path === undefined) return undefined;
	const {text, doubt} = readText(path, encoding);
	const file = named === '-' ? 'stdin' : (named ?? relative(here, path));
	const folder = named === undefined ? dirname(path) : here;
	return {text, file, folder, ...parse(text, {file, doubt, encoding, home: homeFolder(), warnings: tool === 'check'})};
}

async function loadTasks({name, names = [], unattended, yes}: MenuRequest): Promise<Loaded> {
	const {taskMenu} = await import('../tasks/menu.js');
	const asked = name === undefined ? names : [name];
	// A script may pipe its answer to the runner's own question.
	const {menu, faults, remarks} = taskMenu(workingFolder(), {
		asked,
		asksItself: unattended && !yes && name === undefined,
	});
	const notes = [...faults, ...remarks];
	if (menu) return {ok: true, menu, diagnostics: [], text: '', file: 'tasks', folder: menu.folder, notes};
	if (faults.length > 0) throw new Failure(`${notes.join('\ninkmenu: ')}. Mend it, or name a menufile.`);
	throw new Failure([...remarks, nothingHere].join('\ninkmenu: '), exitStatus.nothingToShow);
}

/** The menu that the command line means: a menufile's, or else that of the project's tasks. */
export const loadMenu = async (wanted: MenuRequest, packageRoot: string): Promise<Loaded> =>
	loadMenufile(wanted, packageRoot) ?? loadTasks(wanted);
