import type {CommandResult, LiveCommand} from '../../engine/front-end.js';
import type {Item} from '../../menufile/menu.js';
import type {Emulator} from '../../text/output/emulator.js';

/** A task that runs beside the menu, or has ended there. It stays the same object when it is started again. */
export type LiveTask = {
	readonly command: LiveCommand;
	/** A copy of its item that stands for it in other menus, labelled with its whole title. */
	readonly row: Item;
	readonly state: 'running' | 'stopping' | 'restarting' | 'ended';
	/** Undefined until it has ended. */
	readonly result?: CommandResult;
	readonly output: Emulator;
	/** Its URL, or else its last line. */
	readonly news: string;
	readonly takesKeys: boolean;
	/** Whether it has ended so long ago that only its own menu shows it. */
	readonly isOld: boolean;
	stop(): void;
};

/** What the user wants of some live tasks. `restart` runs their very commands again. */
export type LiveRequest = {readonly tasks: readonly LiveTask[]; readonly wants: 'open' | 'output' | 'restart'};

export const isRunning = ({state}: LiveTask): boolean => state !== 'ended';

export const hasFailed = (result?: CommandResult): boolean => Boolean(result?.status) && !result?.wasStopped;
