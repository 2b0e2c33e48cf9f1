import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {namesIn} from '../../folders.js';
import {has, wrapper} from './project.js';
import type {Filling, Project} from './tool.js';

/** The command that writes `configure`, which a repository seldom holds. */
export const autoreconf = (project: Project): Filling[] => {
	const here = {...project, folders: [project.folder]};
	return [{words: wrapper('autogen.sh', 'autogen.sh')(here) ?? ['autoreconf', '-fi']}];
};

const configuredMesonFolder = ({folder}: Project): string | undefined =>
	['builddir', 'build', ...namesIn(folder).filter(name => /^_?build/.test(name))].find(name =>
		existsSync(join(folder, name, 'meson-private/coredata.dat')),
	);

/** The folder that Meson has set up, if there is one. */
export const mesonFolder = (project: Project): Filling[] =>
	[configuredMesonFolder(project)].flatMap(name => (name ? {words: [name]} : []));

/** ctest finds no test, and still succeeds, in a project whose tests are targets of their own. */
export function usesCtest(project: Project): boolean {
	if (!['test', 'tests'].some(name => has(`${name}/CMakeLists.txt`)(project))) return true;
	const modules = ['cmake', 'CMake'].flatMap(place =>
		namesIn(join(project.folder, place)).map(name => `${place}/${name}`),
	);
	const files = ['CMakeLists.txt', 'test/CMakeLists.txt', 'tests/CMakeLists.txt', ...modules];
	return files.some(path =>
		/\b(?:enable_testing|add_test|include\s*\(\s*CTest|\w+_discover_tests)\b/i.test(project.text(path)),
	);
}
