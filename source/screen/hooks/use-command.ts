import {useLayoutEffect} from 'react';
import type {Activity} from '../context.js';
import {useScreen} from './use-screen.js';

/** Suspends Ink's drawing and lets a command start. Nothing is unmounted, so the menu returns with all its state. */
export function useCommand(activity: Activity): void {
	const {suspend} = useScreen();
	useLayoutEffect(() => {
		if (activity.kind !== 'command') return;
		suspend();
		activity.start();
	}, [activity, suspend]);
}
