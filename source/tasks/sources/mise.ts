import {dirname, resolve} from 'node:path';
import {isFolder} from '../../engine/questions/paths.js';
import {matching} from '../folders.js';
import {relativePath} from '../items.js';
import {type Config, configFiles, configOf, dropInFolders, mainFileIn, mainFiles, taskFolders} from '../mise/config.js';
import {type Placed, tasksOf} from '../mise/tasks.js';
import type {ReadContext, Source, Task} from '../task.js';

type Layer = Config & {readonly folder: string};

const hasOldTasks = ({definitions}: Layer): boolean => definitions.some(({isNew}) => !isNew);
const isMonorepo = ({monorepoRoots}: Layer): boolean => monorepoRoots !== undefined;

/** The tasks of a folder and of its parents. Of two with one name, the nearer counts. */
function inherited(layers: readonly Layer[]): Placed[] {
	const byName = new Map<string, Placed>();
	for (const [index, {definitions}] of layers.entries()) {
		const vars = Object.assign(
			{},
			...layers
				.slice(index)
				.reverse()
				.map(layer => layer.vars),
		);
		for (const each of definitions)
			if (!byName.has(each.name)) byName.set(each.name, {...each, vars, isNew: each.isNew || index > 0});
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
	const placed = [...new Set([own, root, ...others])].flatMap(layer =>
		layer.definitions.map(each => ({...each, vars: {...root.vars, ...layer.vars}, prefix: prefixOf(layer)})),
	);
	return tasksOf(placed).map((task, index) => {
		const {name, aliases = []} = task;
		const prefix = placed[index]?.prefix ?? '';
		if (prefix === prefixOf(own)) return {...task, aliases: [...aliases, prefix + name]};
		return {
			...task,
			isNew: true,
			name: prefix + name,
			aliases: aliases.map(alias => prefix + alias),
			group: prefix.slice(0, -1),
		};
	});
}

export const mise: Source = {
	files: [...mainFiles, ...configFiles, ...dropInFolders, ...taskFolders],
	read(path, {folders: [folder = dirname(path), ...above], warn}) {
		const own: Layer = {...configOf(folder, folder, warn), folder};
		const parents = above.map((each): Layer => ({...configOf(each, folder, warn), folder: each}));
		// With only new tasks here, the search goes on by itself to the next mise.toml.
		const end = hasOldTasks(own) ? -1 : parents.findIndex(each => mainFileIn(each.folder));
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
