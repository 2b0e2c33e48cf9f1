import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {entriesOf, fault, isTable, readLines, type Table, tableOf, textOf, textsOf} from '../../data.js';
import {limits} from '../../limits.js';
import {callOf, tableAt, tomlIn, toolIn} from '../../pyproject.js';
import type {ReadContext, Source, Task} from '../../task.js';
import {combinations, type Environment, environmentsInIni, numbersBetween} from './ini.js';

type Warn = ReadContext['warn'];

/** This many like environments are folded into a submenu. */
const smallestMatrix = 5;

/** A list of factors, perhaps under a label, or a range such as `{prefix = "py3", start = 11, stop = 13}`. */
function factorsOf(value: unknown): string[] {
	if (!isTable(value)) return textsOf(value);
	if (value.prefix === undefined) return Object.values(value).flatMap(textsOf);
	// tox closes an open range with the versions of Python that are supported.
	return numbersBetween(Number(value.start ?? 10), Number(value.stop ?? 14)).map(
		number => `${textOf(value.prefix) ?? ''}${number}`,
	);
}

function environmentsInToml(settings: Table, path: string): Environment[] {
	const listed = [settings.env_list ?? settings.envlist].flat().flatMap(each => {
		const {product, exclude} = tableOf(each);
		if (!Array.isArray(product)) return factorsOf(each);
		return combinations(product.map(factorsOf), '-').filter(name => !textsOf(exclude).includes(name));
	});
	const templates = new Map<string, Table>(
		entriesOf(settings, 'env_base', path).flatMap(([prefix, template]) => {
			const factors = [tableOf(template).factors ?? []].flat();
			const suffixes = typeof factors[0] === 'object' ? combinations(factors.map(factorsOf), '-') : factors;
			return suffixes.map(suffix => [`${prefix}-${suffix}`, tableOf(template)] as const);
		}),
	);
	const named = [...listed, ...entriesOf(settings, 'env', path).map(([name]) => name)];
	return [...named, ...templates.keys()].map((name, index) => {
		const {description, commands} = {
			...tableOf(settings.env_run_base),
			...templates.get(name),
			...tableAt(settings, 'env', name),
		};
		const recipe = [commands]
			.flat()
			.map(command => textsOf(command).join(' '))
			.join('\n')
			.trim();
		return {
			name,
			generation: index < named.length ? 2 : 3,
			template: commands,
			details: () => ({description: textOf(description), recipe}),
		};
	});
}

/** tox reads only the first of its files that has settings for it. */
function environmentsIn(folder: string, warn: Warn): Environment[] {
	const [ini, setup] = [join(folder, 'tox.ini'), join(folder, 'setup.cfg')];
	if (existsSync(ini)) return environmentsInIni(readLines(ini), warn);
	const setupText = existsSync(setup) ? readLines(setup) : '';
	if (setupText.includes('[tox:tox]')) return environmentsInIni(setupText, warn, 'tox:tox');
	const settings = toolIn(folder, 'tox');
	if (typeof settings.legacy_tox_ini === 'string') return environmentsInIni(settings.legacy_tox_ini, warn);
	if (Object.keys(settings).length > 0) return environmentsInToml(settings, join(folder, 'pyproject.toml'));
	return environmentsInToml(tomlIn(folder, 'tox.toml'), join(folder, 'tox.toml'));
}

/** The submenu of each environment that belongs to a matrix: it has the commands of others, and a version in its name. */
function matricesOf(environments: readonly Environment[]): Map<Environment, string> {
	const byTemplate = new Map<unknown, Environment[]>();
	for (const each of environments.filter(({name}) => /\d|(?:^|-)py(?:py)?(?:-|$)/.test(name)))
		if (!byTemplate.get(each.template)?.push(each)) byTemplate.set(each.template, [each]);
	const matrices = [...byTemplate.values()].filter(({length}) => length >= smallestMatrix);
	return new Map(matrices.flat().map(each => [each, 'tox matrix']));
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
		const warn: Warn = message => context.warn(fault(path, message).message);
		const byName = new Map<string, Environment>();
		// `.pkg` and its like are tox's own.
		for (const each of environmentsIn(dirname(path), warn))
			if (!each.name.startsWith('.') && !byName.has(each.name)) byName.set(each.name, each);
		const listed = [...byName.values()].slice(0, limits.toxEnvironments);
		if (byName.size > listed.length) warn(`only the first ${limits.toxEnvironments} environments are listed`);
		const matrices = matricesOf(listed);
		const tasks = listed.map(
			(each): Task => ({
				...described({name: each.name, ...each.details()}),
				generation: each.generation,
				submenu: matrices.get(each),
			}),
		);
		const unlisted = [...byName.values()]
			.slice(listed.length)
			.map(({name, generation}): Task => ({name, generation, visibility: 'unlisted'}));
		return {
			runner: {name: 'tox', words: [...callOf('tox', context), '-e'], needsDashes: true},
			tasks: [...tasks, ...unlisted],
		};
	},
};
