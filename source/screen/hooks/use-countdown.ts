import {useEffect, useState} from 'react';
import {useElapsed} from './use-elapsed.js';

export type Countdown = {readonly secondsLeft?: number; readonly stop: () => void};

/** Calls `onZero` after `seconds`, unless it is stopped first. */
export function useCountdown(seconds: number | undefined, onZero: () => void): Countdown {
	const [isStopped, setIsStopped] = useState(false);
	const isRunning = seconds !== undefined && !isStopped;
	const elapsed = useElapsed(isRunning ? 100 : undefined);
	const secondsLeft = isRunning ? Math.max(0, Math.ceil(seconds - elapsed / 1000)) : undefined;
	useEffect(() => {
		if (secondsLeft !== 0) return;
		setIsStopped(true);
		onZero();
	});
	return {secondsLeft, stop: () => isRunning && setIsStopped(true)};
}
