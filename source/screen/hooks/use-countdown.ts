import {useEffect, useLayoutEffect, useState} from 'react';
import {useElapsed} from './use-elapsed.js';
import {useScreen} from './use-screen.js';

/** Calls `onZero` after `seconds`, unless a key comes first. It gives the seconds that are left while it runs. */
export function useCountdown(seconds: number | undefined, onZero: () => void): number | undefined {
	const {keys} = useScreen();
	const [isStopped, setIsStopped] = useState(false);
	const isRunning = seconds !== undefined && !isStopped;
	const elapsed = useElapsed(isRunning ? 100 : undefined);
	const secondsLeft = isRunning ? Math.max(0, Math.ceil(seconds - elapsed / 1000)) : undefined;
	useLayoutEffect(() => (isRunning ? keys.watch(() => setIsStopped(true)) : undefined), [keys, isRunning]);
	useEffect(() => {
		if (secondsLeft !== 0) return;
		setIsStopped(true);
		onZero();
	});
	return secondsLeft;
}
