import {dirname} from 'node:path';
import {platform} from '../../system/host.js';
import {entriesOf, type Table, tableOf, textsOf} from '../data.js';
import {callOf, taskFor, tomlIn, toolIn} from '../pyproject.js';
import {eachNameOnce, type Source, type Task} from '../task.js';

const hatchSystems: Readonly<Record<string, string>> = {windows: 'win32', macos: 'darwin'};

/** An environment's name, and then those of its templates. The default template is `default`. */
function lineageOf(name: string, environments: Table): string[] {
	const lineage = new Set([name]);
	for (const each of lineage) {
		const {template = 'default', detached} = tableOf(environments[each]);
		if (detached !== true && !each.startsWith('hatch-') && typeof template === 'string') lineage.add(template);
	}
	return [...lineage];
}

function tasksOf(environment: string, environments: Table, path: string): Task[] {
	const lineage = lineageOf(environment, environments);
	const platforms = textsOf(lineage.map(name => tableOf(environments[name]).platforms).find(Boolean));
	const isElsewhere =
		platforms.length > 0 &&
		!platforms.some(name => (hatchSystems[name.toLowerCase()] ?? name.toLowerCase()) === platform);
	// hatch calls the scripts of its own environments, such as `hatch-test`, itself.
	const usual = isElsewhere || environment.startsWith('hatch-') ? 'more' : undefined;
	return lineage.flatMap(owner =>
		['scripts', 'extra-scripts']
			.flatMap(key => entriesOf(tableOf(environments[owner]), key, path))
			.map(taskFor)
			.map(
				(task): Task => ({
					...task,
					name: environment === 'default' ? task.name : `${environment}:${task.name}`,
					// Nearly every environment inherits the default scripts, which would fill the page with copies.
					visibility: owner === 'default' && owner !== environment ? 'unlisted' : (task.visibility ?? usual),
					generation: owner === environment ? 2 : 3,
				}),
			),
	);
}

export const hatch: Source = {
	files: ['hatch.toml', 'pyproject.toml'],
	generation: 2,
	read(path, context) {
		const settings = {...toolIn(dirname(path), 'hatch'), ...tomlIn(dirname(path), 'hatch.toml')};
		const tasks = entriesOf(settings, 'envs', path).flatMap(([name]) => tasksOf(name, tableOf(settings.envs), path));
		return {runner: {name: 'hatch', words: [...callOf('hatch', context), 'run']}, tasks: eachNameOnce(tasks)};
	},
};
