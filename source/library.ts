// The library's types. They depend on nothing of Node's, so that a user needs no @types/node.
import type {Menu} from './menufile/menu.js';

/** An error or a warning about a place in a menufile. Lines and columns count from 1. */
export type Diagnostic = {
	readonly severity: 'error' | 'warning';
	readonly file: string;
	readonly line: number;
	readonly column: number;
	readonly message: string;
	/** The text of that line. */
	readonly source: string;
};

/** A menu, unless there were errors. Warnings come with either. */
export type ParseResult =
	| {readonly ok: true; readonly menu: Menu; readonly diagnostics: readonly Diagnostic[]}
	| {readonly ok: false; readonly menu?: undefined; readonly diagnostics: readonly Diagnostic[]};

export type ParseMenufileOptions = {
	/** Where the text came from. Diagnostics name it; `include` and `INKMENU_DIR` go by its folder. */
	readonly file?: string;
};

/** Answers by item name: a text, the values of a multiselect, or `false` for an unticked checkbox. */
export type Answers = Readonly<Record<string, string | readonly string[] | false>>;

/** Each option does what the flag of the same name does. */
export type RunOptions = {
	/** Presets, as `--answers` reads them from JSON. */
	readonly answers?: Readonly<Record<string, string | number | boolean | readonly string[]>>;
	readonly auto?: readonly string[];
	readonly exitAfterAuto?: boolean;
	readonly unattended?: boolean;
	readonly yes?: boolean;
	readonly dryRun?: boolean;
	readonly plain?: boolean;
	readonly quitLock?: boolean;
	readonly mouse?: boolean;
	readonly colorScheme?: number;
	/** Where commands run. By default, the process's folder. */
	readonly cwd?: string;
	/** The environment that the variables go on top of. By default, the process's. */
	readonly env?: Readonly<Record<string, string | undefined>>;
};

export type RunResult = {
	/** The exit status that the command line would give. */
	readonly status: number;
	/** As they stood at the end, passwords included. */
	readonly answers: Answers;
};
