import {CannotRun, type CommandResult, type LiveCommand, threw} from '../../engine/front-end.js';
import type {LiveProcess, StartLive} from '../../system/commands.js';
import {exitStatus} from '../../text/failure.js';
import type {Size} from '../../text/width.js';
import {startCall} from '../calls.js';
import {redactingSink} from '../redacting-sink.js';

/** A live task's processes. Its result tells whether it was stopped, and how long it ran. */
export type Launched = Omit<LiveProcess, 'result'> & {readonly result: Promise<CommandResult>};

const withoutTerminal = {hasTerminal: false, type() {}, resize() {}};

const startAny: (start: StartLive) => StartLive = start => (command, size, write) => {
	try {
		// On pipes, Python would hold its output back.
		const environment = {PYTHONUNBUFFERED: '1', ...command.environment};
		if (!command.call) return start({...command, environment}, size, write);
		const {result, stop} = startCall(command.call, [{write}]);
		return {...withoutTerminal, result, stop: () => stop()};
	} catch (error) {
		return {...withoutTerminal, result: Promise.reject(error), stop() {}};
	}
};

/** Starts a command or a function, with the passwords in its output starred. If it cannot start, its output says why. */
export function launch(
	start: StartLive,
	command: LiveCommand,
	size: Size,
	onOutput: (chunk: Buffer) => void,
): Launched {
	const onEnd = command.onStart?.();
	const sink = redactingSink(command, onOutput);
	const startedAt = process.uptime();
	const started = startAny(start)(command, size, sink.write);
	let wasStopped = false;
	const explain = (error: unknown): number => {
		if (!(error instanceof CannotRun)) throw error;
		sink.write(Buffer.from(`${error.message}\r\n`));
		return error.status;
	};
	const result = started.result.catch(explain).then(code => {
		sink.end();
		// A server may answer Ctrl-C with any status.
		const status = wasStopped ? exitStatus.interrupted : code === threw ? exitStatus.failed : code;
		const ended = {status, wasStopped, seconds: process.uptime() - startedAt};
		onEnd?.(ended);
		return ended;
	});
	return {
		result,
		hasTerminal: started.hasTerminal,
		type: text => started.type(text),
		resize: next => started.resize(next),
		stop() {
			wasStopped = true;
			started.stop();
		},
	};
}
