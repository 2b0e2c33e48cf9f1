import type {Switches} from './modes.js';
import {packVariables, shellLine} from './shell.js';

// A helper in inkmenu's process group stops that whole group, itself included, and so returns only after `fg`.
const suspendCaller = `set +m; /bin/sh -c 'kill -TSTP 0'; set -m`;

/** The arguments and variables of the wrapper's shell. Its stderr must be the terminal, and descriptor 9 the real one. */
export type Wrapped = {readonly words: string[]; readonly environment: NodeJS.ProcessEnv};

/**
 * Wraps a command in a shell that gives it a foreground process group of its own, which Node cannot do.
 * Ctrl-C then reaches only the command, and not the script that called inkmenu.
 */
export function withJobControl(
	argv: readonly string[],
	given: NodeJS.ProcessEnv,
	switches: Switches,
	isLocked: boolean,
): Wrapped {
	const {environment, unpack} = packVariables(given);

	// A TERM is handed back to inkmenu, which sends it again: it may have come just before the command started.
	// The modes change inside the job: bash hands the terminal back to the caller's group as soon as a job ends.
	// bash also needs stderr to be the terminal, leaves any loop in which a job stops, and can spin in a trap for INT.
	const script = `
		job() (
			exec 2>/dev/null
			trap '' INT QUIT ${isLocked ? 'TSTP' : ''}
			trap "kill -TERM $PPID" TERM
			${shellLine(switches.toCommand)}
			${unpack}
			(trap - INT QUIT TSTP; exec "$@" 2>&9 9>&-)
			status=$?
			trap '' TSTP TERM
			${shellLine(switches.toMenu)}
			exit $status
		)
		finish() {
			[ $1 -gt 128 ] && jobs %% >/dev/null 2>&1 || exit $1
			${isLocked ? '' : suspendCaller}
			fg >/dev/null
			finish $?
		}
		trap : INT QUIT TSTP
		[ -n "$BASH_VERSION" ] || exec 2>/dev/null
		set -m
		job "$@"
		finish $?`;
	return {words: ['-c', script, 'sh', ...argv], environment};
}
