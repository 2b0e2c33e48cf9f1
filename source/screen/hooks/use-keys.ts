import {useLayoutEffect} from 'react';
import type {Key} from '../../text/keys.js';
import {useStage} from './use-stage.js';

/** Sends keys to `handler`, while there is one. It stands in for Ink's `useInput`, which loses and garbles keys. */
export function useKeys(handler: ((key: Key) => void) | undefined): void {
	const {keys} = useStage();
	useLayoutEffect(() => {
		if (!handler) return;
		keys.handler = handler;
		return () => {
			keys.handler = undefined;
		};
	});
}
