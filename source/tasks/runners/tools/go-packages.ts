import {join} from 'node:path';
import {namesIn} from '../../folders.js';
import type {Filling, Project} from './tool.js';

/** Whether a folder holds the package `main`. Its first file that no build tag can exclude tells. */
function isMainPackage({folder, text}: Project, path: string): boolean {
	for (const name of namesIn(join(folder, path)).filter(each => /^[^._].*(?<!_test)\.go$/.test(each))) {
		const source = text(join(path, name));
		const found = /^package (\w+)/m.exec(source.replace(/\/\*[\s\S]*?\*\//g, ''));
		if (found && !/^\/\/(?:go:| \+)build /m.test(source)) return found[1] === 'main';
	}
	return false;
}

export const hasGoMain = (project: Project): boolean => isMainPackage(project, '.');

/** The programs in `cmd/`, where Go projects keep them. */
export const goCommands = (project: Project): Filling[] =>
	[
		'cmd',
		...namesIn(join(project.folder, 'cmd'))
			.sort()
			.map(name => `cmd/${name}`),
	]
		.filter(path => isMainPackage(project, path))
		.map(path => ({name: path.replace('cmd/', ''), words: [`./${path}`]}));
