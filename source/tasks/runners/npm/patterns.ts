import {realpathSync} from 'node:fs';
import {dirname, resolve, sep} from 'node:path';
import {globbed, namesIn} from '../../folders.js';
import type {ReadContext} from '../../task.js';
import {firstIn} from './manifest.js';

/** Where a workspace's patterns start, and the files that make a folder a package. */
type Search = {readonly root: string; readonly files: readonly string[]; readonly warn: ReadContext['warn']};

function packagesAt(pattern: string, {root, files, warn}: Search): string[] {
	const path = pattern.replace(/\\/g, '/').replace(/\/+$/, '');
	// Nearly every pattern is a folder, or a folder and `/*`. Those need no library.
	const [, folder, star] = /^([\w./@ -]+?)(\/\*)?$/.exec(path) ?? [];
	if (folder !== undefined && !folder.includes('node_modules')) {
		const top = resolve(root, folder);
		const inside = (): string[] => namesIn(top).filter(name => !/^\.|^(?:node_modules|bower_components)$/.test(name));
		return (star ? inside().map(name => top + sep + name) : [top]).filter(each => firstIn(each, files)).sort();
	}
	const options = {cwd: root, expandDirectories: false, ignore: ['**/node_modules/**', '**/bower_components/**']};
	const found = globbed(`${path}/${files.length > 1 ? `{${files.join()}}` : files[0]}`, options, warn)
		.map(file => dirname(resolve(root, file)))
		.sort();
	// A package that a link leads to as well counts once.
	const all = new Set(found);
	return [...all].filter(each => realpathSync.native(each) === each || !all.has(realpathSync.native(each)));
}

/** The packages that a workspace's patterns name. A pattern with `!` removes earlier matches. */
export function packagesMatching(patterns: readonly string[], search: Search): string[] {
	const members = new Set<string>();
	for (const pattern of patterns) {
		const change = pattern.startsWith('!') ? 'delete' : 'add';
		const path = pattern.replace(/^!/, '');
		// A slash at the start stands for the workspace's top, unless it starts an absolute path inside the workspace.
		const inside = path.startsWith(search.root + sep) ? path : path.replace(/^\/+/, '');
		for (const folder of packagesAt(inside, search)) members[change](folder);
	}
	members.delete(search.root);
	return [...members];
}

/** The patterns in an order in which an exclusion holds wherever it stood. */
export const exclusionsLast = (patterns: readonly string[]): string[] =>
	patterns.toSorted((a, b) => Number(a.startsWith('!')) - Number(b.startsWith('!')));
