import {setTimeout as sleep, setImmediate as turn} from 'node:timers/promises';
import type {Item, ItemOf} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import type {Launcher} from '../commands/launcher.js';
import {cancel, type FrontEnd, type PendingReading, type Reading, threw} from '../front-end.js';
import {ItemFailure} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {AnswerStore} from '../state/answer-store.js';
import type {Secrets} from '../state/secrets.js';
import type {Variables} from '../state/variables.js';
import {mayUseAny, namesDeciding, namesUsed} from './dependencies.js';

type Parts = Readonly<{
	outline: Outline;
	variables: Variables;
	secrets: Secrets;
	answers: AnswerStore;
	frontEnd: FrontEnd;
	launcher: Launcher;
}>;

type Value = ItemOf<'computed'>;

/** One reading of a value. It begins once the values that it needs are there, and not at all if its `when` fails. */
type Attempt = {
	readonly epoch: string;
	readonly begun: Promise<PendingReading | undefined>;
	readonly reading: Promise<Reading | undefined>;
	isOver: boolean;
};

// Milliseconds that the user is kept waiting for values that can be done without.
const grace = 400;

/** A command's output as a value: without its last line ends. */
export const valueIn = (output: string): string => output.replaceAll('\r\n', '\n').replace(/(?<!\n)\n+$/, '');

/** Reads the `valuefrom` items: side by side, only when something needs them, and again after any answer or command. */
export class Computed {
	private readonly runs = new Map<Value, Attempt>();
	/** Those that have once outlasted the grace. */
	private readonly slow = new Set<Value>();
	private lastStart: Promise<unknown> = Promise.resolve();

	constructor(private readonly parts: Parts) {}

	/** Starts reading the values that these variables depend on. The front end is told as each arrives. */
	refresh(names: readonly string[]): void {
		for (const value of this.behind(names)) this.runOf(value);
	}

	/** Waits until the values that these variables depend on are fresh. Resolves to false if the user cancels that. */
	async settle(names: readonly string[]): Promise<boolean> {
		for (const [value, run] of this.behind(names).map(each => [each, this.runOf(each)] as const)) {
			const begun = await run.begun;
			if (!run.isOver && (await begun?.wait()) === cancel) {
				this.stop();
				this.parts.variables.setComputed(value.name, undefined);
				return false;
			}
			const reading = await run.reading;
			if (reading?.status !== threw) continue;
			this.runs.delete(value);
			throw new ItemFailure(this.parts.launcher.failureOf(value, '', reading));
		}
		return true;
	}

	/** Like `settle`, but it does not wait for slow values. */
	async settleBriefly(names: readonly string[]): Promise<void> {
		const awaited = this.behind(names).filter(value => !this.runOf(value).isOver && !this.slow.has(value));
		if (awaited.length === 0) return;
		const timer = new AbortController();
		const all = Promise.all(awaited.map(value => this.runOf(value).reading));
		await Promise.race([all, sleep(grace, undefined, {signal: timer.signal}).catch(() => {})]);
		timer.abort();
		for (const value of awaited) if (!this.runOf(value).isOver) this.slow.add(value);
	}

	/** Readies the values for a command: those that it names, and of the `others` as many as the user can wait for. */
	async settleFor(script: string, others: 'all' | 'quick' | 'none'): Promise<boolean> {
		const {outline, frontEnd} = this.parts;
		if (outline.computed.length === 0 || script === '') return true;
		const all = outline.computed.map(value => value.name);
		if (others === 'all' || mayUseAny(script) || !frontEnd.asker.refresh) return this.settle(all);
		if (others === 'quick') await this.settleBriefly(all);
		return this.settle(namesUsed(script));
	}

	/** Ends the commands that are still running. */
	stop(): void {
		for (const value of this.runs.keys()) this.abandon(value);
	}

	private abandon(value: Value): void {
		const run = this.runs.get(value);
		this.runs.delete(value);
		if (run && !run.isOver) run.begun.then(begun => begun?.stop(), ignore);
	}

	/** The values that these variables depend on, each after those that it needs itself. */
	private behind(names: readonly string[]): Value[] {
		const {outline} = this.parts;
		if (outline.computed.length === 0) return [];
		const found: Value[] = [];
		const seen = new Set<string>();
		const visit = (name: string): void => {
			if (seen.has(name)) return;
			seen.add(name);
			for (const owner of outline.owners.get(name) ?? []) {
				for (const other of owner.kind === 'computed' ? this.needsOf(owner) : namesDeciding(outline, owner))
					visit(other);
				if (owner.kind === 'computed') found.push(owner);
			}
		};
		for (const name of names) visit(name);
		return found;
	}

	private needsOf(value: Value): string[] {
		const {outline} = this.parts;
		const earlier = mayUseAny(value.valueFrom) ? outline.computed.slice(0, outline.computed.indexOf(value)) : [];
		return [...namesDeciding(outline, value), ...namesUsed(value.valueFrom), ...earlier.map(({name}) => name)];
	}

	/** Changes with every answer and command, and with each default that the value may depend on. */
	private epochOf(value: Value): string {
		const {answers, launcher, variables, outline} = this.parts;
		const isAsked = (name: string): boolean => outline.owners.get(name)?.[0]?.kind !== 'computed';
		const inputs = [...this.behind([value.name]), value].flatMap(each =>
			mayUseAny(each.valueFrom)
				? String(variables.version)
				: this.needsOf(each)
						.filter(isAsked)
						.map(name => variables.peek(name)),
		);
		return JSON.stringify([answers.count, launcher.count, inputs]);
	}

	/** Whether a command's output decides if this item exists. */
	decides(item: Item): boolean {
		return this.behind(namesDeciding(this.parts.outline, item)).length > 0;
	}

	private runOf(value: Value): Attempt {
		const {launcher, variables} = this.parts;
		const epoch = this.epochOf(value);
		const known = this.runs.get(value);
		if (known?.epoch === epoch) return known;
		this.abandon(value);
		// Only runs that exist already are waited for, so values that name each other cannot wait in a circle.
		const needed = this.behind(this.needsOf(value)).map(other => this.runs.get(other)?.reading);
		const isWanted = (): boolean => this.runs.get(value) === run;
		const begun = Promise.all(needed)
			.then(() => this.nextTurn())
			.then(() => (isWanted() && variables.exists(value) ? launcher.begin(value, value.valueFrom) : undefined));
		const reading = begun
			.then(job => job?.result)
			.then(result => {
				run.isOver = true;
				if (isWanted()) this.keep(value, result);
				return result;
			});
		reading.catch(ignore); // Whoever waits for it gets the error.
		const run: Attempt = {epoch, begun, reading, isOver: false};
		this.runs.set(value, run);
		return run;
	}

	/** Starting a command takes milliseconds, so keys get their turn between any two. */
	private nextTurn(): Promise<unknown> {
		this.lastStart = this.lastStart.then(() => turn());
		return this.lastStart;
	}

	private keep(value: Value, reading: Reading | undefined): void {
		const {variables, secrets, frontEnd, launcher} = this.parts;
		const isOk = reading?.status === exitStatus.ok;
		const output = isOk ? valueIn(reading.output) : '';
		const verdict = isOk ? 'yes' : 'no';
		secrets.noteDerived(value, output);
		if (reading) variables.setComputed(value.name, value.isYesOrNo ? verdict : output);
		if (reading?.status === threw && frontEnd.asker.refresh) {
			const {text, output: cause} = launcher.failureOf(value, '', reading);
			frontEnd.asker.notify(`${text}: ${cause}`);
		}
		frontEnd.asker.refresh?.();
	}
}

function ignore(): void {}
