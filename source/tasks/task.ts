/** With `variable`, its runner takes it as `VARIABLE=value`. */
type TaskParameter = {readonly usage: string; readonly help?: string; readonly variable?: string};

/** Something that a repository can run. */
export type Task = {
	readonly name: string;
	/** The executable that it is, from its file's folder. Otherwise its runner is given its name. */
	readonly path?: string;
	readonly description?: string;
	readonly group?: string;
	/** Its text in its file. */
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
	/** Whether version 1.0 did not find it in its file. In a clash of names, it gives way to all that 1.0 found. */
	readonly isNew?: boolean;
	/** Whether its runner picks it over a script of the same name. It then has that script's turn in a clash of names. */
	readonly isPreferred?: boolean;
	/** What runs, if not its own name with its file's runner. */
	readonly calls?: {readonly name: string; readonly runner: Runner};
};

/** How to call a task: the words before its name, and whether its arguments need a `--` before them. */
export type Runner = {
	readonly words: readonly string[];
	/** What it is called, if not by its first word, which may be `uv`. */
	readonly name?: string;
	readonly needsDashes?: boolean;
	/** Whether it is started in the user's own folder: it finds its file above, and a task can ask where the user is. */
	readonly looksUpwards?: boolean;
};

/** A package of a workspace. */
export type Member = {readonly name: string; readonly folder: string; readonly about?: string} & FileTasks;

/** The tasks of one task file. */
export type FileTasks = {
	readonly runner: Runner;
	readonly tasks: readonly Task[];
	readonly members?: readonly Member[];
	/** What a member of a workspace is called by the others. */
	readonly ownName?: string;
	/** The submenu that its tasks stand in, unless the project has no others. */
	readonly submenu?: string;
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
	/** The names that it can have, the first choice first. */
	readonly files: readonly (string | RegExp)[];
	/** Whether its names are so common that, outside a repository, it counts only here or beside another task file. */
	readonly isCommon?: boolean;
	readonly read: (path: string, surroundings: ReadContext) => FileTasks;
};

/** A file with tasks. With `isLate`, its tasks are named after those of the folder's other files. */
export type TaskFile = FileTasks & {
	readonly path: string;
	readonly folder: string;
	readonly isNearest: boolean;
	readonly isLate: boolean;
	/** Whether version 1.0 did not read it. */
	readonly isNew: boolean;
};
