import {allItems, isBlock, unnamed} from '../menufile/items.js';
import type {Block, Item, ItemOf, Menu} from '../menufile/menu.js';

/** Finds items by their place in the menu, and variables by their name. */
export class Outline {
	/** Every item, in file order. */
	readonly items: readonly Item[];
	readonly withDefaultFrom: readonly Item[];
	readonly withOnChange: readonly Item[];
	readonly computed: readonly ItemOf<'computed'>[];
	/** The items that set each variable. */
	readonly owners = new Map<string, Item[]>();
	private readonly parents = new Map<Item, Block>();

	constructor(private readonly menu: Menu) {
		this.items = allItems(menu.items);
		this.withDefaultFrom = this.items.filter(item => item.defaultFrom);
		this.withOnChange = this.items.filter(item => item.onChange && item.seed);
		this.computed = this.items.filter(item => item.kind === 'computed');
		for (const block of this.items.filter(isBlock)) for (const child of block.items) this.parents.set(child, block);
		for (const item of this.items.filter(({seed}) => seed)) {
			if (!this.owners.get(item.name)?.push(item)) this.owners.set(item.name, [item]);
		}
	}

	parentOf(item: Item): Block | undefined {
		return this.parents.get(item);
	}

	/** The blocks around an item, the outermost first. */
	pathTo(item: Item): Block[] {
		const parent = this.parentOf(item);
		return parent ? [...this.pathTo(parent), parent] : [];
	}

	siblingsOf(item: Item): readonly Item[] {
		return (this.parentOf(item) ?? this.menu).items;
	}

	isStep(item: Item): boolean {
		return this.pathTo(item).some(block => block.kind === 'wizard');
	}

	named(name: string): Item[] {
		const own = this.items.filter(item => item.name === name);
		return own.length > 0 ? own : this.items.filter(item => item.aliases?.includes(name));
	}

	/** The items that can be run by name. */
	get listed(): Item[] {
		return this.items.filter(item => item.name !== unnamed && item.kind !== 'separator' && !('parameter' in item));
	}
}
