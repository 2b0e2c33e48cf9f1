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
