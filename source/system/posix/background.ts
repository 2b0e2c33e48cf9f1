import {readSync} from 'node:fs';
import type {Socket} from 'node:net';
import type {Command} from '../../engine/front-end.js';
import {whenReady} from '../../text/files/read-file.js';
import type {BackgroundJob, Borrower, Foreground, Sinks} from '../native.js';
import {type Loan, lend} from './lend-terminal.js';
import type {Modes, Switches} from './modes.js';
import {capture} from './output.js';
import {hasProc, stillRunning} from './processes.js';
import {argv0, jobShell, packVariables, shellLine} from './shell.js';
import {hasShell, shellArguments, start} from './shell-call.js';
import {stoppable} from './stopping.js';
import type {Tty} from './tty.js';

const killed = 137;
// Milliseconds. A job that runs this long without the terminal is not in the middle of a prompt.
const promptIsOver = 500;

/**
 * Node cannot make a process group within its session, so a shell does. Its descriptors: 2 and 5 are the terminal,
 * 3 is the line to inkmenu, 4 is the command's stderr, and 6 takes the status. Each line on 3 lends the terminal,
 * and `keep` leaves its modes as they are. The job goes on at the line after that.
 * The subshell that leads the group is ours to watch and to stop, which a `sudo` would not be.
 * bash needs stderr to be the terminal, and leaves any loop in which a job stops.
 */
const wrapperScript = (unpack: string, {toMenu, toQuestion}: Switches): string => `
	[ -n "$BASH_VERSION" ] || exec 2>/dev/null
	set -m
	(
		exec 2>/dev/null 5<&-
		trap '' INT QUIT TERM HUP
		${unpack}
		(trap - INT QUIT TERM HUP; echo >&3; exec "$@" 2>&4 3>&- 4>&- 6>&-)
		echo $? >&6
	) &
	set +m
	trap '' INT QUIT TERM HUP
	exec >&3 4>&- 6>&-
	echo $!
	serve() {
		read order <&3 || return
		set -m
		[ "$order" = keep ] || ${shellLine(toQuestion)} <&5 2>/dev/null
		echo
		read order <&3
		fg >/dev/null
		${shellLine(toMenu)} <&5 2>/dev/null
		set +m
		echo back
		serve
	}
	serve
	wait`;

/** Blocks until the wrapper reports the job's process group. dash has the terminal meanwhile, so nothing else may run. */
function awaitGroup(line: Socket): number | undefined {
	const {fd} = (line as unknown as {_handle: {fd: number}})._handle;
	const buffer = Buffer.alloc(64);
	let text = '';
	while (text.split('\n').length <= 2) {
		const size = whenReady(() => readSync(fd, buffer));
		if (size === 0) break;
		text += buffer.toString('latin1', 0, size);
	}
	return Number(text) || undefined;
}

function statusFrom(report: Socket): Promise<number> {
	let text = '';
	report.on('data', chunk => {
		text += chunk;
	});
	return new Promise(resolve => report.on('close', () => resolve(text === '' ? killed : Number(text))));
}

/** Starts a job in a session of its own, where it cannot reach the terminal at all. */
export function startInOwnSession(command: Command, sinks: Sinks): BackgroundJob<number> {
	const {child, status} = capture(sinks, (stdout, stderr) =>
		start(command, {stdio: ['ignore', stdout, stderr], detached: true}),
	);
	return {...stoppable(child.pid, status), onNeed: () => {}};
}

/** Starts a job in the background of the terminal's session, where `sudo` finds its ticket. */
export function startInBackground(command: Command, sinks: Sinks, tty: Tty, modes: Modes): BackgroundJob<number> {
	const wrapper = tty.isControlling && jobShell();
	if (!wrapper || !modes.switches || !hasShell(command)) return startInOwnSession(command, sinks);

	const {environment, unpack} = packVariables(command.environment);
	const release = modes.guard();
	const argv = [wrapper, '-c', wrapperScript(unpack, modes.switches), 'sh', ...shellArguments(command)];
	try {
		const {status, line, group} = capture(sinks, (stdout, stderr) => {
			const stdio = ['ignore', stdout, tty.output, 'pipe', stderr, tty.input, 'pipe'] as const;
			const {child, status: wrapperStatus} = start(command, {stdio: [...stdio], env: environment, argv0}, argv);
			if (child.pid === undefined) return {child, status: wrapperStatus};
			const [, , , line, errors, , report] = child.stdio as unknown as Socket[];
			if (!line || !report) return {child, status: wrapperStatus};
			line.on('error', () => {});
			return {child, errors, line, group: awaitGroup(line), status: statusFrom(report)};
		});
		const job = stoppable(group, status);
		let loan: Loan | undefined;
		let listener: (() => void) | undefined;
		/** When the last loan of the terminal ended, if echo was off then. The job may still be reading a password. */
		let hiddenSince: number | undefined;
		const look = (): void => {
			if (group === undefined || !listener) return;
			// The kernel stops the whole group of a background process that touches the terminal.
			if (stillRunning([group])[0]?.isStopped) listener();
			else if (hiddenSince !== undefined && Date.now() - hiddenSince > promptIsOver) hiddenSince = undefined;
		};
		const watch = setInterval(look, hasProc() ? 40 : 400);
		const result = job.result.finally(async () => {
			clearInterval(watch);
			await loan?.status;
			line?.destroy();
			release();
		});
		const borrow = (borrower: Borrower): Foreground => {
			const begun = lend({line, group, tty, modes, startsHidden: hiddenSince !== undefined}, borrower);
			const status = begun.status.finally(() => {
				hiddenSince = begun.isHidden() ? Date.now() : undefined;
				// Without /proc, the next regular poll would come too late to notice that the job is still asking.
				setTimeout(look, 150).unref();
			});
			loan = {...begun, status};
			return loan;
		};
		const onNeed = (given: typeof listener): void => {
			listener = given;
		};
		return {...job, result, onNeed, borrow};
	} catch (error) {
		release();
		throw error;
	}
}
