import {unnamed} from '../menufile/items.js';
import {plainLine} from '../text/sanitize.js';
import type {TaskFile} from './find.js';
import type {Task} from './task.js';

/** What a task is called on the command line. */
export type Names = {readonly name: string; readonly aliases?: string[]};

/** Hands out names, each only once. */
export class NameRegistry {
	private readonly taken = new Set(['QUIT', unnamed]);

	/** A name that is taken gets its runner in front, as in `make:build`. */
	claim(wanted: string, runner: string): string {
		let name = /[^!-~]/.test(wanted) ? plainLine(wanted).trim() : wanted;
		while (name === '' || this.taken.has(name)) name = `${runner}:${name}`;
		this.taken.add(name);
		return name;
	}

	/** Those of these names that are still free. */
	claimFree(wanted: readonly string[]): string[] {
		const free = wanted.filter(name => /^[^\s|]+$/.test(name) && name === plainLine(name) && !this.taken.has(name));
		for (const name of free) this.taken.add(name);
		return free;
	}
}

/**
 * Names the files' own tasks. The nearest folder's come first, and of those the ones that stand literally in its
 * package.json, Makefile or justfile, so that finding more never takes a name from them. A task also answers to
 * `make:build` and `PACKAGE#build`, if that is `asked` for.
 */
export function nameTasks(
	files: readonly TaskFile[],
	registry: NameRegistry,
	asked: readonly string[],
): Map<Task, Names> {
	const all = files.flatMap((file, index) =>
		file.tasks.map(task => {
			const isLate = file.isLate || task.isDerived || (task.visibility === 'unlisted' && index > 0);
			const distance = files.findIndex(({folder}) => folder === file.folder);
			return {task, file, runner: file.runner.words[0] ?? '', turn: distance * 2 + Number(Boolean(isLate))};
		}),
	);
	all.sort((a, b) => a.turn - b.turn);
	const names = new Map<Task, Names>(
		all.map(({task, runner}) => [task, {name: registry.claim(task.name, runner), aliases: []}]),
	);
	for (const {task, file, runner} of all) {
		const longer = [`${runner}:${task.name}`, `${file.ownName}#${task.name}`].filter(name => asked.includes(name));
		names.get(task)?.aliases?.push(...registry.claimFree([...(task.aliases ?? []), ...longer]));
	}
	return names;
}
