import type {Item} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {plainText} from '../../text/sanitize.js';
import type {Display} from '../display.js';
import {
	CannotRun,
	type CommandResult,
	cancel,
	type FrontEnd,
	isLeaving,
	type Reading,
	type RunMode,
	threw,
} from '../front-end.js';
import {type Failed, ItemFailure} from '../outcome.js';
import type {Settings} from '../settings.js';
import type {Position} from '../state/position.js';
import type {ComputedValues} from '../values/computed.js';
import type {Launcher} from './launcher.js';

type Parts = Readonly<{
	settings: Settings;
	frontEnd: FrontEnd;
	display: Display;
	position: Position;
	launcher: Launcher;
	computed: ComputedValues;
}>;

/** Runs a menufile's commands, each after the computed values that it needs have been read. */
export class Commands {
	/** Throws if no command may run. */
	guard = (_script: string): void => {};
	/** How long the last one took, if its front end tells that: a pause after it does not count. */
	lastSeconds?: number;

	constructor(private readonly parts: Parts) {}

	/** Runs a command, and resolves to its failure, if it has one. `item` is undefined for `runonexit`. */
	async run(
		item: Item | undefined,
		script: string,
		mode: RunMode,
		args?: readonly string[],
	): Promise<Failed | undefined> {
		const {launcher, computed, position, display} = this.parts;
		const {say} = display;
		const mustRun = isLeaving(mode) || mode === 'cleanup';
		if (mode !== 'cleanup') this.guard(script);
		const others = mode === 'quiet' ? 'none' : position.isInWizard ? 'all' : 'quick';
		const isReady = await computed.waitForCommand(script, others);
		const command = {...launcher.build(item, script), args};
		const {title} = command;
		let ran: CommandResult = {status: exitStatus.interrupted, output: '', wasStopped: true};
		try {
			if (isReady || mustRun) ran = await launcher.run(command, mode);
		} catch (error) {
			if (!(error instanceof CannotRun) || !item || isLeaving(mode)) throw error;
			return {status: error.status, text: say('not-started', {title}), output: plainText(error.message)};
		}
		this.lastSeconds = ran.seconds;
		if (ran.status === 0) return undefined;
		const status = ran.status === threw ? exitStatus.failed : ran.status;
		const {output, wasStopped} = ran;
		return {status, text: say(wasStopped ? 'stopped' : 'failed', {title, status}), output, wasStopped};
	}

	/** Runs a reading command, and waits for it. */
	async read(item: Item | undefined, script: string, candidate?: string): Promise<Reading | typeof cancel> {
		const {launcher, computed} = this.parts;
		if (!(await computed.waitForCommand(script, 'quick'))) return cancel;
		const reading = await launcher.begin(item, script, candidate).wait();
		if (reading !== cancel && reading.status === threw) throw new ItemFailure(launcher.failureOf(item, '', reading));
		return reading;
	}

	/** Whether to go on, with a note: in a dry run, a reading command may fail because an earlier command was not run. */
	ignoresInDryRun(failed: Failed): boolean {
		const {settings, display, frontEnd, launcher} = this.parts;
		if (!settings.isDryRun || launcher.count === 0) return false;
		frontEnd.asker.notify(display.say('dry-run-note', {failure: failed.text}));
		return true;
	}
}
