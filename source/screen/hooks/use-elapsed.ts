import {useEffect, useState} from 'react';

/** The milliseconds since the component appeared, renewed every `interval`. With no interval, no timer runs. */
export function useElapsed(interval: number | undefined): number {
	const [elapsed, setElapsed] = useState(0);
	useEffect(() => {
		if (interval === undefined) return;
		const start = process.uptime();
		const timer = setInterval(() => setElapsed((process.uptime() - start) * 1000), interval);
		return () => clearInterval(timer);
	}, [interval]);
	return elapsed;
}
