import {isInstalled} from '../system/commands.js';
import {shortPath} from './data.js';
import {isPlaceholder, runnerOf} from './names.js';
import type {Part} from './order.js';
import type {Task, TaskFile} from './task.js';

/** Other files may be there only to pin tools, or to list dependencies. */
const isOnlyForTasks = (file: TaskFile): boolean => ['make', 'just', 'task'].includes(runnerOf(file));

const isEmpty = (file: TaskFile): boolean =>
	[file, ...(file.members ?? [])].every(({tasks}) =>
		tasks.every(task => task.visibility === 'unlisted' || isPlaceholder(task)),
	);

/** The file whose runner the first page starts with. Scripts have no runner. */
function mainFileOf(files: readonly TaskFile[], parts: readonly Part[]): TaskFile | undefined {
	const listed = parts.filter(({tasks}) => tasks.some(task => !task.visibility));
	const first = listed.find(({submenu, file}) => !submenu && file.runner.words.length > 0);
	return first?.file ?? files.find(({members}) => members?.length) ?? (listed[0] ?? parts[0])?.file;
}

/** Tells of a missing runner, if it is the main one or runs an `asked` task, and of task files with no tasks. */
export function remarksOn(
	files: readonly TaskFile[],
	parts: readonly Part[],
	asked: readonly string[],
	runs: (task: Task) => boolean,
): string[] {
	const main = mainFileOf(files, parts);
	return files.flatMap(file => {
		const {path, folder, runner} = file;
		if (isEmpty(file)) return asked.length === 0 && isOnlyForTasks(file) ? `${shortPath(path)} has no tasks` : [];
		const isMain = path === main?.path && runner === main.runner;
		const isInPackage = ({name}: Task): boolean => asked.some(each => each.endsWith(`#${name}`));
		const isAsked = (): boolean =>
			file.tasks.some(runs) || Boolean(file.members?.some(({tasks}) => tasks.some(isInPackage)));
		const [program] = runner.words;
		if (!(asked.length === 0 ? isMain : isAsked()) || !program || isInstalled(program, process.env, folder)) return [];
		return `${program} is not installed, or not on the PATH. It runs the tasks of ${shortPath(path)}`;
	});
}
