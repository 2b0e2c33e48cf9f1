// A task's generation is the release in which inkmenu learned to find it: 1, 2, 3 and so on. A later generation never
// takes a name from an earlier one, hides its file, or moves the project's root. So an update changes no script's meaning.
import type {Task, TaskFile} from './task.js';

export const generationOf = (task: Task, file: TaskFile): number => Math.max(file.generation, task.generation ?? 1);

/** The earliest generation among the tasks of a file and of its packages. Infinity if there are none. */
export function earliestGeneration(file: TaskFile): number {
	let earliest = Number.POSITIVE_INFINITY;
	for (const {tasks} of [file, ...(file.members ?? [])]) {
		for (const task of tasks) earliest = Math.min(earliest, generationOf(task, file));
		// No task is earlier than its file, and a workspace may have thousands more.
		if (earliest === file.generation) break;
	}
	return earliest;
}

/** The project's root: the folder of the nearest file that has tasks of the earliest generation. */
export function rootOf(files: readonly TaskFile[]): string | undefined {
	const generations = files.map(file => earliestGeneration(file));
	return files[generations.indexOf(Math.min(...generations))]?.folder;
}
