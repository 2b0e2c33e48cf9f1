import type {Key} from '../../text/keys.js';

/** Takes a key, unless it calls `passOn`. */
export type KeyHandler = (key: Key, passOn: () => void) => void;

type Watcher = (key: Key) => void;

/**
 * Gives each key to the handler that has the focus, which is the one with the highest rank. A key that it passes on
 * goes to the next lower one. The result is rendered before the next key comes.
 */
export class KeyDispatcher {
	private readonly handlers = new Map<KeyHandler, number>();
	private readonly watchers = new Set<Watcher>();

	/** Returns the function that removes the handler. */
	handle(handler: KeyHandler, rank: number): () => void {
		this.handlers.set(handler, rank);
		return () => this.handlers.delete(handler);
	}

	/** A watcher sees every key and takes none. What it changes is rendered before any handler gets the key. */
	watch(watcher: Watcher): () => void {
		this.watchers.add(watcher);
		return () => this.watchers.delete(watcher);
	}

	dispatch(key: Key, render: () => void): void {
		const watchers = [...this.watchers];
		for (const watcher of watchers) watcher(key);
		if (watchers.length > 0) render();
		const chain = [...this.handlers].sort(([, a], [, b]) => b - a).map(([handler]) => handler);
		const offer = (index: number): void => chain[index]?.(key, () => offer(index + 1));
		offer(0);
		render();
	}
}
