import {spawn} from 'node:child_process';
import type {Socket} from 'node:net';
import type {Borrower, Foreground} from '../native.js';
import type {Modes} from './modes.js';
import {allProcesses, send} from './processes.js';
import type {Tty} from './tty.js';

type Lender = {readonly line?: Socket; readonly group?: number; readonly tty: Tty; readonly modes: Modes};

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
export function lend({line, group, tty, modes}: Lender, borrower: Borrower): Foreground {
	if (!line?.writable || group === undefined) return {status: Promise.resolve(0), signal: () => {}};
	const menuModes = modes.present;
	let writer = startWriter(tty);
	let said = '';
	let resumed: Promise<void> | undefined;
	let isRunning = false;

	// Once the modes are ready for an answer, what the job has printed is shown. Only then may it add its question.
	const resume = async (): Promise<void> => {
		const earlier = writer;
		writer = startWriter(tty);
		await earlier.end();
		writer.begin();
		line.write('go\n');
		isRunning = true;
	};

	// A full-screen program may have set its modes already, and they must stay.
	const keepsModes = borrower.isFullScreen();
	let wasFullScreen = keepsModes;
	let isMended = false;
	let hasSetModes = false;

	const isDoneAsking = (): boolean => {
		const isFullScreen = borrower.isFullScreen();
		wasFullScreen ||= isFullScreen;
		// Such a program starts in the menu's modes, and puts them back at its end.
		const areGuarded = wasFullScreen && modes.areGuarded;
		if (areGuarded && !isMended) modes.allowInterrupt();
		isMended = areGuarded;
		hasSetModes ||= areGuarded;
		if (isFullScreen) return false;
		if (areGuarded) return borrower.hasMovedOn();
		const present = modes.present;
		// A password prompt copied the menu's modes before it was stopped, and has now set them. Give it usable ones.
		const isHidden = present === menuModes && !keepsModes;
		if (isHidden) modes.toHiddenQuestion();
		hasSetModes ||= isHidden;
		return present === said.trim() && !keepsModes && borrower.hasMovedOn();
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
	line.write(keepsModes ? 'keep\n' : 'lend\n');
	const status = isBack.then(async () => {
		clearInterval(watch);
		await resumed;
		// The last look may have come after the wrapper had put the menu's modes back, and changed them again.
		if (hasSetModes) modes.returnTo(menuModes);
		await writer.end();
		send(-group, 'SIGCONT');
		return 0;
	});
	return {status, signal: name => void send(-group, name)};
}
