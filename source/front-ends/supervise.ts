import {type Command, cancel, Exit, type PendingReading, QuitRequest} from '../engine/front-end.js';
import type {BackgroundJob} from '../system/commands.js';
import {signalsHandled} from '../system/signals.js';
import type {Terminal} from '../system/terminal.js';
import type {Key} from '../text/keys.js';
import {type CallJob, withCalls} from './calls.js';
import type {OutputTail} from './output-tail.js';
import {startReading} from './reading.js';

/** A job, and what it has printed. */
export type Supervised<Result> = BackgroundJob<Result> &
	Partial<Pick<CallJob, 'useTerminal'>> & {readonly outputTail: OutputTail};

export type SuperviseOptions = {
	/** Shows that the job is running: after `delay` milliseconds, and again whenever it has had the terminal. */
	readonly show: () => void;
	readonly delay: number;
	/** Whether keys that come only after a long wait are dropped, since they would answer an unseen question. */
	readonly dropsLateKeys?: boolean;
	/** Shows that the job is stopping. If given, one Ctrl-C asks the job to stop and a second kills it; if not, Esc ends it. */
	readonly onStopping?: () => void;
	/** Takes all keys, in place of the one that cancels. `end` stops the job. */
	readonly listen?: (end: () => void) => (key: Key) => void;
	/** Takes the menu off the screen while `use` lends the job the terminal. `lines` of its output are shown again. */
	readonly makeWay: (use: (lines: number) => Promise<void>) => Promise<void>;
};

type Event = 'ended' | 'cancelled' | 'needs-terminal';

// Milliseconds. A job that needs the terminal again this soon had not finished asking.
const stillAsking = 300;
// Milliseconds from when keys are first read. A later key counts as impatience, not as typing ahead.
const longWait = 400;

/** Watches one job: shows it, takes the keys, and lends it the terminal. */
class Supervisor<Result> {
	readonly typedAhead: Key[] = [];

	constructor(
		private readonly terminal: Terminal,
		private readonly job: Supervised<Result>,
		private readonly options: SuperviseOptions,
	) {}

	/** Waits for the job's end or the key that cancels it, and lends it the terminal whenever it needs that. */
	async watch(): Promise<Event> {
		let event = await this.nextEvent(this.options.delay, this.options.delay);
		while (event === 'needs-terminal') {
			await this.lend();
			// Keys are left unread at first, since they may be the rest of an answer.
			event = await this.nextEvent(this.options.delay, stillAsking);
		}
		return event;
	}

	/** Asks the job to end, and waits for that. The cancelling key kills it. */
	async windDown(how: 'interrupt' | 'terminate'): Promise<void> {
		this.job.ask(how);
		this.options.onStopping?.();
		while ((await this.watch()) === 'cancelled') this.job.stop(0);
	}

	private nextEvent(showDelay: number, keyDelay: number): Promise<Event> {
		const {terminal, job, options} = this;
		const cancelKey = options.onStopping ? 'ctrl-c' : 'escape';
		// A listener's keys need something on the screen to act on.
		const timer = options.listen ? undefined : setTimeout(options.show, showDelay);
		let isLate = false;
		// On a busy machine the keys that were typed ahead may be there, unread, when the time is up.
		const patience = setTimeout(async () => {
			await signalsHandled();
			isLate = options.dropsLateKeys === true;
		}, keyDelay + longWait);
		let screenWatch: NodeJS.Timeout | undefined;
		const begin = (finish: (event: Event) => void) => {
			const end = (): void => finish('ended');
			job.result.then(end, end);
			job.onNeed(() => finish('needs-terminal'));
			// whiptail sets its modes from the background and waits for a key, so the kernel never stops it.
			if (job.borrow) screenWatch = setInterval(() => job.outputTail.isFullScreen && finish('needs-terminal'), 40);
			if (options.listen) {
				options.show();
				return options.listen(() => finish('cancelled'));
			}
			return (key: Key): void => {
				if (key.name === cancelKey) finish('cancelled');
				else if (key.name !== 'escape' && key.x === undefined && !isLate) this.typedAhead.push(key);
			};
		};
		return terminal.wait(begin, {delay: keyDelay, takesCtrlC: cancelKey === 'ctrl-c'}).finally(() => {
			clearTimeout(timer);
			clearTimeout(patience);
			clearInterval(screenWatch);
			job.onNeed(undefined);
		});
	}

	private async lend(): Promise<void> {
		const {terminal, job, options} = this;
		const {outputTail, useTerminal} = job;
		// What was typed before the question came may be a password, and must not act on the menu.
		this.typedAhead.length = 0;
		if (useTerminal) return options.makeWay(() => useTerminal(terminal));
		const signs = {isFullScreen: () => outputTail.isFullScreen, hasMovedOn: () => outputTail.hasMovedOn};
		await options
			.makeWay(async lines => {
				// A line from before the question may be unread yet, and must not pass for a sign that it was answered.
				await signalsHandled();
				await terminal.lend(job, {...signs, begin: write => outputTail.startMirror(write, lines)});
				while (await this.isStillAsking())
					await terminal.lend(job, {...signs, begin: write => outputTail.moveMirror(write), isSecondLoan: true});
			})
			.finally(() => terminal.write(outputTail.stopMirror()));
	}

	private isStillAsking(): Promise<boolean> {
		const {terminal, job} = this;
		// The job may have printed its next question already, and redrawing the menu would erase that.
		job.outputTail.moveMirror(text => terminal.write(text));
		let timer: NodeJS.Timeout | undefined;
		return new Promise<boolean>(resolve => {
			const no = (): void => resolve(false);
			timer = setTimeout(no, stillAsking);
			job.result.then(no, no);
			job.onNeed(() => resolve(true));
		}).finally(() => {
			clearTimeout(timer);
			job.onNeed(undefined);
		});
	}
}

/** Waits for a job that the user may cancel. Other keys are kept for what comes next, and the job never outlives the call. */
export async function supervise<Result>(
	terminal: Terminal,
	job: Supervised<Result>,
	options: SuperviseOptions,
): Promise<Result | typeof cancel> {
	const supervisor = new Supervisor(terminal, job, options);
	try {
		const event = await supervisor.watch().catch(async (error: unknown) => {
			const isInterrupt = error instanceof Exit && error.how === 'sigint';
			if (options.onStopping && (isInterrupt || error instanceof QuitRequest)) {
				await supervisor.windDown(isInterrupt ? 'interrupt' : 'terminate');
			}
			throw error;
		});
		if (event === 'cancelled') {
			if (options.onStopping) await supervisor.windDown('interrupt');
			return cancel;
		}
		terminal.putBack(supervisor.typedAhead);
		return await job.result;
	} finally {
		job.stop();
		await job.result.catch(() => {});
	}
}

/** Whether impatient keys during a reading are dropped. In a task menu, they would close a view and then start a task. */
export const dropsLateKeysOf = ({page, item}: Command): boolean =>
	page.step !== undefined || (page.menu.isTasks === true && item?.kind === 'view');

/** Starts a reading command behind whatever is shown. It is supervised only once somebody waits for it. */
export function beginReading(terminal: Terminal, command: Command, options: SuperviseOptions): PendingReading {
	const job = startReading(withCalls(terminal.start), command);
	return {
		result: job.result,
		wait: () => supervise(terminal, job, {...options, dropsLateKeys: dropsLateKeysOf(command)}),
		stop: () => job.stop(0),
	};
}
