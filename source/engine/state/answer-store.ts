import type {Item} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import {areSame} from './same-value.js';
import {Secrets} from './secrets.js';
import type {Variables} from './variables.js';

/** What the user has answered to one question. */
type Answer = {
	readonly item: Item;
	value: string | undefined;
	/** `accepted` is a default that was left as it was, and `reviewed` an edit that was made from a review. */
	origin: 'accepted' | 'typed' | 'reviewed';
	/** Whether it is kept, but does not count now. */
	isAside: boolean;
};

/** What an answer is for: a variable's name, or an item that has no variable, such as an `input`. */
type Slot = string | Item;

const slotOf = (item: Item): Slot => (item.seed ? item.name : item);

/**
 * The answers that the user or a preset has given. A default is in `variables` too, but is not an answer.
 * The latest answer that is not set aside counts, or else the preset, or else the default.
 */
export class AnswerStore {
	readonly secrets: Secrets;
	/** How many times an answer in a variable has been stored or taken back. */
	count = 0;
	/** Whether what is stored is a preset. That ends when a front end is connected. */
	takesPresets = true;
	private readonly presets = new Map<Slot, string | undefined>();
	/** The latest is last. There are several if several steps set one variable. */
	private readonly given = new Map<Slot, Answer[]>();
	/** The items of the wizards that have run their commands and finished. */
	private readonly spent = new Set<Item>();

	constructor(
		readonly outline: Outline,
		readonly variables: Variables,
	) {
		this.secrets = new Secrets(outline, variables, item => this.recall(item) ?? variables.get(item.name));
	}

	/** Whether the user or a preset has answered this item. */
	has(item: Item): boolean {
		return this.presets.has(slotOf(item)) || this.latest(item) !== undefined;
	}

	/** Whether this item's answer is a default that the user has left as it was. */
	isAccepted(item: Item): boolean {
		return this.latest(item)?.origin === 'accepted' && this.latest(item) === this.own(item);
	}

	/** Whether this item's answer was edited from a review. */
	isReviewed(item: Item): boolean {
		return this.own(item)?.origin === 'reviewed';
	}

	isAside(item: Item): boolean {
		return this.own(item)?.isAside ?? false;
	}

	/** Keeps an answer in its item's variable. */
	store(item: Item, value: string | undefined): void {
		this.record(item, value, this.variables.peek(item.name));
		this.variables.set(item.name, value);
		this.variables.markRead(item.name);
		this.count++;
	}

	/** Keeps the answer of an item that has no variable. */
	remember(item: Item, answer: string): void {
		this.record(item, answer, this.recall(item) ?? this.variables.defaultOf(item));
	}

	recall(item: Item): string | undefined {
		return this.latest(item) && !item.seed ? this.latest(item)?.value : this.presets.get(item);
	}

	/** The value of an item's variable, or the answer of an item that has none. */
	present(item: Item): string | undefined {
		return item.seed ? this.variables.peek(item.name) : this.recall(item);
	}

	/** Gives a variable the value that its `defaultfrom` has printed, also in place of an answer. */
	follow(item: Item, value: string | undefined): void {
		const answer = this.latest(item);
		if (answer) answer.value = value;
		this.variables.set(item.name, value);
	}

	markReviewed(item: Item): void {
		const answer = this.own(item);
		if (answer && !answer.isAside) answer.origin = 'reviewed';
	}

	/** Takes a wrong preset back, and gives its variable the value that it had before. */
	forget(item: Item, before: string | undefined): void {
		if (item.seed) this.variables.set(item.name, before);
		this.presets.delete(slotOf(item));
	}

	/** Makes the user's answer to this step stop counting, until it is brought back. */
	setAside(item: Item): void {
		const answer = this.own(item);
		if (!answer || answer.isAside) return;
		answer.isAside = true;
		this.settle(item);
	}

	bringBack(item: Item): void {
		const answer = this.own(item);
		if (!answer?.isAside) return;
		this.put({...answer, isAside: false});
		this.settle(item);
	}

	/** Drops the user's answer to this item for good. */
	discard(item: Item): void {
		const own = this.own(item);
		this.keepOnly(item, answer => answer !== own);
		this.settle(item);
	}

	markSpent(items: readonly Item[]): void {
		for (const item of items) this.spent.add(item);
	}

	/** Whether this item was in a wizard that has run its commands and finished. */
	isSpent(item: Item): boolean {
		return this.spent.has(item);
	}

	/** Drops what finished runs have left in these items, if they are spent. Returns the items that start afresh. */
	clearSpent(items: readonly Item[]): Item[] {
		const spent = items.filter(item => item.kind !== 'computed' && this.spent.has(item));
		for (const item of spent) {
			this.keepOnly(item, answer => !this.spent.has(answer.item));
			this.variables.resetDefault(item);
			this.settle(item);
		}
		for (const item of items) this.spent.delete(item);
		return spent;
	}

	/** Gives an item's variable the answer that counts now, or else the value that it started with. */
	settle(item: Item): void {
		if (!item.seed) return;
		const {variables} = this;
		const answer = this.latest(item);
		if (this.has(item)) {
			variables.set(item.name, answer ? answer.value : this.presets.get(item.name));
			variables.markRead(item.name);
		} else variables.reset(item);
		this.count++;
	}

	private record(item: Item, value: string | undefined, offered: string | undefined): void {
		const own = this.own(item);
		if (this.takesPresets) this.presets.set(slotOf(item), value);
		else if (!areSame(item, value, offered)) this.put({item, value, origin: 'typed', isAside: false});
		else if (own && !own.isAside) this.put({...own, value});
		else if (!own && !this.has(item)) this.put({item, value, origin: 'accepted', isAside: false});
	}

	/** An answer in a menu replaces all others, since nothing can set it aside. */
	private put(answer: Answer): void {
		const {item} = answer;
		const own = this.own(item);
		this.keepOnly(item, other => other !== own && this.outline.isStep(item));
		this.given.get(slotOf(item))?.push(answer);
	}

	private keepOnly(item: Item, isKept: (answer: Answer) => boolean): void {
		this.given.set(slotOf(item), this.given.get(slotOf(item))?.filter(isKept) ?? []);
	}

	private latest(item: Item): Answer | undefined {
		return this.given.get(slotOf(item))?.findLast(answer => !answer.isAside);
	}

	/** The answer that was given at this very item. The buttons of a radio group share one. */
	private own(item: Item): Answer | undefined {
		const wizardOf = (each: Item): Item | undefined => this.outline.pathTo(each).find(({kind}) => kind === 'wizard');
		const isSibling = (other: Item): boolean =>
			item.kind === 'radio' && other.kind === 'radio' && wizardOf(other) === wizardOf(item);
		return this.given.get(slotOf(item))?.find(answer => answer.item === item || isSibling(answer.item));
	}
}
