import type {Key} from '../../text/keys.js';

type Listener = (key: Key) => void;

/** Gives each key to every component that listens, and renders the result before the next key comes. */
export class KeyDispatcher {
	private readonly listeners = {early: new Set<Listener>(), usual: new Set<Listener>()};

	/** What an `early` listener changes is rendered before the others get the key. It returns the way to stop. */
	subscribe(listener: Listener, turn: 'early' | 'usual' = 'usual'): () => void {
		this.listeners[turn].add(listener);
		return () => this.listeners[turn].delete(listener);
	}

	dispatch(key: Key, render: () => void): void {
		const {early, usual} = this.listeners;
		for (const listeners of early.size > 0 ? [early, usual] : [usual]) {
			for (const listener of [...listeners]) listener(key);
			render();
		}
	}
}
