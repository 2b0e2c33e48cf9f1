import {allItems, isAction} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import type {Session} from '../session.js';
import type {StepList} from './step-list.js';

/** A step and what it holds: a submenu's items, or a task's parameters. */
const within = (steps: readonly Item[]): Item[] => allItems(steps).filter(item => item.kind !== 'computed');

/**
 * Keeps a winding walk's values equal to a straight walk's. Going back sets the answers from there on aside, and each
 * comes back when its step is asked again.
 */
export class StepAnswers {
	/** The steps that this run has come to. */
	private readonly reached = new Set<Item>();
	/** The defaults that had been read for steps with no answer, before the user went back. */
	private readonly defaults = new Map<Item, string | undefined>();

	constructor(
		private readonly session: Session,
		private readonly steps: StepList,
	) {}

	/** Sets aside all that the steps from this place on have been given. */
	rewindTo(place: number): void {
		const {answers, variables} = this.session;
		const earlier = new Set(this.steps.items.slice(0, place).flatMap(step => (step.seed ? step.name : [])));
		for (const item of within(this.steps.items.slice(place))) {
			if (this.reached.delete(item) && item.seed && !answers.has(item) && !earlier.has(item.name)) {
				if (!variables.isUnread(item.name)) this.defaults.set(item, variables.peek(item.name));
				answers.settle(item);
			}
			answers.setAside(item);
		}
	}

	/** Decides whether a step's answer counts, now that its turn has come. */
	arriveAt(step: Item): void {
		const {answers} = this.session;
		// Only an unfinished run can have left answers ahead.
		if (isAction(step) && this.steps.isDue(step)) this.rewindTo(this.steps.items.indexOf(step) + 1);
		for (const item of within([step])) {
			this.reached.add(item);
			if (this.counts(step, item)) answers.bringBack(item);
			else if (!answers.isAside(item)) {
				answers.setAside(item);
				// An answer that has itself turned its question off, as with `askwhen = !token`, stays.
				if (this.counts(step, item)) answers.bringBack(item);
			}
		}
	}

	/** Brings back the answers that still count from this place on, for a wizard that is left unfinished. */
	leaveAt(place: number): void {
		const {answers, defaults, variables} = this.session;
		for (const step of this.steps.items.slice(place)) {
			for (const item of within([step])) {
				if (defaults.isOutdated(item) && (!answers.has(item) || answers.isAccepted(item))) {
					if (this.counts(step, item)) answers.bringBack(item);
					if (answers.isAccepted(item)) answers.discard(item);
				} else if (this.counts(step, item) && answers.isAside(item)) answers.bringBack(item);
				else if (this.defaults.has(item) && !answers.has(item) && !this.reached.has(item)) {
					variables.set(item.name, this.defaults.get(item));
					variables.markRead(item.name);
				}
			}
		}
	}

	private counts(step: Item, item: Item): boolean {
		const {steps, session} = this;
		const asked = (step.kind === 'radio' && steps.groupOf(step)[0]) || step;
		return steps.isDue(asked) && (steps.askWhenHolds(asked) || session.answers.isReviewed(item));
	}
}
