import {setTimeout as sleep} from 'node:timers/promises';
import type {Job} from '../native.js';
import {allProcesses, descendantsOf, send, stillRunning, writersTo} from './processes.js';

export type Stoppable = Job<number> & {
	/** Notes that the terminal has interrupted the job, so that its `&` children end with it. */
	noteInterrupt(): void;
};

/**
 * Makes a job of a process and all that it starts. `status` must come when that process has ended. In inkmenu's own
 * group, Ctrl-C ends a shell before inkmenu can look for its children, so they are known by the `outputs` they write to.
 */
export function stoppable(
	root: number | undefined,
	status: Promise<number>,
	outputs: readonly string[] = [],
): Stoppable {
	/** The processes that were told to end. What they start afterwards, such as a rollback, is not among them. */
	const told = new Set<number>();
	let hasEnded = false;
	let timer: NodeJS.Timeout | undefined;

	const signalAll = (signal: NodeJS.Signals): void => {
		if (root === undefined) return;
		const members = allProcesses().filter(({group}) => group === root);
		const others = [...stillRunning([root, ...told]), ...descendantsOf(root), ...writersTo(outputs)].filter(
			({group}) => group !== root,
		);
		// Signal the process group, if there is one, so that a newly started child is not missed.
		const targets = new Set([-root, ...others.map(({id}) => id)]);
		for (const {id} of [...members, ...others]) told.add(id);
		for (const each of [signal, 'SIGCONT'] as const) for (const target of targets) send(target, each);
	};
	const leftOver = (): number[] => stillRunning([...told]).flatMap(({id}) => (send(id, 0) ? id : []));

	const result = status.finally(async () => {
		// A script's `&` children ignore Ctrl-C. One that also ignores SIGTERM would never end, so it is killed.
		if (told.size > 0)
			for (const {id, ignoresTerm} of stillRunning([...told])) send(id, ignoresTerm ? 'SIGKILL' : 'SIGTERM');
		while (told.size > 0 && leftOver().length > 0) await sleep(20);
		hasEnded = true;
		clearTimeout(timer);
	});
	return {
		result,
		noteInterrupt() {
			if (!hasEnded) for (const {id, ignoresInterrupt} of writersTo(outputs)) if (ignoresInterrupt) told.add(id);
		},
		ask(how) {
			if (!hasEnded) signalAll(how === 'interrupt' ? 'SIGINT' : 'SIGTERM');
		},
		stop(grace = 1000) {
			if (hasEnded || timer) return;
			// Sent at once even without grace, since inkmenu may exit before any timer fires.
			signalAll(grace > 0 ? 'SIGTERM' : 'SIGKILL');
			timer = setTimeout(signalAll, grace, 'SIGKILL');
		},
	};
}
