import {closeSync} from 'node:fs';
import type {Socket} from 'node:net';
import type {Command} from '../../engine/front-end.js';
import {makePipes} from './pipes.js';
import {descendantsOf, send} from './processes.js';
import {start} from './spawn.js';

/** A command that runs without the terminal. */
export type Job<Result> = {
	readonly result: Promise<Result>;
	/** Ends it and its children: politely, and after `grace` milliseconds by force. */
	stop(grace?: number): void;
};

type Listener = (chunk: Buffer) => void;

/** Waits for the last output, but not for a daemon that the command left holding the pipe. */
function drained(reader: Socket): Promise<void> {
	return new Promise(resolve => {
		if (reader.closed) return resolve();
		const timer = setTimeout(() => setImmediate(resolve), 100);
		reader.once('close', () => {
			clearTimeout(timer);
			resolve();
		});
	});
}

/** Starts a command in a session of its own. With one listener, stdout and stderr share a pipe and keep their order. */
export function startInBackground(command: Command, listeners: readonly [Listener, Listener?]): Job<number> {
	const pipes = makePipes(listeners.length);
	const stdio = ['ignore', pipes[0]?.writer ?? 'pipe', pipes.at(-1)?.writer ?? 'pipe'] as const;
	let started: ReturnType<typeof start>;
	try {
		started = start(command, {stdio: [...stdio], detached: true});
	} finally {
		for (const {reader, writer} of pipes) {
			closeSync(writer);
			reader.resume();
		}
	}
	const {child, status} = started;
	const own = [child.stdout, child.stderr].filter(stream => stream !== null) as Socket[];
	const readers = pipes.length > 0 ? pipes.map(pipe => pipe.reader) : own;
	for (const [index, reader] of readers.entries()) reader.on('data', listeners[index] ?? listeners[0]);

	let force: (() => void) | undefined;
	let timer: NodeJS.Timeout | undefined;
	const result = status.finally(async () => {
		clearTimeout(timer);
		force?.();
		await Promise.all(readers.map(drained));
		for (const reader of readers) reader.removeAllListeners('data').resume().unref();
	});
	const stop = (grace = 1000): void => {
		if (force || child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
		const targets = [-child.pid, ...descendantsOf(child.pid).map(found => found.id)];
		const signalAll = (signal: NodeJS.Signals): void => {
			for (const target of targets) send(target, signal);
		};
		signalAll('SIGTERM');
		force = () => signalAll('SIGKILL');
		timer = setTimeout(force, grace);
	};
	return {result, stop};
}
