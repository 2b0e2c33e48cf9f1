import type {ReadContext, Source} from '../../task.js';

/** The folder of a tool's marker file. */
export type Project = ReadContext & {
	readonly folder: string;
	/** The marker file's path from that folder. */
	readonly marker: string;
	/** The text of a file in that folder. Empty if it is missing or cannot be read. */
	readonly text: (path: string) => string;
};

/** What fills the `{}` of a row: `words` in its command, and `name` in its name and description. */
export type Filling = {readonly words: readonly string[]; readonly name?: string; readonly description?: string};

/** Tells whether a row applies to a project, or gives a filling for each task that the row stands for. */
export type Condition = (project: Project) => boolean | readonly Filling[];

export type Row = readonly [name: string, command: string, description: string, when?: Condition];

/** A program that has the usual verbs built in. */
export type Tool = Pick<Source, 'files' | 'usualName'> & {
	/** What goes before a task's name in a clash, as in `cargo:build`. */
	readonly name: string;
	/** The label of its submenu. */
	readonly title: string;
	readonly when?: (project: Project) => boolean;
	/** The words that replace `name` at the start of a command, such as those of a wrapper. */
	readonly program?: (project: Project) => readonly string[] | undefined;
	/** A last word that must follow the user's arguments, and that a path among them replaces. */
	readonly defaultPath?: string;
	/** Whether a package.json beside it only builds assets, so that its `build` and `test` do not count. */
	readonly usesNpmForAssets?: boolean;
	/** Whether its commands start in the marker file's own folder, if that lies below the project's. */
	readonly startsAtMarker?: boolean;
	readonly neverLeads?: boolean;
	readonly rows: readonly Row[];
};
