import type {Item} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import {Secrets} from './secrets.js';
import type {Variables} from './variables.js';

/** The answers that the user or a preset has given. A default is in `variables` too, but is not an answer. */
export class AnswerStore {
	readonly secrets: Secrets;
	/** How many answers have been stored in variables. */
	count = 0;
	private readonly answeredVariables = new Set<string>();
	/** Answers to items that have no variable: the last text of an `input`, or a preset confirmation. */
	private readonly remembered = new Map<Item, string>();

	constructor(
		readonly outline: Outline,
		readonly variables: Variables,
	) {
		this.secrets = new Secrets(outline, variables, item => this.recall(item) ?? variables.get(item.name));
	}

	/** Whether the user or a preset has answered this item. */
	has(item: Item): boolean {
		return item.seed ? this.answeredVariables.has(item.name) : this.remembered.has(item);
	}

	/** Keeps an answer in its item's variable. */
	store(item: Item, value: string | undefined): void {
		this.variables.set(item.name, value);
		this.variables.markRead(item.name);
		this.answeredVariables.add(item.name);
		this.count++;
	}

	/** Keeps the answer of an item that has no variable. */
	remember(item: Item, answer: string): void {
		this.remembered.set(item, answer);
	}

	recall(item: Item): string | undefined {
		return this.remembered.get(item);
	}

	/** Takes an item's answer back, and gives its variable the value that it had before. */
	forget(item: Item, before: string | undefined): void {
		if (item.seed) this.variables.set(item.name, before);
		this.answeredVariables.delete(item.name);
		this.remembered.delete(item);
	}
}
