import {realpathSync} from 'node:fs';
import {join} from 'node:path';
import {isTrusted} from '../../system/host.js';
import {fault, orWarning, readEachOnce} from '../data.js';
import {namesIn} from '../folders.js';
import {Module} from '../just/module.js';
import {attributeOf, isPrivate, taskFor, textOf} from '../just/recipes.js';
import {limits} from '../limits.js';
import type {ReadContext, Source, Task} from '../task.js';

const fileName = /^\.?justfile$/i;

/** One reading of a justfile, which counts the modules that it has met. */
type Reading = {readonly warn: ReadContext['warn']; modules: number};

/** A module's tasks, and the one that runs when only the module is named. */
type Contents = {readonly tasks: readonly Task[]; readonly usual?: Task; readonly fallsBack?: boolean};

/** The tasks of the module `each`, as its parent names them. */
function prefixed({tasks, usual}: Contents, each: Module['modules'][number], parent: Module): Task[] {
	const named = tasks.map(
		(task): Task => ({
			...task,
			name: `${each.name}::${task.name}`,
			aliases: task.aliases?.map(alias => `${each.name}::${alias}`),
			group: task.group || textOf(each, 'group', parent) || each.name,
			visibility: isPrivate(each) ? 'unlisted' : task.visibility,
			isDerived: true,
			isNew: task.isNew || each.isComputed,
		}),
	);
	if (!usual) return named;
	return [
		...named,
		{name: each.name, recipe: usual.recipe, confirm: usual.confirm, visibility: 'unlisted', isNew: true},
	];
}

/** Reads a module and those inside it. `within` are the files around it, which it must not read again. */
function contentsOf(path: string, reading: Reading, within: readonly string[]): Contents {
	const real = realpathSync(path);
	if (within.includes(real)) return {tasks: []};
	if (within.length > limits.moduleDepth || ++reading.modules > limits.modules) {
		reading.warn(fault(within[0] ?? path, 'it has too many modules, or too deep ones, so recipes are missing').message);
		return {tasks: []};
	}
	const module = new Module(readEachOnce(reading.warn)).read(path);
	if (module.isTooDeep)
		reading.warn(fault(path, `imports are more than ${limits.includeDepth} deep, so recipes are missing`).message);
	const inner = module.modules.flatMap(
		each =>
			orWarning(reading.warn, () => prefixed(contentsOf(each.file, reading, [...within, real]), each, module)) ?? [],
	);
	const recipes = [...module.recipes.values()];
	const tasks = [...recipes.map(recipe => taskFor(recipe, module, inner)), ...inner].map(task => ({
		...task,
		aliases: [
			...(task.aliases ?? []),
			...module.aliases.flatMap(({name, target}) => (target === task.name ? name : [])),
		],
	}));
	const usual = recipes.find(recipe => attributeOf(recipe, 'default')) ?? recipes.find(({depth}) => depth === 0);
	return {tasks, usual: usual && tasks[recipes.indexOf(usual)], fallsBack: module.fallsBack};
}

/** A justfile's tasks, and with `set fallback` those of the next one above that it lacks. */
function tasksOf(path: string, above: readonly string[], reading: Reading): readonly Task[] {
	const {tasks, fallsBack} = contentsOf(path, reading, []);
	const taken = new Set(tasks.flatMap(({name, aliases = []}) => [name, ...aliases]));
	for (const [index, folder] of fallsBack ? above.entries() : []) {
		const name = namesIn(folder).find(each => fileName.test(each));
		if (name === undefined) continue;
		if (!isTrusted(join(folder, name), path)) break;
		const more = orWarning(reading.warn, () => tasksOf(join(folder, name), above.slice(index + 1), reading)) ?? [];
		return [...tasks, ...more.filter(task => !taken.has(task.name)).map(task => ({...task, isNew: true}))];
	}
	return tasks;
}

export const just: Source = {
	files: [fileName],
	read: (path, {folders, warn}) => ({
		runner: {words: ['just'], looksUpwards: true},
		tasks: tasksOf(path, folders.slice(1), {warn, modules: 0}),
	}),
};
