import {dirname} from 'node:path';
import {entriesOf} from '../data.js';
import {tasksWithHooks, toolIn} from '../pyproject.js';
import type {Source} from '../task.js';

const events = ['init', 'install', 'lock', 'build', 'publish', 'script', 'run', 'use'];

export const pdm: Source = {
	files: ['pyproject.toml'],
	generation: 2,
	read(path) {
		// `_` holds the settings that all scripts share.
		const entries = entriesOf(toolIn(dirname(path), 'pdm'), 'scripts', path).filter(([name]) => name !== '_');
		return {runner: {words: ['pdm', 'run']}, tasks: tasksWithHooks(entries, events)};
	},
};
