import {existsSync, readdirSync, realpathSync} from 'node:fs';
import {basename, dirname, isAbsolute, join, relative, resolve, sep} from 'node:path';
import {type GlobOptions, globSync} from 'tinyglobby';
import {plainLine} from '../text/sanitize.js';
import {limits} from './limits.js';

/** A folder, its parent, and so on up to the root. An installed package is not part of the project around it. */
export function foldersUpFrom(folder: string): string[] {
	if (basename(folder) === 'node_modules') return [];
	return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** A folder, or its nearest parent if it has been deleted. */
export const nearestExisting = (folder: string): string => foldersUpFrom(folder).find(existsSync) ?? folder;

export const isRepository = (folder: string): boolean =>
	['.git', '.hg', '.jj'].some(name => existsSync(join(folder, name)));

export function namesIn(folder: string): string[] {
	try {
		return readdirSync(folder);
	} catch {
		return [];
	}
}

/** Finds a pattern's paths. Folders that link to each other have countless ones, and then no link is followed. */
export function globbed(
	pattern: string | readonly string[],
	options: GlobOptions,
	warn?: (message: string) => void,
): string[] {
	const seen = new Set<string>();
	let visits = 0;
	const isTangled = (): boolean => visits - seen.size > limits.revisits;
	const readCounting = (folder: string) => {
		if (isTangled()) return [];
		seen.add(realpathSync.native(folder));
		visits++;
		return readdirSync(folder, {withFileTypes: true});
	};
	const found = globSync(pattern, {...options, fs: {readdirSync: readCounting as unknown as typeof readdirSync}});
	if (!isTangled()) return found;
	warn?.(`the folders of "${plainLine(String(pattern))}" link to each other, so their links were not followed`);
	return globSync(pattern, {...options, followSymbolicLinks: false});
}

/** The files that a shell's pattern names, in order. */
export function matching(pattern: string, folder: string, warn?: (message: string) => void): string[] {
	if (!/[*?[]/.test(pattern)) return existsSync(resolve(folder, pattern)) ? [pattern] : [];
	const options = {
		cwd: folder,
		absolute: isAbsolute(pattern),
		onlyFiles: false,
		expandDirectories: false,
		globstar: false,
	};
	const found = globbed(pattern, options, warn).sort();
	return pattern.endsWith('/') ? found : found.map(path => path.replace(/\/$/, ''));
}

/** A relative path with slashes. `relative` is slow, and most folders are inside the other. */
export const relativePath = (from: string, to: string): string =>
	(to.startsWith(from + sep) ? to.slice(from.length + 1) : relative(from, to)).replaceAll(sep, '/');
