import {setTimeout as sleep} from 'node:timers/promises';
import {allProcesses, hasProc, outputsOf, type Process} from '../posix/processes.js';

/** A process, and where its stdout and stderr lead, if the system tells. */
type Seen = Process & {readonly outputs: readonly string[]};

let pending: Promise<Seen[]> | undefined;

/** All processes, a moment from now. The tasks that ask meanwhile share one look. */
function nextLook(): Promise<Seen[]> {
	const canReadLinks = hasProc();
	pending ??= sleep(canReadLinks ? 25 : 100).then(() => {
		pending = undefined;
		const living = allProcesses().filter(({isZombie}) => !isZombie);
		return living.map(each => ({...each, outputs: canReadLinks ? outputsOf(each.id) : []}));
	});
	return pending;
}

/**
 * The processes of a task: those in its session, those that write to its terminal, and all that they have started.
 * A daemon that has left its parent, the session and the terminal is no longer one of them. `watcher.ts` has the same rule.
 */
export class ProcessTree {
	/** A process stays known when its parent ends. */
	private known = new Set<number>();
	private output?: string;

	constructor(private readonly leader: number) {}

	/** Call this once the leader has its own stdout. Right after the fork, it still has inkmenu's. */
	noteOutput(): void {
		[this.output] = outputsOf(this.leader);
	}

	/** Those that are running a moment from now, without the leader. */
	async members(): Promise<Process[]> {
		const all = await nextLook();
		const ids = new Set([this.leader, ...this.known]);
		const belongs = ({parent, session, outputs}: Seen): boolean =>
			ids.has(parent) || ids.has(session) || outputs.some(each => each === this.output);
		for (let count = 0; count < ids.size; ) {
			count = ids.size;
			for (const each of all) if (belongs(each)) ids.add(each.id);
		}
		const members = all.filter(({id}) => id !== this.leader && ids.has(id));
		this.known = new Set(members.map(({id}) => id));
		return members;
	}
}
