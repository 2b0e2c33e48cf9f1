import {spawnSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, readlinkSync} from 'node:fs';

export type Process = {
	readonly id: number;
	readonly parent: number;
	readonly group: number;
	/** Without /proc, its group stands in for it. */
	readonly session: number;
	readonly isStopped: boolean;
	readonly isZombie: boolean;
	readonly isInForeground: boolean;
	/** Whether it is known to ignore SIGTERM. */
	readonly ignoresTerm?: boolean;
	readonly ignoresInterrupt?: boolean;
};

const interruptBit = 1 << 1;
const terminateBit = 1 << 14;

function fromProc(id: string): Process | [] {
	try {
		const stat = readFileSync(`/proc/${id}/stat`, 'latin1');
		const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
		const {0: state, 1: parent, 2: group, 3: session, 5: foreground, 30: ignoredSignals} = fields;
		return {
			id: Number(id),
			parent: Number(parent),
			group: Number(group),
			session: Number(session),
			isStopped: state === 'T',
			isZombie: state === 'Z',
			isInForeground: group === foreground,
			ignoresTerm: (Number(ignoredSignals) & terminateBit) !== 0,
			ignoresInterrupt: (Number(ignoredSignals) & interruptBit) !== 0,
		};
	} catch {
		return []; // It ended in the meantime.
	}
}

/** Whether processes can be looked at without starting `ps`. */
export const hasProc = (): boolean => existsSync('/proc/self/stat');

export function allProcesses(): Process[] {
	if (hasProc()) {
		return readdirSync('/proc').flatMap(name => (/^\d+$/.test(name) ? fromProc(name) : []));
	}
	const table =
		spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid=', '-o', 'stat='], {encoding: 'utf8'}).stdout ?? '';
	return [...table.matchAll(/(\d+) +(\d+) +(\d+) +(\S+)/g)].map(([, id, parent, group, state = '']) => ({
		id: Number(id),
		parent: Number(parent),
		group: Number(group),
		session: Number(group),
		isStopped: state.startsWith('T'),
		isZombie: state.startsWith('Z'),
		isInForeground: state.includes('+'),
	}));
}

/** The path of the session's terminal, as `ps` names it. */
export function terminalPath(): string | undefined {
	const name = spawnSync('/bin/ps', ['-o', 'tty=', '-p', String(process.pid)], {encoding: 'utf8'}).stdout?.trim() ?? '';
	return /^\w[\w/]*$/.test(name) ? `/dev/${name}` : undefined;
}

export function stillRunning(ids: readonly number[]): Process[] {
	const found = hasProc() ? ids.flatMap(id => fromProc(String(id))) : allProcesses().filter(({id}) => ids.includes(id));
	return found.filter(({isZombie}) => !isZombie);
}

/** A process's children, theirs, and so on. */
export function descendantsOf(root: number | undefined): Process[] {
	const all = allProcesses();
	const found = all.filter(({parent}) => parent === root);
	for (const {id} of found) found.push(...all.filter(({parent}) => parent === id));
	return found;
}

/** Where a process's stdout and stderr lead, if the system tells. */
export function outputsOf(id: number): string[] {
	try {
		return [1, 2].map(descriptor => readlinkSync(`/proc/${id}/fd/${descriptor}`));
	} catch {
		return [];
	}
}

/** The processes in inkmenu's own group that write to one of these pipes. */
export function writersTo(pipes: readonly string[]): Process[] {
	if (pipes.length === 0) return [];
	const [own] = stillRunning([process.pid]);
	return allProcesses().filter(
		({id, group}) => group === own?.group && outputsOf(id).some(each => pipes.includes(each)),
	);
}

/** Sends a signal, and tells whether anyone was there to get it. A negative id is a process group. */
export function send(id: number | undefined, signal: NodeJS.Signals | 0): boolean {
	try {
		return id !== undefined && process.kill(id, signal);
	} catch {
		return false;
	}
}

/** Signals a command and all that it started: a shell does not pass a signal on to its children. */
export function signalTree(root: number | undefined, signal: NodeJS.Signals): void {
	// The processes are stopped first, or one could start a child between the search and the signal.
	const held = new Set<number | undefined>();
	for (let found = [root], round = 0; found.length > 0 && round < 10; round++) {
		for (const id of found) {
			held.add(id);
			send(id, 'SIGSTOP');
		}
		found = descendantsOf(root).flatMap(({id}) => (held.has(id) ? [] : id));
	}
	for (const each of [signal, 'SIGCONT'] as const) for (const id of held) send(id, each);
}
