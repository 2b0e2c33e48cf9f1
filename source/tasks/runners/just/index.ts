import {realpathSync} from 'node:fs';
import {join} from 'node:path';
import {isTrusted} from '../../../system/host.js';
import {fault, orWarning, readEachOnce} from '../../data.js';
import {namesIn} from '../../folders.js';
import {limits} from '../../limits.js';
import type {ReadContext, Source, Task} from '../../task.js';
import {Module} from './module.js';
import {attributeOf, isPrivate, taskFor, textOf} from './recipes.js';

const fileName = /^\.?justfile$/i;

/** What all modules of one justfile share: the warnings, and the count that is held against the limit. */
type Progress = {readonly warn: ReadContext['warn']; modules: number};

/** A module's tasks, and the task that runs when only the module is named. */
type Contents = {readonly tasks: readonly Task[]; readonly defaultTask?: Task; readonly fallsBack?: boolean};

/** The tasks of the module `each`, as its parent names them. */
function prefixed({tasks, defaultTask}: Contents, each: Module['modules'][number], parent: Module): Task[] {
	const named = tasks.map(
		(task): Task => ({
			...task,
			name: `${each.name}::${task.name}`,
			aliases: task.aliases?.map(alias => `${each.name}::${alias}`),
			group: task.group || textOf(each, 'group', parent) || each.name,
			visibility: isPrivate(each) ? 'unlisted' : task.visibility,
			isDerived: true,
			generation: each.isComputed ? 2 : task.generation,
		}),
	);
	if (!defaultTask) return named;
	return [
		...named,
		{name: each.name, recipe: defaultTask.recipe, confirm: defaultTask.confirm, visibility: 'unlisted', generation: 2},
	];
}

/** Reads a module and those inside it. `within` are its ancestors' files, which would be a cycle. */
function contentsOf(path: string, progress: Progress, within: readonly string[]): Contents {
	const real = realpathSync(path);
	if (within.includes(real)) return {tasks: []};
	if (within.length > limits.moduleDepth || ++progress.modules > limits.modules) {
		progress.warn(
			fault(within[0] ?? path, 'it has too many modules, or too deep ones, so recipes are missing').message,
		);
		return {tasks: []};
	}
	const module = new Module(readEachOnce(progress.warn)).read(path);
	if (module.isTooDeep)
		progress.warn(fault(path, `imports are more than ${limits.includeDepth} deep, so recipes are missing`).message);
	const inner = module.modules.flatMap(
		each =>
			orWarning(progress.warn, () => prefixed(contentsOf(each.file, progress, [...within, real]), each, module)) ?? [],
	);
	const recipes = [...module.recipes.values()];
	const tasks = [...recipes.map(recipe => taskFor(recipe, module, inner)), ...inner].map(task => ({
		...task,
		aliases: [
			...(task.aliases ?? []),
			...module.aliases.flatMap(({name, target}) => (target === task.name ? name : [])),
		],
	}));
	const defaultTask = recipes.find(recipe => attributeOf(recipe, 'default')) ?? recipes.find(({depth}) => depth === 0);
	return {tasks, defaultTask: defaultTask && tasks[recipes.indexOf(defaultTask)], fallsBack: module.fallsBack};
}

/** A justfile's tasks, and with `set fallback` the further tasks of the next justfile above. */
function tasksOf(path: string, above: readonly string[], progress: Progress): readonly Task[] {
	const {tasks, fallsBack} = contentsOf(path, progress, []);
	const taken = new Set(tasks.flatMap(({name, aliases = []}) => [name, ...aliases]));
	for (const [index, folder] of fallsBack ? above.entries() : []) {
		const name = namesIn(folder).find(each => fileName.test(each));
		if (name === undefined) continue;
		if (!isTrusted(join(folder, name), path)) break;
		const more = orWarning(progress.warn, () => tasksOf(join(folder, name), above.slice(index + 1), progress)) ?? [];
		return [...tasks, ...more.filter(task => !taken.has(task.name)).map(task => ({...task, generation: 2}))];
	}
	return tasks;
}

export const just: Source = {
	files: [fileName],
	generation: 1,
	usualName: 'justfile',
	isNamedFirst: true,
	read: (path, {folders, warn}) => ({
		runner: {words: ['just'], looksUpwards: true},
		tasks: tasksOf(path, folders.slice(1), {warn, modules: 0}),
	}),
};
