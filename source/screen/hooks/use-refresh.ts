import {useEffect} from 'react';
import type {ScreenState} from '../context.js';

// A shorter interval would only keep the machine busy.
const shortestInterval = 0.1;

/** Has the values of a menu, or its pick list, read again every `refresh` seconds while they are on the screen. */
export function useRefresh({page, activity, serial}: ScreenState): void {
	const asked =
		activity.kind === 'question' && activity.question.kind === 'select' ? activity.question.item : undefined;
	const seconds = activity.kind === 'menu' || asked?.kind === 'menu' ? page.refreshInterval(asked) : undefined;
	const {refresher} = page;
	useEffect(() => {
		if (!seconds) return undefined;
		const timer = setInterval(() => refresher.readAgain(), 1000 * Math.max(seconds, shortestInterval));
		return () => clearInterval(timer);
	}, [seconds, refresher, serial]);
}
