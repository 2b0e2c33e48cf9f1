import {type Command, cancel, type FrontEnd, isLeaving, type Manner} from '../../engine/front-end.js';
import type {Terminal} from '../../system/terminal.js';
import {exitStatus} from '../../text/failure.js';
import {startProgress, stoppingNews} from '../progress.js';
import {startReading} from '../reading.js';
import {supervise} from '../supervise.js';
import {ask} from './ask.js';
import {choose} from './choose.js';
import {LineIo} from './line-io.js';

/** The line-by-line front end, for serial lines and screen readers. */
export function plain(terminal: Terminal, keepsStdout: boolean): FrontEnd {
	const io = new LineIo(terminal);

	async function runWithProgress(command: Command): Promise<number> {
		const job = startProgress(terminal, command, line => job.transcript.isMirrored || io.say(`  ${line}`));
		io.say(`${command.title} (Ctrl-C stops it)`);
		const onStopping = (): void => io.say(stoppingNews(command.title));
		const result = await supervise(terminal, job, {show: () => {}, delay: 0, onStopping, makeWay: use => use(0)});
		return result === cancel ? exitStatus.interrupted : result;
	}

	async function run(command: Command, manner: Manner): Promise<number> {
		const leaves = isLeaving(manner);
		if (leaves && command.script === '') return 0;
		const status = await (manner === 'progress'
			? runWithProgress(command)
			: terminal.handOver(command, {isLeaving: leaves, usesStdout: leaves && !keepsStdout}));
		if (status !== 0 && !leaves) io.say(`${command.title} failed with status ${status}`);
		if (manner === 'pause') await io.read('Press Enter to continue. ', {isSecret: true});
		return status;
	}

	return {
		asker: {
			choose: page => choose(io, page, terminal.isLocked),
			ask: question => ask(io, question),
			notify: news => io.say(news),
		},
		runner: {
			run,
			read(command) {
				const show = (): void => io.say(`Working: ${command.title} (Esc cancels)`);
				return supervise(terminal, startReading(terminal.start, command), {show, delay: 500, makeWay: use => use(10)});
			},
		},
	};
}
