import type {Item} from '../../menufile/menu.js';

/** A wrong preset, and why it is wrong. */
export type Refused = {readonly value?: string; readonly refusal: string};

/** The items whose answers came from their own flags or under `--skip-answered`, and so need not be asked. */
export class PreAnswered {
	private readonly items = new Set<Item>();
	private readonly refused = new Map<Item, Refused>();

	/** The items whose answers a resume file could not keep. Their defaults must not stand in unseen. */
	readonly mustAskAgain = new Set<Item>();

	add(items: readonly Item[], refused?: Refused): void {
		for (const item of items) {
			this.items.add(item);
			if (refused) this.refused.set(item, refused);
		}
	}

	/** Has these items' questions say why an earlier answer was not taken. They are asked as usual. */
	refuse(items: readonly Item[], refused: Refused): void {
		for (const item of items) this.refused.set(item, refused);
	}

	isRefused(item: Item): boolean {
		return this.refused.has(item);
	}

	all(): Item[] {
		return [...this.items];
	}

	has(item: Item): boolean {
		return this.items.has(item);
	}

	/** Why an item's preset was wrong. A second call returns undefined. */
	takeRefusal(item: Item): Refused | undefined {
		const refused = this.refused.get(item);
		this.refused.delete(item);
		return refused;
	}
}
