import {entriesOf, isTable, readJson, textOf, textsOf} from '../data.js';
import type {Source, Task} from '../task.js';

function taskFor([name, value]: [string, unknown]): Task {
	const {command, description, dependencies} = isTable(value) ? value : {command: value};
	const recipe = textOf(command) ?? textsOf(dependencies).join(', ');
	const standing = !description && name.startsWith('_') ? 'more' : undefined;
	return {name, recipe, standing, description: textOf(description) ?? recipe};
}

export const deno: Source = {
	files: ['deno.json', 'deno.jsonc'],
	read: path => ({
		runner: {words: ['deno', 'task']},
		tasks: entriesOf(readJson(path, {hasComments: true}), 'tasks', path).map(taskFor),
	}),
};
