import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {isInstalled} from '../../../system/commands.js';
import {isRepository} from '../../folders.js';
import {isExecutable} from './project.js';
import type {Project} from './tool.js';

const pythonFile = /^(?:pyproject\.toml|requirements(?:\.txt)?|Pipfile)$/;
const isAuxiliary = /^\.|test|example|demo|sample|sandbox|bench|template|^docs?$/i;

/** The only manage.py one folder below the top of a Python repository. A library's example site does not count. */
export function findNestedManagePy(names: readonly string[], folder: string): string | undefined {
	if (!names.some(name => pythonFile.test(name)) || !isRepository(folder)) return undefined;
	const found = names.filter(name => !isAuxiliary.test(name) && existsSync(join(folder, name, 'manage.py')));
	return found.length === 1 ? `${found[0]}/manage.py` : undefined;
}

/** manage.py runs in the project's environment, if a lock file names its manager. */
export function djangoProgram({folder, folders, marker}: Project): string[] {
	const path = join(folder, marker);
	const isLocked = (name: string): boolean =>
		[dirname(path), ...folders].some(each => existsSync(join(each, `${name}.lock`)));
	const manager = ['uv', 'poetry', 'pdm'].find(isLocked);
	if (manager) return [manager, 'run', 'python', 'manage.py'];
	if (isExecutable(path)) return ['./manage.py'];
	return [isInstalled('python', process.env, '.') ? 'python' : 'python3', 'manage.py'];
}
