import {basename} from 'node:path';
import {emptyMenu} from '../menufile/globals.js';
import type {Menu} from '../menufile/menu.js';
import {literal} from '../text/markup.js';
import {findTasks} from './find.js';
import {nearestExisting} from './folders.js';
import {rootOf} from './generations.js';
import {type CallOptions, changeFolder, itemFor} from './items.js';
import {type Entry, layOut} from './layout.js';
import {isPlaceholder, NameRegistry, type Names, nameTasks, runnerOf, scopedNamesOf, sharedNames} from './names.js';
import {partsOf} from './order.js';
import {remarksOn} from './remarks.js';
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

const hasTasks = ({tasks, members}: TaskFile): boolean =>
	tasks.length > 0 || Boolean(members?.some(member => member.tasks.length > 0));

/** The files with only the tasks that pass a test. A file with none is left out. */
function filtered(files: readonly TaskFile[], isKept: (task: Task) => boolean): TaskFile[] {
	const kept = <Owner extends TaskFile | Member>(owner: Owner): Owner =>
		owner.tasks.every(isKept) ? owner : {...owner, tasks: owner.tasks.filter(isKept)};
	return files.map(file => ({...kept(file), members: file.members?.map(kept)})).filter(hasTasks);
}

/**
 * A task's item. If a menufile's item has the task's name, the task gets its runner in front. A task that an item
 * replaces is left out, unless the command line asks for one of its aliases.
 */
function entryFor(
	task: Task,
	names: Names,
	how: CallOptions,
	options: Options,
	registry: NameRegistry,
): Entry | undefined {
	const {asked = [], ownNames, replacedNames} = options;
	if (!ownNames) return [task, itemFor(task, names, how)];
	const aliases = names.aliases?.filter(alias => !ownNames.has(alias));
	if (!ownNames.has(names.name)) return [task, itemFor(task, {...names, aliases}, how)];
	if (replacedNames?.has(names.name)) {
		const name = aliases?.find(alias => asked.includes(alias));
		return name === undefined ? undefined : [task, itemFor(task, {name}, how)];
	}
	const runner = runnerOf(how);
	let name = `${runner}:${names.name}`;
	while (ownNames.has(name)) name = `${runner}:${name}`;
	if (!aliases?.includes(name)) name = registry.claim(name, runner);
	return [
		task,
		{...itemFor(task, {name, aliases: aliases?.filter(alias => alias !== name)}, how), label: literal(name)},
	];
}

/** Gives a task that starts others their names. One that a menufile's item has replaced goes by that item. */
function withMembers(entries: readonly Entry[], names: ReadonlyMap<Task, Names>): Entry[] {
	const nameOf = (member: Task): string =>
		(entries.find(([task]) => task === member)?.[1] ?? names.get(member) ?? member).name;
	return entries.map(([task, item]) => [task, task.together ? {...item, together: task.together.map(nameOf)} : item]);
}

/** The menu of the tasks at or above a folder, if there are any. Finding them runs none of the project's code. */
export function taskMenu(start: string, options: Options = {}): TaskMenu {
	const {asked = [], asksItself = false, ownNames} = options;
	const found = findTasks(start, asked);
	const isAsked = (task: Task): boolean => asked.some(name => name.endsWith(task.name));
	const files = filtered(found.files, task => task.visibility !== 'unlisted' || isAsked(task));
	const shown = filtered(files, task => !isPlaceholder(task) || isAsked(task));
	const parts = partsOf(shown);
	const registry = new NameRegistry();
	const unclaimed = asked.filter(name => !ownNames?.has(name));
	const scoped = scopedNamesOf(unclaimed, files);
	const names = nameTasks(files, found.files, registry, asked, scoped);
	const runs = (task: Task): boolean => {
		const {name, aliases = []} = names.get(task) ?? {};
		return unclaimed.some(each => each === name || aliases.includes(each));
	};
	const notes = {faults: found.faults, remarks: remarksOn(found.files, parts, asked, runs)};
	const home = rootOf(files);
	if (home === undefined || shown.length === 0) return notes;

	const folder = options.folder ?? home;
	const onFirstPage = parts.filter(
		({file, submenu, tasks}) => !submenu && !file.source.comesLast && tasks.some(task => !task.visibility),
	);
	const showsRunner = new Set(onFirstPage.map(({file}) => runnerOf(file))).size > 1;
	// A task may delete the folder that the user stands in, so the way there is worked out for each call.
	const startOf = (owner: TaskFile | Member): (() => string) => {
		const fixed = changeFolder(folder, owner.folder);
		const startsHere = 'path' in owner && owner.isNearest && owner.runner.looksUpwards && start !== owner.folder;
		return startsHere ? () => changeFolder(folder, nearestExisting(start)) : () => fixed;
	};
	const callOptionsOf = (owner: TaskFile | Member): CallOptions => ({
		file: 'path' in owner ? owner.path : owner.folder,
		runner: owner.runner,
		start: startOf(owner),
		asksItself,
		yes: options.yes,
		showsRunner: showsRunner && 'path' in owner && !owner.source.comesLast,
	});
	const entriesOf = (tasks: readonly Task[], how: CallOptions, namesOf: (task: Task) => Names): Entry[] =>
		tasks.map(task => entryFor(task, namesOf(task), how, options, registry)).filter(entry => entry !== undefined);
	// Packages claim their names here, so they stay in the order of finding, and not in that of the screen.
	const packages = shown
		.flatMap(file => file.members ?? [])
		.filter(({tasks}) => tasks.length > 0)
		.map(member => {
			const namesOf = ({name}: Task): Names => {
				const whole = `${member.name}#${name}`;
				const short = scoped.get(whole);
				return {
					name: registry.claim(whole, member.runner.words[0] ?? ''),
					aliases: short ? registry.claimFree([short]) : undefined,
				};
			};
			return {member, entries: entriesOf(member.tasks, callOptionsOf(member), namesOf)};
		});
	const sections = parts.map(({file, tasks, submenu}) => {
		const entries = entriesOf(tasks, callOptionsOf(file), task => names.get(task) ?? {name: task.name});
		return {entries: withMembers(entries, names), submenu};
	});
	const items = layOut(sections, packages, folder);
	const menu = {...emptyMenu(folder), caption: literal(basename(home)), isTasks: true, items};
	// A task file's `test` stands in for that of a tool in a submenu, so that clash is no news.
	const isRival = (file: TaskFile): boolean =>
		!file.leadsAs || onFirstPage.some(part => part.file.source === file.source);
	return {
		menu,
		home,
		faults: notes.faults,
		remarks: [...notes.remarks, ...sharedNames(files.filter(isRival), names, unclaimed)],
	};
}
