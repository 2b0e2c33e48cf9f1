import type {
	CapturedOutput,
	Command,
	CommandResult,
	LiveCommand,
	PendingReading,
	RunMode,
	Runner,
} from '../../engine/front-end.js';
import {areSameStream, runIntoSinks, runOnOwnStreams, type Sinks, startInSameGroup} from '../../system/commands.js';
import {isRealTerminal} from '../../system/host.js';
import {untilSignalled} from '../../system/signals.js';
import {ProgressLog} from '../../text/progress-log.js';
import {plainLine, quoted} from '../../text/sanitize.js';
import {withCalls} from '../calls.js';
import {lastLines} from '../ending.js';
import {LinePrinter} from '../follow/line-printer.js';
import {alreadyShown, isView, startView, type ViewJob} from '../follow/start-view.js';
import {unbuffered} from '../progress.js';
import {startReading} from '../reading.js';
import {redactingSink} from '../redacting-sink.js';
import {complain, tell} from '../report.js';
import {stagingOf} from '../staging.js';

// Milliseconds before a reading command counts as slow.
const slow = 2000;

/** Runs a command or a function. The first Ctrl-C asks it to stop, and the next one ends it. */
function runStoppably(command: Command, sinks: Sinks): Promise<number> {
	const onStopping = (): void => complain(command.page.display.say('stopping', {title: command.title}));
	if (!command.call) return runIntoSinks(command, sinks, onStopping);
	return untilSignalled(() => {
		const job = withCalls(startInSameGroup)(command, sinks);
		let signals = 0;
		const forward = (): void => {
			if (++signals === 1) onStopping();
			if (signals === 1) job.ask('interrupt');
			else job.stop(0);
		};
		return {result: job.result, forward};
	});
}

/** Waits for a view's command. If that streams, its lines are printed as they come, and `onLine` hears of them. */
async function printView(job: ViewJob<unknown>, onLine: () => void): Promise<CapturedOutput> {
	const early = await Promise.race([job.result, job.streams]);
	if (early) return early;
	const printer = new LinePrinter(job, text => {
		onLine();
		tell(2, text);
	});
	printer.print();
	const reading = await job.result.finally(() => printer.stop());
	return reading.status === 0 ? alreadyShown : reading;
}

/** Runs commands on inkmenu's own streams. */
export class UnattendedRunner implements Runner {
	constructor(private readonly stdout: number) {}

	async run(command: Command, mode: RunMode): Promise<CommandResult> {
		if (command.script === '') return {status: 0};
		const {where, isCleanup} = stagingOf(command, mode);
		if (where === 'captured') return this.runProgress(command);
		// A rollback's output goes through inkmenu's pipe, so that a full or closed stream cannot end it halfway.
		if (isCleanup && ![this.stdout, 2].every(isRealTerminal)) return this.runProgress(command);
		if (!command.call) return {status: await runOnOwnStreams(command, this.stdout)};
		const sinkFor = (descriptor: number) => ({write: (chunk: Buffer) => tell(descriptor, chunk)});
		return {status: await runStoppably(command, [sinkFor(this.stdout), sinkFor(2)])};
	}

	async runTogether(commands: readonly LiveCommand[]): Promise<CommandResult[]> {
		return (await import('../live/lines.js')).runInLines(commands, this.stdout);
	}

	begin(command: Command): PendingReading {
		const start = withCalls(startInSameGroup);
		const view = isView(command) ? startView(start, command) : undefined;
		const job = view ?? startReading(start, command);
		const explain = (): void => {
			complain(`waiting for ${plainLine(command.title)}: ${quoted(command.script)}`);
			tell(2, job.outputTail.tail(0)); // An unfinished line may be a question.
		};
		const wait: PendingReading['wait'] = () => {
			const timer = setTimeout(explain, slow);
			const result = view && !view.asks ? printView(view, () => clearTimeout(timer)) : job.result;
			return untilSignalled(() => ({result, forward: () => job.stop()})).finally(() => clearTimeout(timer));
		};
		return {result: job.result, wait, stop: () => job.stop(0)};
	}

	/** The output passes through here, so that passwords are starred. */
	private async runProgress(command: Command): Promise<CommandResult> {
		const isOneStream = areSameStream(this.stdout, 2);
		// Output that did not go to stderr is repeated there if the command fails.
		const unseen = new ProgressLog(command.redact);
		const sinkFor = (descriptor: number) => ({
			...redactingSink(command, chunk => {
				tell(descriptor, chunk);
				if (descriptor !== 2 && !isOneStream) unseen.add(chunk);
			}),
			// A daemon's later output is dropped if there are secrets, since nothing redacts it after inkmenu has quit.
			afterwards: command.secrets.length === 0 ? descriptor : undefined,
		});
		const output = sinkFor(this.stdout);
		const errors = isOneStream ? undefined : sinkFor(2);
		const status = await runStoppably(unbuffered(command), errors ? [output, errors] : [output]).finally(() => {
			output.end();
			errors?.end();
		});
		return {status, output: lastLines(unseen.tail().join('\n')).slice(1)};
	}
}
