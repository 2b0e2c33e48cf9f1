import type {Item, Menu} from '../menufile/menu.js';
import type {Call} from './front-end.js';
import type {AnswerStore} from './values/answer-store.js';

/** An item's name, and the arguments that it is to run with. */
export type Invocation = {readonly name: string; readonly args: readonly string[]};

/** One turn of a series. */
export type Run = Invocation & {
	/** The very item that is meant, since its name may be shared or missing. */
	readonly item?: Item;
	/** The picks of the menus around the item, and its own input. */
	readonly answers?: ReadonlyMap<Item, string>;
	/** Whether it is passed over if its `when` fails, as with `--run`. */
	readonly isOptional?: boolean;
	/** Whether it runs side by side with the others of its series, and not in turn. */
	readonly isTogether?: boolean;
};

/** All that the user's last choice asked for, and the run of it that starts now. */
export type Started = {readonly runs: readonly Run[]; readonly run: Run; readonly isTask: boolean};

/** What the caller decides about a run. */
export type Settings = {
	readonly environment: NodeJS.ProcessEnv;
	/** Where commands run. */
	readonly folder: string;
	/** What `~` stands for. */
	readonly home: string;
	readonly assumeYes: boolean;
	/** Nothing may be changed or kept. That holds for a demo too. */
	readonly isDryRun?: boolean;
	readonly isDemo?: boolean;
	/** The tasks that earlier runs have started, the latest last. */
	readonly recent?: readonly Invocation[];
	/** For a menu with found tasks: its items as their files are now. Without `items`, the old ones stay. */
	readonly findAgain?: () => Promise<Partial<Pick<Menu, 'items' | 'afterText'>>>;
	/** Called as each command of a chosen item starts. */
	readonly onRun?: (started: Started, answers: AnswerStore) => void;
	/** The functions that replace some scripts, by the script's text. `input` is what would be `RM_INPUT`. */
	readonly calls?: ReadonlyMap<string, (answers: AnswerStore, input?: string) => Call>;
};
