import {dirname} from 'node:path';
import {entriesOf} from '../data.js';
import {launcherOf, tasksWithHooks, toolIn} from '../pyproject.js';
import type {Source} from '../task.js';

export const taskipy: Source = {
	files: ['pyproject.toml'],
	generation: 2,
	read(path, context) {
		const tasks = tasksWithHooks(entriesOf(toolIn(dirname(path), 'taskipy'), 'tasks', path));
		// The project's environment comes first, since a `task` on the PATH is as likely to be Taskfile's.
		return {runner: {name: 'taskipy', words: [...launcherOf('taskipy', context), 'task']}, tasks};
	},
};
