import {hasVariable, isPicker} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import {type Answer, type Journal, slotOf} from './journal.js';
import {areSame} from './same-value.js';
import {rememberedAnswer} from './scope.js';
import {Secrets} from './secrets.js';
import type {Variables} from './variables.js';

/** Enters the user's replies in the journal, and tells which questions have an answer. A default is no answer. */
export class AnswerStore {
	readonly secrets: Secrets;

	constructor(
		readonly outline: Outline,
		readonly variables: Variables,
		private readonly journal: Journal,
	) {
		this.secrets = new Secrets(outline, variables, journal, item => this.recall(item) ?? variables.get(item.name));
	}

	/** Whether this item has an answer, from this run or an earlier one. */
	has(item: Item): boolean {
		return this.isGiven(item) || this.remembered(item) !== undefined;
	}

	/** Whether this item's only answer is from an earlier run. */
	isRemembered(item: Item): boolean {
		return this.remembered(item) !== undefined && !this.isGiven(item);
	}

	remembered(item: Item): {readonly value: string | undefined} | undefined {
		return rememberedAnswer({outline: this.outline, journal: this.journal}, [item]);
	}

	/** Whether the user or a preset has answered this item in this run. */
	isGiven(item: Item): boolean {
		return this.journal.presets.has(slotOf(item)) || this.journal.answerTo(slotOf(item)) !== undefined;
	}

	/** Whether this item's answer is a derived default that the user left as it was, and so follows its sources. */
	follows(item: Item): boolean {
		return Boolean(item.defaultFrom) && this.journal.answerTo(slotOf(item))?.origin === 'accepted';
	}

	/** The answer of an item that has no variable, such as an `input`. */
	recall(item: Item): string | undefined {
		if (hasVariable(item)) return undefined;
		return this.follows(item)
			? this.variables.defaultOf(item)
			: (this.journal.answerTo(item)?.value ?? this.journal.presets.get(item) ?? this.remembered(item)?.value);
	}

	/** The value of an item's variable, or the answer of an item that has none. */
	present(item: Item): string | undefined {
		return hasVariable(item) ? this.variables.peek(item.name) : this.recall(item);
	}

	/** Enters a reply. One that leaves a preset or another step's answer as it was is not this item's own answer. */
	store(item: Item, value: string | undefined): void {
		const {journal, outline} = this;
		const [slot, blocks] = [slotOf(item), outline.pathTo(item)];
		const steps = journal.cursor.steps.filter(step =>
			[...blocks, item].some(each => outline.isOneQuestion(step, each)),
		);
		const own = journal.answersInScope(slot).find(answer => outline.isOneQuestion(answer.item, item));
		const offered = this.present(item) ?? (hasVariable(item) ? undefined : this.variables.defaultOf(item));
		const standing = own === journal.answerTo(slot) ? own : undefined;
		const isDefault = standing ? standing.origin === 'accepted' : !this.has(item);
		const given = journal.answerTo(slot) ?? {value: this.isRemembered(item) ? offered : journal.presets.get(slot)};
		const isChanged = isDefault
			? !areSame(item, value, offered)
			: value !== offered || (item.onChange && value !== given.value);
		const enter = (origin: Answer['origin']): void => journal.answer({item, value, origin, steps, blocks}, own);

		if (isChanged && isPicker(item)) journal.beginScope(item);
		const isEdit = journal.cursor.isEdit || steps.some(step => journal.path.get(step)?.turn === 'unasked');
		// A default that is still being read must not replace what the user has just chosen.
		const isPending = isDefault && hasVariable(item) && this.variables.variable(item.name).needs.length > 0;
		if (isChanged || isPending) enter(isEdit ? 'reviewed' : 'typed');
		else if (isDefault && own === standing) enter('accepted');
		else journal.confirm();
	}
}
