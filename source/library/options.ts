// The library's types. They depend on nothing of Node's, so that a user needs no @types/node.
import type {Answers} from '../answers/types.js';

export type ParseMenufileOptions = {
	/** Where the text came from. Diagnostics name it; `include` and `INKMENU_DIR` go by its folder. */
	readonly file?: string;
};

/** What a handler gets. */
export type HandlerContext<Given = Answers> = {
	/** The answers so far, and the computed values. */
	readonly answers: Given;
	/** The text of an `input` item, or the answer to validate. */
	readonly input: string;
	/** Aborts when the user stops the step. */
	readonly signal: AbortSignal;
	/** Moves the gauge of a `run`, from 0 to 100. */
	readonly progress: (percent: number, text?: string) => void;
	/** In a `run` or `onfail`: takes the menu away while `work` lasts, so that a child can have the terminal. */
	readonly withTerminal: <Result>(work: () => Result) => Promise<Awaited<Result>>;
};

/** An entry of a list. `disabled` is the reason why it cannot be chosen. */
export type HandlerChoice =
	| string
	| {readonly value: string; readonly label?: string; readonly help?: string; readonly disabled?: string | boolean};

type Handling<Given, Result> = (context: HandlerContext<Given>) => Result | PromiseLike<Result>;
type Value = string | number | boolean | readonly string[] | undefined;

/** The functions that stand in for an item's commands. A throw is a failed step. */
export type Handler<Given = Answers> = {
	/** For `command`, or for the `onchange` of an item that holds an answer. */
	readonly run?: Handling<Given, unknown>;
	/** Returns why the input is refused, or nothing. */
	// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
	readonly validate?: Handling<Given, string | undefined | void>;
	readonly default?: Handling<Given, Value>;
	readonly choices?: Handling<Given, readonly HandlerChoice[]>;
	/** Makes the item a computed value, as `valuefrom` does. */
	readonly value?: Handling<Given, Value>;
	/** On a wizard: rolls back if that ends unfinished. */
	readonly onfail?: Handling<Given, unknown>;
};

type Preset = string | number | boolean | readonly string[] | null | undefined;

/** Keeps TypeScript from guessing a type from the options. Its own `NoInfer` needs version 5.4. */
export type AsDeclared<Type> = [Type][Type extends unknown ? 0 : never];

/** Most options do what the flag of the same name does. */
export type RunOptions<Given = Answers, Step extends string = never> = {
	/** The program's name, which stands in its messages and its `--help`. */
	readonly name?: string;
	/** Gives the program `--version`. */
	readonly version?: string;
	/** The program's command line, such as `process.argv.slice(2)`. It beats the other options. */
	readonly args?: readonly string[];
	/** The flags that the bare words in `args` stand for. With `['name']`, `my-app` is `--name my-app`. */
	readonly positionals?: readonly string[];
	/** By item name. */
	readonly handlers?: {readonly [Name in (keyof Given & string) | Step]?: Handler<Given> | undefined};
	/** Presets, as `--answers` reads them from JSON. `undefined` and `null` mean not given. */
	readonly answers?: {readonly [Name in (keyof Given & string) | Step]?: Preset};
	readonly auto?: readonly string[];
	readonly exitAfterAuto?: boolean;
	readonly unattended?: boolean;
	readonly yes?: boolean;
	readonly dryRun?: boolean;
	/** As `--demo`: no `run` or `onfail` handler is called. It beats `dryRun`. */
	readonly demo?: boolean;
	readonly plain?: boolean;
	/** Beats the menufile's `inline`. */
	readonly inline?: boolean;
	readonly quitLock?: boolean;
	readonly mouse?: boolean;
	readonly colorScheme?: number;
	/** Where commands run. By default, the process's folder. */
	readonly cwd?: string;
	/** The environment that the variables go on top of. By default, the process's. */
	readonly env?: Readonly<Record<string, string | undefined>>;
};

export type RunResult<Given = Answers> = {
	/** The exit status that the command line would give. */
	readonly status: number;
	/** As they stood at the end, passwords included. */
	readonly answers: Given;
	/** Why the run failed, in the words that its user got. */
	readonly reason?: string;
	/** What was thrown, if a throw made it fail. */
	readonly error?: unknown;
};
