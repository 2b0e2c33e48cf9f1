// The conditions that the table of tools is written with.
import {existsSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {isTrusted, isWindows} from '../../../system/host.js';
import {relativePath} from '../../folders.js';
import {launcherIn} from '../../pyproject.js';
import type {Condition, Filling, Project} from './tool.js';

type Test = (project: Project) => boolean;
type Finder = (project: Project) => readonly Filling[];

export const has =
	(path: string): Test =>
	project =>
		existsSync(join(project.folder, path));

export const mentions =
	(paths: readonly string[], pattern: RegExp): Test =>
	project =>
		paths.some(path => pattern.test(project.text(path)));

export const anyOf =
	(...tests: Test[]): Test =>
	project =>
		tests.some(test => test(project));

export const allOf =
	(...tests: Test[]): Test =>
	project =>
		tests.every(test => test(project));

export const not =
	(condition: Condition): Test =>
	project => {
		const result = condition(project);
		return typeof result === 'boolean' ? !result : result.length === 0;
	};

export const onlyOne =
	(find: Finder): Finder =>
	project => {
		const found = find(project);
		return found.length === 1 ? found : [];
	};

export const several =
	(find: Finder): Finder =>
	project => {
		const found = find(project);
		return found.length > 1 ? found : [];
	};

/** Whether pyproject.toml depends on a package. The filling is the option that `uv run` needs to install it. */
export const declares =
	(name: string): Finder =>
	({folder, folders}) => {
		const launcher = launcherIn(folder, name, folders);
		return launcher ? [{words: launcher.slice(2)}] : [];
	};

export const isExecutable = (path: string): boolean => !isWindows && (statSync(path).mode & 0o111) !== 0;

/** The nearest wrapper script, in the project or in a parent project. */
export const wrapper =
	(name: string, windowsName: string) =>
	({folder, folders}: Project): string[] | undefined => {
		const path = folders.map(each => join(each, isWindows ? windowsName : name)).find(each => isTrusted(each, folder));
		if (!path) return undefined;
		const call = relativePath(folder, path).replace(/^(?!\.\.\/)/, './');
		return isWindows || isExecutable(path) ? [call] : ['sh', call];
	};
