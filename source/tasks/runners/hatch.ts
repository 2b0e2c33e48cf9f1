import {dirname} from 'node:path';
import {entriesOf, tableOf} from '../data.js';
import {callOf, eachNameOnce, taskFor, tomlIn, toolIn} from '../pyproject.js';
import type {Source} from '../task.js';

/** A script is listed for the environment that defines it, not again for each one that inherits it. */
export const hatch: Source = {
	files: ['hatch.toml', 'pyproject.toml'],
	generation: 2,
	read(path, context) {
		const settings = {...toolIn(dirname(path), 'hatch'), ...tomlIn(dirname(path), 'hatch.toml')};
		const tasks = entriesOf(settings, 'envs', path).flatMap(([environment, table]) =>
			['scripts', 'extra-scripts']
				.flatMap(key => entriesOf(tableOf(table), key, path))
				.map(taskFor)
				.map(task => (environment === 'default' ? task : {...task, name: `${environment}:${task.name}`})),
		);
		return {runner: {name: 'hatch', words: [...callOf('hatch', context), 'run']}, tasks: eachNameOnce(tasks)};
	},
};
