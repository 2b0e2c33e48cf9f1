import {fstatSync} from 'node:fs';
import {isWindows} from './host.js';
import type {Native} from './native.js';
import {posix} from './posix/index.js';
import {windows} from './windows/index.js';

export type {BackgroundJob, Job, Sink, Sinks} from './native.js';

export const {hasTerminal, openConsole, isInstalled, runOnOwnStreams, runIntoSinks, startInSameGroup}: Native =
	isWindows ? windows : posix;

/** Whether two descriptors lead to the same place, as after `2>&1`. Windows does not tell. */
export function areSameStream(first: number, second: number): boolean {
	if (isWindows) return first === second;
	const [one, other] = [fstatSync(first), fstatSync(second)];
	return one.dev === other.dev && one.ino === other.ino;
}
