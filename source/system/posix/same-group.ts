// Commands in inkmenu's own process group, where they can ask on a terminal if there is one.
import type {Command} from '../../engine/front-end.js';
import type {Job, Sinks} from '../native.js';
import {untilSignalled} from '../signals.js';
import type {Started} from '../spawn.js';
import {inheritedDescriptors} from './descriptors.js';
import {GroupSignalProbe} from './group-signal-probe.js';
import {capture} from './output.js';
import {signalTree} from './processes.js';
import {start} from './shell-call.js';
import {stoppable} from './stopping.js';

type Begin = () => Started & {readonly outputs?: readonly string[]};

async function runInSameGroup(begin: Begin, onInterrupt?: (count: number, job: Job<number>) => void) {
	const witness = new GroupSignalProbe();
	let count = 0;
	const running = untilSignalled(() => {
		const {child, status, outputs} = begin();
		const job = stoppable(child.pid, status, outputs);
		const forward = async (signal: NodeJS.Signals): Promise<void> => {
			if (signal === 'SIGINT') {
				job.noteInterrupt();
				onInterrupt?.(++count, job);
			}
			const hasArrived = signal === 'SIGINT' && (await witness.wasSentToGroup());
			if (!hasArrived && child.exitCode === null && child.signalCode === null) signalTree(child.pid, signal);
		};
		return {result: job.result, forward};
	});
	return running.finally(() => witness.dismiss());
}

export function runOnOwnStreams(command: Command, stdout: number): Promise<number> {
	return runInSameGroup(() => start(command, {stdio: [0, stdout, 2, ...inheritedDescriptors()]}));
}

export function runIntoSinks(command: Command, sinks: Sinks, onStopping: () => void): Promise<number> {
	const inherited = inheritedDescriptors();
	return runInSameGroup(
		() => capture(sinks, (stdout, stderr) => start(command, {stdio: [0, stdout, stderr, ...inherited]})),
		(count, job) => (count === 1 ? onStopping() : job.stop(0)),
	);
}

export function startInSameGroup(command: Command, sinks: Sinks): Job<number> {
	const {child, status, outputs} = capture(sinks, (stdout, stderr) =>
		start(command, {stdio: ['ignore', stdout, stderr]}),
	);
	return stoppable(child.pid, status, outputs);
}
