import {createRequire} from 'node:module';
import {root} from './workspace.js';

export const dist = `${root}dist/`;
const require = createRequire(dist);

/** Runs a part of dist/ as its loaders do. */
export function load(name) {
	if (!name.startsWith('./')) return require(name);
	const run = require(dist + name);
	if (!run.part) {
		run.part = {};
		run(run.part, load, dist);
	}
	return run.part.exports;
}
