import {isMark, isPassword, rulesOf} from '../../menufile/items.js';
import {valueTypeOf} from '../../menufile/kinds.js';
import type {Item} from '../../menufile/menu.js';
import {finishPath} from '../../text/paths.js';
import {isYes, truthOf} from '../../text/truth.js';
import type {Commands} from '../commands/commands.js';
import type {Launcher} from '../commands/launcher.js';
import type {OnChangeCommands} from '../commands/on-change.js';
import type {Display} from '../display.js';
import {cancel} from '../front-end.js';
import type {Failed} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {Questions} from '../questions/questions.js';
import type {AnswerStore} from '../state/answer-store.js';
import type {Position} from '../state/position.js';
import type {PreAnswered} from '../state/pre-answered.js';
import type {Secrets} from '../state/secrets.js';
import type {Variables} from '../state/variables.js';
import type {ComputedValues} from './computed.js';
import {valueIn} from './computed.js';
import {mayUseAny, namesBehind} from './dependencies.js';
import {type Sources, sourcesOf} from './sources.js';

type Parts = Readonly<{
	outline: Outline;
	position: Position;
	variables: Variables;
	secrets: Secrets;
	answers: AnswerStore;
	preAnswered: PreAnswered;
	display: Display;
	questions: Questions;
	launcher: Launcher;
	computed: ComputedValues;
	commands: Commands;
	onChange: OnChangeCommands;
}>;

/** Whether an item has nothing to fall back on. A mark is simply off, and a confirmation needs its go-ahead anyway. */
function needsItsDefault(item: Item, variables: Variables): boolean {
	const rules = rulesOf(item);
	const other = variables.defaultOutputs.has(item) ? item.default : variables.defaultOf(item);
	return rules !== undefined && !rules.isOptional && other === '';
}

/** Runs the `defaultfrom` commands when they are due. */
export class Defaults {
	/** For each item, the variables' version and the command count when its `defaultfrom` last ran. */
	private readonly readAt = new Map<Item, {readonly changes: number; readonly commands: number}>();
	/** For each item, what its default was last derived from. */
	private readonly sources = new Map<Item, Sources>();

	/** The items whose `defaultfrom` failed when it last ran. */
	private readonly failures = new Map<Item, Failed>();
	/** Is told of an item whose value is needed, and was to come from a `defaultfrom` that failed. */
	onMissing = (_item: Item, _failed: Failed): void => {};

	constructor(private readonly parts: Parts) {}

	/** Reads an item's default, or its radio group's, unless nothing has happened since it was last read. */
	async read(item: Item, {isEarly = false} = {}): Promise<void> {
		const group = item.kind === 'radio' ? this.parts.outline.owners.get(item.name) : undefined;
		for (const each of group ?? [item]) {
			if (this.isDue(each)) await this.readOne(each, isEarly);
			else if (!isEarly && this.follows(each) && (await this.hasNewSource(each))) await this.deriveAgain(each);
		}
		if (!isEarly) this.require(item);
	}

	/** Lets each accepted default follow its source. */
	async readAccepted(): Promise<void> {
		for (const item of this.parts.outline.withDefaultFrom) if (this.follows(item)) await this.read(item);
	}

	/** Whether a default was derived from values that have changed since, as far as that shows without running it. */
	isOutdated(item: Item): boolean {
		const change = this.changeInSources(item);
		return change === 'named' || (change === 'others' && mayUseAny(item.defaultFrom ?? ''));
	}

	/** Makes an item's `defaultfrom` due, as if it had never run. */
	forget(item: Item): void {
		this.readAt.delete(item);
		this.sources.delete(item);
		this.failures.delete(item);
	}

	/** Reports the missing answers that a command may use, or without a command all of them. */
	requireFor(script?: string): void {
		const names = script === undefined || mayUseAny(script) ? undefined : namesBehind(this.parts.outline, script);
		for (const item of this.failures.keys()) if (item.seed && (!names || names.has(item.name))) this.require(item);
	}

	private require(item: Item): void {
		const {variables, answers, preAnswered, display} = this.parts;
		const failed = this.failures.get(item);
		if (!failed || answers.has(item) || !variables.exists(item) || !needsItsDefault(item, variables)) return;
		this.onMissing(item, failed);
		// It was to be taken without asking, for the sake of that default.
		if (preAnswered.has(item)) preAnswered.add([item], {refusal: display.say('needed')});
	}

	/** Reads the defaults of steps that are shown before their turn. A failure is ignored: an earlier step may fix it. */
	async readShown(names: readonly string[]): Promise<void> {
		const {outline, variables} = this.parts;
		if (outline.withDefaultFrom.length === 0) return;
		for (const item of [...new Set(names)].flatMap(name => outline.owners.get(name) ?? [])) {
			if (outline.isStep(item) && variables.exists(item)) await this.read(item, {isEarly: true});
		}
	}

	/** Gives the variables outside wizards their defaults: any command may use them before they are asked. */
	async readNew(): Promise<void> {
		const {outline, variables, launcher, computed} = this.parts;
		const read: Item[] = [];
		for (const item of outline.withDefaultFrom) {
			// A checkbox, a radio button or an item with an `onchange` shows the machine's state, which any command may have changed.
			const showsState = isMark(item) || item.onChange !== undefined;
			const last = this.readAt.get(item);
			const isNew = !last || (showsState && last.commands !== launcher.count);
			if (!item.seed || !isNew || outline.isStep(item)) continue;
			if (item.when) await computed.waitFor([item.name]);
			if (!this.isDue(item)) continue;
			await this.readOne(item, false);
			read.push(item);
		}
		for (const item of read) this.readAt.set(item, {changes: variables.version, commands: launcher.count});
	}

	/** Whether an item's answer is a derived default that was merely accepted. With `onchange`, it is the machine's state. */
	private follows(item: Item): boolean {
		const {answers, variables, position} = this.parts;
		if (position.lacksChoice(item)) return false;
		return Boolean(item.defaultFrom) && !item.onChange && answers.isAccepted(item) && variables.exists(item);
	}

	private changeInSources(item: Item): keyof Sources | undefined {
		const last = this.sources.get(item);
		if (!last) return undefined;
		const now = sourcesOf(this.parts.outline, this.parts.variables, item);
		return (['named', 'others'] as const).find(part => now[part] !== last[part]);
	}

	/**
	 * Whether an accepted default must be derived again. If only variables that its command does not name have changed,
	 * it runs twice: an output that differs every time, such as a random name, has no source and stays.
	 */
	private async hasNewSource(item: Item): Promise<boolean> {
		const {commands, computed, outline, variables} = this.parts;
		const script = item.defaultFrom ?? '';
		await computed.waitForCommand(script, 'quick');
		const change = this.changeInSources(item);
		if (change !== 'others') return change === 'named';
		const first = await commands.read(item, script);
		if (first === cancel || first.status !== 0) return true;
		if (valueIn(first.output) !== variables.defaultOutputs.get(item)) {
			const second = await commands.read(item, script);
			if (second === cancel || second.output === first.output) return true;
		}
		this.sources.set(item, sourcesOf(outline, variables, item));
		return false;
	}

	/** If the command fails now, the value that came from the old source is gone all the same. */
	private async deriveAgain(item: Item): Promise<void> {
		const {answers, variables} = this.parts;
		answers.discard(item);
		variables.resetDefault(item);
		await this.readOne(item, false);
		if (!item.seed || this.failures.has(item)) return;
		const value = variables.peek(item.name);
		// Accepting a path in its box drops a last slash.
		answers.store(item, value && valueTypeOf(item) === 'path' ? finishPath(value, '~') : value);
	}

	private isDue(item: Item): boolean {
		const {variables, launcher, onChange, outline} = this.parts;
		if (!item.defaultFrom || !variables.exists(item) || this.parts.position.lacksChoice(item)) return false;
		// An answered item is still read if its `onchange` must compare with the default, or if it shows the machine's state.
		const isSetting = item.onChange !== undefined && !outline.isStep(item);
		if (this.isOwnAnswer(item) && !onChange.needsDefault(item) && !isSetting) return false;
		const last = this.readAt.get(item);
		return last?.changes !== variables.version || last.commands !== launcher.count;
	}

	/** Whether an item has an answer. An accepted default that holds a password does not count, so that it is derived again. */
	private isOwnAnswer(item: Item): boolean {
		const {variables, answers, secrets} = this.parts;
		const output = item.seed && variables.defaultOutputs.get(item);
		const isAccepted = output !== undefined && output === variables.peek(item.name);
		return answers.has(item) && !(isAccepted && !isPassword(item) && secrets.hides(item, output));
	}

	private async readOne(item: Item, isEarly: boolean): Promise<void> {
		const {variables, commands, launcher, questions} = this.parts;
		const reading = await commands.read(item, item.defaultFrom ?? '');
		this.failures.delete(item);
		if (reading !== cancel && reading.status === 0) this.apply(item, valueIn(reading.output));
		else if (isEarly) return;
		else if (reading !== cancel) {
			const failed = launcher.failureOf(item, 'defaultfrom', reading);
			// Status 0 says that the run can go on without it.
			if (!commands.ignoresInDryRun(failed)) {
				this.failures.set(item, failed);
				await questions.showFailure(item, {...failed, status: 0});
			}
		}
		variables.markRead(item.name);
		this.sources.set(item, sourcesOf(this.parts.outline, variables, item));
		this.readAt.set(item, {changes: variables.version, commands: launcher.count});
	}

	private apply(item: Item, output: string): void {
		const {variables, secrets, onChange, answers, outline} = this.parts;
		const isAnswered = this.isOwnAnswer(item);
		const lastOutput = variables.defaultOutputs.get(item);
		variables.defaultOutputs.set(item, output);
		secrets.noteDerived(item, output);
		const value = isMark(item) ? this.markValueAfter(item, output) : variables.setDefault(item, output);
		if (!item.seed) return;
		onChange.noteDefault(item, value);
		const hasOutputChanged = lastOutput !== output && item.onChange && !onChange.needsDefault(item);
		if (hasOutputChanged) onChange.noteState(item, value);
		if (hasOutputChanged || !isAnswered) answers.follow(item, value);
		if (!outline.isStep(item)) variables.setStarting(item.name, value);
	}

	/** The value of a checkbox's or radio group's variable, after its `defaultfrom` has printed this. */
	private markValueAfter(item: Item, output: string): string | undefined {
		const {variables, outline} = this.parts;
		const isTruth = truthOf(output) !== undefined;
		if (item.kind === 'checkbox' && (isTruth || output === '' || output === item.default)) {
			if (item.default === '') variables.setDefault(item, isYes(output) ? output : 'yes');
			return isYes(output) || (!isTruth && output !== '') ? variables.defaultOf(item) : undefined;
		}
		const present = variables.peek(item.name);
		if (
			item.kind === 'radio' &&
			output !== '' &&
			outline.owners.get(item.name)?.some(each => each.default === output)
		) {
			return output;
		}
		if (item.kind === 'radio' && item.default !== '') return isYes(output) ? item.default : present;
		// Any other output is the mark's own value.
		const wasOn = variables.isOn(item);
		variables.setDefault(item, output);
		return wasOn ? output : present;
	}
}
