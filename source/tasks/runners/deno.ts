import {basename, dirname} from 'node:path';
import {entriesOf, isTable, orWarning, readJson, tableOf, textOf, textsOf} from '../data.js';
import type {Member, ReadContext, Source, Task} from '../task.js';
import {declaredManager, denoFiles, isReachedFromStart, nearestManager, runnerFor} from './npm/managers.js';
import {firstIn, manifestIn} from './npm/manifest.js';
import {exclusionsLast, packagesMatching} from './npm/patterns.js';
import {scriptsOf} from './npm/scripts.js';
import {workspaceOf} from './npm/workspace.js';

type Package = Member & {readonly patterns: readonly string[]};
type Warn = ReadContext['warn'];

const memberFiles = [...denoFiles, 'package.json'];

function taskFor([name, value]: [string, unknown]): Task {
	const {command, description, dependencies} = isTable(value) ? value : {command: value};
	const recipe = textOf(command) ?? textsOf(dependencies).join(', ');
	const visibility = !description && name.startsWith('_') ? 'more' : undefined;
	return {name, recipe, visibility, description: textOf(description) ?? recipe};
}

function packageAt(path: string): Package {
	const data = readJson(path, {hasComments: true});
	const folder = dirname(path);
	return {
		name: textOf(data.name) || basename(folder),
		folder,
		runner: runnerFor('deno'),
		tasks: path.endsWith('package.json') ? scriptsOf(data, path, 'deno') : entriesOf(data, 'tasks', path).map(taskFor),
		patterns: textsOf(tableOf(data.workspace).members ?? data.workspace),
	};
}

function packagesIn(folders: readonly string[], files: readonly string[], warn: Warn): Package[] {
	const paths = folders.flatMap(folder => firstIn(folder, files) ?? []);
	return paths.flatMap(path => orWarning(warn, () => packageAt(path)) ?? []);
}

const listed = ({patterns, folder}: Package, warn: Warn): string[] =>
	packagesMatching(exclusionsLast(patterns), {root: folder, files: memberFiles, warn});

/** A workspace's packages. `taken` are the folders that package.json's workspace lists already. */
function membersOf(top: Package, taken: readonly string[], warn: Warn): Package[] {
	const folders = listed(top, warn).filter(folder => firstIn(folder, denoFiles) || !taken.includes(folder));
	return packagesIn(folders, memberFiles, warn);
}

export const deno: Source = {
	files: denoFiles,
	generation: 1,
	read(path, context) {
		const {folders, warn} = context;
		const own = packageAt(path);
		const manifest = manifestIn(own.folder);
		const top = packagesIn(folders.slice(1), denoFiles, () => {}).find(each =>
			listed(each, () => {}).includes(own.folder),
		);
		const beside = (top ?? own).patterns.length > 0 ? workspaceOf(manifest, {...context, warn: () => {}}) : undefined;
		const members = membersOf(top ?? own, beside?.members ?? [], warn).filter(({folder}) => folder !== own.folder);
		const scripts = (declaredManager(manifest) ?? nearestManager(folders)) === 'deno' ? tableOf(manifest.scripts) : {};
		return {
			runner: {...own.runner, looksUpwards: isReachedFromStart(context)},
			tasks: own.tasks.map(task => ({...task, isPreferred: Object.hasOwn(scripts, task.name)})),
			members: top ? [...members, top] : members,
			ownName: own.name,
		};
	},
};
