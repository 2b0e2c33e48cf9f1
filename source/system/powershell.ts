import type {Command} from '../engine/front-end.js';
import {shellNameOf} from '../text/shell-quote.js';

export const isPowerShell = (shell: string): boolean => /^(?:pwsh|powershell)$/.test(shellNameOf(shell));

/** The variables that carry a command's arguments to a shell whose command line would garble them. */
export const carriedArguments = (args: readonly string[] = []): Record<string, string> =>
	Object.fromEntries(args.map((word, index) => [`INKMENU_ARG_${index + 1}`, word]));

// By itself, PowerShell turns every failure into 1.
const keepStatus = '\nif (-not $?) { if ($LASTEXITCODE) { exit $LASTEXITCODE }; exit 1 }';

/** PowerShell reads all that follows `-c` as code. So the script and its `$args` travel in variables. */
export function forPowerShell(command: Command, before = ''): Command {
	const carried = carriedArguments(command.args);
	const words = Object.keys(carried).map(name => `[string]$env:${name}`);
	return {
		...command,
		args: [],
		script: `${before}$words = @(${words.join('; ')}); & ([scriptblock]::Create($env:INKMENU_SCRIPT)) @words`,
		environment: {...command.environment, ...carried, INKMENU_SCRIPT: command.script + keepStatus},
	};
}
