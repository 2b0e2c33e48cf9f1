import {entriesOf, readJson, tableOf, textOf, textsOf} from '../data.js';
import type {Source, Task} from '../task.js';

const event =
	/^(?:pre|post)-(?:.*-cmd|autoload-dump|(?:root-)?package-\w+|operations-exec|file-download|command-run|pool-create)$|^_/;

export const composer: Source = {
	files: ['composer.json'],
	generation: 1,
	read(path) {
		const data = readJson(path);
		const tasks = entriesOf(data, 'scripts', path).map(([name, value]): Task => {
			const steps = textsOf(value);
			const described = textOf(tableOf(data['scripts-descriptions'])[name]);
			return {
				name,
				description: described ?? steps.join('; '),
				recipe: steps.join('\n'),
				aliases: textsOf(tableOf(data['scripts-aliases'])[name]),
				visibility: !described && (event.test(name) || name === 'auto-scripts') ? 'more' : undefined,
			};
		});
		return {runner: {words: ['composer', 'run-script'], needsDashes: true}, tasks};
	},
};
