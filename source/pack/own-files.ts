import {readdirSync, readFileSync} from 'node:fs';
import {join, posix} from 'node:path';
import type {Member} from './archive.js';
import {layout} from './layout.js';

/** inkmenu itself: the launcher, each file of dist/ that it leads to, and the licences. */
export function ownFiles(root: string): Member[] {
	const read = (name: string): Buffer => readFileSync(join(root, name));
	const parts = readdirSync(join(root, 'dist')).filter(name => /\.[cm]?js$/.test(name));
	const needed = new Set([posix.basename(layout.launcher)]);
	for (const name of needed) {
		const code = read(`dist/${name}`);
		for (const part of parts) if (code.includes(`./${part}`)) needed.add(part);
	}
	const names = [...[...needed].sort().map(name => `dist/${name}`), 'dist/licenses.txt', 'license'];
	return names.map(name => ({name: `${layout.root}/${name}`, bytes: read(name)}));
}
