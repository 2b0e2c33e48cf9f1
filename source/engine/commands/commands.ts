import type {Item} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {plainText} from '../../text/sanitize.js';
import {
	CannotRun,
	type Command,
	type CommandResult,
	cancel,
	isLeaving,
	type PendingReading,
	type Reading,
	type RunMode,
	threw,
} from '../front-end.js';
import {type Failed, ItemFailure} from '../outcome.js';
import type {Session} from '../session.js';

function notStarted(error: unknown): Reading {
	if (!(error instanceof CannotRun)) throw error;
	return {status: error.status, output: '', errors: error.message};
}

/** Gives a menufile's commands their environment, and hands them to the front end. */
export class Commands {
	/** How many have been run, not counting those that only read. */
	count = 0;
	/** Throws if no command may run. */
	guard = (): void => {};
	/** How long the last one took, if its front end tells that: a pause after it does not count. */
	lastSeconds?: number;

	constructor(private readonly session: Session) {}

	/** Runs a command, and resolves to its failure, if it has one. `item` is undefined for `runonexit`. */
	async run(
		item: Item | undefined,
		script: string,
		manner: RunMode,
		args?: readonly string[],
	): Promise<Failed | undefined> {
		const {session} = this;
		const {say} = session.display;
		const mustRun = isLeaving(manner) || manner === 'cleanup';
		if (manner !== 'cleanup') this.guard();
		const others = manner === 'quiet' ? 'none' : session.isInWizard ? 'all' : 'quick';
		const isReady = await session.computed.settleFor(script, others);
		const command = {...this.build(item, script), args};
		const {title} = command;
		let ran: CommandResult = {status: exitStatus.interrupted, output: '', wasStopped: true};
		try {
			if (isReady || mustRun) {
				this.count++;
				ran = await session.frontEnd.runner.run(command, manner);
			}
		} catch (error) {
			if (!(error instanceof CannotRun) || !item || isLeaving(manner)) throw error;
			return {status: error.status, text: say('not-started', {title}), output: plainText(error.message)};
		}
		this.lastSeconds = ran.seconds;
		if (ran.status === 0) return undefined;
		const status = ran.status === threw ? exitStatus.failed : ran.status;
		return {status, text: say(ran.wasStopped ? 'stopped' : 'failed', {title, status}), output: ran.output};
	}

	/** Starts a reading command with the values as they are now. `candidate` becomes its `RM_INPUT`. */
	begin(item: Item | undefined, script: string, candidate?: string): PendingReading {
		try {
			const begun = this.session.frontEnd.runner.begin(this.build(item, script, candidate));
			return {stop: begun.stop, result: begun.result.catch(notStarted), wait: () => begun.wait().catch(notStarted)};
		} catch (error) {
			const result = Promise.resolve(notStarted(error));
			return {result, wait: () => result, stop: () => {}};
		}
	}

	/** Runs a reading command, and waits for it. */
	async read(item: Item | undefined, script: string, candidate?: string): Promise<Reading | typeof cancel> {
		if (!(await this.session.computed.settleFor(script, 'quick'))) return cancel;
		const reading = await this.begin(item, script, candidate).wait();
		if (reading !== cancel && reading.status === threw) throw new ItemFailure(this.failureOf(item, '', reading));
		return reading;
	}

	/** A reading command's failure. `key` is the one that holds the command. */
	failureOf(item: Item | undefined, key: string, reading: Reading): Failed {
		const {display, secrets} = this.session;
		const output = plainText(secrets.redact(reading.errors.trim() || reading.output.trim()));
		const title = [item && display.title(item), key].filter(Boolean).join(': ');
		const status = reading.status === threw ? exitStatus.failed : reading.status;
		return {status, text: display.say('failed', {title, status}), output};
	}

	/** In a dry run, a reading command may fail only because an earlier command has not run. That is said, and let pass. */
	excuses(failed: Failed): boolean {
		const {settings, display, frontEnd} = this.session;
		if (!settings.isDryRun || this.count === 0) return false;
		frontEnd.asker.notify(display.say('dry-run-note', {failure: failed.text}));
		return true;
	}

	private build(item: Item | undefined, script: string, candidate?: string): Command {
		const {session} = this;
		const {variables, secrets, settings} = session;
		const environment = variables.environment();
		if (candidate !== undefined) environment.RM_INPUT = candidate;
		return {
			page: session.page(),
			item,
			title: item ? session.display.title(item) : 'runonexit',
			script,
			call: settings.calls?.get(script)?.(session, environment.RM_INPUT),
			shell: session.menu.shell,
			folder: settings.folder,
			environment,
			redact: secrets.redactor(),
			secrets: secrets.texts(),
		};
	}
}
