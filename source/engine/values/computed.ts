import {setTimeout as sleep, setImmediate as turn} from 'node:timers/promises';
import type {Block, Item, ItemOf} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import type {Launcher} from '../commands/launcher.js';
import {cancel, type FrontEnd, type PendingReading, type Reading, threw} from '../front-end.js';
import {ItemFailure} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {Settings} from '../settings.js';
import type {AnswerStore} from '../state/answer-store.js';
import type {Position} from '../state/position.js';
import type {Secrets} from '../state/secrets.js';
import type {Variables} from '../state/variables.js';
import {mayUseAny, namesDeciding, namesFeeding, namesUsed} from './dependencies.js';
import {type EarlierReading, EarlierReadings} from './earlier-readings.js';

type Parts = Readonly<{
	settings: Settings;
	outline: Outline;
	position: Position;
	variables: Variables;
	secrets: Secrets;
	answers: AnswerStore;
	frontEnd: FrontEnd;
	launcher: Launcher;
}>;

type Value = ItemOf<'computed'>;

/** One reading of a value. It begins once the values that it needs are there, and not at all if its `when` fails. */
type Attempt = {
	readonly inputsKey: string;
	/** The answers that it was read with, and how many commands had run by then. */
	readonly answersKey: string;
	readonly commands: number;
	readonly begun: Promise<PendingReading | undefined>;
	readonly reading: Promise<Reading | undefined>;
	isOver: boolean;
	/** Whether it ended with nothing to keep: its `when` failed, or a secret could not be made. */
	isVoid?: boolean;
};

// The longest wait, in milliseconds, for values that a menu or command does not strictly need.
const briefWait = 400;

/** A command's output as a value: without its last line ends. */
export const valueIn = (output: string): string => output.replaceAll('\r\n', '\n').replace(/(?<!\n)\n+$/, '');

/**
 * Reads the `valuefrom` items: side by side, only when something needs them, and again after any answer or command,
 * unless they are `once`.
 */
export class ComputedValues {
	private readonly attempts = new Map<Value, Attempt>();
	/** Values that once took longer than `briefWait`. `waitBriefly` skips them from then on. */
	private readonly slow = new Set<Value>();
	private readonly earlier = new EarlierReadings();
	private lastStart: Promise<unknown> = Promise.resolve();

	constructor(private readonly parts: Parts) {}

	/** Starts reading the values that these variables depend on. The front end is told as each arrives. */
	refresh(names: readonly string[]): void {
		for (const value of this.valuesNeededFor(names)) this.attemptFor(value);
	}

	/** Waits until the values that these variables depend on are fresh. Resolves to false if the user cancels that. */
	async waitFor(names: readonly string[]): Promise<boolean> {
		for (const [value, attempt] of this.valuesNeededFor(names).map(each => [each, this.attemptFor(each)] as const)) {
			const begun = await attempt.begun;
			if (!attempt.isOver && (await begun?.wait()) === cancel) {
				this.stop();
				this.parts.variables.setComputed(value.name, undefined);
				return false;
			}
			const reading = await attempt.reading;
			if (reading?.status !== threw) continue;
			this.attempts.delete(value);
			throw new ItemFailure(this.parts.launcher.failureOf(value, '', reading));
		}
		return true;
	}

	/** Like `waitFor`, but it does not wait for slow values. */
	async waitBriefly(names: readonly string[]): Promise<void> {
		const awaited = this.valuesNeededFor(names).filter(
			value => !this.attemptFor(value).isOver && !this.slow.has(value),
		);
		if (awaited.length === 0) return;
		const timer = new AbortController();
		const all = Promise.all(awaited.map(value => this.attemptFor(value).reading));
		await Promise.race([all, sleep(briefWait, undefined, {signal: timer.signal}).catch(() => {})]);
		timer.abort();
		for (const value of awaited) if (!this.attemptFor(value).isOver) this.slow.add(value);
	}

	/** Waits for the values that a command names. `others` says which of the remaining values to wait for too. */
	async waitForCommand(script: string, others: 'all' | 'quick' | 'none'): Promise<boolean> {
		const {outline, frontEnd, variables} = this.parts;
		if (outline.computed.length === 0 || script === '') return true;
		const inReach = outline.computed.filter(value => !value.once || this.isInOpenWizards(value));
		const all = inReach.map(value => value.name);
		const named = [...namesUsed(script), ...(mayUseAny(script) ? all : [])];
		const waitsForAll = others === 'all' || mayUseAny(script) || !frontEnd.asker.refresh;
		if (!waitsForAll && others === 'quick') await this.waitBriefly(all);
		const secrets = inReach.flatMap(value => (value.once === 'secret' ? value.name : []));
		if (!(await this.waitFor([...(waitsForAll ? all : secrets), ...named]))) return false;
		await this.requireSecrets(named);
		// A wizard's command may flip the `when` of a secret that it has set, and the outro must still show that.
		for (const value of others === 'all' ? inReach : [])
			if (value.once === 'secret' && variables.exists(value) && this.decidesExistenceOf(value))
				variables.pin(value, true);
		return true;
	}

	/** Begins a run of a wizard: its `once` values are read anew. */
	startWizard(wizard: Block): void {
		const {outline, variables, launcher, position} = this.parts;
		if (!position.isInWizard) this.earlier.forgetBefore(launcher.count);
		const own = outline.computed.filter(value => value.once && outline.pathTo(value).includes(wizard));
		for (const value of outline.computed) {
			if (!own.includes(value) && !this.valuesNeededFor([value.name]).some(other => own.includes(other))) continue;
			if (value.once && !own.includes(value)) continue;
			this.abandon(value);
			variables.setComputed(value.name, undefined);
		}
	}

	/** Makes the values in a menu unknown, since something has been picked there. */
	forgetInside(menu: Block): void {
		const {outline, variables} = this.parts;
		for (const value of outline.computed.filter(each => outline.pathTo(each).includes(menu))) {
			this.abandon(value);
			variables.setComputed(value.name, undefined);
		}
	}

	/** Whether `test` would hold with the present answers, and the values as they were before one of this wizard's commands. */
	heldBeforeACommand(test: () => boolean): boolean {
		const {variables, launcher} = this.parts;
		const differs = ({value, answersKey, text}: EarlierReading): boolean =>
			text !== variables.peek(value.name) && answersKey === this.answersKeyOf(value);
		return this.earlier.before(launcher.count).some(readings => {
			const changed = readings.filter(differs).map(({value, text}) => [value.name, text] as const);
			return changed.length > 0 && variables.supposing(changed, test);
		});
	}

	/** Ends the commands that are still running. */
	stop(): void {
		for (const [value, {isOver}] of this.attempts) if (!value.once || !isOver) this.abandon(value);
	}

	private isInOpenWizards(value: Value): boolean {
		const {outline, position} = this.parts;
		const outermost = outline.pathTo(value).find(block => block.kind === 'wizard');
		return !outermost || position.trail.includes(outermost);
	}

	/** Fails if one of these is a generated secret whose command failed: a blank must not become a password. */
	private async requireSecrets(names: readonly string[]): Promise<void> {
		const {outline, launcher, settings} = this.parts;
		if (settings.isDryRun && launcher.count > 0) return;
		for (const value of outline.computed.filter(({once, name}) => once === 'secret' && names.includes(name))) {
			const reading = await this.attempts.get(value)?.reading;
			if (!reading || reading.status === exitStatus.ok) continue;
			this.attempts.delete(value);
			throw new ItemFailure(launcher.failureOf(value, 'valuefrom', {...reading, output: ''}));
		}
	}

	private abandon(value: Value): void {
		const attempt = this.attempts.get(value);
		this.attempts.delete(value);
		if (attempt && !attempt.isOver) attempt.begun.then(begun => begun?.stop(), ignore);
	}

	/** The values that these variables depend on, each after those that it needs itself. */
	private valuesNeededFor(names: readonly string[]): Value[] {
		const {outline} = this.parts;
		if (outline.computed.length === 0) return [];
		const found: Value[] = [];
		const seen = new Set<string>();
		const visit = (name: string): void => {
			if (seen.has(name)) return;
			seen.add(name);
			for (const owner of outline.owners.get(name) ?? []) {
				for (const other of owner.kind === 'computed' ? this.namesNeededBy(owner) : namesDeciding(outline, owner))
					visit(other);
				if (owner.kind === 'computed') found.push(owner);
			}
		};
		for (const name of names) visit(name);
		return found;
	}

	private namesNeededBy(value: Value): string[] {
		const {outline} = this.parts;
		const earlier = mayUseAny(value.valueFrom) ? outline.computed.slice(0, outline.computed.indexOf(value)) : [];
		return [...namesDeciding(outline, value), ...namesUsed(value.valueFrom), ...earlier.map(({name}) => name)];
	}

	/** A key that changes when the value may be stale: after any answer or command, or a new default that it uses. */
	private inputsKeyOf(value: Value): string {
		const {answers, launcher, variables, outline} = this.parts;
		const isAsked = (name: string): boolean => outline.owners.get(name)?.[0]?.kind !== 'computed';
		const inputs = [...this.valuesNeededFor([value.name]), value].flatMap(each =>
			mayUseAny(each.valueFrom)
				? String(variables.version)
				: this.namesNeededBy(each)
						.filter(isAsked)
						.map(name => variables.peek(name)),
		);
		return JSON.stringify([answers.count, launcher.count, inputs]);
	}

	/** A key that changes with the answers that a value is made from. */
	private answersKeyOf(value: Value): string {
		const {variables, outline} = this.parts;
		const names = [...this.valuesNeededFor([value.name]), value].flatMap(each => namesFeeding(outline, each));
		const asked = names.filter(name => outline.owners.get(name)?.some(owner => owner.kind !== 'computed'));
		return JSON.stringify(asked.map(name => variables.peek(name)));
	}

	/**
	 * Whether a `once` value stands. In a wizard it follows the answers that it is made from, since the user can go back
	 * and change them. A secret does so only until a command has had it.
	 */
	private isKept(value: Value, {isVoid, commands, answersKey}: Attempt): boolean {
		const {position, launcher} = this.parts;
		if (!value.once || isVoid) return false;
		if (!position.isInWizard || (value.once === 'secret' && launcher.count > commands)) return true;
		return answersKey === this.answersKeyOf(value);
	}

	/** Whether a command's output decides if this item exists. */
	decidesExistenceOf(item: Item): boolean {
		return this.valuesNeededFor(namesDeciding(this.parts.outline, item)).length > 0;
	}

	private attemptFor(value: Value): Attempt {
		const {launcher, variables} = this.parts;
		const inputsKey = this.inputsKeyOf(value);
		const known = this.attempts.get(value);
		if (known && (known.inputsKey === inputsKey || this.isKept(value, known))) return known;
		this.abandon(value);
		// Only attempts that exist already are waited for, so values that name each other cannot wait in a circle.
		const needed = this.valuesNeededFor(this.namesNeededBy(value)).map(other => this.attempts.get(other)?.reading);
		const isWanted = (): boolean => this.attempts.get(value) === attempt;
		const canRun = (): boolean => variables.exists(value) && !this.parts.position.lacksChoice(value);
		const begun = Promise.all(needed)
			.then(() => this.nextTurn())
			.then(() => (isWanted() && canRun() ? launcher.begin(value, value.valueFrom) : undefined));
		const reading = begun
			.then(job => job?.result)
			.then(result => {
				attempt.isOver = true;
				attempt.isVoid = !result || (value.once === 'secret' && result.status !== exitStatus.ok);
				if (isWanted()) this.keep(value, attempt, result);
				return result;
			});
		reading.catch(ignore); // Whoever waits for it gets the error.
		const attempt: Attempt = {
			inputsKey,
			answersKey: this.answersKeyOf(value),
			commands: launcher.count,
			begun,
			reading,
			isOver: false,
		};
		this.attempts.set(value, attempt);
		return attempt;
	}

	/** Starting a command blocks for milliseconds, so let the event loop handle keys between two starts. */
	private nextTurn(): Promise<unknown> {
		this.lastStart = this.lastStart.then(() => turn());
		return this.lastStart;
	}

	private keep(value: Value, {answersKey, commands}: Attempt, reading: Reading | undefined): void {
		const {variables, secrets, frontEnd, launcher} = this.parts;
		const isOk = reading?.status === exitStatus.ok;
		const output = isOk ? valueIn(reading.output) : '';
		const verdict = isOk ? 'yes' : 'no';
		secrets.noteDerived(value, output);
		const text = value.isYesOrNo ? verdict : output;
		if (reading) variables.setComputed(value.name, text);
		if (!this.parts.position.isInWizard) this.earlier.forgetBefore(launcher.count);
		if (reading && !value.once) this.earlier.note(commands, {value, answersKey, text});
		if (reading?.status === threw && frontEnd.asker.refresh) {
			const {text, output: cause} = launcher.failureOf(value, '', reading);
			frontEnd.asker.notify(`${text}: ${cause}`);
		}
		frontEnd.asker.refresh?.();
	}
}

function ignore(): void {}
