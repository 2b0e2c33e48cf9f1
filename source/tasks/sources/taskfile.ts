import {existsSync, realpathSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {isFolder} from '../../engine/questions/paths.js';
import {entriesOf, isTable, orWarning, readYaml, tableOf, textOf, textsOf} from '../data.js';
import type {ReadContext, Source, Task} from '../task.js';

const files = ['', '.dist'].flatMap(dist =>
	['yml', 'yaml'].flatMap(end => ['T', 't'].map(t => `${t}askfile${dist}.${end}`)),
);

function stepText(step: unknown): string[] {
	const {cmd, task} = tableOf(step);
	return textsOf(cmd ?? (typeof task === 'string' ? `task ${task}` : step));
}

function taskFor(name: string, value: unknown): Task | [] {
	const {desc, summary, aliases, prompt, internal, cmd, cmds = cmd} = isTable(value) ? value : {cmds: value};
	if (internal === true || name.includes('*')) return [];
	const description = textOf(desc) ?? textOf(summary)?.split('\n')[0];
	return {
		name,
		description,
		recipe: [cmds].flat().flatMap(stepText).join('\n'),
		aliases: textsOf(aliases),
		confirm: textsOf(prompt).join('\n') || undefined,
		visibility: !description && name.startsWith('_') ? 'more' : undefined,
	};
}

function tasksOf(path: string, warn: ReadContext['warn'], within: readonly string[]): Task[] {
	if (within.includes(realpathSync(path)) || within.length > 8) return [];
	const data = readYaml(path);
	const included = Object.entries(tableOf(data.includes)).flatMap(([space, value]) => {
		const {taskfile, internal, flatten, excludes, aliases} = isTable(value) ? value : {taskfile: value};
		const named = resolve(dirname(path), textOf(taskfile) ?? '');
		const file = (isFolder(named) ? files.map(name => join(named, name)) : [named]).find(existsSync);
		const tasks =
			file && internal !== true && orWarning(warn, () => tasksOf(file, warn, [...within, realpathSync(path)]));
		const spaces = [space, ...textsOf(aliases)];
		const namesOf = (name: string): string[] =>
			flatten === true ? [name] : [...spaces.map(each => `${each}:${name}`), ...(name === 'default' ? spaces : [])];
		return (tasks || [])
			.filter(({name}) => !textsOf(excludes).includes(name))
			.map(task => {
				const [name = '', ...others] = [task.name, ...(task.aliases ?? [])].flatMap(namesOf);
				return {...task, name, aliases: others, group: space};
			});
	});
	return [...entriesOf(data, 'tasks', path).flatMap(([name, value]) => taskFor(name, value)), ...included];
}

export const taskfile: Source = {
	files,
	read: (path, {warn}) => ({
		runner: {words: ['task'], needsDashes: true, looksUpwards: true},
		tasks: tasksOf(path, warn, []),
	}),
};
