import {type Command, Exit, QuitRequest} from '../engine/front-end.js';
import {exitStatus} from '../text/failure.js';
import type {Key} from '../text/keys.js';
import type {Size} from '../text/width.js';
import {openConsole} from './commands.js';
import {Keyboard} from './keyboard.js';
import type {BackgroundJob, Borrower, Console, Device, DeviceModes, Foreground, Sinks} from './native.js';
import {listenTo, signalsHandled} from './signals.js';

/** What a front end must do when the terminal changes under it. */
export type Occupant = {
	/** Gives the screen back to the user. */
	vacate(): void;
	redraw(): void;
};

type HandOver = {
	/** Whether this is a command that runs on the way out. */
	readonly isLeaving?: boolean;
	/** Whether it writes to inkmenu's stdout, which may not be the terminal. */
	readonly usesStdout?: boolean;
};

type Listener = (key: Key) => void;

type WaitOptions = {
	/** Milliseconds before keys are read at all. */
	readonly delay?: number;
	/** Whether Ctrl-C is the listener's, rather than an abort. */
	readonly takesCtrlC?: boolean;
	/** Whether two quick presses of Esc count as two. */
	readonly takesEveryEscape?: boolean;
};

/** Owns the terminal for one run: its modes, keys and signals, and the hand-over to commands. */
export class Terminal {
	private readonly console: Console;
	private readonly tty: Device;
	private readonly keyboard: Keyboard;
	/** Resolves once keys can be read. */
	readonly ready: Promise<void>;
	occupant?: Occupant;
	private readonly modes: DeviceModes;
	private readonly stopListening: () => void;
	private child?: Foreground;
	private interruption?: unknown;
	private interruptWait?: (error: unknown) => void;
	private isClosed = false;

	constructor(readonly isLocked: boolean) {
		this.console = openConsole(isLocked);
		this.tty = this.console.device;
		this.modes = this.console.modes;
		this.keyboard = new Keyboard(this.tty);
		const unlessBusy = (act: () => void) => (): void => void (this.child || act());
		this.stopListening = listenTo({
			SIGTERM: () => this.terminate(),
			SIGQUIT: unlessBusy(() => this.terminate()),
			SIGBREAK: unlessBusy(() => this.terminate()),
			SIGINT: unlessBusy(() => this.abort('sigint')),
			SIGHUP: () => this.hangUp(),
			SIGWINCH: unlessBusy(() => this.occupant?.redraw()),
			SIGCONT: () => void this.ready.then(unlessBusy(() => this.isClosed || this.resume())),
			SIGUSR1: () => {}, // Unheard, it would open Node's debugger.
		});
		process.on('SIGTSTP', this.onStopSignal).on('exit', this.close);
		this.tty.stream.on('end', () => this.hangUp()).on('error', () => this.hangUp());
		this.ready = this.modes.take();
	}

	get size(): Size {
		return this.tty.size;
	}

	write(text: string): void {
		this.tty.write(text);
	}

	/** Keeps keys for the next wait. */
	putBack(keys: readonly Key[]): void {
		this.keyboard.putBack(keys);
	}

	/** Forgets the keys that have been typed so far. */
	discardKeys(): Promise<void> {
		return this.keyboard.discard();
	}

	/** Does `work` while Ctrl-J is a key of its own. At other times it is Enter, as it is for a script that types. */
	async withCtrlJ<Result>(work: () => Promise<Result>): Promise<Result> {
		this.keyboard.lineEnds = this.modes.tellLineEnds(true) ? 'swapped' : 'apart';
		try {
			return await work();
		} finally {
			this.modes.tellLineEnds(false);
			this.keyboard.lineEnds = 'alike';
		}
	}

	/** Does `work` while keys are not decoded, for another program. Ctrl-C and Ctrl-Z are then keys like any other. */
	async withRawKeys<Result>(work: () => Promise<Result>): Promise<Result> {
		this.keyboard.isRaw = true;
		try {
			return await this.withCtrlJ(work);
		} finally {
			this.keyboard.isRaw = false;
		}
	}

	/** Hands keys to the listener that `begin` returns, until that calls `finish` or the run is interrupted. */
	wait<Result>(
		begin: (finish: (result: Result) => void) => Listener | undefined,
		options: WaitOptions = {},
	): Promise<Result> {
		return new Promise((resolve, reject) => {
			this.throwIfInterrupted();
			let timer: NodeJS.Timeout | undefined;
			const endWith =
				<Value>(settle: (value: Value) => void) =>
				(value: Value): void => {
					if (this.interruptWait !== fail) return;
					this.interruptWait = undefined;
					clearTimeout(timer);
					this.keyboard.stop();
					settle(value);
				};
			const fail = endWith<unknown>(reject);
			this.interruptWait = fail;
			const listener = begin(endWith(resolve));
			if (!listener || this.interruptWait !== fail) return;
			const listen = (): void => this.keyboard.listen(key => this.dispatch(key, listener, options));
			if (options.delay) timer = setTimeout(listen, options.delay);
			else listen();
		});
	}

	/** Ends the present wait with `error`, or else the next one. */
	interrupt(error: unknown): void {
		if (this.interruptWait) this.interruptWait(error);
		else if (!(error instanceof QuitRequest && this.interruption)) this.interruption = error;
	}

	/**
	 * Throws any interruption that came while nothing was waiting. A request to quit is ignored if the menu is already
	 * leaving.
	 */
	throwIfInterrupted(isLeaving = false): void {
		const error = this.interruption;
		this.interruption = undefined;
		if (error && !(isLeaving && error instanceof QuitRequest)) throw error;
	}

	/** Runs a command on the terminal, and resolves to its status. */
	async handOver(command: Command, {isLeaving = false, usesStdout = false}: HandOver = {}): Promise<number> {
		this.throwIfInterrupted(isLeaving);
		return this.awaitChild(this.console.startInForeground(command, usesStdout), isLeaving);
	}

	/** Starts a command behind the menu, which goes on taking keys. Several may run at once. */
	readonly start = (command: Command, sinks: Sinks): BackgroundJob<number> =>
		this.console.startBehind(command, sinks, this.child !== undefined);

	/** Lends the terminal to a job that needs it, and resolves once it is back. */
	async lend(job: BackgroundJob<unknown>, borrower: Borrower): Promise<void> {
		this.throwIfInterrupted();
		if (job.borrow) await this.awaitChild(job.borrow(borrower), false);
	}

	/** Lends the terminal to a function of this process. `onSignal` hears Ctrl-C, and whatever else should end it. */
	async lendToFunction(work: () => Promise<unknown>, onSignal: () => void): Promise<void> {
		const stopListening = listenTo({SIGINT: onSignal});
		// The function may block on a child process, and no listener could run then. So Ctrl-Z keeps its default action.
		if (!this.isLocked) process.off('SIGTSTP', this.onStopSignal);
		this.modes.toCommand();
		const takeBack = (): number => {
			if (!this.isClosed) this.modes.toMenu();
			return 0;
		};
		try {
			await this.awaitChild({status: Promise.resolve().then(work).then(takeBack, takeBack), signal: onSignal}, false);
		} finally {
			stopListening();
			if (!this.isLocked && !this.isClosed) process.on('SIGTSTP', this.onStopSignal);
		}
	}

	private async awaitChild(child: Foreground, isLeaving: boolean): Promise<number> {
		this.child = child;
		let patience: NodeJS.Timeout | undefined;
		try {
			const status = await new Promise<number>((resolve, reject) => {
				// Only a hang-up ends the wait early, after half a second in which the command can hand the terminal back.
				this.interruptWait = error => {
					if (error instanceof Exit) patience ??= setTimeout(reject, 500, error);
					if (!(this.interruption instanceof Exit)) this.interruption = error;
				};
				this.modes.whileLent(child.status).then(resolve, reject);
			}).finally(signalsHandled); // A Ctrl-C that was meant for the command must not reach the menu late.
			this.throwIfInterrupted(isLeaving);
			return status;
		} finally {
			clearTimeout(patience);
			this.interruptWait = undefined;
			this.child = undefined;
		}
	}

	/** Restores the screen, the terminal's modes and the signal handlers. */
	readonly close = (): void => {
		if (this.isClosed) return;
		this.isClosed = true;
		this.keyboard.stop();
		this.occupant?.vacate();
		this.modes.restore();
		this.tty.close();
		this.stopListening();
		process.off('SIGTSTP', this.onStopSignal).off('exit', this.close);
	};

	private dispatch(key: Key, listener: Listener, {takesCtrlC, takesEveryEscape}: WaitOptions): void {
		if (key.isEcho && !takesEveryEscape) return;
		try {
			if (key.name === 'ctrl-c' && !takesCtrlC) this.abort('ctrl-c');
			else if (key.name === 'ctrl-\\') this.terminate();
			else if (key.name === 'ctrl-z') this.suspend(true);
			else listener(key);
		} catch (error) {
			this.interrupt(error);
		}
	}

	private terminate(): void {
		if (this.isLocked) return;
		this.child?.signal('SIGTERM');
		this.interrupt(new QuitRequest());
	}

	private abort(how: 'sigint' | 'ctrl-c'): void {
		if (!this.isLocked) this.interrupt(new Exit(exitStatus.interrupted, how));
	}

	private hangUp(): void {
		this.child?.signal('SIGHUP');
		const exit = new Exit(exitStatus.hangUp);
		this.interrupt(exit);
		this.interruption = exit; // Whatever would wait next must end too.
	}

	private readonly onStopSignal = (): void => this.suspend(false);

	/** Ctrl-Z stops the whole job, as the terminal itself would. */
	private suspend(isWholeJob: boolean): void {
		if (this.isLocked || !this.console.suspend) return;
		this.occupant?.vacate();
		if (!this.child) this.modes.restore();
		process.off('SIGTSTP', this.onStopSignal);
		this.console.suspend(isWholeJob);
		process.on('SIGTSTP', this.onStopSignal);
		if (!this.child) this.resume();
	}

	private resume(): void {
		this.modes.toMenu();
		this.occupant?.redraw();
	}
}
