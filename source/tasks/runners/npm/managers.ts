import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {type Table, tableOf, textOf} from '../../data.js';
import {foldersUpFrom} from '../../folders.js';
import type {ReadContext, RunnerCommand} from '../../task.js';
import {firstIn, manifestIn, manifestNames} from './manifest.js';

export const denoFiles = ['deno.json', 'deno.jsonc'];

const lockFiles = {
	'aube-lock.yaml': 'aube',
	'pnpm-lock.yaml': 'pnpm',
	'pnpm-workspace.yaml': 'pnpm',
	'yarn.lock': 'yarn',
	'bun.lock': 'bun',
	'bun.lockb': 'bun',
	'package-lock.json': 'npm',
	'npm-shrinkwrap.json': 'npm',
};

/** The package manager that a package.json asks for. Only known managers count, so the file cannot name any program. */
export function declaredManager({packageManager, devEngines}: Table): string | undefined {
	const engines = [tableOf(devEngines).packageManager].flat().map(each => tableOf(each).name);
	return [packageManager, ...engines]
		.map(each => /^\^?(npm|pnpm|yarn|bun|aube)(?:@|$)/.exec(textOf(each) ?? '')?.[1])
		.find(Boolean);
}

/** The package manager that the nearest declaration or lock file names. deno's counts only if there is no other. */
export function nearestManager(folders: readonly string[]): string {
	for (const [index, folder] of folders.entries()) {
		const locked = Object.entries(lockFiles).find(([file]) => existsSync(join(folder, file)))?.[1];
		const manager = (index > 0 && declaredManager(manifestIn(folder))) || locked;
		if (manager) return manager;
	}
	return folders.some(folder => existsSync(join(folder, 'deno.lock'))) ? 'deno' : 'npm';
}

/** npm and aube take `--` before arguments. Other managers would pass it to the script. */
export const runnerFor = (manager: string): RunnerCommand => ({
	words: [manager, manager === 'deno' ? 'task' : 'run'],
	needsDashes: manager === 'npm' || manager === 'aube',
});

const projectMarks = [
	...manifestNames,
	...denoFiles,
	...Object.keys(lockFiles),
	'node_modules',
	'.npmrc',
	'.yarnrc.yml',
];

/** Whether a manager that starts in the user's folder comes to this file. It then sets `INIT_CWD` to that folder. */
export function isReachedFromStart({start, folders: [own = '']}: ReadContext): boolean {
	const way = foldersUpFrom(start);
	return way.slice(0, way.indexOf(own)).every(folder => !firstIn(folder, projectMarks));
}
