import type {Item} from '../menufile/menu.js';
import {isYes} from '../text/truth.js';
import type {Question} from './front-end.js';

/** A wrong answer that was given beforehand, and why it is wrong. */
export type Refused = {readonly value?: string; readonly refusal: string};

/** The items whose answers came from their own flags or under `--skip-answered`, and so need not be asked. */
export class Given {
	private readonly items = new Set<Item>();
	private readonly refused = new Map<Item, Refused>();

	add(items: readonly Item[], refused?: Refused): void {
		for (const item of items) {
			this.items.add(item);
			if (refused) this.refused.set(item, refused);
		}
	}

	all(): Item[] {
		return [...this.items];
	}

	has(item: Item): boolean {
		return this.items.has(item);
	}

	/** Why an item's answer was wrong. It tells that only once. */
	takeRefusal(item: Item): Refused | undefined {
		const refused = this.refused.get(item);
		this.refused.delete(item);
		return refused;
	}
}

/** The reply when a question's countdown ends: what Enter would give. */
export function timeoutReply(question: Question): string {
	const {kind, value} = question;
	if (kind === 'review') return value === 'no' ? 'no' : 'yes';
	if (kind === 'confirm' || kind === 'yesno' || kind === 'view') return isYes(value) ? 'yes' : 'no';
	if (kind !== 'select') return value;
	const open = question.choices.filter(choice => !choice.disabled);
	return (open.find(choice => choice.value === value) ?? open[0])?.value ?? '';
}

/** The reply that leaves a question's value as it is; undefined if only the user can give one. */
export function standingReply({kind, value, refusal}: Question): string | undefined {
	if (refusal !== undefined || kind === 'failure' || kind === 'preview') return undefined;
	const isGoAhead = kind === 'confirm' || kind === 'review' || kind === 'view';
	if (isGoAhead && value === '') return undefined;
	if (isGoAhead || kind === 'yesno') return isYes(value) ? 'yes' : 'no';
	return value;
}
