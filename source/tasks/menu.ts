import {basename} from 'node:path';
import {emptyMenu} from '../menufile/globals.js';
import type {Item, Menu} from '../menufile/menu.js';
import {isInstalled} from '../system/commands.js';
import {literal} from '../text/markup.js';
import {shortPath} from './data.js';
import {findTasks} from './find.js';
import {rootOf} from './generations.js';
import {type CallOptions, changeFolder, itemFor, relativePath, spaced, submenu, underHeadings} from './items.js';
import {isPlaceholder, NameRegistry, type Names, nameTasks, runnerOf, sharedNames} from './names.js';
import {mainRunnerFirst} from './order.js';
import type {Member, Task, TaskFile} from './task.js';

export type Options = {
	/** The names that the command line asks for. */
	readonly asked?: readonly string[];
	/** Whether runners ask their own confirmations, on stdin. */
	readonly asksItself?: boolean;
	/** Whether the command line has `--yes`. */
	readonly yes?: boolean;
	/** Where the commands start, if not in the folder of the nearest task file. */
	readonly folder?: string;
	/** The names of a menufile's own items, which no task keeps. */
	readonly ownNames?: ReadonlySet<string>;
	/** The own names whose items replace the task, and do not only take its name. */
	readonly replacedNames?: ReadonlySet<string>;
};

/** `faults` are broken files, and `remarks` what else a reader of the menu should know. */
export type TaskMenu = {
	readonly menu?: Menu;
	/** The project's root. */
	readonly home?: string;
	readonly faults: readonly string[];
	readonly remarks: readonly string[];
};

type Entry = readonly [Task, Item];

const firstFew = (names: readonly string[]): string =>
	names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');

/** Lays out the tasks of some files: their groups, then the `submenus`, and last what is not meant for people. */
function arrange(files: readonly (readonly Entry[])[], submenus: readonly Item[] = []): Item[] {
	const [only = [], other] = files;
	if (!other && submenus.length === 0 && only.every(entry => !entry[0].visibility && !entry[0].group)) {
		return only.map(entry => entry[1]);
	}
	const entriesWith = (wanted: Task['visibility']): Entry[][] =>
		files.map(all => all.filter(([task]) => task.visibility === wanted));
	const groups = entriesWith(undefined).flatMap(entries =>
		underHeadings(entries.map(([{group}, item]) => [group, item])),
	);
	const more = entriesWith('more').flat();
	const last =
		more.length > 0
			? [
					submenu(
						'More',
						firstFew(more.map(([{name}]) => name)),
						more.map(([, item]) => item),
					),
				]
			: [];
	return [
		...spaced([...groups, [...submenus, ...last]]),
		...entriesWith('unlisted').flatMap(all => all.map(([, item]) => item)),
	];
}

function packagesMenu(members: readonly Member[], folder: string, entriesOf: (member: Member) => Entry[]): Item[] {
	const placed = members.map(member => {
		const path = relativePath(folder, member.folder);
		const isFixture = /(?:^|\/)_*(?:fixtures?|tests?|e2e)_*\//.test(path);
		return {
			member,
			isFixture,
			heading: isFixture ? 'fixtures' : (/^(?:\.\.\/)*(?!\.\.)([^/]+)\//.exec(path)?.[1] ?? ''),
		};
	});
	const hasHeadings = members.length > 8 && placed.some(({heading}) => heading !== placed[0]?.heading);
	placed.sort((a, b) => Number(a.isFixture) - Number(b.isFixture));
	const rows = placed.map(({member, heading}): [string, Item] => {
		const about = member.about || firstFew(member.tasks.map(({name}) => name));
		return [hasHeadings ? heading : '', submenu(member.name, about, arrange([entriesOf(member)]))];
	});
	return spaced(underHeadings(rows));
}

function remarksOn({path, tasks, members = [], runner}: TaskFile, {asked = []}: Options): string[] {
	const [program = ''] = runner.words;
	const all = [...tasks, ...members.flatMap(member => member.tasks)];
	// Other files may be there only to pin tools, or to list dependencies.
	const isOnlyForTasks = ['make', 'just', 'task'].includes(runner.name ?? program);
	if (all.every(task => task.visibility === 'unlisted' || isPlaceholder(task)))
		return asked.length > 0 || !isOnlyForTasks ? [] : [`${shortPath(path)} has no tasks`];
	const matters = asked.length === 0 || all.some(({name}) => asked.some(each => each.endsWith(name)));
	if (!matters || program === '' || isInstalled(program, process.env, '.')) return [];
	return [`${program} is not installed, or not on the PATH. It runs the tasks of ${shortPath(path)}`];
}

const hasTasks = ({tasks, members}: TaskFile): boolean =>
	tasks.length > 0 || Boolean(members?.some(member => member.tasks.length > 0));

/**
 * A task's item. If a menufile's item has the task's name, the task gets its runner in front. A task that an item
 * replaces is left out, unless the command line asks for one of its aliases.
 */
function entryFor(task: Task, names: Names, how: CallOptions, options: Options, registry: NameRegistry): Entry[] {
	const {asked = [], ownNames, replacedNames} = options;
	if (!ownNames) return [[task, itemFor(task, names, how)]];
	const aliases = names.aliases?.filter(alias => !ownNames.has(alias));
	if (!ownNames.has(names.name)) return [[task, itemFor(task, {...names, aliases}, how)]];
	if (replacedNames?.has(names.name)) {
		const name = aliases?.find(alias => asked.includes(alias));
		return name === undefined ? [] : [[task, itemFor(task, {name}, how)]];
	}
	const runner = runnerOf(how);
	let name = `${runner}:${names.name}`;
	while (ownNames.has(name)) name = `${runner}:${name}`;
	if (!aliases?.includes(name)) name = registry.claim(name, runner);
	return [
		[task, {...itemFor(task, {name, aliases: aliases?.filter(alias => alias !== name)}, how), label: literal(name)}],
	];
}

/** The menu of the tasks at or above a folder, if there are any. Finding them runs none of the project's code. */
export function taskMenu(start: string, options: Options = {}): TaskMenu {
	const {asked = [], asksItself = false, ownNames} = options;
	const found = findTasks(start, asked);
	const isOffered = (task: Task): boolean =>
		task.visibility !== 'unlisted' || asked.some(name => name.endsWith(task.name));
	const offered = <Owner extends TaskFile | Member>(owner: Owner): Owner => ({
		...owner,
		tasks: owner.tasks.filter(isOffered),
	});
	const files = found.files.map(file => ({...offered(file), members: file.members?.map(offered)})).filter(hasTasks);
	const notes = {faults: found.faults, remarks: found.files.flatMap(file => remarksOn(file, options))};
	const isShown = (task: Task): boolean => !isPlaceholder(task) || asked.some(name => name.endsWith(task.name));
	const shown = <Owner extends TaskFile | Member>(owner: Owner): Owner => ({
		...owner,
		tasks: owner.tasks.filter(isShown),
	});
	const onScreen = mainRunnerFirst(files)
		.map(file => ({...shown(file), members: file.members?.map(shown)}))
		.filter(hasTasks);
	const home = rootOf(files);
	if (home === undefined || onScreen.length === 0) return notes;

	const folder = options.folder ?? home;
	const registry = new NameRegistry();
	const names = nameTasks(files, found.files, registry, asked);
	const startOf = (file: TaskFile | Member): string =>
		'path' in file && file.isNearest && file.runner.looksUpwards ? start : file.folder;
	const calling = (file: TaskFile | Member): CallOptions => ({
		file: 'path' in file ? file.path : file.folder,
		runner: file.runner,
		start: changeFolder(folder, startOf(file)),
		asksItself,
		yes: options.yes,
		showsRunner: onScreen.filter(({submenu}) => !submenu).length > 1 && 'path' in file,
	});
	const entriesOf = (file: TaskFile | Member): Entry[] => {
		const how = calling(file);
		const [runner = ''] = file.runner.words;
		const namesOf = (task: Task): Names =>
			'path' in file
				? (names.get(task) ?? {name: task.name})
				: {name: registry.claim(`${file.name}#${task.name}`, runner)};
		return file.tasks.flatMap(task => entryFor(task, namesOf(task), how, options, registry));
	};
	// Packages claim their names here, so they stay in the order of finding, and not in that of the screen.
	const members = files.flatMap(file => file.members?.map(shown) ?? []).filter(({tasks}) => tasks.length > 0);
	const packages = packagesMenu(members, folder, entriesOf);
	const withTasks = onScreen.filter(({tasks}) => tasks.length > 0);
	const inSubmenus =
		members.length > 0 || withTasks.some(file => !file.submenu) ? withTasks.filter(file => file.submenu) : [];
	const submenus = [
		...(members.length > 0 ? [submenu('Packages', firstFew(members.map(({name}) => name)), packages)] : []),
		...inSubmenus.map(file =>
			submenu(file.submenu ?? '', firstFew(file.tasks.map(({name}) => name)), arrange([entriesOf(file)])),
		),
	];
	const items =
		withTasks.length === 0
			? packages
			: arrange(withTasks.filter(file => !inSubmenus.includes(file)).map(entriesOf), submenus);
	const shared = sharedNames(
		files,
		names,
		asked.filter(name => !ownNames?.has(name)),
	);
	const menu = {...emptyMenu(folder), caption: literal(basename(home)), isTasks: true, items};
	return {menu, home, faults: notes.faults, remarks: [...notes.remarks, ...shared]};
}
