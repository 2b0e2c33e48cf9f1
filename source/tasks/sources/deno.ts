import {existsSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {entriesOf, isTable, orWarning, readJson, tableOf, textOf, textsOf} from '../data.js';
import {matching} from '../folders.js';
import type {Member, ReadContext, Source, Task} from '../task.js';

const files = ['deno.json', 'deno.jsonc'];

function taskFor([name, value]: [string, unknown]): Task {
	const {command, description, dependencies} = isTable(value) ? value : {command: value};
	const recipe = textOf(command) ?? textsOf(dependencies).join(', ');
	const visibility = !description && name.startsWith('_') ? 'more' : undefined;
	return {name, recipe, visibility, description: textOf(description) ?? recipe};
}

function packageAt(path: string): Member & {readonly listed: readonly string[]} {
	const data = readJson(path, {hasComments: true});
	const folder = dirname(path);
	const patterns = textsOf(tableOf(data.workspace).members ?? data.workspace);
	return {
		name: textOf(data.name) || basename(folder),
		folder,
		runner: {words: ['deno', 'task']},
		tasks: entriesOf(data, 'tasks', path).map(taskFor),
		listed: patterns.flatMap(pattern => matching(pattern, folder)).map(member => resolve(folder, member)),
	};
}

function packagesIn(folders: readonly string[], warn: ReadContext['warn']): ReturnType<typeof packageAt>[] {
	const paths = folders.flatMap(folder => files.map(name => join(folder, name)).find(existsSync) ?? []);
	return paths.flatMap(path => orWarning(warn, () => packageAt(path)) ?? []);
}

export const deno: Source = {
	files,
	read(path, {folders, warn}) {
		const own = packageAt(path);
		const top = packagesIn(folders.slice(1), () => {}).find(({listed}) => listed.includes(own.folder));
		const members = packagesIn((top ?? own).listed, warn).filter(({folder}) => folder !== own.folder);
		return {runner: own.runner, tasks: own.tasks, members: top ? [...members, top] : members, ownName: own.name};
	},
};
