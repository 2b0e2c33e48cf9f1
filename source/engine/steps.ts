import type {Block, Item} from '../menufile/menu.js';
import {isSelectable} from './page.js';
import type {Variables} from './variables.js';

/** A wizard's steps under the present answers. The first button of a radio group stands for all of it. */
export class Steps {
	private readonly groups = new Map<string, Item[]>();
	/** The places of the items that are a step at some times and not at others. */
	private readonly unsure: number[] = [];
	/** For each place, how many before it are always a step. */
	private readonly sureBefore = [0];

	constructor(
		private readonly wizard: Block,
		private readonly variables: Variables,
	) {
		for (const [place, item] of wizard.items.entries()) {
			if (item.kind === 'radio' && !this.groups.get(item.name)?.push(item)) this.groups.set(item.name, [item]);
			const isUnsure = item.when !== undefined || item.kind === 'radio';
			if (isUnsure) this.unsure.push(place);
			this.sureBefore.push((this.sureBefore.at(-1) ?? 0) + Number(!isUnsure && isSelectable(item)));
		}
	}

	/** The place of the first step from `place` on; -1 if there is none. */
	from(place: number): number {
		for (let next = place; next < this.wizard.items.length; next++) if (this.isStep(next)) return next;
		return -1;
	}

	/** How many steps lie before a place; with none given, how many there are. */
	countBefore(place = this.wizard.items.length): number {
		return (this.sureBefore[place] ?? 0) + this.unsure.filter(each => each < place && this.isStep(each)).length;
	}

	/** The buttons that can be chosen in a radio button's group. */
	groupOf(radio: Item): Item[] {
		return this.groups.get(radio.name)?.filter(button => this.variables.exists(button)) ?? [];
	}

	private isStep(place: number): boolean {
		const item = this.wizard.items[place];
		if (!item || !isSelectable(item)) return false;
		if (item.kind !== 'radio') return this.variables.exists(item);
		return this.groups.get(item.name)?.find(button => this.variables.exists(button)) === item;
	}
}
