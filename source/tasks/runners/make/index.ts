import {basename, dirname} from 'node:path';
import {fault, readEachOnce} from '../../data.js';
import {limits} from '../../limits.js';
import type {Source, Task} from '../../task.js';
import {withoutName} from './descriptions.js';
import {isGenerated, isInternal} from './internal-targets.js';
import {Reader} from './reader.js';
import {unknown} from './syntax.js';

const shown = (text: string): string => text.replaceAll(unknown, '…');

export const make: Source = {
	files: ['GNUmakefile', 'makefile', 'Makefile'],
	generation: 1,
	usualName: 'Makefile',
	isNamedFirst: true,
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
		const warnOf = (cause: string): void => warn(fault(path, `${cause}, so targets may be missing`).message);
		if (reader.isTooDeep) warnOf(`includes or evals are more than ${limits.includeDepth} deep`);
		if (reader.variables.isCutShort) warnOf('its variables grow too large to follow');
		const targets = reader.rules.all();
		const facts = {folder, isGenerated: generated ?? false, usesPhony: targets.some(({isPhony}) => isPhony)};
		const tasks = targets.map((target): Task => {
			const {name, isDerived, needs, recipe, group, description} = target;
			return {
				name,
				isDerived,
				generation: target.isComputed ? 2 : 1,
				// A generated Makefile's comments are boilerplate, so they are not shown.
				...(!generated && {group, description: description && shown(withoutName(description.text, name))}),
				recipe: shown([...(needs === '' ? [] : [`${name}: ${needs}`]), ...recipe].join('\n')),
				visibility: isInternal(target, facts) ? 'more' : undefined,
			};
		});
		return {runner: {words: ['make']}, tasks};
	},
};
