import {basename, dirname, join, relative} from 'node:path';
import {orWarning, readJson, type Table, tableOf, textOf} from '../../data.js';
import type {FileTasks, Member, ReadContext, Source, Task} from '../../task.js';
import {declaredManager, denoFiles, isReachedFromStart, nearestManager, runnerFor} from './managers.js';
import {firstIn, manifestNames, readManifest} from './manifest.js';
import {scriptsOf} from './scripts.js';
import {type Workspace, workspaceOf} from './workspace.js';

/** deno runs a task of deno.json in place of a script of that name, so such a script is left to npm, as `npm:NAME`. */
function besideDeno(scripts: readonly Task[], folder: string): Task[] {
	const path = firstIn(folder, denoFiles);
	const tasks = tableOf(
		path &&
			orWarning(
				() => {},
				() => readJson(path, {hasComments: true}).tasks,
			),
	);
	return scripts.map(task =>
		Object.hasOwn(tasks, task.name)
			? {
					...task,
					name: `npm:${task.name}`,
					calls: {name: task.name, runner: runnerFor('npm')},
					visibility: task.visibility ?? 'more',
				}
			: {...task, aliases: [`npm:${task.name}`]},
	);
}

function packageOf(manifest: Table, path: string, usual: string): FileTasks {
	const manager = declaredManager(manifest) ?? usual;
	const scripts = scriptsOf(manifest, path, manager);
	const tasks = path.endsWith('.json') ? scripts : scripts.map(task => ({...task, generation: 2}));
	return {runner: runnerFor(manager), tasks: manager === 'deno' ? besideDeno(tasks, dirname(path)) : tasks};
}

/** A workspace's packages, and its top. A package with no name goes by its folder. */
function membersOf({folder: top, members}: Workspace, manager: string, {warn}: ReadContext): Member[] {
	const names = new Set<string>();
	const placeOf = (folder: string): string =>
		relative(top, folder).replaceAll('\\', '/') || (names.has('root') ? '.' : 'root');
	return [...members, top].flatMap(folder => {
		const path = firstIn(folder, manifestNames) ?? join(folder, 'package.json');
		const member = orWarning(folder === top ? () => {} : warn, () => {
			const manifest = readManifest(path);
			const wanted = textOf(manifest.name) || basename(folder);
			const name = names.has(wanted) ? placeOf(folder) : wanted;
			names.add(name);
			return {name, folder, about: textOf(manifest.description), ...packageOf(manifest, path, manager)};
		});
		return member ?? [];
	});
}

export const npm: Source = {
	files: ['package.json', 'pnpm-workspace.yaml'],
	generation: 1,
	isNamedFirst: true,
	read(path, context) {
		const {folders} = context;
		const file = basename(path) === 'package.json' ? path : firstIn(dirname(path), manifestNames);
		const manifest = file ? readManifest(file) : {};
		const workspace = workspaceOf(manifest, context);
		const manager = (workspace && declaredManager(workspace.manifest)) ?? nearestManager(folders);
		const members = workspace ? membersOf(workspace, manager, context) : [];
		const own = members.find(({folder}) => folder === dirname(path));
		const {runner, tasks} = packageOf(manifest, file ?? path, manager);
		// Before inkmenu knew aube, npm ran these scripts, and they answered to `npm:NAME`.
		const withOldName = (task: Task): Task => ({
			...task,
			aliases: context.asked.filter(name => name === `npm:${task.name}`),
		});
		const looksUpwards = isReachedFromStart(context);
		return {
			runner: {...runner, looksUpwards},
			tasks: runner.words[0] === 'aube' ? tasks.map(withOldName) : tasks,
			members: members.filter(each => each !== own),
			ownName: own?.name,
		};
	},
};
