import {existsSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {isFolder} from '../../../engine/questions/paths.js';
import {platform} from '../../../system/host.js';
import {orWarning, readJson, type Table, tableOf, textOf, textsOf} from '../../data.js';
import {namesIn} from '../../folders.js';
import type {Filling, Project} from './tool.js';

type Kind = 'configure' | 'build' | 'test' | 'workflow';

const hostSystemName = {linux: 'Linux', darwin: 'Darwin', win32: 'Windows', freebsd: 'FreeBSD'}[platform as string];

/** A CMakeLists.txt below another one is only a part of that project. */
export const isTopCmakeProject = ({folders}: Project): boolean =>
	!folders.slice(1).some(folder => existsSync(join(folder, 'CMakeLists.txt')));

/** The folder that is configured already. Else `build`, unless the project keeps files of its own there. */
export function cmakeBuildFolder({folder}: Project): Filling[] {
	const names = namesIn(folder);
	const isConfigured = (name: string): boolean => existsSync(join(folder, name, 'CMakeCache.txt'));
	const configured = ['build', ...names.filter(name => /^(?:_|cmake-)?build/.test(name))].find(isConfigured);
	const isTaken =
		isFolder(join(folder, 'build')) === false || namesIn(join(folder, 'build')).some(name => !name.startsWith('.'));
	return [{words: [configured ?? (isTaken ? '_build' : 'build')]}];
}

/** The preset files, with those that they include. */
function presetFiles({folder, warn}: Project): Table[] {
	const paths = new Set(['CMakePresets.json', 'CMakeUserPresets.json'].map(name => join(folder, name)));
	const files: Table[] = [];
	for (const path of paths) {
		const data = (existsSync(path) && orWarning(warn, () => readJson(path, {hasComments: true}))) || {};
		files.push(data);
		for (const name of textsOf(data.include))
			paths.add(resolve(dirname(path), name.replace(/^\$\{sourceDir\}/, folder)));
	}
	return files;
}

/** Whether a condition holds; undefined unless it only asks for the operating system. */
function holds(condition: unknown): boolean | undefined {
	if (typeof condition === 'boolean') return condition;
	const {type, lhs, rhs, value, string, list, conditions, condition: inner} = tableOf(condition);
	if (type === 'const') return value === true;
	if (type === 'not') return holds(inner) === undefined ? undefined : !holds(inner);
	if (type === 'allOf' || type === 'anyOf') {
		const results = [conditions].flat().map(holds);
		const deciding = type === 'anyOf';
		return results.includes(deciding) ? deciding : results.includes(undefined) ? undefined : !deciding;
	}
	const sides = textsOf([lhs, rhs, string, list].flat());
	if (!hostSystemName || !sides.some(side => /^\$\{hostSystemName\}$/.test(side))) return undefined;
	if (type === 'equals' || type === 'inList') return sides.includes(hostSystemName);
	return type === 'notEquals' || type === 'notInList' ? !sides.includes(hostSystemName) : undefined;
}

/** A preset's setting, or the first that it inherits. */
function settingOf(preset: Table, key: string, all: readonly Table[], seen = new Set<Table>()): unknown {
	if (preset[key] !== undefined || seen.has(preset)) return preset[key];
	seen.add(preset);
	const parents = textsOf(preset.inherits).flatMap(name => all.filter(each => each.name === name));
	return parents.map(parent => settingOf(parent, key, all, seen)).find(value => value !== undefined);
}

/** The presets of a kind that can run on this system. */
export const presetsOf =
	(kind: Kind) =>
	(project: Project): Filling[] => {
		const files = presetFiles(project);
		const listOf = (wanted: string): Table[] =>
			files.flatMap(file => [file[`${wanted}Presets`] ?? []].flat().map(tableOf));
		const [all, configurations] = [listOf(kind), listOf('configure')];
		const isEnabled = (preset: Table, among: Table[]): boolean =>
			holds(settingOf(preset, 'condition', among)) !== false;
		return all.flatMap(preset => {
			const name = textOf(preset.name);
			const needed = settingOf(preset, 'configurePreset', all) ?? tableOf([preset.steps].flat()[0]).name;
			const configuration = configurations.find(each => each.name === needed) ?? {};
			if (!name || preset.hidden || !isEnabled(preset, all) || !isEnabled(configuration, configurations)) return [];
			return {name, words: [name], description: textOf(preset.description ?? preset.displayName)};
		});
	};
