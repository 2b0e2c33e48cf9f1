import type {Command} from '../../engine/front-end.js';
import type {Console, Native} from '../native.js';
import {forPowerShell, isPowerShell} from '../powershell.js';
import {startInBackground, startInOwnSession} from './background.js';
import {inheritedDescriptors} from './descriptors.js';
import {startInForeground} from './foreground.js';
import {Modes} from './modes.js';
import {runIntoSinks, runOnOwnStreams, startInSameGroup} from './same-group.js';
import {isInstalled} from './shell-call.js';
import {hasTerminal, Tty} from './tty.js';

const forShell = (command: Command): Command => (isPowerShell(command.shell) ? forPowerShell(command) : command);

function openConsole(isLocked: boolean): Console {
	const tty = new Tty();
	const modes = new Modes(tty, isLocked);
	return {
		device: tty,
		modes,
		suspend: isWholeJob => void process.kill(isWholeJob ? 0 : process.pid, 'SIGTSTP'),
		startInForeground: (command, usesStdout) =>
			startInForeground(forShell(command), {tty, modes, stdout: usesStdout ? 1 : tty.output, isLocked}),
		startBehind(command, sinks, isLent) {
			inheritedDescriptors(); // They are noted before a pipe of ours could pass for one.
			// Job control can be set up only from the foreground.
			return isLent
				? startInOwnSession(forShell(command), sinks)
				: startInBackground(forShell(command), sinks, tty, modes);
		},
	};
}

export const posix: Native = {
	hasTerminal,
	openConsole,
	isInstalled,
	runOnOwnStreams: (command, stdout) => runOnOwnStreams(forShell(command), stdout),
	runIntoSinks: (command, sinks, onStopping) => runIntoSinks(forShell(command), sinks, onStopping),
	startInSameGroup: (command, sinks) => startInSameGroup(forShell(command), sinks),
};
