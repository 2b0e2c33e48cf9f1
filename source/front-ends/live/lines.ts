import type {CommandResult, LiveCommand} from '../../engine/front-end.js';
import {glyphSets} from '../../screen/looks/glyphs.js';
import {loadLive} from '../../system/commands.js';
import {untilSignalled} from '../../system/signals.js';
import type {Terminal} from '../../system/terminal.js';
import {LineSplitter} from '../../text/output/line-splitter.js';
import {coloredText, plainText} from '../../text/sanitize.js';
import {tell} from '../report.js';
import {launch} from './launch.js';
import {aligned, painted, summaryOf, type Voice} from './summary.js';

/** Tasks that are running. The first `stop` asks them to end, and a later one kills them. */
type Running = {readonly result: Promise<CommandResult[]>; readonly stop: () => void};

const nameColors = [36, 35, 33, 32, 34];
// Seconds. npm passes on a Ctrl-C that has reached inkmenu already, and a hang-up often comes twice.
const sameSignal = 0.3;

/** Loads the way to start tasks on pipes, with each line of their output printed whole, after its task's title. */
async function loadLines(commands: readonly LiveCommand[], stdout: number): Promise<() => Running> {
	const start = await loadLive('pipes');
	const [{page, environment}] = commands as readonly [LiveCommand];
	const {say} = page.display;
	// A task on a pipe prints colours only if FORCE_COLOR tells it to, and then they are wanted.
	const hasColors = !/^(?:0|false)$/.test(environment.FORCE_COLOR ?? '0') && !environment.NO_COLOR;
	const voice: Voice = {glyphs: glyphSets.ascii, say, hasColors};
	const titles = commands.map(({title}) => title);
	const names = aligned(titles).map((name, index) =>
		painted(nameColors[index % nameColors.length] ?? 0, `${name} |`, voice),
	);
	const clean = hasColors ? coloredText : plainText;
	return () => {
		const tasks = commands.map((command, index) => {
			const splitter = new LineSplitter();
			const print = (lines: readonly string[]): void =>
				tell(stdout, lines.map(line => `${names[index]} ${clean(line)}\n`).join(''));
			const task = launch(start, command, {columns: 80, rows: 24}, chunk => print(splitter.add(chunk)));
			return {...task, result: task.result.finally(() => print(splitter.end()))};
		});
		let stoppedAt: number | undefined;
		const result = Promise.all(tasks.map(task => task.result)).then(results => {
			tell(2, summaryOf(titles, results, voice));
			return results;
		});
		function stop(): void {
			if (stoppedAt !== undefined && process.uptime() - stoppedAt < sameSignal) return;
			stoppedAt = process.uptime();
			for (const task of tasks) task.stop();
		}
		return {result, stop};
	};
}

/** Runs tasks side by side, line by line, where nobody is at the keys. A signal stops them, and then ends the run. */
export async function runInLines(commands: readonly LiveCommand[], stdout: number): Promise<CommandResult[]> {
	const begin = await loadLines(commands, stdout);
	return untilSignalled(() => {
		const {result, stop} = begin();
		return {result, forward: stop};
	});
}

/** The same while inkmenu reads the terminal's keys. Ctrl-C stops the tasks, and the run goes on. */
export async function runInLinesOn(
	terminal: Terminal,
	commands: readonly LiveCommand[],
	stdout: number,
): Promise<CommandResult[]> {
	const {result, stop} = (await loadLines(commands, stdout))();
	const listen = (finish: () => void) => {
		result.then(finish, finish);
		return ({name}: {readonly name: string}) => name === 'ctrl-c' && stop();
	};
	await terminal
		.wait<void>(finish => listen(() => finish()), {takesCtrlC: true})
		.catch(async (error: unknown) => {
			stop();
			await result;
			throw error;
		});
	return result;
}
