import type {Choice, Item} from '../menufile/menu.js';
import {Failure} from '../text/failure.js';
import type {Page} from './page.js';

/** What sets the kinds of question apart. */
export type QuestionDetails =
	| {readonly kind: 'yesno'}
	| {readonly kind: 'confirm'}
	| {readonly kind: 'message'}
	| {readonly kind: 'text'; readonly password: boolean; readonly isRepeat: boolean}
	| {readonly kind: 'select' | 'multiselect'; readonly choices: readonly Choice[]}
	| {readonly kind: 'file' | 'directory'; readonly filter?: string; readonly folder: string; readonly home: string}
	| {readonly kind: 'view'; readonly output: string; readonly confirm: boolean}
	| {readonly kind: 'review'; readonly answers: readonly (readonly [label: string, value: string])[]}
	| {readonly kind: 'failure'; readonly output: string; readonly status: number}
	| {readonly kind: 'preview'; readonly script: string; readonly isLeaving: boolean};

/** Something to ask or to show. Its texts are safe to draw; `value` and `choices` are raw. */
export type Question = QuestionDetails & {
	readonly page: Page;
	readonly item?: Item;
	readonly text: string;
	/** The present answer. A confirmation has `yes`, `no`, or nothing yet; a multiselect has one value a line. */
	readonly value: string;
	/** Why the last answer was not taken. */
	readonly refusal?: string;
};

export type QuestionOf<Kind extends Question['kind']> = Question & {readonly kind: Kind};

/** The reply for Esc. */
export const cancel = Symbol('cancel');

/** The reply of an asker that has no better answer after a refusal. */
export const pass = Symbol('pass');

export type Reply = string | typeof cancel | typeof pass;

/** Esc, from a box that holds a text or ticks which were not sent. */
export type Unsent = {readonly unsent: string};

/** The reply for Esc, given what the box holds now. */
export const cancelWith = (question: Question, held: string): Reply | Unsent =>
	held === question.value ? cancel : {unsent: held};

/** What the user did in a menu. */
export type Pick = Item | 'back' | 'quit';

/** A command with all that it needs. Values travel in `environment`, never in `script`. */
export type Command = {
	readonly page: Page;
	readonly item?: Item;
	readonly title: string;
	readonly script: string;
	readonly shell: string;
	readonly folder: string;
	readonly environment: NodeJS.ProcessEnv;
	/** Hides the passwords in a piece of its output. */
	readonly redact: (output: string) => string;
	/** The texts that `redact` hides, for output that comes in chunks. */
	readonly secrets: readonly string[];
};

/** How a command is shown. */
export type Manner = 'plain' | 'pause' | 'progress' | 'leave' | 'leave-keeping-screen';

export const isLeaving = (manner: Manner): boolean => manner.startsWith('leave');

/** What a reading command printed. */
export type Reading = {readonly status: number; readonly output: string; readonly errors: string};

/** The engine's way to the user. */
export type Asker = {
	choose(page: Page): Promise<Pick>;
	ask(question: Question): Promise<Reply | Unsent>;
	/** Passes on news that needs no answer. */
	notify(news: string): void;
};

/** The engine's way to the system. */
export type Runner = {
	/** Resolves to the exit status. */
	run(command: Command, manner: Manner): Promise<number>;
	read(command: Command): Promise<Reading | typeof cancel>;
};

export type FrontEnd = {readonly asker: Asker; readonly runner: Runner};

/** Thrown by a runner for a command that could not start. */
export class CannotRun extends Failure {}

/** Thrown by a front end to leave as `q` does, from wherever the engine is. */
export class QuitRequest extends Error {}

/** Thrown to end the run at once. Only an orderly quit prints and saves the answers. */
export class Exit extends Error {
	constructor(
		readonly status: number,
		readonly how: 'quit' | 'abort' | 'sigint' | 'ctrl-c' = 'abort',
	) {
		super();
	}
}
