import {existsSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {isFolder} from '../../engine/questions/paths.js';
import {isInstalled} from '../../system/commands.js';
import {commandWord} from '../command-word.js';
import {entriesOf, orWarning, readJson, readToml, readYaml, type Table, tableOf, textOf} from '../data.js';
import {foldersUpFrom} from '../folders.js';
import {callOf, tableAt, taskFor, toolIn} from '../pyproject.js';
import {eachNameOnce, type ReadContext, type Source, type Task} from '../task.js';

const files = ['pyproject.toml', 'poe_tasks.toml', 'poe_tasks.yaml', 'poe_tasks.json'];

/** Outside pyproject.toml, `tool.poe` may be left out. */
function settingsIn(path: string): Table {
	if (!existsSync(path)) return {};
	const data = (path.endsWith('.json') ? readJson : /\.ya?ml$/.test(path) ? readYaml : readToml)(path);
	return data.tool || path.endsWith('pyproject.toml')
		? tableAt(data, 'tool', 'poe')
		: tableOf(data['tool.poe'] ?? data);
}

/** Fills in the variables that poe allows in an include. It takes none from the environment. */
function expanded(name: string, file: string, {folders}: ReadContext): string {
	const [root = ''] = folders;
	// In a submodule, `.git` is a file, and the main repository lies further up.
	const repositories = foldersUpFrom(root).filter(folder => existsSync(join(folder, '.git')));
	const values: Table = {
		POE_ROOT: root,
		POE_CONF_DIR: dirname(file),
		POE_GIT_DIR: repositories[0],
		POE_GIT_ROOT: repositories.find(folder => isFolder(join(folder, '.git'))) ?? repositories[0],
	};
	return name.replace(/\$\{(POE_\w+)\}/g, (_, variable: string) => textOf(values[variable]) ?? '');
}

function tasksIn(path: string, seen: Set<string>, context: ReadContext, followsIncludes = true): Task[] {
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
		const file = resolve(dirname(path), expanded(name, path, context));
		const tasks = orWarning(context.warn, () => tasksIn(file, seen, context, recursive !== false)) ?? [];
		return name.includes('${') ? tasks.map(task => ({...task, generation: 3})) : tasks;
	});
	return [...entriesOf(settings, 'tasks', path).map(taskFor), ...grouped, ...included];
}

/** poe as a program, else as the plugin that the project asks Poetry for. */
function wordsOf(folder: string, context: ReadContext): string[] {
	const words = callOf('poe', context, 'poethepoet');
	const isPlugin = 'poethepoet' in tableOf(toolIn(folder, 'poetry')['requires-plugins']);
	const prefix = textOf(toolIn(folder, 'poe').poetry_command);
	if (words.length > 1 || isInstalled('poe', process.env, '.') || !(isPlugin || prefix !== undefined)) return words;
	return ['poetry', ...((prefix ?? 'poe').match(/\S+/g) ?? []).map(commandWord)];
}

export const poe: Source = {
	files,
	generation: 2,
	read(path, context) {
		const paths = files.map(name => join(dirname(path), name));
		const chosen = paths.find(each => Object.keys(settingsIn(each)).length > 0);
		// poe refuses to run a `_helper` by its name.
		const tasks = chosen ? tasksIn(chosen, new Set(), context).filter(({visibility}) => !visibility) : [];
		return {runner: {name: 'poe', words: wordsOf(dirname(path), context)}, tasks: eachNameOnce(tasks)};
	},
};
