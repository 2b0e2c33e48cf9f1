import {existsSync} from 'node:fs';
import {dirname, join, resolve, sep} from 'node:path';
import {globSync} from 'tinyglobby';
import {orWarning, readJson, readYaml, type Table, tableOf, textOf, textsOf} from '../data.js';
import {namesIn} from '../folders.js';
import type {ReadContext} from '../task.js';

/** The top of a workspace, and the folders of its packages. */
export type Workspace = {readonly folder: string; readonly manifest: Table; readonly members: readonly string[]};

const lockFiles = {
	'pnpm-lock.yaml': 'pnpm',
	'pnpm-workspace.yaml': 'pnpm',
	'yarn.lock': 'yarn',
	'bun.lock': 'bun',
	'bun.lockb': 'bun',
	'package-lock.json': 'npm',
	'npm-shrinkwrap.json': 'npm',
};

/** The package manager that a package.json asks for. No other program is taken on its word. */
export function declaredManager({packageManager, devEngines}: Table): string | undefined {
	const engines = [tableOf(devEngines).packageManager].flat().map(each => tableOf(each).name);
	return [packageManager, ...engines]
		.map(each => /^\^?(npm|pnpm|yarn|bun)(?:@|$)/.exec(textOf(each) ?? '')?.[1])
		.find(Boolean);
}

function manifestIn(folder: string): Table {
	const path = join(folder, 'package.json');
	return (
		(existsSync(path) &&
			orWarning(
				() => {},
				() => readJson(path),
			)) ||
		{}
	);
}

/** The package manager that the nearest declaration or lock file names. */
export function nearestManager(folders: readonly string[]): string {
	for (const [index, folder] of folders.entries()) {
		const locked = Object.entries(lockFiles).find(([file]) => existsSync(join(folder, file)))?.[1];
		const manager = (index > 0 && declaredManager(manifestIn(folder))) || locked;
		if (manager) return manager;
	}
	return 'npm';
}

/** The folders with a package.json that a pattern names. */
function packagesAt(pattern: string, root: string): string[] {
	const path = pattern.replace(/\\/g, '/').replace(/\/+$/, '');
	// Nearly every pattern is a folder, or all that one holds. Those need no library.
	const [, folder, star] = /^([\w./@ -]+?)(\/\*)?$/.exec(path) ?? [];
	if (folder !== undefined && !folder.includes('node_modules')) {
		const top = resolve(root, folder);
		const inside = (): string[] => namesIn(top).filter(name => !/^\.|^(?:node_modules|bower_components)$/.test(name));
		return (star ? inside().map(name => top + sep + name) : [top])
			.filter(each => existsSync(`${each}/package.json`))
			.sort();
	}
	const options = {cwd: root, expandDirectories: false, ignore: ['**/node_modules/**', '**/bower_components/**']};
	return globSync(`${path}/package.json`, options)
		.map(file => dirname(resolve(root, file)))
		.sort();
}

function membersOf(root: string, manifest: Table, warn: ReadContext['warn']): string[] {
	const pnpm = join(root, 'pnpm-workspace.yaml');
	const isPnpm = existsSync(pnpm) && (declaredManager(manifest) ?? 'pnpm') === 'pnpm';
	const listed = isPnpm ? orWarning(warn, () => readYaml(pnpm)) : manifest.workspaces;
	const patterns = textsOf(tableOf(listed).packages ?? listed);
	// For pnpm an exclusion holds wherever it stands. For npm, a later pattern can take it back.
	if (isPnpm) patterns.sort((a, b) => Number(a.startsWith('!')) - Number(b.startsWith('!')));
	const members = new Set<string>();
	for (const pattern of patterns) {
		const change = pattern.startsWith('!') ? 'delete' : 'add';
		for (const folder of packagesAt(pattern.replace(/^!/, ''), root)) members[change](folder);
	}
	members.delete(root);
	return [...members];
}

/** The workspace that a package is the top of, or else a member of. */
export function workspaceOf(own: Table, {folders, warn}: ReadContext): Workspace | undefined {
	for (const [index, folder] of folders.entries()) {
		const manifest = index === 0 ? own : manifestIn(folder);
		const members = membersOf(folder, manifest, warn);
		if (index === 0 ? members.length > 0 : members.includes(folders[0] ?? '')) return {folder, manifest, members};
	}
	return undefined;
}
