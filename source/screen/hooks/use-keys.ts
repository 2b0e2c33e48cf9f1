import {useLayoutEffect, useRef, useState} from 'react';
import type {KeyHandler} from '../output/key-dispatcher.js';
import {useScreen} from './use-screen.js';

let lastRank = 0;

/**
 * Sends keys to `handler` while this component has the focus. The newest component with a handler has it: a child
 * rather than its parent, and a prompt rather than the menu behind it. `passOn` offers a key to the next older one.
 * Unlike Ink's `useInput`, this also tells of clicks and pastes, and gives each key to one component.
 * With `takesWords`, letters that arrive together come as one key, and are drawn once.
 */
export function useKeys(handler: KeyHandler | undefined, {takesWords = false} = {}): void {
	const {keys} = useScreen();
	// React renders a parent before its children, but runs their effects in the other order.
	const [rank] = useState(() => ++lastRank);
	const latest = useRef({handler, takesWords});
	latest.current = {handler, takesWords};
	useLayoutEffect(() => {
		const handle: KeyHandler = (key, passOn) =>
			latest.current.handler ? latest.current.handler(key, passOn) : passOn();
		return keys.handle(handle, {rank, takesWords: () => latest.current.takesWords});
	}, [keys, rank]);
}
