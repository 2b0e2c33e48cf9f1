import type {Item} from '../../menufile/menu.js';
import type {Session} from '../session.js';
import {answersBehind} from '../values/inputs.js';
import {isUnlisted, type StepList} from './step-list.js';

/** A computed value as a command got it, and the answers that it was made from. */
type Earlier = {readonly value: Item; readonly text: string; readonly answers: string};

/** Tells which steps are left out only because one of the wizard's commands has changed a computed value. */
export class DroppedSteps {
	private readonly beforeCommands: Earlier[][] = [];

	constructor(
		private readonly session: Session,
		private readonly steps: StepList,
	) {}

	/** Call this after a command, before any value is read again. */
	noteCommand(): void {
		const {outline, variables} = this.session;
		const read = outline.computed.filter(value => !value.once && variables.readingOf(value));
		const earlier = read.map(value => ({value, text: variables.peek(value.name) ?? '', answers: this.keyOf(value)}));
		if (earlier.length > 0) this.beforeCommands.push(earlier);
	}

	has(item: Item): boolean {
		const {steps, session} = this;
		const group = item.kind === 'radio' ? steps.groupOf(item) : [item];
		if (this.beforeCommands.length === 0 || isUnlisted(item) || group.some(each => steps.isSeen(each))) return false;
		const differs = ({value, text, answers}: Earlier): boolean =>
			text !== session.variables.peek(value.name) && answers === this.keyOf(value);
		return this.beforeCommands.some(earlier => {
			const changed = new Map(earlier.filter(differs).map(({value, text}) => [value.name, text]));
			if (changed.size === 0) return false;
			const before = session.variables.assuming(changed);
			return steps.isDue(item) ? steps.isSeen(item, before) : steps.isDue(item, before);
		});
	}

	private keyOf(value: Item): string {
		return JSON.stringify(answersBehind(this.session.variables.now, value));
	}
}
