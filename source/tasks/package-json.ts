import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {Malformed} from '../answers/preset.js';
import {lineCounter} from '../answers/read.js';
import {readJsonTree} from '../answers/read-json-tree.js';
import {Failure} from '../text/failure.js';
import {readTextFile} from '../text/read-file.js';
import {foldersUpFrom} from './folders.js';
import type {TaskGroup} from './task.js';

const lockFiles = {
	'pnpm-lock.yaml': 'pnpm',
	'yarn.lock': 'yarn',
	'bun.lock': 'bun',
	'bun.lockb': 'bun',
	'package-lock.json': 'npm',
	'npm-shrinkwrap.json': 'npm',
};

/** The package manager that the nearest lock file names: in a workspace, that lies higher up. */
function managerFor(folder: string, declared: unknown): string {
	for (const each of foldersUpFrom(folder)) {
		const found = Object.entries(lockFiles).find(([file]) => existsSync(join(each, file)));
		if (found) return found[1];
	}
	return /^(pnpm|yarn|bun)@/.exec(String(declared))?.[1] ?? 'npm';
}

function placeOfFault(text: string): string {
	try {
		readJsonTree(text, {isStrict: true});
	} catch (error) {
		if (error instanceof Malformed) return `package.json:${lineCounter(text)(error.offset)}: ${error.message}`;
	}
	return 'package.json: not valid JSON';
}

function parseManifest(text: string): {scripts?: unknown; packageManager?: unknown} {
	try {
		return Object(JSON.parse(text));
	} catch {
		throw new Failure(`${placeOfFault(text)}. Mend it, or name a menufile.`);
	}
}

/** The scripts of a folder's package.json. */
export function packageScripts(folder: string, files: readonly string[]): TaskGroup | undefined {
	const file = 'package.json';
	if (!files.includes(file)) return undefined;
	const {scripts, packageManager} = parseManifest(readTextFile(join(folder, file)));
	if (scripts !== undefined && scripts !== null && (typeof scripts !== 'object' || Array.isArray(scripts))) {
		throw new Failure('package.json: "scripts" must be an object of names and commands. Mend it, or name a menufile.');
	}
	// A name that starts with // is the custom for a comment.
	const tasks = Object.entries(scripts ?? {}).flatMap(([name, description]) =>
		typeof description === 'string' && name !== '' && !name.startsWith('//') ? {name, description, parameters: []} : [],
	);
	return {file, runner: [managerFor(folder, packageManager), 'run'], tasks};
}
