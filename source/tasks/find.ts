import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {isTrusted} from '../system/host.js';
import {fault, orWarning, shortPath} from './data.js';
import {foldersUpFrom, isRepository, namesIn} from './folders.js';
import {earliestGeneration} from './generations.js';
import {sources} from './runners/index.js';
import type {FileTasks, ReadContext, Source, TaskFile} from './task.js';

/** The task files of a project, the nearest first, and what was wrong with any. */
export type Findings = {readonly files: readonly TaskFile[]; readonly faults: readonly string[]};

/** The source's file in a folder that holds these `names`. */
function fileOf({files}: Source, names: readonly string[], folder: string): string | undefined {
	const has = (file: string): boolean =>
		names.includes(file) || (names.includes(file.split('/')[0] ?? '') && existsSync(join(folder, file)));
	for (const file of files) {
		if (typeof file === 'string' && has(file)) return file;
		const name =
			file instanceof RegExp ? names.find(each => file.test(each)) : typeof file === 'function' && file(names, folder);
		if (name) return name;
	}
	return undefined;
}

/** A file that exhausts the stack, or the length of a string, is a broken file like any other. */
function readSource(source: Source, path: string, context: ReadContext): FileTasks {
	try {
		return source.read(path, context);
	} catch (error) {
		throw error instanceof RangeError ? fault(path, 'it is too large, or nested too deeply') : error;
	}
}

/**
 * Finds the nearest file of each kind, up to the repository's top. Outside a repository, only the nearest project counts.
 * A file with tasks hides the files above it only from its own generation on.
 */
export function findTasks(start: string, asked: readonly string[] = []): Findings {
	const all = foldersUpFrom(start);
	const top = all.findIndex(isRepository);
	const folders = top < 0 ? all : all.slice(0, top + 1);
	const files: TaskFile[] = [];
	const faults = new Set<string>();
	const warn = (message: string): void => void faults.add(message);
	/** For each source that has had a file, the generation from which its further files are hidden. */
	const hiddenFrom = new Map<Source, number>();
	for (const [index, folder] of folders.entries()) {
		const allHiddenFrom = top < 0 ? Math.min(...hiddenFrom.values()) : Number.POSITIVE_INFINITY;
		if (allHiddenFrom === 1) break;
		const names = namesIn(folder);
		for (const source of sources) {
			const name = fileOf(source, names, folder);
			if (name === undefined) continue;
			const path = join(folder, name);
			const generation = typeof source.generation === 'number' ? source.generation : source.generation(name);
			const limit = Math.min(allHiddenFrom, hiddenFrom.get(source) ?? Number.POSITIVE_INFINITY);
			if (generation >= limit) continue;
			if (source.hasCommonName && top < 0 && index > 0 && files.at(-1)?.folder !== folder) continue;
			// A stranger's file in /tmp must not get to run commands as this user.
			if (index > 0 && !isTrusted(path, start)) {
				warn(`skipped ${shortPath(path)}, which belongs to another user`);
				continue;
			}
			const context = {start, folders: folders.slice(index), asked, warn};
			const found = orWarning(warn, () => readSource(source, path, context));
			const file = found && {...found, source, path, folder, generation, isNearest: !hiddenFrom.has(source)};
			if (file) files.push(file);
			// A broken file hides those above it. A file with no tasks, such as a bare package.json, does not.
			hiddenFrom.set(source, Math.min(limit, !file || file.members?.length ? generation : earliestGeneration(file)));
		}
	}
	return {files, faults: [...faults]};
}
