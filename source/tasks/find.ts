import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {isTrusted} from '../system/host.js';
import {fault, orWarning, shortPath} from './data.js';
import {foldersUpFrom, isRepository, namesIn} from './folders.js';
import {hatch} from './python/hatch.js';
import {nox} from './python/nox.js';
import {pdm} from './python/pdm.js';
import {pixi} from './python/pixi.js';
import {poe} from './python/poe.js';
import {taskipy} from './python/taskipy.js';
import {tox} from './python/tox.js';
import {cargo} from './sources/cargo.js';
import {composer} from './sources/composer.js';
import {deno} from './sources/deno.js';
import {just} from './sources/just.js';
import {make} from './sources/make.js';
import {mise} from './sources/mise.js';
import {npm} from './sources/npm.js';
import {rake} from './sources/rake.js';
import {scripts} from './sources/scripts.js';
import {taskfile} from './sources/taskfile.js';
import type {FileTasks, ReadContext, Source, TaskFile} from './task.js';

/** In a clash of names, the earlier source keeps the short one. So a new source goes last. */
const sources: readonly Source[] = [
	npm,
	make,
	just,
	taskfile,
	deno,
	mise,
	composer,
	poe,
	pdm,
	hatch,
	pixi,
	taskipy,
	tox,
	nox,
	rake,
	cargo,
	scripts,
];

/** The files that version 1.0 read. No other takes a name from them, hides them, or moves the project's root. */
const oldFile =
	/^(?:package\.json|pnpm-workspace\.yaml|(?:GNU)?makefile|\.?justfile|taskfile(?:\.dist)?\.ya?ml|deno\.jsonc?|\.?mise\.toml|composer\.json)$/i;

const usualNames = new Map([
	[make, 'Makefile'],
	[just, 'justfile'],
	[rake, 'Rakefile'],
	[cargo, '.cargo/config.toml'],
	[scripts, 'scripts/'],
]);

/** The usual name of each kind of task file. */
export const kindsOfFile = (): string[] => [
	...new Set(sources.flatMap(each => usualNames.get(each) ?? each.files.find(file => typeof file === 'string') ?? [])),
];

/** The task files of a project, the nearest first, and what was wrong with any. */
export type Findings = {readonly files: readonly TaskFile[]; readonly faults: readonly string[]};

function fileOf({files}: Source, names: readonly string[], folder?: string): string | undefined {
	const has = (file: string): boolean =>
		names.includes(file) ||
		(folder !== undefined && names.includes(file.split('/')[0] ?? '') && existsSync(join(folder, file)));
	return files
		.map(file => (typeof file !== 'string' ? names.find(name => file.test(name)) : has(file) ? file : undefined))
		.find(Boolean);
}

function wasReadBefore(source: Source, names: readonly string[]): boolean {
	const oldNames = names.filter(name => oldFile.test(name));
	return sources.indexOf(source) <= sources.indexOf(composer) && fileOf(source, oldNames) !== undefined;
}

/** A file that exhausts the stack, or the length of a string, is a broken file like any other. */
function readWith(source: Source, path: string, context: ReadContext): FileTasks {
	try {
		return source.read(path, context);
	} catch (error) {
		throw error instanceof RangeError ? fault(path, 'it is too large, or nested too deeply') : error;
	}
}

/** Finds the nearest file of each kind, up to the repository's top. Outside one, only the nearest project counts. */
export function findTasks(start: string, asked: readonly string[] = []): Findings {
	const all = foldersUpFrom(start);
	const top = all.findIndex(isRepository);
	const folders = top < 0 ? all : all.slice(0, top + 1);
	const wanted = new Set(sources);
	const met = new Set<Source>();
	const files: TaskFile[] = [];
	const faults: string[] = [];
	const warn = (message: string): void => void (faults.includes(message) || faults.push(message));
	const ended = new Set<Source>();
	for (const [index, folder] of folders.entries()) {
		const names = namesIn(folder);
		const isBeyondProject = top < 0 && ended.size > 0;
		for (const source of wanted) {
			const name = fileOf(source, names, folder);
			const path = join(folder, name ?? '');
			if (name === undefined) continue;
			const isNew = !wasReadBefore(source, names);
			if (isNew && (isBeyondProject || ended.has(source))) continue;
			if (source.isCommon && top < 0 && index > 0 && files.at(-1)?.folder !== folder) continue;
			// A stranger's file in /tmp must not get to run commands as this user.
			if (index > 0 && !isTrusted(path, start)) warn(`skipped ${shortPath(path)}, which belongs to another user`);
			else {
				const found = orWarning(warn, () =>
					readWith(source, path, {start, folders: folders.slice(index), asked, warn}),
				);
				const isNearest = !met.has(source);
				if (found) files.push({...found, path, folder, isNearest, isNew, isLate: sources.indexOf(source) > 2});
				met.add(source);
				// A file with no tasks, such as a bare package.json, does not hide the files in the folders above.
				if (!found || found.tasks.length > 0 || found.members?.length) {
					ended.add(source);
					const hasOld = !found || found.members?.length || found.tasks.some(task => !task.isNew);
					if (!isNew && hasOld) wanted.delete(source);
				}
			}
		}
		if (top < 0 && wanted.size < sources.length) break;
	}
	// Several runners share pyproject.toml, and each would report it.
	return {files, faults: [...new Set(faults)]};
}
