// node-pty loses the end of the output if a terminal closes while Node is busy. So a shell stays behind as the leader
// of the task's session, and tells in the output itself when the command has ended.
import {EventEmitter} from 'node:events';
import type {Command} from '../../engine/front-end.js';
import {packVariables} from '../posix/shell.js';
import {shellArguments} from '../posix/shell-call.js';

const bell = 0x07;

/** Ctrl-S must not freeze a task, nor Ctrl-C drop its unread output. */
const modes = 'stty -ixon noflsh; stty iutf8';

/** The shell around one task, and the reader that takes that shell's markers out of the output. */
export class Wrapper {
	readonly argv: string[];
	readonly environment: NodeJS.ProcessEnv;
	/** Resolves once the shell leads a session of its own, and survives a Ctrl-C. */
	readonly started: Promise<unknown>;
	private readonly markers = new EventEmitter();
	private readonly opening: Buffer;
	private held: Buffer = Buffer.alloc(0);

	constructor(
		command: Command,
		private readonly onOutput: (chunk: Buffer) => void,
	) {
		const {environment, unpack} = packVariables(command.environment);
		const name = `inkmenu-${Math.random().toString(36).slice(2)};`;
		// The shell's own stderr is closed, or it would add "Terminated". Each SIGCONT makes it repeat the status.
		const script = `
			exec 2>/dev/null
			mark() { printf '\\033]${name}%s\\007' "$1"; }
			if [ -t 0 ]; then ${modes}; fi
			${unpack}
			trap : HUP INT QUIT TERM
			(mark started; exec 2>&1; exec "$@")
			status=$?
			trap - HUP
			while mark $status; do kill -STOP $$; done
			exit $status`;
		this.argv = ['/bin/sh', '-c', script, 'sh', ...shellArguments(command)];
		this.environment = environment;
		this.opening = Buffer.from(`\x1b]${name}`);
		this.started = new Promise(resolve => this.markers.once('started', resolve));
	}

	/** Resolves at the next marker with the command's status. All that was printed before it has been passed on. */
	nextStatus(): Promise<number> {
		return new Promise(resolve => this.markers.once('status', resolve));
	}

	/** Passes output on, without the markers, wherever the chunks are cut. */
	readonly read = (chunk: Buffer): void => {
		let rest = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
		for (;;) {
			const start = this.markerStart(rest);
			if (start > 0) this.onOutput(rest.subarray(0, start));
			const end = rest.indexOf(bell, start);
			this.held = rest.subarray(start);
			if (end < 0) return;
			const word = rest.toString('latin1', start + this.opening.length, end);
			this.markers.emit(word === 'started' ? word : 'status', Number(word));
			rest = rest.subarray(end + 1);
		}
	};

	/** Where a marker starts, or may be starting at the very end; else the length. */
	private markerStart(bytes: Buffer): number {
		const whole = bytes.indexOf(this.opening);
		if (whole >= 0) return whole;
		const last = bytes.lastIndexOf(0x1b);
		const tail = bytes.subarray(last);
		return last >= 0 && this.opening.subarray(0, tail.length).equals(tail) ? last : bytes.length;
	}
}
