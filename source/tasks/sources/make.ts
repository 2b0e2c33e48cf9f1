import {basename, dirname} from 'node:path';
import {readEachOnce} from '../data.js';
import {withoutName} from '../make/descriptions.js';
import {isGenerated, isPlumbing} from '../make/plumbing.js';
import {Reader} from '../make/reader.js';
import type {Source, Task} from '../task.js';

export const make: Source = {
	files: ['GNUmakefile', 'makefile', 'Makefile'],
	read(path, {warn}) {
		const folder = dirname(path);
		const readOnce = readEachOnce(warn);
		let generated: boolean | undefined;
		const reader = new Reader(folder, file => {
			const text = readOnce(file);
			generated ??= isGenerated(text);
			return text;
		});
		reader.read(basename(path), false);
		const targets = reader.rules.all();
		const habits = {folder, isGenerated: generated ?? false, usesPhony: targets.some(({isPhony}) => isPhony)};
		const tasks = targets.map((target): Task => {
			const {name, isDerived, needs, recipe, group, description} = target;
			return {
				name,
				isDerived,
				// A generator's comments are the same in every project.
				...(!generated && {group, description: description && withoutName(description.text, name)}),
				recipe: [...(needs === '' ? [] : [`${name}: ${needs}`]), ...recipe].join('\n'),
				standing: isPlumbing(target, habits) ? 'more' : undefined,
			};
		});
		return {runner: {words: ['make']}, tasks};
	},
};
