import {setTimeout as sleep} from 'node:timers/promises';
import type {Command} from '../../engine/front-end.js';
import type {Size} from '../../text/width.js';
import type {LiveProcess} from '../native.js';
import {inheritedDescriptors} from '../posix/descriptors.js';
import {capture} from '../posix/output.js';
import {send} from '../posix/processes.js';
import {start} from '../posix/shell-call.js';
import {forPowerShell, isPowerShell} from '../powershell.js';
import {ProcessTree} from './process-tree.js';
import type {OpenPty, Pty} from './pty.js';
import {grace, StopSchedule} from './stop-schedule.js';
import {startWatcher, unwatch, watch} from './watcher.js';
import {Wrapper} from './wrapper.js';

// Milliseconds that a command's children get to end by themselves. A `tee` may still have its last lines to print.
const afterCommand = 250;

/** stdin stays open, since some watchers end when it closes. The id is missing if the shell could not start. */
function startOnPipes(command: Command, {argv, environment, read}: Wrapper): {id?: number; status: Promise<number>} {
	const {child, status} = capture([{write: read}], stdout =>
		start(command, {stdio: ['pipe', stdout, 'ignore'], env: environment, detached: true}, argv),
	);
	return {id: child.pid, status};
}

/** One task, from its start until the last of its processes has ended. */
class PosixTask implements LiveProcess {
	readonly result: Promise<number>;
	readonly hasTerminal: boolean;
	private readonly tree: ProcessTree;
	private readonly schedule = new StopSchedule();
	private status?: number;
	private isStopping = false;
	private onStop?: () => void;

	constructor(
		private readonly wrapper: Wrapper,
		private readonly leader: number,
		private readonly leaderEnded: Promise<number>,
		private readonly pty?: Pty,
	) {
		this.hasTerminal = pty !== undefined;
		this.tree = new ProcessTree(leader);
		watch(leader, false);
		this.result = this.follow().finally(() => unwatch(leader));
	}

	type(text: string): void {
		this.pty?.type(text);
	}

	resize(size: Size): void {
		this.pty?.resize(size);
	}

	stop(): void {
		if (this.isStopping) this.schedule.killNow();
		this.isStopping = true;
		this.onStop?.();
	}

	private async follow(): Promise<number> {
		const {wrapper, leader, leaderEnded} = this;
		const ended = Promise.race([wrapper.nextStatus(), leaderEnded]).then(status => {
			this.status = status;
		});
		const stopped = new Promise<void>(resolve => {
			this.onStop = resolve;
		});
		const started = wrapper.started.then(() => {
			this.tree.noteOutput();
			watch(leader, true);
		});
		await Promise.race([started, ended]);
		await Promise.race([stopped, ended]);
		const wasInterrupted = this.status === undefined;
		if (wasInterrupted) await this.interrupt();
		await this.endTree(wasInterrupted);
		await this.dismissLeader();
		return this.status ?? leaderEnded;
	}

	private async interrupt(): Promise<void> {
		// A child in a session of its own can be found only while its parent lives.
		await this.tree.members();
		if (this.pty) this.pty.type('\x03');
		else send(-this.leader, 'SIGINT');
		this.schedule.terminateWithin(grace);
	}

	/** Waits until the command and all its processes have ended, and sends each signal when it is due. */
	private async endTree(wasInterrupted: boolean): Promise<void> {
		const {schedule, leader} = this;
		for (let hasTerminated = false; schedule.stage !== 'give-up'; ) {
			const hasCommandEnded = this.status !== undefined;
			const members = await this.tree.members();
			if (hasCommandEnded && members.length === 0) return;
			// A script's `&` children ignore Ctrl-C, and other groups do not get it. Waiting for those is of no use.
			const mayBeEnding = wasInterrupted && members.some(each => each.group === leader && !each.ignoresInterrupt);
			if (hasCommandEnded && !mayBeEnding) schedule.terminateWithin(afterCommand);
			const {stage} = schedule;
			// SIGTERM goes out once: what starts after it may be a clean-up.
			if (stage === 'wait' || (stage === 'terminate' && hasTerminated)) continue;
			hasTerminated = true;
			for (const {id} of members) send(id, stage === 'terminate' ? 'SIGTERM' : 'SIGKILL') && send(id, 'SIGCONT');
		}
	}

	/** Ends the wrapper's shell, once a last marker shows that all output has been read. */
	private async dismissLeader(): Promise<void> {
		const {wrapper, leader, leaderEnded} = this;
		const marked = wrapper.nextStatus().then(() => 'read');
		let event: string | number | undefined;
		// The shell may not have stopped yet, and would then miss a single SIGCONT.
		for (let tries = 0; event === undefined && tries < 50; tries++) {
			event = (await Promise.race([leaderEnded, marked, sleep(tries === 0 ? 0 : 20)])) ?? undefined;
			if (event === undefined) send(leader, 'SIGCONT');
		}
		if (typeof event !== 'number') send(leader, 'SIGKILL');
		await leaderEnded;
	}
}

/** Starts a task in a session of its own: on a pseudo-terminal if `openPty` gives one, or else on pipes. */
export function startLive(
	given: Command,
	size: Size,
	onOutput: (chunk: Buffer) => void,
	openPty?: OpenPty,
): LiveProcess {
	const command = isPowerShell(given.shell) ? forPowerShell(given) : given;
	inheritedDescriptors(); // They are noted before a descriptor of ours could pass for one.
	const wrapper = new Wrapper(command, onOutput);
	const [shell = '', ...words] = wrapper.argv;
	startWatcher();
	const pty = openPty?.(
		shell,
		words,
		{...size, folder: command.folder, environment: wrapper.environment},
		wrapper.read,
	);
	const {id, status} = pty ?? startOnPipes(command, wrapper);
	if (id !== undefined) return new PosixTask(wrapper, id, status, pty);
	return {result: status, hasTerminal: false, type() {}, resize() {}, stop() {}};
}
