import type {CommandResult} from '../../engine/front-end.js';
import type {Terminal} from '../../system/terminal.js';
import type {ScreenServices} from '../context.js';
import type {RunLines} from '../looks/run-lines.js';
import {freshLine, promptAfter} from './surface.js';

type Options = {
	readonly screen: ScreenServices;
	/** The look's own lines. Without them, only a pause is shown, as replimenu shows it. */
	readonly lines?: RunLines;
	/** Whether a blank row follows the output. */
	readonly hasGap: boolean;
	readonly wait?: () => Promise<unknown>;
};

/** Prints how a command ended, below its output, and what to press while `wait` lasts. */
export async function printRunEnding(terminal: Terminal, result: CommandResult, options: Options): Promise<void> {
	const {screen, lines, hasGap, wait} = options;
	const {say} = screen;
	if (lines) {
		const line = lines.closing(result, screen);
		terminal.write(freshLine(terminal.size.columns) + (hasGap ? '\r\n' : ''));
		if (wait) await promptAfter(terminal, line, lines.prompt(screen), wait);
		else terminal.write(`${line}\r\n`);
	} else if (wait) {
		const failed = result.status === 0 ? '' : `${say('pause-failed', {status: result.status})} `;
		const verdict = result.wasStopped ? `${say('task-stopped')}. ` : failed;
		terminal.write('\r\n');
		await promptAfter(terminal, '', `\x1b[0;7m ${verdict}${say('pause')} \x1b[0m`, wait);
	}
}
