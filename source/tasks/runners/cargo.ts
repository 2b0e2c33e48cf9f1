import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {entriesOf, readToml, textsOf} from '../data.js';
import {isRepository} from '../folders.js';
import type {Source} from '../task.js';

export const cargo: Source = {
	files: ['.cargo'],
	generation: 2,
	usualName: '.cargo/config.toml',
	read(path, {folders}) {
		// The `.cargo` of a home folder is no project's.
		const isProject = existsSync(join(dirname(path), 'Cargo.toml')) || folders.some(isRepository);
		const config = isProject && ['config', 'config.toml'].map(name => join(path, name)).find(existsSync);
		const tasks = (config ? entriesOf(readToml(config), 'alias', config) : []).map(([name, value]) => {
			const recipe = `cargo ${textsOf(value).join(' ')}`;
			return {name, recipe, description: recipe};
		});
		return {runner: {words: ['cargo']}, tasks};
	},
};
