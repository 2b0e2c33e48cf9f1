import {hasVariable, isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {exitStatus, Failure} from '../../text/failure.js';
import {plainText} from '../../text/sanitize.js';
import type {Display} from '../display.js';
import {
	CannotRun,
	type CapturedOutput,
	type Command,
	type CommandResult,
	cancel,
	type FrontEnd,
	isLeaving,
	type RunMode,
	threw,
} from '../front-end.js';
import type {Memory} from '../memory.js';
import {type Failed, ItemFailure} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {Settings} from '../settings.js';
import {namesUsed} from '../values/dependencies.js';
import {firstNeeds} from '../values/freshness.js';
import type {Journal} from '../values/journal.js';
import {valuesInReach} from '../values/reading-order.js';
import type {GeneratedSecrets} from './generated-secrets.js';
import type {Launcher} from './launcher.js';
import type {Position} from './position.js';
import type {Settler} from './settler.js';

type Parts = Readonly<{
	settings: Settings;
	frontEnd: FrontEnd;
	display: Display;
	outline: Outline;
	journal: Journal;
	launcher: Launcher;
	settler: Settler;
	generated: GeneratedSecrets;
	position: Position;
	memory?: Memory;
}>;

function ownVariablesOf(item?: Item): NodeJS.ProcessEnv | undefined {
	try {
		return item?.environment?.();
	} catch (error) {
		throw error instanceof Failure ? new ItemFailure({status: error.status, text: error.message, output: ''}) : error;
	}
}

/** Runs a menufile's commands, each once every value that it could use is fresh. */
export class Commands {
	/** Throws if no command may run. */
	guard = (_script: string): void => {};
	/** How long the last one took, if its front end tells that: a pause after it does not count. */
	lastSeconds?: number;

	constructor(private readonly parts: Parts) {}

	/** Waits for the values that a command may use, and builds it. It is not ready if the user has cancelled that. */
	async prepare(
		item: Item | undefined,
		script: string,
		args?: readonly string[],
		isGuarded = true,
	): Promise<{readonly command: Command; readonly isReady: boolean}> {
		const {launcher, generated} = this.parts;
		const guard = isGuarded ? this.guard : undefined;
		guard?.(script);
		const isReady = await this.settleFor(script);
		// A default that was read just now may have failed.
		guard?.(script);
		if (isReady && script !== '' && isTask(item)) this.rememberWizard();
		if (isReady) generated.keep();
		const environment = {...launcher.environment(), ...ownVariablesOf(item)};
		return {command: {...launcher.build(item, script, environment), args}, isReady};
	}

	/** Runs a command, and resolves to its failure, if it has one. `item` is undefined for `runonexit`. */
	async run(
		item: Item | undefined,
		script: string,
		mode: RunMode,
		args?: readonly string[],
	): Promise<Failed | undefined> {
		const {launcher, display} = this.parts;
		const {say} = display;
		const {command, isReady} = await this.prepare(item, script, args, mode !== 'cleanup');
		const {title} = command;
		// No key gets past `runonexit` or `onfail`, and neither runs with a value that is not there.
		if (!isReady && (!item || mode === 'cleanup')) return this.run(item, script, mode, args);
		if (!isReady)
			throw new ItemFailure({
				status: exitStatus.interrupted,
				text: say('cancelled', {title: `"${title}"`}),
				wasStopped: true,
			});
		let ran: CommandResult;
		try {
			ran = await launcher.run(command, mode);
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
	async read(item: Item | undefined, script: string, candidate?: string): Promise<CapturedOutput | typeof cancel> {
		const {launcher} = this.parts;
		if (!(await this.settleFor(script, item))) return cancel;
		const reading = await launcher.begin(item, script, launcher.environment(candidate)).wait();
		if (reading !== cancel && reading.status === threw) throw new ItemFailure(launcher.failureOf(item, '', reading));
		return reading;
	}

	/** Whether to go on, with a note: in a dry run, a reading command may fail because an earlier command was not run. */
	ignoresInDryRun(failed: Failed): boolean {
		const {settings, display, frontEnd, journal, launcher} = this.parts;
		if (!settings.isDryRun || journal.lastCommand === 0 || failed.isStaged) return false;
		if (settings.isDemo) launcher.suggestStandIn(failed);
		else frontEnd.asker.notify(display.say('dry-run-note', {failure: failed.text}));
		return true;
	}

	/** A command that is chosen on a wizard's page is no step, and the wizard can still be left without a trace. */
	private rememberWizard(): void {
		const {position, memory} = this.parts;
		const wizard = position.trail.find(({kind}) => kind === 'wizard');
		if (wizard && position.isInWizard) memory?.beforeCommand(wizard);
	}

	/** Waits for every named value, since any script may read any. Resolves to false if the user cancels that. */
	private async settleFor(script: string, reader?: Item): Promise<boolean> {
		const {outline, journal, settler, generated} = this.parts;
		if (script === '' || outline.computed.length + outline.withDefaultFrom.length === 0) return true;
		const values = valuesInReach(outline, journal.cursor.trail, reader);
		const names = [...values, ...outline.withDefaultFrom.filter(hasVariable)].map(({name}) => name);
		const all = [...names, ...namesUsed(script)];
		if (!(await settler.until(now => firstNeeds(now, all)))) return false;
		generated.require(script);
		return true;
	}
}
