/** Milliseconds that a task gets after Ctrl-C, and again after SIGTERM. */
export const grace = 3000;

const now = (): number => process.uptime() * 1000;

/** When a task that is being stopped gets each signal. It can only be brought forward. */
export class StopSchedule {
	private terminateAt = Number.POSITIVE_INFINITY;

	/** Makes SIGTERM due after this many milliseconds at the latest. The kill follows after `grace`. */
	terminateWithin(delay: number): void {
		this.terminateAt = Math.min(this.terminateAt, now() + delay);
	}

	killNow(): void {
		this.terminateWithin(-grace);
	}

	/** It gives up on a process that cannot be killed, such as one under `sudo`. */
	get stage(): 'wait' | 'terminate' | 'kill' | 'give-up' {
		const late = now() - this.terminateAt;
		if (late < grace) return late < 0 ? 'wait' : 'terminate';
		return late < 2 * grace ? 'kill' : 'give-up';
	}
}
