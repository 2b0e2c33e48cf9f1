import {characterOf, type Key} from '../../text/keys.js';
import type {Hint} from '../context.js';
import {useScreen} from './use-screen.js';

export type QuitLock = {
	/** Deals with `q` and F10, and tells whether the key was one of them. */
	readonly handle: (key: Key) => boolean;
	readonly hints: readonly Hint[];
};

/** The keys that quit, unless `-q` has locked them. Signals and Ctrl-C are locked in `Terminal`, where they arrive. */
export function useQuitLock(quit: () => void): QuitLock {
	const {isLocked} = useScreen();
	return {
		handle(key) {
			const isQuitKey = key.name === 'f10' || characterOf(key).toLowerCase() === 'q';
			if (isQuitKey && !isLocked) quit();
			return isQuitKey;
		},
		hints: isLocked ? [] : [['q', 'to-quit']],
	};
}
