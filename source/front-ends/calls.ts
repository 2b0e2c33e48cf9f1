import type {Call, CallStreams, Command} from '../engine/front-end.js';
import type {BackgroundJob, Job, Sinks} from '../system/commands.js';
import {signalsHandled} from '../system/signals.js';
import type {Terminal} from '../system/terminal.js';
import {exitStatus} from '../text/failure.js';
import {tell} from './report.js';

/** A running function. When it needs the terminal, it calls the `onNeed` listener, which should call `useTerminal`. */
export type CallJob = BackgroundJob<number> & {readonly useTerminal: (terminal: Terminal) => Promise<void>};

/** Queues a function's requests for the terminal, until the front end has cleared the screen. */
class TerminalRequests {
	private readonly waiting: ((terminal: Terminal) => Promise<void>)[] = [];
	private listener?: () => void;
	private isLent = false;

	constructor(private readonly onSignal: () => void) {}

	readonly add: CallStreams['withTerminal'] = work => {
		// A request from within another would wait for ever.
		if (this.isLent) return work();
		return new Promise(resolve => {
			this.waiting.push(async terminal => {
				let outcome: ReturnType<typeof work> | undefined;
				const begin = () => {
					outcome = work();
					return outcome;
				};
				this.isLent = true;
				await terminal.lendToFunction(begin, this.onSignal).finally(() => {
					this.isLent = false;
					// The function resumes only now, since the run may close the terminal when the function ends.
					if (outcome) resolve(outcome);
				});
			});
			this.listener?.();
		});
	};

	readonly onNeed = (listener: (() => void) | undefined): void => {
		this.listener = listener;
		if (this.waiting.length > 0) listener?.();
	};

	readonly serve = async (terminal: Terminal): Promise<void> => {
		while (this.waiting.length > 0) await this.waiting.shift()?.(terminal);
	};
}

/** Starts a function as a job. A function cannot be killed, so `stop` aborts its signal and then stops waiting for it. */
export function startCall(call: Call, [output, errors = output]: Sinks, {holdsTerminal = false} = {}): CallJob {
	const controller = new AbortController();
	let wasInterrupted = false;
	const requests = new TerminalRequests(() => {
		wasInterrupted = true;
		controller.abort();
	});
	let timer: NodeJS.Timeout | undefined;
	let abandon: (status: number) => void;
	let isOver = false;
	const result = new Promise<number>((resolve, reject) => {
		abandon = resolve;
		const streams: CallStreams = {
			signal: controller.signal,
			stdout: text => output.write(Buffer.from(text)),
			stderr: text => errors.write(Buffer.from(text)),
			async withTerminal(work) {
				if (isOver) throw new Error('withTerminal was called after its step had ended.');
				// A function that blocks on a child process gets Ctrl-C late. The signal must be handled before the next step
				// starts.
				return holdsTerminal ? requests.add(work) : Promise.resolve().then(work).finally(signalsHandled);
			},
		};
		// The function starts asynchronously, so that it writes nothing before the caller has the job.
		Promise.resolve(streams)
			.then(call)
			.then(status => resolve(status === 0 && wasInterrupted ? exitStatus.interrupted : status), reject);
	}).finally(() => {
		isOver = true;
		clearTimeout(timer);
	});
	return {
		result,
		onNeed: requests.onNeed,
		useTerminal: requests.serve,
		ask: () => controller.abort(),
		stop(grace = 1000) {
			if (isOver) return;
			controller.abort();
			timer ??= setTimeout(abandon, grace, exitStatus.interrupted);
		},
	};
}

/** Makes `start` take commands that are functions too. */
export const withCalls =
	<Started extends Job<number>>(start: (command: Command, sinks: Sinks) => Started) =>
	(command: Command, sinks: Sinks): Started | BackgroundJob<number> =>
		command.call ? startCall(command.call, sinks) : start(command, sinks);

/** Runs a function while nothing is drawn, with its output on inkmenu's own streams. */
export function runCall(call: Call, stdout: number, terminal: Terminal): Promise<number> {
	const sinkFor = (descriptor: number) => ({write: (chunk: Buffer) => tell(descriptor, chunk)});
	const job = startCall(call, [sinkFor(stdout), sinkFor(2)], {holdsTerminal: true});
	job.onNeed(() => void job.useTerminal(terminal).catch((error: unknown) => terminal.interrupt(error)));
	return job.result;
}
