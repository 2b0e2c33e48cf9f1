import type {Choice, Item} from '../menufile/menu.js';
import {Failure} from '../text/failure.js';
import type {FieldPage, PageReply} from './field-page.js';
import type {Note, Page} from './page.js';
import type {CapturedOutput} from './values/readings.js';

/** A row of a review. */
export type ReviewRow = readonly [label: string, value: string];

/** What the user can do after a step has failed. */
export type Recovery = 'retry' | 'back' | 'quit';

/** What sets the kinds of question apart. */
export type QuestionDetails =
	| {readonly kind: 'yesno'}
	| {readonly kind: 'confirm'}
	| {readonly kind: 'message'}
	| {readonly kind: 'text'; readonly password: boolean; readonly isRepeat: boolean; readonly multiline?: boolean}
	// A pick list has `latestChoices`, which a refresh may change while it is open.
	| {
			readonly kind: 'select' | 'multiselect';
			readonly choices: readonly Choice[];
			readonly latestChoices?: () => readonly Choice[];
			/** Why the last refresh has failed, if it has. */
			readonly latestFault?: () => string | undefined;
	  }
	| {readonly kind: 'file' | 'directory'; readonly filter?: string; readonly folder: string; readonly home: string}
	| {readonly kind: 'view'; readonly output: string; readonly confirm: boolean}
	// Besides `yes` and `no`, the reply can be one of `editable`: the index of an answer to ask again.
	| {readonly kind: 'review'; readonly answers: readonly ReviewRow[]; readonly editable: readonly number[]}
	// The reply is one of `ways`, if there are any. A command that had the terminal has no `output`.
	| {readonly kind: 'failure'; readonly output?: string; readonly status: number; readonly ways: readonly Recovery[]}
	| {readonly kind: 'preview'; readonly script: string; readonly isLeaving: boolean};

/** Something to ask or to show. Its texts are safe to draw; `value` and `choices` are raw. */
export type Question = QuestionDetails & {
	readonly page: Page;
	readonly item?: Item;
	readonly text: string;
	/** The present answer. A confirmation has `yes`, `no`, or nothing yet; a multiselect has one value a line. */
	readonly value: string;
	/** Whether typing replaces `value`, as it does an untouched default in a wizard. */
	readonly isSelected?: boolean;
	/** Whether typed text loses its outer spaces. A path always does, and a password or several lines never. */
	readonly trims?: boolean;
	/** Whether `value` stays exactly as it is if the user accepts it unchanged, as a preset does. */
	readonly isVerbatim?: boolean;
	/** Why the last answer was not taken. */
	readonly refusal?: string;
	readonly title?: string;
	readonly buttons?: readonly string[];
	readonly placeholder?: string;
	/** Seconds after which the present value is taken, unless a key comes first. */
	readonly seconds?: number;
};

export type QuestionOf<Kind extends Question['kind']> = Question & {readonly kind: Kind};

/** Whether a question needs no answer. */
export const onlyTells = (question: Question): boolean =>
	question.kind === 'view' ? !question.confirm : ['message', 'preview', 'failure'].includes(question.kind);

/** The reply for Esc. */
export const cancel = Symbol('cancel');

/** The reply of an asker that has no better answer after a refusal. */
export const giveUp = Symbol('give up');

export type Reply = string | typeof cancel | typeof giveUp;

/** The reply for Esc when the box holds edits. A wizard keeps them as a draft. */
export type Unsent = {readonly unsent: string; readonly wantsEditor?: boolean};

/** The reply for Esc, given what the box holds now. */
export const cancelWith = (question: Question, held: string): Reply | Unsent =>
	held === question.value ? cancel : {unsent: held};

/**
 * Tasks to run in turn: as they are, with edited arguments, with their last ones, or to leave afterwards. The last two
 * ways start them side by side.
 */
export type TaskSelection = {
	readonly items: readonly Item[];
	readonly how: 'run' | 'edit' | 'again' | 'leave' | 'background' | 'restart';
	/** The words that were typed after the task's name. */
	readonly args?: readonly string[];
};

/** What the user did in a menu. */
export type MenuSelection = Item | TaskSelection | 'back' | 'quit';

/** Where a function that stands in for a command writes, and how it learns that it should stop. */
export type CallStreams = {
	readonly signal: AbortSignal;
	readonly stdout: (text: string | Uint8Array) => void;
	readonly stderr: (text: string | Uint8Array) => void;
	/** Does `work` while nothing is drawn, and the terminal is as a command would find it. */
	readonly withTerminal: <Result>(work: () => Promise<Result>) => Promise<Result>;
};

/** A function that stands in for a command. It resolves to a status, which is `threw` after an exception. */
export type Call = (streams: CallStreams) => Promise<number>;

export {threw} from './values/readings.js';
export type {CapturedOutput};

/** A command with all that it needs. Values travel in `environment`, never in `script`. */
export type Command = {
	readonly page: Page;
	readonly item?: Item;
	readonly title: string;
	readonly script: string;
	/** The script's `"$@"`. */
	readonly args?: readonly string[];
	/** Runs in place of the script. */
	readonly call?: Call;
	/** Gets all that a command in a box prints, with the passwords starred. */
	readonly tap?: (chunk: Buffer) => void;
	readonly shell: string;
	readonly folder: string;
	readonly environment: NodeJS.ProcessEnv;
	/** Hides the passwords in a piece of its output. */
	readonly redact: (output: string) => string;
	/** The texts that `redact` hides, for output that comes in chunks. */
	readonly secrets: readonly string[];
};

/** A command that runs side by side with others. `picks` are those of the menus around its item. */
export type LiveCommand = Command & {
	readonly item: Item;
	readonly picks: ReadonlyMap<Item, string>;
	/** Is called as each of its runs starts, and returns what to call at that run's end. */
	readonly onStart?: () => (result: CommandResult) => void;
};

type TaskIdentity = Pick<LiveCommand, 'item' | 'picks'>;

/** An item runs once at a time for each pick. */
export const isSameTask = (one: TaskIdentity, other: TaskIdentity): boolean =>
	one.item === other.item && [...one.picks].every(([menu, pick]) => other.picks.get(menu) === pick);

/** Asks whether to stop these tasks, and quit. */
export function quitQuestion(page: Page, titles: readonly string[]): Question {
	const names = titles.slice(0, 6).join(', ') + (titles.length > 6 ? ', ...' : '');
	return {kind: 'confirm', page, text: page.display.say('stop-and-quit', {names}), value: ''};
}

/**
 * How a command is shown. A `quiet` one gets a box only if it is slow. A `cleanup` runs whatever has gone wrong.
 * One in a `series` pauses only if it fails.
 */
export type RunMode =
	'plain' | 'pause' | 'series' | 'progress' | 'quiet' | 'cleanup' | 'leave' | 'leave-keeping-screen';

/** How a command ended. `output` is the end of what it printed, unless it had the terminal. */
export type CommandResult = {
	readonly status: number;
	readonly output?: string;
	readonly wasStopped?: boolean;
	readonly seconds?: number;
};

export const isLeaving = (mode: RunMode): boolean => mode.startsWith('leave');

/** A reading command that is running in the background. */
export type PendingReading = {
	readonly result: Promise<CapturedOutput>;
	/** Shows the user that it is running, and waits. The user may cancel it. */
	wait(): Promise<CapturedOutput | typeof cancel>;
	stop(): void;
};

/** How the engine asks the user. */
export type Asker = {
	choose(page: Page): Promise<MenuSelection>;
	ask(question: Question): Promise<Reply | Unsent>;
	/** Shows a page of fields until the user acts on it. An asker without this is asked the fields in turn. */
	fill?(fields: FieldPage): Promise<PageReply>;
	/** Shows a message that needs no answer. */
	notify(news: string): void;
	/** Shows a `note`, and does not wait. */
	note(note: Note, page: Page): void;
	/** Shows the present values. An asker without this cannot change what it has shown. */
	refresh?(): void;
};

/** The tasks that run beside the menu. The front end stops them before the run ends. */
export type Background = {
	readonly running: readonly LiveCommand[];
	/** Resolves once they have started. A task that is running starts again, after it has wholly ended. */
	start(commands: readonly LiveCommand[]): Promise<void>;
};

/** How the engine runs commands. */
export type Runner = {
	run(command: Command, mode: RunMode): Promise<CommandResult>;
	begin(command: Command): PendingReading;
	/** Runs commands side by side, and resolves to each one's result when all have ended. Without a summary, they have their output. */
	runTogether(commands: readonly LiveCommand[], options?: {readonly leavesSummary?: boolean}): Promise<CommandResult[]>;
	/** Only a front end that draws a menu has this. */
	readonly background?: Background;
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
