import type {Command} from '../../engine/front-end.js';
import {exitStatus} from '../../text/failure.js';
import type {Size} from '../../text/width.js';
import type {LiveProcess} from '../native.js';
import {killTree, startJob} from '../windows/jobs.js';
import {endedByCtrlC} from '../windows/programs.js';
import {shellCallFor} from '../windows/shells.js';
import type {OpenPty} from './pty.js';
import {grace} from './stop-schedule.js';

type Output = (chunk: Buffer) => void;

function startOnConsole(command: Command, size: Size, onOutput: Output, openPty: OpenPty): LiveProcess | undefined {
	const {argv, variables, isVerbatim, cleanUp} = shellCallFor(command, false);
	const [program = '', ...words] = argv;
	const place = {...size, folder: command.folder, environment: {...command.environment, ...variables}};
	const pty = openPty(program, isVerbatim ? words.join(' ') : words, place, onOutput);
	if (!pty) return void cleanUp?.();
	let timer: NodeJS.Timeout | undefined;
	let hasEnded = false;
	const result = pty.status.then(status => {
		hasEnded = true;
		clearTimeout(timer);
		cleanUp?.();
		return status >>> 0 === endedByCtrlC ? exitStatus.interrupted : status;
	});
	function stop(): void {
		if (hasEnded || !pty) return;
		if (timer) killTree(pty.id);
		else pty.type('\x03');
		timer ??= setTimeout(stop, grace);
	}
	return {result, hasTerminal: true, type: pty.type, resize: pty.resize, stop};
}

/** Starts a task on a pseudo-console if `openPty` gives one, or else on pipes, where nothing can ask it to end. */
export function startLive(command: Command, size: Size, onOutput: Output, openPty?: OpenPty): LiveProcess {
	const onConsole = openPty && startOnConsole(command, size, onOutput, openPty);
	if (onConsole) return onConsole;
	const {result, stop} = startJob(command, ['pipe', 'pipe', 'pipe'], [{write: onOutput}]);
	return {result, hasTerminal: false, type() {}, resize() {}, stop};
}
