import {hasVariable} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {type Outcome, outcomeOf} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {AnswerStore} from '../values/answer-store.js';
import type {Journal} from '../values/journal.js';
import {appliedState} from '../values/resolve.js';
import {areSame} from '../values/same-value.js';
import type {Variables} from '../values/variables.js';
import type {Commands} from './commands.js';
import type {Questions} from './questions.js';
import type {Settler} from './settler.js';

type Parts = Readonly<{
	outline: Outline;
	journal: Journal;
	variables: Variables;
	answers: AnswerStore;
	questions: Questions;
	settler: Settler;
	commands: Commands;
}>;

/** Runs the `onchange` commands. */
export class OnChangeCommands {
	constructor(private readonly parts: Parts) {}

	/** Runs an item's `onchange` if its answer differs from the machine's state. If that fails, the old answer returns. */
	async apply(item: Item): Promise<Outcome> {
		const {outline, journal, variables, answers, questions, settler, commands} = this.parts;
		const {name} = item;
		const owners = outline.owners.get(name) ?? [];
		if (!hasVariable(item) || !owners.some(each => each.onChange)) return 'done';
		const group = item.kind === 'radio' ? owners : [item];
		const chosen = group.find(each => variables.isOn(each)) ?? item;
		const script = chosen.onChange ?? group.find(each => each.onChange)?.onChange;
		if (!script) return 'done';

		const isKnown = await settler.waitFor([name]);
		const applied = appliedState(variables.now.sources, owners);
		// An earlier run has put the remembered answer into effect, unless a `defaultfrom` knows better.
		const remembered = owners.some(each => each.defaultFrom) ? undefined : answers.remembered(item);
		const usual = variables.unanswered(item);
		const {value: old} = applied && !applied.isOutdated ? applied : (remembered ?? {value: usual});
		const value = variables.peek(name);
		// That run's wizard may have been rolled back.
		const isInDoubt = !applied && outline.isStep(item) && !areSame(item, usual, value);
		const failed =
			isKnown && (isInDoubt || !areSame(item, old, value))
				? await outcomeOf(commands.run(chosen, script, 'quiet'))
				: undefined;
		if (isKnown && !failed) {
			journal.apply(name, value);
			return 'done';
		}
		answers.store(item, old);
		journal.apply(name, old);
		if (failed) await questions.showFailure(chosen, failed);
		return 'undone';
	}
}
