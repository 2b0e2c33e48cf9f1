import type {Call, CallStreams, Command} from '../engine/front-end.js';
import type {BackgroundJob, Job, Sinks} from '../system/commands.js';
import {exitStatus} from '../text/failure.js';
import {tell} from './report.js';

/** Starts a function as a job. Nothing can kill one, so a job that is stopped only ceases to wait for it. */
function startCall(call: Call, [output, errors = output]: Sinks): BackgroundJob<number> {
	const controller = new AbortController();
	let timer: NodeJS.Timeout | undefined;
	let abandon: (status: number) => void;
	let isOver = false;
	const result = new Promise<number>((resolve, reject) => {
		abandon = resolve;
		const streams: CallStreams = {
			signal: controller.signal,
			stdout: text => output.write(Buffer.from(text)),
			stderr: text => errors.write(Buffer.from(text)),
		};
		// Not at once: like a process, it must not write before the caller has the job.
		Promise.resolve(streams).then(call).then(resolve, reject);
	}).finally(() => {
		isOver = true;
		clearTimeout(timer);
	});
	return {
		result,
		onNeed: () => {},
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
export const runCall = (call: Call, stdout: number): Promise<number> =>
	startCall(call, [{write: chunk => tell(stdout, chunk)}, {write: chunk => tell(2, chunk)}]).result;
