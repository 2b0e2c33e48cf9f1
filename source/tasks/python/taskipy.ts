import {dirname} from 'node:path';
import {entriesOf} from '../data.js';
import type {Source} from '../task.js';
import {launcherOf, tasksWithHooks, toolIn} from './project.js';

export const taskipy: Source = {
	files: ['pyproject.toml'],
	read(path, context) {
		const tasks = tasksWithHooks(entriesOf(toolIn(dirname(path), 'taskipy'), 'tasks', path));
		// The project's own comes first, since a `task` on the PATH is as likely to be Taskfile's.
		return {runner: {name: 'taskipy', words: [...launcherOf('taskipy', context), 'task']}, tasks};
	},
};
