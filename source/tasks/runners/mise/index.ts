import {dirname, resolve} from 'node:path';
import {isFolder} from '../../../engine/questions/paths.js';
import {matching, relativePath} from '../../folders.js';
import type {ReadContext, Source, Task} from '../../task.js';
import {type Config, configFiles, configOf, dropInFolders, mainFileIn, mainFiles, taskFolders} from './config.js';
import {type ScopedDefinition, tasksOf} from './tasks.js';

type Layer = Config & {readonly folder: string};

const isMonorepo = ({monorepoRoots}: Layer): boolean => monorepoRoots !== undefined;

/** The tasks of a folder and of its parents. Of two with one name, the nearer counts. */
function inherited(layers: readonly Layer[]): ScopedDefinition[] {
	const byName = new Map<string, ScopedDefinition>();
	for (const [index, {definitions}] of layers.entries()) {
		const vars = Object.assign(
			{},
			...layers
				.slice(index)
				.reverse()
				.map(layer => layer.vars),
		);
		for (const each of definitions)
			if (!byName.has(each.name)) byName.set(each.name, {...each, vars, generation: index > 0 ? 2 : each.generation});
	}
	return [...byName.values()];
}

/** In a monorepo, the tasks of every other folder are called `//path:name`. */
function monorepoTasks(own: Layer, root: Layer, warn: ReadContext['warn']): Task[] {
	const folders = (root.monorepoRoots ?? [])
		.flatMap(pattern => matching(pattern, root.folder))
		.map(path => resolve(root.folder, path));
	const others = [...new Set(folders)]
		.filter(folder => folder !== own.folder && folder !== root.folder && isFolder(folder))
		.map(folder => ({...configOf(folder, own.folder, warn), folder}));
	const prefixOf = ({folder}: Layer): string => `//${relativePath(root.folder, folder)}:`;
	const scoped = [...new Set([own, root, ...others])].flatMap(layer =>
		layer.definitions.map(each => ({...each, vars: {...root.vars, ...layer.vars}, prefix: prefixOf(layer)})),
	);
	return tasksOf(scoped).map((task, index) => {
		const {name, aliases = []} = task;
		const prefix = scoped[index]?.prefix ?? '';
		if (prefix === prefixOf(own)) return {...task, aliases: [...aliases, prefix + name]};
		return {
			...task,
			generation: 2,
			name: prefix + name,
			aliases: aliases.map(alias => prefix + alias),
			group: prefix.slice(0, -1),
		};
	});
}

export const mise: Source = {
	files: [...mainFiles, ...configFiles, ...dropInFolders, ...taskFolders],
	generation: name => (mainFiles.includes(name) ? 1 : 2),
	read(path, {folders: [folder = dirname(path), ...above], warn}) {
		const own: Layer = {...configOf(folder, folder, warn), folder};
		const parents = above.map((each): Layer => ({...configOf(each, folder, warn), folder: each}));
		// Without tasks of generation 1 here, `findTasks` goes on to the next mise.toml, so that file is not inherited.
		const hidesParents = own.definitions.some(({generation}) => generation === 1);
		const end = hidesParents ? -1 : parents.findIndex(each => mainFileIn(each.folder));
		const layers = [own, ...(end < 0 ? parents : parents.slice(0, end))];
		const root = layers.find(isMonorepo);
		// In a monorepo, mise takes a short name for a task of the very folder that it starts in.
		const runner = {words: ['mise', 'run'], needsDashes: true, looksUpwards: ![own, ...parents].some(isMonorepo)};
		return {
			runner,
			tasks: root ? monorepoTasks(own, root, warn) : tasksOf(inherited(runner.looksUpwards ? layers : [own])),
		};
	},
};
