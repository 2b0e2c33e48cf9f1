import {useLayoutEffect, useRef, useState} from 'react';
import type {KeyHandler} from '../output/key-dispatcher.js';
import {useScreen} from './use-screen.js';

let lastRank = 0;

/**
 * Sends keys to `handler` while this component has the focus. The newest component with a handler has it: a child
 * rather than its parent, and a prompt rather than the menu behind it. `passOn` offers a key to the next older one.
 * Unlike Ink's `useInput`, this also tells of clicks and pastes, and gives each key to one component.
 */
export function useKeys(handler: KeyHandler | undefined): void {
	const {keys} = useScreen();
	// React renders a parent before its children, but runs their effects in the other order.
	const [rank] = useState(() => ++lastRank);
	const latest = useRef(handler);
	latest.current = handler;
	useLayoutEffect(
		() => keys.handle((key, passOn) => (latest.current ? latest.current(key, passOn) : passOn()), rank),
		[keys, rank],
	);
}
