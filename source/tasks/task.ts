/** A parameter with `variable` is passed as `VARIABLE=value`. */
type TaskParameter = {
	readonly usage: string;
	readonly help?: string;
	readonly variable?: string;
	readonly choices?: readonly string[];
};

/** Something that a repository can run. */
export type Task = {
	readonly name: string;
	/** Its command line for the shell, in the task file's folder. By default, its runner is given its name. */
	readonly command?: string;
	/** The command line and its arguments, for a task whose arguments do not simply follow its command. */
	readonly withArguments?: (args: readonly string[], runner: string) => [command: string, args: readonly string[]];
	/** Shell code of any form, in place of a `command`. Arguments follow it only if there are any. */
	readonly script?: string;
	/** Reads the variables that it gets besides the usual ones. */
	readonly environment?: () => Readonly<Record<string, string>>;
	/** Whether it is a server or a watcher, which starts beside the menu. */
	readonly isBackground?: boolean;
	/** The tasks of its file that it starts side by side, in place of a command. */
	readonly together?: readonly Task[];
	readonly description?: string;
	readonly group?: string;
	/** The submenu that it stands in, with the tasks that are like it. */
	readonly submenu?: string;
	/** Whether it stands at the top of the first page, though its file has a submenu. */
	readonly leads?: boolean;
	/** The task's commands, as its file spells them. */
	readonly recipe?: string;
	/** `more` is an internal task, listed under "More". `unlisted` is not shown, but can be run by name. */
	readonly visibility?: 'more' | 'unlisted';
	readonly aliases?: readonly string[];
	/** Its parameters, as the menufile's `arguments` spells them, and the help for each. */
	readonly parameters?: readonly TaskParameter[];
	/** The question that its runner would ask first. The runner must take `--yes`. */
	readonly confirm?: string;
	/** Whether its runner asks a question halfway, which only the user's own `--yes` answers. */
	readonly asksLater?: boolean;
	/** Whether it took more than literal text to find. In a clash of names, such a task gives way. */
	readonly isDerived?: boolean;
	/** Its generation, if that is later than its file's: see `generations.ts`. */
	readonly generation?: number;
	/** Whether its runner picks it over a package.json script of the same name. It then wins that name here too. */
	readonly isPreferred?: boolean;
	/** What runs, if not its own name with its file's runner. */
	readonly calls?: {readonly name: string; readonly runner: RunnerCommand};
};

/** How to call a task: the words before its name, and whether its arguments need a `--` before them. */
export type RunnerCommand = {
	readonly words: readonly string[];
	/** The runner's name, if that is not the first word: `poe` for `uv run poe`. */
	readonly name?: string;
	readonly needsDashes?: boolean;
	/** Whether the runner finds its file from a subfolder. It then starts in the user's folder, which tasks can ask for. */
	readonly looksUpwards?: boolean;
};

/** A package of a workspace. */
export type Member = {readonly name: string; readonly folder: string; readonly about?: string} & FileTasks;

/** The tasks of one task file. */
export type FileTasks = {
	readonly runner: RunnerCommand;
	readonly tasks: readonly Task[];
	readonly members?: readonly Member[];
	/** What a member of a workspace is called by the others. */
	readonly ownName?: string;
	/** The submenu that its tasks stand in, unless the project has no others. */
	readonly submenu?: string;
	/** Set for a tool's own commands. They leave their submenu and lead, if no task file has a `build` or `test`. */
	readonly leadsAs?: 'tool' | 'framework';
};

/** What the reader of a task file gets besides the file's path. */
export type ReadContext = {
	/** The user's folder. */
	readonly start: string;
	/** The file's folder, and those above it that count. */
	readonly folders: readonly string[];
	/** The names that the command line asks for. */
	readonly asked: readonly string[];
	readonly warn: (message: string) => void;
};

/** A kind of task file. `read` runs none of the repository's code, and throws a `Failure` for a broken file. */
export type Source = {
	/** The names that it can have, the first choice first. A function picks the file from a folder's `names`. */
	readonly files: readonly (string | RegExp | ((names: readonly string[], folder: string) => string | undefined))[];
	/** How a message spells the file, if not as the first of `files`. */
	readonly usualName?: string;
	/** See `generations.ts`. A function gives the generation for each of `files`. */
	readonly generation: number | ((fileName: string) => number);
	/** Whether its literal tasks get their names before the other tasks of their folder and generation. */
	readonly isNamedFirst?: boolean;
	/** Outside a repository, a name as common as `bin` counts only in the user's folder, or beside another task file. */
	readonly hasCommonName?: boolean;
	/** Whether its tasks stand below those of all other files, and have no say in their order. */
	readonly comesLast?: boolean;
	readonly read: (path: string, context: ReadContext) => FileTasks;
};

/** A task file that has been read. */
export type TaskFile = FileTasks & {
	readonly path: string;
	readonly folder: string;
	readonly source: Source;
	readonly generation: number;
	/** Whether no file of its kind lies between it and the user's folder. */
	readonly isNearest: boolean;
};

/** Keeps the first task of each name, with the earliest generation of that name. */
export function eachNameOnce(tasks: readonly Task[]): Task[] {
	const byName = new Map<string, Task>();
	for (const task of tasks) {
		const first = byName.get(task.name) ?? task;
		byName.set(task.name, {...first, generation: Math.min(first.generation ?? 1, task.generation ?? 1)});
	}
	return [...byName.values()];
}
