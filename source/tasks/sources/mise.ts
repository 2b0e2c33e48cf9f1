import {statSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {globSync} from 'tinyglobby';
import {isFolder} from '../../engine/questions/paths.js';
import {entriesOf, isTable, orWarning, readLines, readToml, tableOf, textOf, textsOf} from '../data.js';
import type {Source, Task} from '../task.js';

const usualFolders = ['mise-tasks', '.mise-tasks', '.mise/tasks', 'mise/tasks', '.config/mise/tasks'];

function taskFor([name, value]: [string, unknown]): Task {
	const {run, description, alias, hide} = isTable(value) ? value : {run: value};
	const recipe = textsOf(run).join('\n').trim();
	const visibility = hide === true ? 'unlisted' : !description && name.startsWith('_') ? 'more' : undefined;
	return {
		name,
		recipe,
		visibility,
		aliases: textsOf(alias),
		description:
			textOf(description) ??
			textsOf(run)
				.map(step => step.trim().split('\n')[0])
				.join('; '),
	};
}

/** Each executable file in a folder is a task too, with its settings in `#MISE` comments. */
function scriptsIn(folder: string): Task[] {
	const files = globSync('**', {cwd: folder}).filter(file => statSync(join(folder, file)).mode & 0o111);
	return files.sort().map(file => {
		const run =
			orWarning(
				() => {},
				() => readLines(join(folder, file)),
			) ?? '';
		const setting = (key: string) =>
			new RegExp(`^(?:#|//) ?\\[?MISE\\]? ${key}\\s*=\\s*["']?(.*?)["']?$`, 'mi').exec(run)?.[1];
		const name = file.replace(/(?:\/_default)?(?:\.\w+)?$/, '').replaceAll('/', ':');
		return taskFor([name, {run, description: setting('description') ?? '', hide: setting('hide') === 'true'}]);
	});
}

export const mise: Source = {
	files: ['mise.toml', '.mise.toml'],
	read(path, {warn}) {
		const data = readToml(path);
		const included = textsOf(tableOf(data.task_config).includes ?? usualFolders).flatMap(name => {
			const place = resolve(dirname(path), name);
			if (isFolder(place) !== false) return isFolder(place) ? scriptsIn(place) : [];
			return Object.entries(orWarning(warn, () => readToml(place)) ?? {}).map(taskFor);
		});
		const all = [...included, ...entriesOf(data, 'tasks', path).map(taskFor)];
		return {
			runner: {words: ['mise', 'run'], needsDashes: true},
			tasks: [...new Map(all.map(task => [task.name, task])).values()],
		};
	},
};
