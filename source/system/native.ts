// What each operating system provides. `posix/` and `windows/` each implement it.
import type {Command} from '../engine/front-end.js';
import type {Size} from '../text/width.js';

/** Where one stream of a command goes. */
export type Sink = {
	write(chunk: Buffer): void;
	/** The descriptor for what a daemon writes once inkmenu has quit. Without one, that is dropped. */
	readonly afterwards?: number;
};

/** For stdout and stderr. With one sink they share a pipe, and keep their order. */
export type Sinks = readonly [Sink, Sink?];

/** A command whose output inkmenu reads. */
export type Job<Result> = {
	readonly result: Promise<Result>;
	/** Sends the command Ctrl-C or SIGTERM, and sets no deadline. */
	ask(how: 'interrupt' | 'terminate'): void;
	/** Ends the command and its children: with SIGTERM, and with a kill after `grace` milliseconds. */
	stop(grace?: number): void;
};

/** A command that has the terminal. */
export type Foreground = {readonly status: Promise<number>; signal(name: NodeJS.Signals): void};

/** The front end's side of a job that has the terminal for a question. */
export type Borrower = {
	/** Receives the write function that is safe to use while the job has the terminal. */
	begin(write: (text: string) => void): void;
	/** Whether the job seems to have its answer, and to be at work again. */
	hasMovedOn(): boolean;
	/** Whether the job had the terminal a moment ago and was still asking. Output alone then does not end the loan. */
	readonly isSecondLoan?: boolean;
	/** Whether a full-screen program is running in the job. */
	isFullScreen(): boolean;
};

/** A job that runs behind the menu. When it needs the terminal, it is stopped until the terminal is lent to it. */
export type BackgroundJob<Result> = Job<Result> & {
	/** Sets the listener that is called repeatedly while the job needs the terminal. */
	onNeed(listener: (() => void) | undefined): void;
	/** For `Terminal.lend`. The status comes when the menu has the terminal again. */
	readonly borrow?: (borrower: Borrower) => Foreground;
};

/** A task that runs beside the menu, on a terminal or on pipes of its own. */
export type LiveProcess = {
	/** Its status, which comes once all its output has been read and all its processes have ended. */
	readonly result: Promise<number>;
	/** Whether it has a terminal. On pipes, it takes no keys and has no size. */
	readonly hasTerminal: boolean;
	type(text: string): void;
	resize(size: Size): void;
	/** Ends all its processes: with Ctrl-C, then SIGTERM, then a kill. A second call kills them at once. */
	stop(): void;
};

export type StartLive = (command: Command, size: Size, onOutput: (chunk: Buffer) => void) => LiveProcess;

export type Input = {
	readonly destroyed: boolean;
	resume(): void;
	pause(): void;
	destroy(): void;
	setRawMode(isRaw: boolean): void;
	on(event: 'end' | 'error', listener: () => void): Input;
};

/** The terminal's input and output. */
export type Device = {
	readonly stream: Input;
	readonly size: Size;
	/** Gets what is typed, and tells whether to read on. */
	onBytes: (bytes: Buffer) => boolean;
	/** Whether to read more than a byte at once, as a long paste needs. */
	readsAhead: boolean;
	write(text: string): void;
	close(): void;
};

/** The terminal's modes. */
export type DeviceModes = {
	/** Notes the caller's modes, and switches to the menu's. */
	take(): Promise<void>;
	toMenu(): void;
	toCommand(): void;
	/** Starts or stops keeping Ctrl-J apart from Enter. Tells whether CR and LF now arrive as each other. */
	tellLineEnds(isWanted: boolean): boolean;
	restore(): void;
	/** Notes that a command has the terminal while `status` is pending. */
	whileLent<Result>(status: Promise<Result>): Promise<Result>;
};

/** A terminal, with the ways to start a command on it. */
export type Console = {
	readonly device: Device;
	readonly modes: DeviceModes;
	/** Stops inkmenu until `fg`: alone, or with its whole job. Undefined where there is no such thing. */
	readonly suspend?: (isWholeJob: boolean) => void;
	/** The menu's modes are back when the command has ended. */
	startInForeground(command: Command, usesStdout: boolean): Foreground;
	/** `isLent` tells that another command has the terminal now. */
	startBehind(command: Command, sinks: Sinks, isLent: boolean): BackgroundJob<number>;
};

export type Native = {
	/** Whether there is a terminal to ask on. */
	hasTerminal(): boolean;
	/** Fails if there is none. */
	openConsole(isLocked: boolean): Console;
	/** Whether a program is there: at its path, or else on the PATH. */
	isInstalled(program: string, environment: NodeJS.ProcessEnv, folder: string): boolean;
	/** Runs a command on inkmenu's own streams. Each signal reaches it once, and then ends the run. */
	runOnOwnStreams(command: Command, stdout: number): Promise<number>;
	/** The same, with its output going to `sinks`. `onStopping` is called at the first Ctrl-C, and the next one kills. */
	runIntoSinks(command: Command, sinks: Sinks, onStopping: () => void): Promise<number>;
	/** Starts a command with no input. */
	startInSameGroup(command: Command, sinks: Sinks): Job<number>;
};
