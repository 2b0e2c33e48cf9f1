import {unnamed} from '../menufile/items.js';
import {Failure} from '../text/failure.js';
import {withoutScope} from '../text/package-name.js';
import {plainLine, quoted} from '../text/sanitize.js';
import {earliestGeneration, generationOf} from './generations.js';
import type {Task, TaskFile} from './task.js';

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

	/** Takes the names that are still free, and returns them. */
	claimFree(wanted: readonly string[]): string[] {
		const free = wanted.filter(name => /^[^\s|]+$/.test(name) && name === plainLine(name) && !this.taken.has(name));
		for (const name of free) this.taken.add(name);
		return free;
	}
}

/** Whether a script is what `npm init` leaves in place of a test. */
export const isPlaceholder = ({recipe = ''}: Task): boolean =>
	/^echo\s+["']?Error: no test specified["']?\s*&&\s*exit 1\s*$/.test(recipe);

export const runnerOf = ({runner}: Pick<TaskFile, 'runner'>): string => runner.name ?? runner.words[0] ?? '';

/** A task that wants a name. */
type Claim = {readonly task: Task; readonly file: TaskFile};

const longerNames = ({task, file}: Claim): string[] => [
	`${runnerOf(file)}:${task.name}`,
	`${file.ownName}#${task.name}`,
];

const claimsOf = (files: readonly TaskFile[]): Claim[] => files.flatMap(file => file.tasks.map(task => ({task, file})));

/** npm's placeholder gives way to every generation. */
const afterAll = Number.MAX_SAFE_INTEGER;

/** Of two claims to a name, the lower rank wins. The first number that differs decides. */
type Rank = readonly [generation: number, distance: number, turn: number];

function rankOf({task, file}: Claim, files: readonly TaskFile[]): Rank {
	const generation = generationOf(task, file);
	const isFirstFile = (): boolean => file === files.find(each => earliestGeneration(each) <= generation);
	const isPlain = file.source.isNamedFirst && !task.isDerived && (task.visibility !== 'unlisted' || isFirstFile());
	return [
		isPlaceholder(task) ? afterAll : generation,
		files.findIndex(({folder}) => folder === file.folder),
		task.isPreferred ? 0 : isPlain ? 1 : 2,
	];
}

/**
 * Names the files' own tasks, whatever their order on the screen. A task also answers to `make:build` and
 * `PACKAGE#build`, if that is `asked` for. `withUnlisted` are the same files with their unlisted tasks too.
 */
export function nameTasks(
	files: readonly TaskFile[],
	withUnlisted: readonly TaskFile[],
	registry: NameRegistry,
	asked: readonly string[],
	scoped: ReadonlyMap<string, string>,
): Map<Task, Names> {
	const names = new Map<Task, Names>();
	const ranked = claimsOf(files)
		.map(claim => ({...claim, rank: rankOf(claim, files)}))
		.sort(({rank: a}, {rank: b}) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
	for (const generation of new Set(ranked.map(({rank}) => rank[0]))) {
		// Every name that an earlier generation could be asked for stays free of this one.
		const isEarlier = ({task, file}: Claim): boolean => generationOf(task, file) < generation && !isPlaceholder(task);
		const earlier = generation === afterAll ? [] : claimsOf(withUnlisted).filter(isEarlier);
		registry.claimFree(earlier.flatMap(claim => [claim.task.name, ...longerNames(claim)]));
		const claims = ranked.filter(({rank}) => rank[0] === generation);
		for (const {task, file} of claims) names.set(task, {name: registry.claim(task.name, runnerOf(file)), aliases: []});
		for (const claim of claims) {
			const longer = longerNames(claim).flatMap(name => (asked.includes(name) ? name : (scoped.get(name) ?? [])));
			names.get(claim.task)?.aliases?.push(...registry.claimFree([...(claim.task.aliases ?? []), ...longer]));
		}
	}
	return names;
}

/** Maps `@shop/api#dev` to `api#dev`, for each asked name that leaves out its package's scope. Throws if two fit. */
export function scopedNamesOf(asked: readonly string[], files: readonly TaskFile[]): Map<string, string> {
	const scoped = new Map<string, string>();
	for (const name of asked.filter(each => each.includes('#'))) {
		const owners = files.flatMap(file => [{name: file.ownName, tasks: file.tasks}, ...(file.members ?? [])]);
		const isExact = owners.some(owner => name.startsWith(`${owner.name}#`));
		const wholeNames = isExact ? [] : owners.flatMap(owner => owner.tasks.map(task => `${owner.name}#${task.name}`));
		const [first, ...others] = new Set(wholeNames.filter(whole => withoutScope(whole) === name));
		if (first && others.length > 0)
			throw new Failure(
				`${quoted(name)} could be ${[first, ...others].map(plainLine).join(' or ')}. Give the whole name.`,
			);
		if (first && first !== name) scoped.set(first, name);
	}
	return scoped;
}

/** For each asked name that several runners have, a note that says which runner runs it, and how to call the others. */
export function sharedNames(
	files: readonly TaskFile[],
	names: ReadonlyMap<Task, Names>,
	asked: readonly string[],
): string[] {
	return asked.flatMap(name => {
		const all = claimsOf(files).filter(({task}) => task.name === name && !isPlaceholder(task));
		const winner = all.find(({task}) => names.get(task)?.name === name);
		const others = all.filter(each => each !== winner).flatMap(({task}) => names.get(task)?.name ?? []);
		if (!winner || others.length === 0) return [];
		return `${quoted(name)} runs with ${runnerOf(winner.file)}. There is also ${others.join(' and ')}`;
	});
}
