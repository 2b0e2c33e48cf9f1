import {Exit} from '../engine/front-end.js';
import {exitStatus} from '../text/failure.js';

/** Handles signals until the returned function is called. */
export function listenTo(handlers: Partial<Record<NodeJS.Signals, () => void>>): () => void {
	const entries = Object.entries(handlers);
	for (const [signal, handler] of entries) process.on(signal, handler);
	return () => {
		for (const [signal, handler] of entries) process.off(signal, handler);
	};
}

/** Resolves once the signals that have arrived so far have been handled. */
export const signalsHandled = (): Promise<void> => new Promise(resolve => setImmediate(() => setImmediate(resolve)));

const exits = {
	SIGINT: () => new Exit(exitStatus.interrupted, 'sigint'),
	SIGTERM: () => new Exit(exitStatus.terminated),
	SIGHUP: () => new Exit(exitStatus.hangUp),
} as const;

/** Work that has begun, and the way to tell it of a signal. */
export type Running<Result> = {readonly result: Promise<Result>; readonly forward: (signal: NodeJS.Signals) => void};

/** Begins some work and waits for it, passing signals on. A signal then ends the run. */
export async function untilSignalled<Result>(begin: () => Running<Result>): Promise<Result> {
	let exit: Exit | undefined;
	let running: Running<Result> | undefined;
	const on = (signal: keyof typeof exits) => (): void => {
		exit ??= exits[signal]();
		running?.forward(signal);
	};
	// Before the start: a signal in between would end inkmenu, and leave the command running.
	const stopListening = listenTo({SIGINT: on('SIGINT'), SIGTERM: on('SIGTERM'), SIGHUP: on('SIGHUP')});
	try {
		running = begin();
		const value = await running.result;
		if (exit) throw exit;
		return value;
	} finally {
		stopListening();
	}
}
