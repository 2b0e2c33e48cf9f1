import type {Key} from '../../text/keys.js';

/** Takes a key, unless it calls `passOn`. */
export type KeyHandler = (key: Key, passOn: () => void) => void;

/** Where a handler stands among the others, and whether it can take several letters as one key just now. */
type Claim = {readonly rank: number; readonly takesWords: () => boolean};

type Watcher = (key: Key) => void;

/**
 * Gives each key to the handler that has the focus, which is the one with the highest rank. A key that it passes on
 * goes to the next lower one. The result is rendered before the next key comes.
 */
export class KeyDispatcher {
	private readonly handlers = new Map<KeyHandler, Claim>();
	private readonly watchers = new Set<Watcher>();

	/** Returns the function that removes the handler. */
	handle(handler: KeyHandler, claim: Claim): () => void {
		this.handlers.set(handler, claim);
		return () => this.handlers.delete(handler);
	}

	/** A watcher sees every key and takes none. What it changes is rendered before any handler gets the key. */
	watch(watcher: Watcher): () => void {
		this.watchers.add(watcher);
		return () => this.watchers.delete(watcher);
	}

	/** Whether the focus is on a field, where letters are only text and never a command. */
	get takesWords(): boolean {
		return this.ranked[0]?.[1].takesWords() ?? false;
	}

	private get ranked(): [KeyHandler, Claim][] {
		return [...this.handlers].sort(([, a], [, b]) => b.rank - a.rank);
	}

	dispatch(key: Key, render: () => void): void {
		const watchers = [...this.watchers];
		for (const watcher of watchers) watcher(key);
		if (watchers.length > 0) render();
		const chain = this.ranked.map(([handler]) => handler);
		const offer = (index: number): void => chain[index]?.(key, () => offer(index + 1));
		offer(0);
		render();
	}
}
