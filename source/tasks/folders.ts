import {existsSync, readdirSync} from 'node:fs';
import {basename, dirname, isAbsolute, join, resolve} from 'node:path';
import {globSync} from 'tinyglobby';

/** A folder, its parent, and so on up to the root. An installed package is not part of the project around it. */
export function foldersUpFrom(folder: string): string[] {
	if (basename(folder) === 'node_modules') return [];
	return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

export const isRepository = (folder: string): boolean =>
	['.git', '.hg', '.jj'].some(name => existsSync(join(folder, name)));

export function namesIn(folder: string): string[] {
	try {
		return readdirSync(folder);
	} catch {
		return [];
	}
}

/** The files that a shell's pattern names, in order. */
export function matching(pattern: string, folder: string): string[] {
	if (!/[*?[]/.test(pattern)) return existsSync(resolve(folder, pattern)) ? [pattern] : [];
	const options = {
		cwd: folder,
		absolute: isAbsolute(pattern),
		onlyFiles: false,
		expandDirectories: false,
		globstar: false,
	};
	const found = globSync(pattern, options).sort();
	return pattern.endsWith('/') ? found : found.map(path => path.replace(/\/$/, ''));
}
