import {unnamed} from '../menufile/items.js';
import {plainLine, quoted} from '../text/sanitize.js';
import type {Task, TaskFile} from './task.js';

/** What a task is called on the command line. */
export type Names = {readonly name: string; readonly aliases?: string[]};

/** Hands out names, each only once. */
export class NameRegistry {
	private readonly taken = new Set(['QUIT', unnamed]);

	/** A name that is taken gets its runner in front, as in `make:build`. */
	claim(wanted: string, runner: string): string {
		let name = /[^!-~]/.test(wanted) ? plainLine(wanted).trim() : wanted;
		while (name === '' || this.taken.has(name)) name = `${runner}:${name}`;
		this.taken.add(name);
		return name;
	}

	/** Those of these names that are still free. */
	claimFree(wanted: readonly string[]): string[] {
		const free = wanted.filter(name => /^[^\s|]+$/.test(name) && name === plainLine(name) && !this.taken.has(name));
		for (const name of free) this.taken.add(name);
		return free;
	}
}

/** Whether a script is what `npm init` leaves in place of a test. */
export const isPlaceholder = ({recipe = ''}: Task): boolean =>
	/^echo\s+["']?Error: no test specified["']?\s*&&\s*exit 1\s*$/.test(recipe);

export const runnerOf = ({runner}: Pick<TaskFile, 'runner'>): string => runner.name ?? runner.words[0] ?? '';

type Owned = {readonly task: Task; readonly file: TaskFile};

const longerNames = ({task, file}: Owned): string[] => [
	`${runnerOf(file)}:${task.name}`,
	`${file.ownName}#${task.name}`,
];

const tasksOf = (files: readonly TaskFile[]): Owned[] => files.flatMap(file => file.tasks.map(task => ({task, file})));

const isOld = ({task, file}: Owned): boolean => !file.isNew && !task.isNew;

/** Whether version 1.0 found any task in a file. */
export const hasOldTasks = ({isNew, tasks, members = []}: TaskFile): boolean =>
	!isNew && [...tasks, ...members.flatMap(member => member.tasks)].some(task => !task.isNew);

/** The nearest folder's tasks, and of those first the ones that stand literally in its package.json, Makefile or justfile. */
function inTurn(all: readonly Owned[], files: readonly TaskFile[]): Owned[] {
	const turnOf = ({task, file}: Owned): number => {
		const isLate = file.isLate || task.isDerived || (task.visibility === 'unlisted' && file !== files[0]);
		return (
			files.findIndex(({folder}) => folder === file.folder) * 3 + (task.isPreferred ? -1 : Number(Boolean(isLate)))
		);
	};
	return all.toSorted((a, b) => turnOf(a) - turnOf(b));
}

/**
 * Names the files' own tasks, whatever their order on the screen. Those that version 1.0 found come first, so that
 * finding more never takes a name from them. A task also answers to `make:build` and `PACKAGE#build`, if that is
 * `asked` for. `whole` are the files with their unlisted tasks too.
 */
export function nameTasks(
	files: readonly TaskFile[],
	whole: readonly TaskFile[],
	registry: NameRegistry,
	asked: readonly string[],
): Map<Task, Names> {
	const names = new Map<Task, Names>();
	const nameAll = (round: readonly Owned[]): void => {
		for (const {task, file} of round) names.set(task, {name: registry.claim(task.name, runnerOf(file)), aliases: []});
		for (const each of round) {
			const longer = longerNames(each).filter(name => asked.includes(name));
			names.get(each.task)?.aliases?.push(...registry.claimFree([...(each.task.aliases ?? []), ...longer]));
		}
	};
	const all = tasksOf(files);
	const oldFiles = files.filter(hasOldTasks);
	const added = all.filter(each => !isOld(each));
	nameAll(inTurn(all.filter(isOld), oldFiles).filter(({task}) => !isPlaceholder(task)));
	if (added.length > 0) {
		const old = tasksOf(whole).filter(each => isOld(each) && !isPlaceholder(each.task));
		registry.claimFree(old.flatMap(each => [each.task.name, ...longerNames(each)]));
	}
	nameAll(inTurn(added, files));
	nameAll(all.filter(({task}) => !names.has(task)));
	return names;
}

/** Tells of each name that is asked for, and that another runner has too, how to run that one. */
export function sharedNames(
	files: readonly TaskFile[],
	names: ReadonlyMap<Task, Names>,
	asked: readonly string[],
): string[] {
	return asked.flatMap(name => {
		const all = tasksOf(files).filter(({task}) => task.name === name && !isPlaceholder(task));
		const winner = all.find(({task}) => names.get(task)?.name === name);
		const others = all.filter(each => each !== winner).flatMap(({task}) => names.get(task)?.name ?? []);
		if (!winner || others.length === 0) return [];
		return `${quoted(name)} runs with ${runnerOf(winner.file)}. There is also ${others.join(' and ')}`;
	});
}
