import type {Item} from '../menufile/menu.js';
import {withArguments} from '../text/shell-quote.js';

type Call = [script: string, args: readonly string[]];
type CommandItem = Item & {readonly command: string};

/** The runner `task` takes `NAME=VALUE` for a variable only before its `--`. */
function withVariablesFirst(script: string, args: readonly string[]): Call {
	const count = args.concat('').findIndex(word => !/^[A-Za-z_]\w*=/.test(word));
	if (count === 0 || !/(?:^|&& )task .* -- "\$@"$/.test(script)) return [script, args];
	return [script.replace(/ --(?= "\$@"$)/, ''), count < args.length ? args.toSpliced(count, 0, '--') : args];
}

/** A task's script and arguments, as its runner wants them. */
export const taskCall = (item: CommandItem, args: readonly string[] = []): Call =>
	withVariablesFirst(...(item.callWith?.(args) ?? [item.command, args]));

/** What a task runs with these arguments, as it would be typed. This is only for showing. */
export const commandLineOf = (item: CommandItem, args?: readonly string[]): string =>
	withArguments(...taskCall(item, args));
