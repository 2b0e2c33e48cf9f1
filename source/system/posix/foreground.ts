import type {Command} from '../../engine/front-end.js';
import type {Foreground} from '../native.js';
import {inheritedDescriptors} from './descriptors.js';
import {withJobControl} from './job-control.js';
import type {Modes} from './modes.js';
import {descendantsOf, send, signalTree} from './processes.js';
import {argv0, jobShell} from './shell.js';
import {hasShell, shellArguments, start} from './shell-call.js';
import type {Tty} from './tty.js';

type TerminalAccess = {readonly tty: Tty; readonly modes: Modes; readonly stdout: number; readonly isLocked: boolean};

function startDirectly(command: Command, {tty, modes, stdout}: TerminalAccess): Foreground {
	modes.toCommand();
	try {
		const {child, status} = start(command, {stdio: [tty.input, stdout, 2, ...inheritedDescriptors()]});
		return {status: status.finally(() => modes.toMenu()), signal: name => signalTree(child.pid, name)};
	} catch (error) {
		modes.toMenu();
		throw error;
	}
}

/** Under quit-lock nobody could type `fg`, so a program that stops itself is woken again. */
function wakeStopped(root: number | undefined): void {
	for (const {id, isStopped, isInForeground} of descendantsOf(root))
		if (isStopped && isInForeground) send(id, 'SIGCONT');
}

/** Starts a command on the terminal, in the caller's modes. The menu's modes are back when it has ended. */
export function startInForeground(command: Command, access: TerminalAccess): Foreground {
	const {tty, modes, stdout, isLocked} = access;
	// When inkmenu leads its process group, no calling script shares that group's Ctrl-C.
	const leadsGroup = send(-process.pid, 0);
	const wrapper = tty.isControlling && (isLocked || !leadsGroup) && jobShell();
	if (!wrapper || !modes.switches || !hasShell(command)) return startDirectly(command, access);

	const {words, environment} = withJobControl(shellArguments(command), command.environment, modes.switches, isLocked);
	const stdio = [tty.input, stdout, tty.output, ...inheritedDescriptors(), 2];
	const {child, status} = start(command, {stdio, env: environment, argv0}, [wrapper, ...words]);
	const watchdog = isLocked ? setInterval(() => wakeStopped(child.pid), 500) : undefined;
	let retry: NodeJS.Timeout | undefined;
	const signal = (name: NodeJS.Signals): void => {
		if (child.exitCode !== null || child.signalCode !== null) return;
		// Signal whole process groups, so that no new child is missed. The wrapper must have given the job its own first.
		const started = descendantsOf(child.pid);
		const isReady = started.some(({id, parent, group}) => parent === child.pid && group === id);
		if (!isReady) retry = setTimeout(signal, 20, name).unref();
		else for (const group of new Set(started.map(each => each.group))) send(-group, name);
	};
	const stopTimers = (): void => {
		clearInterval(watchdog);
		clearTimeout(retry);
	};
	const ended = status.finally(stopTimers).then(code => {
		if (code > 128) modes.toMenu(); // The signal may have hit the wrapper too.
		return code;
	});
	return {status: ended, signal};
}
