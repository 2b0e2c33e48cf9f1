import {hasStateAsDefault, hasVariable, rulesOf} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import type {Display} from '../display.js';
import type {FrontEnd} from '../front-end.js';
import type {Failed} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {AnswerStore} from '../values/answer-store.js';
import {reliesOn} from '../values/dependencies.js';
import type {Journal} from '../values/journal.js';
import type {Readings} from '../values/readings.js';
import type {Variables} from '../values/variables.js';
import type {Commands} from './commands.js';
import type {Launcher} from './launcher.js';
import type {PreAnswered} from './pre-answered.js';
import type {Questions} from './questions.js';
import {type Needs, needsOf, type Settler} from './settler.js';

type Parts = Readonly<{
	outline: Outline;
	journal: Journal;
	readings: Readings;
	variables: Variables;
	answers: AnswerStore;
	preAnswered: PreAnswered;
	frontEnd: FrontEnd;
	display: Display;
	questions: Questions;
	launcher: Launcher;
	settler: Settler;
	commands: Commands;
}>;

/** The status of a `defaultfrom` that the user would not wait for. */
const cancelled = -2;

/** Waits for `defaultfrom` commands, and reports those that fail. */
export class DefaultReader {
	/** Is told of an item whose value is needed, and was to come from a `defaultfrom` that failed. */
	onMissing = (_item: Item, _failed: Failed): void => {};
	/** The last failure that was reported for each item. In a dry run, one may be excused. */
	private readonly reported = new Map<Item, Failed & {readonly isExcused: boolean}>();

	constructor(private readonly parts: Parts) {}

	/**
	 * Reads the default of an item that is about to be asked, or its radio group's. Resolves to false on a cancel.
	 * With `isQuiet`, a failure is not reported yet.
	 */
	async read(item: Item, {isQuiet = false} = {}): Promise<boolean> {
		const {outline, journal, answers, variables} = this.parts;
		if (outline.withDefaultFrom.length === 0) return true;
		const group = item.kind === 'radio' ? (outline.owners.get(item.name) ?? []) : [item];
		// An `onchange` compares even a preset with the default.
		const isWanted = (each: Item): boolean => !answers.has(each) || answers.follows(each) || Boolean(each.onChange);
		const derived = group.filter(each => each.defaultFrom && variables.exists(each) && isWanted(each));
		for (const each of derived) if (!answers.has(each) || each.onChange) journal.open(each);
		if (!(await this.wait(values => derived.flatMap(each => values.reading(each).needs)))) return false;
		if (isQuiet) return true;
		await this.report(derived);
		this.require(item);
		return true;
	}

	/** Reads the defaults outside wizards that are new, or that show a state which a command may have changed. */
	async readNew(): Promise<void> {
		const {outline, journal, variables, frontEnd, settler} = this.parts;
		const outside = outline.withDefaultFrom.filter(item => hasVariable(item) && !outline.isStep(item));
		const isDue = (item: Item): boolean => {
			const reading = variables.readingOf(item);
			return !reading || (hasStateAsDefault(item) && reading.time < journal.lastCommand);
		};
		const needs = needsOf(outside.filter(isDue).map(({name}) => name));
		if (frontEnd.asker.refresh) {
			// A menu need not wait for a slow computed value, even if a default does.
			await settler.briefly(needs);
			await this.wait(values => needs(values).filter(({item}) => item.defaultFrom));
		} else await this.wait(needs);
		await this.report(outside.filter(item => variables.exists(item)));
	}

	/** Reports the missing answers that a command relies on, or without a command all of them. */
	requireFor(script?: string): void {
		const {outline} = this.parts;
		for (const item of outline.withDefaultFrom)
			if (hasVariable(item) && this.failureOf(item) && (script === undefined || reliesOn(outline, script, item.name)))
				this.require(item);
	}

	/** Esc on a `defaultfrom` goes on without it. */
	private async wait(needs: Needs): Promise<boolean> {
		const {settler, variables, readings} = this.parts;
		while (!(await settler.until(needs))) {
			const [request] = needs(variables.now);
			if (!request?.item.defaultFrom) return false;
			readings.add(request, {status: cancelled, output: '', errors: ''});
		}
		return true;
	}

	private failureOf(item: Item): Failed | undefined {
		const reading = this.parts.variables.readingOf(item);
		if (!reading || reading.status === 0 || reading.status === cancelled) return undefined;
		return this.parts.launcher.failureOf(item, 'defaultfrom', reading);
	}

	/** Shows each failure once. */
	private async report(items: readonly Item[]): Promise<void> {
		const {commands, questions} = this.parts;
		for (const item of items) {
			const [failed, last] = [this.failureOf(item), this.reported.get(item)];
			if (!failed) this.reported.delete(item);
			if (!failed || (failed.text === last?.text && failed.output === last.output)) continue;
			const isExcused = commands.ignoresInDryRun(failed);
			this.reported.set(item, {...failed, isExcused});
			// Status 0 says that the run can go on without it.
			if (!isExcused) await questions.showFailure(item, {...failed, status: 0});
		}
	}

	/** A mark is simply off without its default, and a confirmation needs its go-ahead anyway. */
	private require(item: Item): void {
		const {variables, answers, preAnswered, display} = this.parts;
		const [failed, rules] = [item.defaultFrom && this.failureOf(item), rulesOf(item)];
		const isAnswered = answers.has(item) && !answers.follows(item);
		if (!failed || this.reported.get(item)?.isExcused || isAnswered || !variables.exists(item)) return;
		if (!rules || rules.isOptional || variables.defaultOf(item) !== '') return;
		this.onMissing(item, failed);
		// It was to be taken without asking, for the sake of that default.
		if (preAnswered.has(item)) preAnswered.add([item], {refusal: display.say('needed')});
	}
}
