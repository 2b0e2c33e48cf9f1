import {spawn} from 'node:child_process';
import type {Socket} from 'node:net';
import type {Borrower, Foreground} from '../native.js';
import type {Modes} from './modes.js';
import {allProcesses, send} from './processes.js';
import type {Tty} from './tty.js';

type Lender = {
	readonly line?: Socket;
	readonly group?: number;
	readonly tty: Tty;
	readonly modes: Modes;
	/** Whether the job may be in the middle of a password prompt, which will not switch echo off again. */
	readonly startsHidden: boolean;
};

export type Loan = Foreground & {
	/** Whether echo was off when the terminal was last looked at. */
	isHidden(): boolean;
};

/** inkmenu is in the background now, where a write could stop it. A process of another session is free to write. */
function startWriter(tty: Tty): {write(text: string): void; begin(): void; end(): Promise<unknown>} {
	const writer = spawn('cat', {stdio: ['pipe', tty.output, 'ignore'], detached: true});
	const ended = new Promise(resolve => writer.on('error', resolve).on('close', resolve));
	writer.stdin?.on('error', () => {}).cork(); // Nothing shows before `begin` or `end`.
	return {
		begin: () => writer.stdin?.uncork(),
		write: text => void writer.stdin?.write(text),
		end() {
			writer.stdin?.end();
			return ended;
		},
	};
}

/** Puts a background job in the foreground, until it has moved on or ended. */
export function lend({line, group, tty, modes, startsHidden}: Lender, borrower: Borrower): Loan {
	if (!line?.writable || group === undefined)
		return {status: Promise.resolve(0), signal: () => {}, isHidden: () => false};
	let writer = startWriter(tty);
	let said = '';
	let resumed: Promise<void> | undefined;
	let isRunning = false;
	let startingSettings: string | undefined;

	// Shows the job's earlier output once the modes are set, and only then lets the job go on to print its question.
	const resume = async (): Promise<void> => {
		const earlier = writer;
		writer = startWriter(tty);
		await earlier.end();
		writer.begin();
		startingSettings = modes.present?.settings;
		line.write('go\n');
		isRunning = true;
	};

	// A full-screen program may have set its modes already, and they must stay.
	const keepsModes = borrower.isFullScreen();
	let wasFullScreen = keepsModes;
	let isMended = false;
	let hasSetModes = false;
	let isHidden = startsHidden && !keepsModes;
	/** The settings that were put in place of a prompt's copy of the menu's modes. */
	let mendedSettings: string | undefined;

	const isDoneAsking = (): boolean => {
		const isFullScreen = borrower.isFullScreen();
		wasFullScreen ||= isFullScreen;
		let {present} = modes;
		// A full-screen program starts in the menu's modes, and restores them when it ends.
		const areGuarded = wasFullScreen && present?.areGuarded === true;
		if (areGuarded && !isMended) modes.allowInterrupt();
		isMended = areGuarded;
		hasSetModes ||= areGuarded;
		if (isFullScreen) return false;
		if (areGuarded) return borrower.hasMovedOn();
		if (keepsModes) return false;
		// A prompt copied the menu's modes before it was stopped. It sets them as it begins, and again as it ends.
		// Both look alike, so it gets usable ones each time.
		if (present?.areGuarded) {
			modes.toQuestion(present);
			hasSetModes = true;
			present = modes.present;
			mendedSettings = present?.settings;
		}
		if (!present) return false;
		isHidden = !present.echoes;
		const isAsStarted = present.settings === startingSettings;
		const hasRestored = startsHidden && isHidden && !isAsStarted;
		const isAtRest = present.settings === mendedSettings || hasRestored || (isAsStarted && !borrower.isSecondLoan);
		return isAtRest && borrower.hasMovedOn();
	};
	const look = (): void => {
		if (!isRunning || !isDoneAsking()) return;
		// Stopping ends the wrapper's `fg`. It also restarts a read that still waits, so that the job asks again.
		if (allProcesses().every(each => each.group !== group || send(each.id, 0))) send(-group, 'SIGSTOP');
	};
	const watch = setInterval(look, 100);
	const isBack = new Promise<void>(resolve => {
		line.on('close', resolve).on('data', chunk => {
			said += chunk;
			if (said.includes('\n')) resumed ??= resume();
			if (!said.endsWith('back\n')) return;
			line.off('close', resolve).removeAllListeners('data');
			resolve();
		});
	});
	borrower.begin(text => writer.write(text));
	// A prompt that is under way may restore hidden modes at its end, which must differ from these to be noticed.
	if (isHidden) modes.toMarkedPassword();
	line.write(keepsModes || isHidden ? 'keep\n' : 'lend\n');
	const status = isBack.then(async () => {
		clearInterval(watch);
		await resumed;
		// The last poll may have changed the modes after the wrapper had restored the menu's.
		if (hasSetModes) modes.forceMenu();
		await writer.end();
		send(-group, 'SIGCONT');
		return 0;
	});
	return {status, signal: name => void send(-group, name), isHidden: () => isHidden};
}
