import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {entriesOf, isTable, readLines, type Table, tableOf, textOf, textsOf} from '../../data.js';
import {callOf, eachNameOnce, tableAt, tomlIn, toolIn} from '../../pyproject.js';
import type {Source, Task} from '../../task.js';
import {combinations, environmentsInIni, numbersBetween} from './ini.js';

/** A list of factors, or a range such as `{prefix = "py3", start = 11, stop = 13}`. */
function factorsOf(value: unknown): string[] {
	if (!isTable(value)) return textsOf(value);
	return numbersBetween(Number(value.start), Number(value.stop)).map(
		number => `${textOf(value.prefix) ?? ''}${number}`,
	);
}

function environmentsInToml(settings: Table, path: string): Task[] {
	const listed = [settings.env_list ?? settings.envlist].flat().flatMap(each => {
		const {product, exclude} = tableOf(each);
		if (!Array.isArray(product)) return factorsOf(each);
		return combinations(product.map(factorsOf), '-').filter(name => !textsOf(exclude).includes(name));
	});
	return [...listed, ...entriesOf(settings, 'env', path).map(([name]) => name)].map(name => {
		const {description, commands} = {...tableOf(settings.env_run_base), ...tableAt(settings, 'env', name)};
		const lines = [commands].flat().map(command => textsOf(command).join(' '));
		return {name, description: textOf(description), recipe: lines.join('\n').trim()};
	});
}

/** tox reads only the first of its files that has settings for it. */
function environmentsIn(folder: string): Task[] {
	const [ini, setup] = [join(folder, 'tox.ini'), join(folder, 'setup.cfg')];
	if (existsSync(ini)) return environmentsInIni(readLines(ini));
	const setupText = existsSync(setup) ? readLines(setup) : '';
	if (setupText.includes('[tox:tox]')) return environmentsInIni(setupText, 'tox:tox');
	const settings = toolIn(folder, 'tox');
	if (typeof settings.legacy_tox_ini === 'string') return environmentsInIni(settings.legacy_tox_ini);
	if (Object.keys(settings).length > 0) return environmentsInToml(settings, join(folder, 'pyproject.toml'));
	return environmentsInToml(tomlIn(folder, 'tox.toml'), join(folder, 'tox.toml'));
}

/** Fills in what the name tells. Other substitutions need tox itself. */
function described({name, description, recipe = ''}: Task): Task {
	const text = (description || recipe.replaceAll('\n', '; '))
		.replaceAll('{/}', '/')
		.replace(/\{tox(?:inidir|_root)\}/g, '.')
		.replace(/\{env_?name\}/g, () => name)
		.replace(
			/\{base_?python\}/g,
			() => name.split('-').find(factor => /^(?:py(?:py)?)?[\d.]+$/.test(factor)) ?? 'Python',
		);
	return {name, description: text, recipe};
}

export const tox: Source = {
	files: ['tox.ini', 'tox.toml', 'pyproject.toml', 'setup.cfg'],
	generation: 2,
	read(path, context) {
		// `.pkg` and its like are tox's own.
		const tasks = environmentsIn(dirname(path)).filter(({name}) => !name.startsWith('.'));
		return {
			runner: {name: 'tox', words: [...callOf('tox', context), '-e'], needsDashes: true},
			tasks: eachNameOnce(tasks).map(described),
		};
	},
};
