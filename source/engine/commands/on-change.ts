import type {Item} from '../../menufile/menu.js';
import type {Outcome} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {Questions} from '../questions/questions.js';
import type {AnswerStore} from '../state/answer-store.js';
import {areSame} from '../state/same-value.js';
import type {Variables} from '../state/variables.js';
import type {Commands} from './commands.js';

type Parts = Readonly<{
	outline: Outline;
	variables: Variables;
	answers: AnswerStore;
	questions: Questions;
	commands: Commands;
}>;

/** Runs the `onchange` commands. */
export class OnChangeCommands {
	/** For each variable with an `onchange`, the value last applied to the machine. At first that is its default. */
	private readonly appliedValues = new Map<string, string | undefined>();
	private readonly changed = new Set<string>();

	/** It must be made before any preset is applied. */
	constructor(private readonly parts: Parts) {
		for (const {name} of parts.outline.withOnChange) this.appliedValues.set(name, parts.variables.peek(name));
	}

	/** Whether an item's default still matters although it has an answer. */
	needsDefault({name}: Item): boolean {
		return this.appliedValues.has(name) && !this.changed.has(name);
	}

	noteDefault(item: Item, value: string | undefined): void {
		if (this.needsDefault(item)) this.appliedValues.set(item.name, value);
	}

	/** Notes that something else has put the machine into this state. */
	noteState({name}: Item, value: string | undefined): void {
		this.appliedValues.set(name, value);
	}

	/** Runs an item's `onchange` if its answer is new. If that fails, the old answer returns. */
	async apply(item: Item): Promise<Outcome> {
		const {outline, variables, answers, questions, commands} = this.parts;
		const {name} = item;
		if (!this.appliedValues.has(name) || !item.seed) return 'done';
		const [old, value] = [this.appliedValues.get(name), variables.peek(name)];
		const group = item.kind === 'radio' ? (outline.owners.get(name) ?? []) : [item];
		const chosen = group.find(each => variables.isOn(each)) ?? item;
		const script = chosen.onChange ?? group.find(each => each.onChange)?.onChange;
		if (!script || areSame(item, old, value)) return 'done';

		const failed = await commands.run(chosen, script, 'quiet');
		this.changed.add(name);
		if (!failed) {
			this.appliedValues.set(name, value);
			return 'done';
		}
		answers.store(item, old);
		await questions.showFailure(chosen, failed);
		return 'undone';
	}
}
