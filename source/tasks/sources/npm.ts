import {basename, dirname, relative, sep} from 'node:path';
import {orWarning, readJson, type Table, textOf} from '../data.js';
import {scriptsOf} from '../npm/scripts.js';
import {declaredManager, nearestManager, type Workspace, workspaceOf} from '../npm/workspace.js';
import type {FileTasks, Member, ReadContext, Source} from '../task.js';

function packageOf(manifest: Table, path: string, usual: string): FileTasks {
	const manager = declaredManager(manifest) ?? usual;
	// Only npm needs `--` before arguments. Other managers would pass it to the script.
	return {runner: {words: [manager, 'run'], needsDashes: manager === 'npm'}, tasks: scriptsOf(manifest, path, manager)};
}

/** A workspace's packages, its top too. One with no name of its own goes by its folder. */
function membersOf({folder: top, members}: Workspace, manager: string, {warn}: ReadContext): Member[] {
	const names = new Set<string>();
	const placeOf = (folder: string): string =>
		relative(top, folder).replaceAll('\\', '/') || (names.has('root') ? '.' : 'root');
	return [...members, top].flatMap(folder => {
		const path = `${folder}${sep}package.json`;
		const member = orWarning(folder === top ? () => {} : warn, () => {
			const manifest = readJson(path);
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
	read(path, surroundings) {
		const {folders} = surroundings;
		const manifest = basename(path) === 'package.json' ? readJson(path) : {};
		const workspace = workspaceOf(manifest, surroundings);
		const manager = (workspace && declaredManager(workspace.manifest)) ?? nearestManager(folders);
		const members = workspace ? membersOf(workspace, manager, surroundings) : [];
		const own = members.find(({folder}) => folder === dirname(path));
		return {...packageOf(manifest, path, manager), members: members.filter(each => each !== own), ownName: own?.name};
	},
};
