import {tableOf, textOf, textsOf} from '../../data.js';
import type {Source, Task} from '../../task.js';
import {type Definition, definitionsIn, type MaySet, taskfileNames} from './includes.js';
import {promptsOf, variablesOf} from './prompts.js';
import {fill, processor, system, type Variables} from './templates.js';

function stepText(step: unknown): string[] {
	const {cmd, task} = tableOf(step);
	return textsOf(cmd ?? (typeof task === 'string' ? `task ${task}` : step));
}

const isThisSystem = (platform: string): boolean => [system, processor, `${system}/${processor}`].includes(platform);

/** The variables that a task `requires`. A variable that may have a value already is optional. */
function parametersOf({requires, env}: Definition['keys'], variables: Variables, maySet: MaySet) {
	return [tableOf(requires).vars].flat().flatMap(each => {
		const variable = textOf(tableOf(each).name ?? each);
		if (!variable || !/^[A-Za-z_]\w*$/.test(variable)) return [];
		const isSet = maySet(variable) || variables.has(variable) || variable in process.env || variable in tableOf(env);
		const choices = textsOf(tableOf(each).enum);
		return {
			usage: isSet ? `[<${variable}>]` : `<${variable}>`,
			variable,
			choices,
		};
	});
}

function taskFor(definition: Definition, maySet: MaySet): Task {
	const {name, aliases, group, prefix, generation, keys} = definition;
	const variables = variablesOf(definition);
	const written = textOf(keys.desc) ?? textOf(keys.summary)?.split('\n')[0];
	const platforms = textsOf(keys.platforms);
	const isElsewhere = platforms.length > 0 && !platforms.some(isThisSystem);
	return {
		name,
		aliases,
		group,
		generation,
		description: written && fill(written, variables),
		recipe: [keys.cmds ?? keys.cmd].flat().flatMap(stepText).join('\n'),
		parameters: parametersOf(keys, variables, maySet),
		visibility: isElsewhere || (!written && name.slice(prefix.length).startsWith('_')) ? 'more' : undefined,
	};
}

/** Whether a task name with `*` in it matches a name. */
function matchesWildcard(pattern: string, name: string): boolean {
	const [first = '', ...parts] = pattern.split('*');
	const last = parts.pop();
	if (last === undefined || !name.startsWith(first)) return false;
	let end = first.length;
	for (const part of parts) {
		const start = name.indexOf(part, end);
		if (start < 0) return false;
		end = start + part.length;
	}
	return name.slice(end).endsWith(last);
}

export const taskfile: Source = {
	files: taskfileNames,
	generation: 1,
	read(path, {warn, asked}) {
		const {all, maySet} = definitionsIn(path, warn);
		const byName = new Map(all.flatMap(each => [each.name, ...each.aliases].map(name => [name, each] as const)));
		const find = (name: string) => byName.get(name) ?? all.find(each => matchesWildcard(each.name, name));
		const task = (each: Definition): Task => ({...taskFor(each, maySet), ...promptsOf(each, find)});
		// A name with `#` is a package's script.
		const wildcardTasks = asked.flatMap((name): Task | [] => {
			const pattern = byName.has(name) || name.includes('#') ? undefined : find(name);
			if (!pattern || pattern.isInternal) return [];
			return {...task({...pattern, name, aliases: [], generation: 2}), visibility: 'unlisted'};
		});
		return {
			runner: {words: ['task'], needsDashes: true, looksUpwards: true},
			tasks: [...all.filter(({name, isInternal}) => !isInternal && !name.includes('*')).map(task), ...wildcardTasks],
		};
	},
};
