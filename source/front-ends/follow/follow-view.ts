import {
	type CapturedOutput,
	type Command,
	cancel,
	type PendingReading,
	type QuestionOf,
} from '../../engine/front-end.js';
import type {Terminal} from '../../system/terminal.js';
import type {Key} from '../../text/keys.js';
import {withCalls} from '../calls.js';
import {dropsLateKeysOf, type SuperviseOptions, supervise} from '../supervise.js';
import {alreadyShown, startView, type ViewJob} from './start-view.js';

/** Shows a view's output while its command runs. */
export type Follower = {
	/** Shows the output, and again whenever the command has had the terminal. */
	show(): void;
	press(key: Key): void;
	/** Called when the command ends by itself. Returns whether to wait for the user to leave, which needs `mayStayOpen`. */
	end(mayStayOpen: boolean): boolean;
	/** Called last. With `isDone`, the engine goes on to ask the view's question, whose text the user has already seen. */
	close(isDone: boolean): void;
};

/** `leave` stops the command: as Enter would, or with `cancel` as Esc would. */
export type Following = {
	readonly question: QuestionOf<'view'>;
	readonly job: Pick<ViewJob<unknown>, 'log' | 'outputTail'>;
	readonly leave: (reply: unknown) => void;
};

/** The view's question for the time that its command runs. The engine words the real one only afterwards. */
function questionWhileRunning({page, item, title}: Command, confirm: boolean): QuestionOf<'view'> {
	const {display} = page;
	return {
		...{kind: 'view', page, item, confirm, value: '', output: ''},
		text: item?.prompt ? display.text(item.prompt) : title,
		title: item?.title && display.line(item.title),
		buttons: item?.buttons?.map(button => display.line(button)),
		seconds: confirm ? undefined : item?.timeout,
	};
}

/**
 * Starts a view's command. If it goes on after its first output, a follower shows that output as it comes, and leaving
 * stops the command. A view that asks can only be cancelled meanwhile, so that nobody accepts half a text.
 */
export function beginView(
	terminal: Terminal,
	command: Command,
	options: SuperviseOptions,
	startFollower: (following: Following) => Follower,
): PendingReading {
	const job = startView(withCalls(terminal.start), command);

	async function follow(): Promise<CapturedOutput | typeof cancel> {
		let outcome: CapturedOutput | typeof cancel | undefined;
		let endWait = (): void => {};
		const leave = (reply: unknown): void => {
			if (reply !== cancel && job.asks) return;
			outcome = reply === cancel ? cancel : alreadyShown;
			endWait();
		};
		const follower = startFollower({question: questionWhileRunning(command, job.asks), job, leave});
		const listen = (end: () => void) => {
			endWait = end;
			return (key: Key) => follower.press(key);
		};
		try {
			const reading = await supervise(terminal, job, {makeWay: options.makeWay, show: follower.show, delay: 0, listen});
			if (reading !== cancel) {
				const isSuccess = reading.status === 0;
				const staysOpen = follower.end(isSuccess && !job.asks);
				if (!isSuccess || job.asks) outcome = reading;
				else if (staysOpen && !outcome) await terminal.wait<void>(listen);
			}
			outcome ??= alreadyShown;
			return outcome;
		} finally {
			follower.close(typeof outcome === 'object' && outcome.status === 0);
		}
	}

	async function wait(): Promise<CapturedOutput | typeof cancel> {
		const result = Promise.race([job.result, job.streams]);
		let isStreaming = false;
		void job.streams.then(() => {
			isStreaming = true;
		});
		const untilStreaming = {...job, result, stop: () => isStreaming || job.stop()};
		try {
			const early = await supervise(terminal, untilStreaming, {...options, dropsLateKeys: dropsLateKeysOf(command)});
			return early ?? (await follow());
		} finally {
			job.stop();
			await job.result.catch(() => {});
		}
	}

	return {result: job.result, wait, stop: () => job.stop(0)};
}
