// Commands that do not get the terminal. `Terminal` runs those that do.
import type {Command} from '../engine/front-end.js';
import {inheritedDescriptors} from './posix/descriptors.js';
import {signalTree} from './posix/processes.js';
import {start} from './posix/spawn.js';
import {type Running, untilSignalled} from './signals.js';

export {type Job, startInBackground} from './posix/background.js';
export {isInstalled} from './posix/spawn.js';

/** Runs a command on inkmenu's own streams. A signal is passed on to it, and then ends the run. */
export function runOnOwnStreams(command: Command, stdout: number): Promise<number> {
	return untilSignalled((): Running<number> => {
		const {child, status} = start(command, {stdio: [0, stdout, 2, ...inheritedDescriptors()]});
		return {result: status, forward: signal => signalTree(child.pid, signal)};
	});
}
