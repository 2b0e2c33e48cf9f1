import type {Item} from '../../menufile/menu.js';

/** What the user has put into a wizard that is still open, so that going back loses none of it. */
export class Drafts {
	/** Whether the user has changed any answer. If so, leaving the wizard needs a confirmation. */
	hasTyping = false;
	private readonly texts = new Map<Item, string>();

	of(item: Item): string | undefined {
		return this.texts.get(item);
	}

	/** Notes what a box held when it closed. It is a draft until its item has an answer. */
	note(item: Item, held: string, offered: string): void {
		if (held !== offered) this.keep(item, held);
	}

	keep(item: Item, text: string): void {
		this.hasTyping = true;
		this.texts.set(item, text);
	}

	drop(item: Item): void {
		this.texts.delete(item);
	}
}
