import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {entriesOf, readToml, textsOf} from '../data.js';
import {isRepository} from '../folders.js';
import type {Source, Task} from '../task.js';

/** cargo ignores an alias that is named like one of these. It may redefine `b`, `clippy` or `fmt`. */
const builtIn = new Set(
	`add bench build check clean config doc fetch fix generate-lockfile git-checkout help info init install locate-project
	login logout metadata new owner package pkgid publish read-manifest remove report run rustc rustdoc search test tree
	uninstall update vendor verify-project version yank`.split(/\s+/),
);

function taskFor([name, value]: [string, unknown]): Task {
	if (builtIn.has(name)) return {name, visibility: 'unlisted'};
	const recipe = `cargo ${textsOf(value).join(' ')}`.trim();
	const isXtask = /^cargo r(?:un)? .*--$/.test(recipe) && `${name} ${recipe}`.includes('xtask');
	const parameters = isXtask ? [{usage: '<subcommand>...', help: 'Most list their subcommands for --help'}] : undefined;
	return {name, recipe, description: recipe, parameters};
}

export const cargo: Source = {
	files: ['.cargo'],
	generation: 2,
	usualName: '.cargo/config.toml',
	read(path, {folders}) {
		// The `.cargo` of a home folder is no project's.
		const isProject = existsSync(join(dirname(path), 'Cargo.toml')) || folders.some(isRepository);
		const config = isProject && ['config', 'config.toml'].map(name => join(path, name)).find(existsSync);
		const tasks = (config ? entriesOf(readToml(config), 'alias', config) : []).map(taskFor);
		return {runner: {words: ['cargo']}, tasks};
	},
};
