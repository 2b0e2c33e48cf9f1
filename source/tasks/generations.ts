// A task's generation is the release in which inkmenu learned to find it: 1, 2, 3 and so on. A later generation never
// takes a name from an earlier one, hides its file, or moves the project's root. So an update changes no script's meaning.
import type {Task, TaskFile} from './task.js';

export const generationOf = (task: Task, file: TaskFile): number => Math.max(file.generation, task.generation ?? 1);

/** The earliest generation among some tasks of a file: by default all, with those of its packages. Infinity if none. */
export const earliestGeneration = (
	file: TaskFile,
	tasks: readonly Task[] = [file, ...(file.members ?? [])].flatMap(owner => owner.tasks),
): number => tasks.reduce((earliest, task) => Math.min(earliest, generationOf(task, file)), Number.POSITIVE_INFINITY);

/** The project's root: the folder of the nearest file that has tasks of the earliest generation. */
export function rootOf(files: readonly TaskFile[]): string | undefined {
	const generations = files.map(file => earliestGeneration(file));
	return files[generations.indexOf(Math.min(...generations))]?.folder;
}
