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
	SIGQUIT: () => new Exit(exitStatus.quit),
	SIGHUP: () => new Exit(exitStatus.hangUp),
} as const;

/** Work that has begun, and the way to tell it of a signal. */
export type Running<Result> = {readonly result: Promise<Result>; readonly forward: (signal: NodeJS.Signals) => void};

type EndingSignal = keyof typeof exits;

const listenToAll = (hear: (signal: EndingSignal) => void): (() => void) =>
	listenTo(Object.fromEntries(Object.keys(exits).map(signal => [signal, () => hear(signal as EndingSignal)])));

/** How many pieces of work are being waited for. */
let awaited = 0;
/** A signal that came while no work was being waited for. */
let held: EndingSignal | undefined;

/** Begins some work and waits for it, passing signals on. A signal then ends the run. */
export async function untilSignalled<Result>(begin: () => Running<Result>): Promise<Result> {
	let exit: Exit | undefined;
	let running: Running<Result> | undefined;
	const hear = (signal: EndingSignal): void => {
		exit ??= exits[signal]();
		// SIGQUIT would dump core, and a script's `&` children ignore it.
		running?.forward(signal === 'SIGQUIT' ? 'SIGTERM' : signal);
	};
	// Listens before the work starts: a signal in between would end inkmenu, and leave the command running.
	const stopListening = listenToAll(hear);
	awaited++;
	try {
		running = begin();
		if (held) hear(held);
		held = undefined;
		const value = await running.result;
		if (exit) throw exit;
		return value;
	} finally {
		awaited--;
		stopListening();
	}
}

/** Does a whole run. A signal between two of its commands is held for the next, so that it cannot skip a rollback. */
export async function holdingSignals(run: () => Promise<Exit>): Promise<Exit> {
	const stopListening = listenToAll(signal => {
		if (awaited === 0) held ??= signal;
	});
	try {
		const exit = await run();
		await signalsHandled();
		return held ? exits[held]() : exit;
	} finally {
		held = undefined;
		stopListening();
	}
}
