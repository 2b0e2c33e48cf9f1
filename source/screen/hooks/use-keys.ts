import {useLayoutEffect, useRef} from 'react';
import type {Key} from '../../text/keys.js';
import {useScreen} from './use-screen.js';

/** Sends keys to `handler`, while there is one. It stands in for Ink's `useInput`, which loses and garbles keys. */
export function useKeys(handler: ((key: Key) => void) | undefined): void {
	const {keys} = useScreen();
	const latest = useRef(handler);
	latest.current = handler;
	useLayoutEffect(() => keys.subscribe(key => latest.current?.(key)), [keys]);
}
