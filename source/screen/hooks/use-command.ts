import {useLayoutEffect} from 'react';
import type {Activity} from '../stage.js';
import {useStage} from './use-stage.js';

/** Suspends Ink's drawing and lets a command start. Nothing is unmounted, so the menu returns with all its state. */
export function useCommand(activity: Activity): void {
	const {suspend} = useStage();
	useLayoutEffect(() => {
		if (activity.kind !== 'command') return;
		suspend();
		activity.start();
	}, [activity, suspend]);
}
