import {existsSync} from 'node:fs';
import {dirname, join, relative} from 'node:path';
import {complain} from '../front-ends/report.js';
import {parse} from '../menufile/parse.js';
import type {ParseResult} from '../menufile/result.js';
import {homeFolder, isTrusted} from '../system/host.js';
import {foldersUpFrom, nearestExisting} from '../tasks/folders.js';
import type {TaskMenu, Options as TaskOptions} from '../tasks/menu.js';
import {exitStatus, Failure} from '../text/failure.js';
import {readText} from '../text/files/read-file.js';
import {workingFolder} from '../text/files/working-folder.js';
import {joinMessages} from '../text/program.js';
import type {Arguments} from './arguments.js';

/** A menu, what to call it, and where its commands run. `notes` are about the task files that it was made from. */
export type Loaded = ParseResult & {
	readonly text: string;
	readonly file: string;
	readonly folder: string;
	/** The root of the tasks that `findtasks` found. In a package, a name means another task than at the top. */
	readonly project?: string;
	readonly notes?: readonly string[];
	/** Finds the tasks anew, if there are found ones. */
	readonly again?: () => Promise<Loaded>;
};

/** What a command line says about its menu. */
export type MenuRequest = Partial<
	Pick<Arguments, 'file' | 'tour' | 'encoding' | 'tool' | 'name' | 'names' | 'runs' | 'unattended' | 'yes'>
>;

const waysToStart = `

  inkmenu FILE      runs a menufile
  inkmenu --init    writes a menu.conf to start from
  inkmenu --demo    shows what it can do`;

/** Finds the nearest menu.conf. Another user's file, as in /tmp, is not trusted to run commands as this user. */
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
	{file: given, tour, encoding, tool}: MenuRequest,
	packageRoot: string,
): Loaded | undefined {
	const here = workingFolder();
	const named = tour ? join(packageRoot, 'menus', 'tour.conf') : given;
	const path = named ?? findMenufile(here);
	if (path === undefined) return undefined;
	const {text, doubt} = readText(path, encoding);
	const file = named === '-' ? 'stdin' : (named ?? relative(here, path));
	const folder = named === undefined ? dirname(path) : here;
	return {text, file, folder, ...parse(text, {file, doubt, encoding, home: homeFolder(), warnings: tool === 'check'})};
}

const taskOptions = ({name, names = [], runs = [], unattended, yes}: MenuRequest): TaskOptions => ({
	asked: name === undefined ? [...names, ...runs.map(run => run.name)] : [name],
	// A script may pipe its answer to the runner's own question.
	asksItself: unattended && !yes && name === undefined && runs.length === 0,
	yes,
});

async function noTasks({faults, remarks}: TaskMenu, lack: string, advice = ''): Promise<Failure> {
	if (faults.length > 0) return new Failure(`${joinMessages([...faults, ...remarks])}. Mend it, or name a menufile.`);
	const {kindsOfFile} = await import('../tasks/runners/index.js');
	const kinds = `Looked for: ${kindsOfFile().join(', ')}.`.replace(/(.{1,76})(?: |$)/g, '\n  $1');
	return new Failure(joinMessages([...remarks, `${lack}, here or above.${kinds}${advice}`]), exitStatus.nothingToShow);
}

/** Where to find the tasks again. A task may have deleted the user's folder, while the project at `root` remains. */
const startAgain = (start: string, root: string): string =>
	existsSync(root) ? nearestExisting(start) : workingFolder();

async function loadTasks(wanted: MenuRequest, start = workingFolder()): Promise<Loaded> {
	const {taskMenu} = await import('../tasks/menu.js');
	const found = taskMenu(start, taskOptions(wanted));
	const {menu, faults, remarks} = found;
	if (!menu) throw await noTasks(found, 'no menu.conf and no tasks', waysToStart);
	return {
		ok: true,
		menu,
		diagnostics: [],
		text: '',
		file: 'tasks',
		folder: menu.folder,
		notes: [...faults, ...remarks],
		again: async () => loadTasks(wanted, startAgain(start, menu.folder)),
	};
}

/** Puts the project's tasks in the place of a menufile's `findtasks`, if it has one. */
export async function addTasks(loaded: Loaded, wanted: MenuRequest, from?: string): Promise<Loaded> {
	if (!loaded.menu?.findsTasks) return loaded;
	const {withFoundTasks} = await import('../tasks/menufile.js');
	const start = from ?? workingFolder();
	const found = withFoundTasks(loaded.menu, start, {...taskOptions(wanted), folder: loaded.folder});
	const {menu, home, faults, remarks} = found;
	if (menu.items.length === 0) throw await noTasks(found, `${loaded.file} has no items, and there are no tasks`);
	return {
		...loaded,
		ok: true,
		menu,
		project: home,
		notes: [...faults, ...remarks],
		again: async () => addTasks(loaded, wanted, startAgain(start, home ?? start)),
	};
}

/** The menu that the command line means: a menufile's, or else that of the project's tasks. */
export async function loadMenu(wanted: MenuRequest, packageRoot: string): Promise<Loaded> {
	const loaded = loadMenufile(wanted, packageRoot);
	return loaded ? addTasks(loaded, wanted) : loadTasks(wanted);
}
