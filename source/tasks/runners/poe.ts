import {existsSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {entriesOf, orWarning, readJson, readToml, readYaml, type Table, tableOf, textOf} from '../data.js';
import {callOf, eachNameOnce, tableAt, taskFor} from '../pyproject.js';
import type {Source, Task} from '../task.js';

const files = ['pyproject.toml', 'poe_tasks.toml', 'poe_tasks.yaml', 'poe_tasks.json'];

/** Outside pyproject.toml, `tool.poe` may be left out. */
function settingsIn(path: string): Table {
	if (!existsSync(path)) return {};
	const data = (path.endsWith('.json') ? readJson : /\.ya?ml$/.test(path) ? readYaml : readToml)(path);
	return data.tool || path.endsWith('pyproject.toml')
		? tableAt(data, 'tool', 'poe')
		: tableOf(data['tool.poe'] ?? data);
}

function tasksIn(path: string, seen: Set<string>, warn: (message: string) => void, followsIncludes = true): Task[] {
	if (seen.has(path)) return [];
	seen.add(path);
	const settings = settingsIn(path);
	const grouped = Object.entries(tableOf(settings.groups)).flatMap(([name, group]) =>
		entriesOf(tableOf(group), 'tasks', path).map(entry => ({
			...taskFor(entry),
			group: textOf(tableOf(group).heading) ?? name,
		})),
	);
	const included = (followsIncludes ? [settings.include].flat() : []).flatMap(each => {
		const {path: name = each, recursive} = tableOf(each);
		if (typeof name !== 'string') return [];
		return orWarning(warn, () => tasksIn(resolve(dirname(path), name), seen, warn, recursive !== false)) ?? [];
	});
	return [...entriesOf(settings, 'tasks', path).map(taskFor), ...grouped, ...included];
}

export const poe: Source = {
	files,
	generation: 2,
	read(path, context) {
		const paths = files.map(name => join(dirname(path), name));
		const chosen = paths.find(each => Object.keys(settingsIn(each)).length > 0);
		// poe refuses to run a `_helper` by its name.
		const tasks = chosen ? tasksIn(chosen, new Set(), context.warn).filter(({visibility}) => !visibility) : [];
		return {runner: {name: 'poe', words: callOf('poe', context, 'poethepoet')}, tasks: eachNameOnce(tasks)};
	},
};
