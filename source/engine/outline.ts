import {allItems, hasVariable, isBlock, isPicker, unnamed} from '../menufile/items.js';
import type {Block, Item, ItemOf, Menu} from '../menufile/menu.js';

/** An index of the menu: finds items by name or parent, and the items that set each variable. */
export class Outline {
	/** Every item, in file order. */
	items: readonly Item[] = [];
	withDefaultFrom: readonly Item[] = [];
	withOnChange: readonly Item[] = [];
	computed: readonly ItemOf<'computed'>[] = [];
	/** The items that set each variable. */
	readonly owners = new Map<string, Item[]>();
	private blocks: readonly Block[] = [];
	private parents?: ReadonlyMap<Item, Block>;
	private indexes?: ReadonlyMap<Item, number>;

	constructor(private readonly menu: Menu) {
		this.index();
	}

	/** Call this again when the menu's items have changed. */
	index(): void {
		this.owners.clear();
		this.parents = undefined;
		this.indexes = undefined;
		this.items = allItems(this.menu.items);
		// One pass over all items: a long menu has few of any other kind.
		const special = this.items.filter(item => item.kind !== 'command' || hasVariable(item) || item.defaultFrom);
		this.withDefaultFrom = special.filter(item => item.defaultFrom);
		this.withOnChange = special.filter(item => item.onChange && hasVariable(item));
		this.computed = special.filter(item => item.kind === 'computed');
		this.blocks = special.filter(isBlock);
		for (const item of special.filter(({seed}) => seed)) {
			if (!this.owners.get(item.name)?.push(item)) this.owners.set(item.name, [item]);
		}
	}

	parentOf(item: Item): Block | undefined {
		this.parents ??= new Map(this.blocks.flatMap(block => block.items.map(child => [child, block])));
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
		return this.wizardOf(item) !== undefined;
	}

	/** Whether an item is a page of fields: a submenu in a wizard or in such a page, unless it picks from a list. */
	isPage(item: Item): boolean {
		const parent = item.kind === 'menu' && !isPicker(item) && this.parentOf(item);
		return Boolean(parent && (parent.kind === 'wizard' || this.isPage(parent)));
	}

	/** Whether a computed value is only there to be seen: a row of a menu, which nothing but its label names. */
	isStatusRow(item: Item): boolean {
		return item.kind === 'computed' && item.isNamedByLabel === true && !item.once && !item.hidden && !this.isStep(item);
	}

	/** The outermost wizard around an item. */
	wizardOf(item: Item): Block | undefined {
		const parent = this.parentOf(item);
		return parent && (this.wizardOf(parent) ?? (parent.kind === 'wizard' ? parent : undefined));
	}

	/** The wizard step that an item is, or lies in. The first button of a radio group stands for all of it. */
	stepOf(item: Item): Item | undefined {
		const parent = this.parentOf(item);
		if (parent?.kind !== 'wizard') return parent && this.stepOf(parent);
		return item.kind === 'radio' ? this.owners.get(item.name)?.find(other => this.isOneQuestion(other, item)) : item;
	}

	/** Whether two items are the same, or are buttons of one radio group. */
	isOneQuestion(one: Item, other: Item): boolean {
		const areButtons = one.kind === 'radio' && other.kind === 'radio' && one.name === other.name;
		return one === other || (areButtons && this.wizardOf(one) === this.wizardOf(other));
	}

	/** An item's place in file order. */
	indexOf(item: Item): number {
		this.indexes ??= new Map(this.items.map((each, index) => [each, index]));
		return this.indexes.get(item) ?? -1;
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
