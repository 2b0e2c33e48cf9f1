/** Calls `work` soon after each request, but at most once in `pause` milliseconds. No timer runs while nothing is asked. */
export function throttled(work: () => void, pause: number): {request(): void; cancel(): void} {
	let timer: NodeJS.Timeout | undefined;
	let last = Number.NEGATIVE_INFINITY;
	const now = (): number => process.uptime() * 1000;
	const cancel = (): void => {
		clearTimeout(timer);
		timer = undefined;
	};
	const run = (): void => {
		cancel();
		work();
		last = now();
	};
	return {
		request() {
			timer ??= setTimeout(run, Math.max(0, last + pause - now()));
		},
		cancel,
	};
}
