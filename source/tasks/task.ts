import {existsSync, realpathSync} from 'node:fs';
import {readTextFile} from '../text/read-file.js';

/** Something that a repository can run. `parameters` are the values that it cannot do without. */
export type Task = {readonly name: string; readonly description: string; readonly parameters: readonly string[]};

/** The tasks of one file. `runner` are the words that come before a task's name. */
export type TaskGroup = {readonly file: string; readonly runner: readonly string[]; readonly tasks: readonly Task[]};

/** Makes a reader that gives each file's text only once, and nothing for a missing file: includes may be either. */
export function readEachOnce(): (path: string) => string {
	const seen = new Set<string>();
	return path => {
		if (!existsSync(path) || seen.has(realpathSync(path))) return '';
		seen.add(realpathSync(path));
		return readTextFile(path).replace(/\r\n?/g, '\n');
	};
}
