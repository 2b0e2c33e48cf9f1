import {fstatSync} from 'node:fs';
import {isWindows} from './host.js';
import type {Native, StartLive} from './native.js';
import {posix} from './posix/index.js';
import {windows} from './windows/index.js';

export type {BackgroundJob, Job, LiveProcess, Sink, Sinks, StartLive} from './native.js';

export const {hasTerminal, openConsole, isInstalled, runOnOwnStreams, runIntoSinks, startInSameGroup}: Native =
	isWindows ? windows : posix;

/** Loads the way to start live tasks. They run on pipes if that is asked for, or if node-pty is missing. */
export async function loadLive(on: 'terminals' | 'pipes'): Promise<StartLive> {
	const {startLive} = await (isWindows ? import('./live/windows.js') : import('./live/posix.js'));
	const openPty = on === 'terminals' ? await (await import('./live/pty.js')).loadPty() : undefined;
	return (command, size, onOutput) => startLive(command, size, onOutput, openPty);
}

/** Whether two descriptors lead to the same place, as after `2>&1`. Windows does not tell. */
export function areSameStream(first: number, second: number): boolean {
	if (isWindows) return first === second;
	const [one, other] = [fstatSync(first), fstatSync(second)];
	return one.dev === other.dev && one.ino === other.ino;
}
