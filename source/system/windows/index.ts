import type {Command} from '../../engine/front-end.js';
import type {Console, Job, Native, Sinks} from '../native.js';
import {untilSignalled} from '../signals.js';
import {hasTerminal, WindowsConsole} from './console.js';
import {startJob} from './jobs.js';
import {findProgram} from './programs.js';

const startInSameGroup = (command: Command, sinks: Sinks): Job<number> =>
	startJob(command, ['ignore', 'pipe', 'pipe'], sinks);

/** The console itself sends Ctrl-C to the command. A second one kills it. */
function runInSameGroup(begin: () => Job<number>, onStopping?: () => void): Promise<number> {
	let count = 0;
	return untilSignalled(() => {
		const job = begin();
		const forward = (signal: NodeJS.Signals): void =>
			signal === 'SIGINT' && ++count === 1 ? onStopping?.() : job.stop();
		return {result: job.result, forward};
	});
}

function openConsole(): Console {
	const device = new WindowsConsole();
	return {
		device,
		modes: device,
		startInForeground(command, usesStdout) {
			device.restore();
			try {
				const {result, stop} = startJob(command, [device.input, usesStdout ? 1 : device.output, 2]);
				return {status: result.finally(() => device.toMenu()), signal: () => stop()};
			} catch (error) {
				device.toMenu();
				throw error;
			}
		},
		startBehind: (command, sinks) => ({...startInSameGroup(command, sinks), onNeed: () => {}}),
	};
}

export const windows: Native = {
	hasTerminal,
	openConsole,
	isInstalled: (program, environment, folder) => findProgram(program, environment, folder) !== undefined,
	runOnOwnStreams: (command, stdout) => runInSameGroup(() => startJob(command, [0, stdout, 2])),
	runIntoSinks: (command, sinks, onStopping) =>
		runInSameGroup(() => startJob(command, [0, 'pipe', 'pipe'], sinks), onStopping),
	startInSameGroup,
};
