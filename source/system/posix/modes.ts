import {Stty, spellOut} from './stty.js';
import type {Tty} from './tty.js';

// CR still becomes LF, so that a line typed ahead is whole when a command comes to read it.
const keyByKey = '-icanon -echo -isig -iexten -ixon min 1 time 0'.split(' ');

// With LF becoming CR too, Ctrl-J differs from Enter, and a line that is typed ahead still ends in LF.
const swappedLineEnds = ['icrnl', 'inlcr'];

// A job that writes to the terminal stops, like one that reads. `time 1` changes no read: it marks these modes as ours.
const guarded = ['tostop', 'time', '1'];

/** The `stty` calls that switch the terminal, as lists of words. */
export type Switches = {
	readonly toMenu: readonly string[];
	readonly toCommand: readonly string[];
	/** For a job that has the terminal only to ask something. */
	readonly toQuestion: readonly string[];
};

export type PresentModes = {
	/** A text to compare. `stty -g` will not do: it has flags that the kernel changes by itself, such as PENDIN on macOS. */
	readonly settings: string;
	readonly echoes: boolean;
	/** Whether they are the menu's, or a job's copy of them. */
	readonly areGuarded: boolean;
};

/**
 * The terminal's modes. They go through `stty`, since Node's raw mode cannot undo what a dying child has left,
 * and cannot switch Ctrl-Z off. Node's is the fallback where there is no `stty`.
 */
export class Modes {
	private readonly stty?: Stty;
	private saved?: string[];
	private areMenus = true;
	private jobs = 0;
	private swapsLineEnds = false;

	constructor(
		private readonly tty: Tty,
		private readonly isLocked: boolean,
	) {
		this.stty = Stty.find(tty.input);
	}

	get switches(): Switches | undefined {
		if (!this.stty || !this.saved) return undefined;
		const original = [this.stty.path, ...this.saved];
		// macOS and the BSDs suspend on Ctrl-Y too.
		const delayed = this.saved[0]?.includes('dsusp') ? ['dsusp', 'undef'] : [];
		const withoutCtrlZ = [...original, 'susp', 'undef', ...delayed];
		return {
			toMenu: [
				...original,
				...keyByKey,
				...(this.swapsLineEnds ? swappedLineEnds : []),
				...(this.jobs > 0 ? guarded : []),
			],
			toCommand: this.isLocked ? withoutCtrlZ : original,
			toQuestion: withoutCtrlZ,
		};
	}

	get present(): PresentModes | undefined {
		const all = this.stty?.run(['-a'], true);
		if (all === undefined) return undefined;
		const words = spellOut(all);
		return {settings: words.join(' '), echoes: words.includes('echo'), areGuarded: /\btime = 1;/.test(all)};
	}

	/** Saves the caller's modes, and sets the menu's. It is asynchronous so that Ink can load meanwhile. */
	async take(): Promise<void> {
		this.saved = await this.stty?.saveAndSwitch(keyByKey);
		if (!this.saved) this.toMenu();
	}

	toMenu(): void {
		this.apply(this.switches?.toMenu, true);
	}

	tellLineEnds(isWanted: boolean): boolean {
		// Node's raw mode already keeps Enter and Ctrl-J apart.
		if (!this.switches) return false;
		this.swapsLineEnds = isWanted;
		if (this.areMenus) this.toMenu();
		return isWanted;
	}

	toCommand(): void {
		this.apply(this.switches?.toCommand, false);
	}

	/** Sets the modes for typing an answer, under a job that has the terminal. */
	toQuestion({echoes}: {readonly echoes: boolean}): void {
		const [, ...words] = this.switches?.toQuestion ?? [];
		this.stty?.run(echoes ? words : [...words, '-echo'], true);
	}

	/** Hides what is typed, in modes that no prompt has a copy of. `-echok` has no effect while echo is off. */
	toMarkedPassword(): void {
		const [, ...words] = this.switches?.toQuestion ?? [];
		this.stty?.run([...words, '-echo', '-echok'], true);
	}

	/** Lets Ctrl-C reach a job that has the terminal in the menu's modes. */
	allowInterrupt(): void {
		this.stty?.run(['isig', 'susp', 'undef'], true);
	}

	/** Sets the menu's modes, whoever is in the foreground. */
	forceMenu(): void {
		this.stty?.run(this.switches?.toMenu.slice(1) ?? [], true);
	}

	restore(): void {
		this.apply(this.stty && this.saved ? [this.stty.path, ...this.saved] : undefined, false);
	}

	/** Keeps background jobs from writing over the menu, until the returned function is called. */
	guard(): () => void {
		this.jobs++;
		if (this.jobs === 1) this.toMenu();
		return () => {
			this.jobs--;
			// The next frame need not wait for this.
			setTimeout(() => this.jobs === 0 && this.areMenus && this.toMenu(), 40).unref();
		};
	}

	/** Notes that a command has the terminal until `status` resolves. A job that ends meanwhile must not change the modes. */
	async whileLent<Result>(status: Promise<Result>): Promise<Result> {
		const hadJobs = this.jobs > 0;
		this.areMenus = false;
		const result = await status.finally(() => {
			this.areMenus = true;
		});
		if (hadJobs && this.jobs === 0) this.toMenu();
		return result;
	}

	private apply(call: readonly string[] | undefined, isRaw: boolean): void {
		this.areMenus = isRaw;
		if (call) this.stty?.run(call.slice(1));
		else if (!this.tty.stream.destroyed) this.tty.stream.setRawMode(isRaw);
	}
}
