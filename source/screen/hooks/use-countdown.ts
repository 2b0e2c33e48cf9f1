import {useEffect, useState} from 'react';
import {useElapsed} from './use-elapsed.js';
import {useKeys} from './use-keys.js';

/** Calls `onZero` after `seconds`, unless a key comes first. It gives the seconds that are left while it runs. */
export function useCountdown(seconds: number | undefined, onZero: () => void): number | undefined {
	const [isStopped, setIsStopped] = useState(false);
	const isRunning = seconds !== undefined && !isStopped;
	const elapsed = useElapsed(isRunning ? 100 : undefined);
	const secondsLeft = isRunning ? Math.max(0, Math.ceil(seconds - elapsed / 1000)) : undefined;
	useKeys(isRunning ? () => setIsStopped(true) : undefined);
	useEffect(() => {
		if (secondsLeft !== 0) return;
		setIsStopped(true);
		onZero();
	});
	return secondsLeft;
}
