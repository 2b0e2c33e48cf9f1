// The library's types. They depend on nothing of Node's, so that a user needs no @types/node.
import type {Answers} from '../answers/types.js';

export type ParseMenufileOptions = {
	/** Where the text came from. Diagnostics name it; `include` and `INKMENU_DIR` go by its folder. */
	readonly file?: string;
};

/** Each option does what the flag of the same name does. */
export type RunOptions = {
	/** Presets, as `--answers` reads them from JSON. `undefined` and `null` mean not given. */
	readonly answers?: Readonly<Record<string, string | number | boolean | readonly string[] | null | undefined>>;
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
