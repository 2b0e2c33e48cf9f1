import {isPicker} from '../../menufile/items.js';
import type {Block, Item, Picker} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import {type Opening, Page, type PageSource, type Step} from '../page.js';
import type {Drafts} from './drafts.js';

/** The open submenus and wizards, the outermost first. In a wizard, also the step and the unsent texts. */
export type Place = {readonly trail: readonly Block[]; readonly step?: Step; readonly drafts?: Drafts};

/** Where the user is in the menu. */
export class Position {
	/** What was last picked in each menu that has a list. */
	readonly choices = new Map<Picker, string>();
	private place: Place = {trail: []};

	constructor(private readonly source: PageSource & {readonly outline: Outline}) {}

	get trail(): readonly Block[] {
		return this.place.trail;
	}

	get drafts(): Drafts | undefined {
		return this.place.drafts;
	}

	get isInWizard(): boolean {
		return this.place.step !== undefined;
	}

	/** The menus around an item whose lists the user has yet to pass, the outermost first. */
	pickersBefore(item: Item): Picker[] {
		const around = this.source.outline.pathTo(item).filter(isPicker);
		return around.filter(menu => !this.place.trail.includes(menu));
	}

	/** Whether an item has nothing to act on yet. None of its commands may run then. */
	lacksChoice(item: Item): boolean {
		return this.pickersBefore(item).length > 0;
	}

	page(opening?: Opening): Page {
		return new Page(this.source, this.place.trail, this.place.step, opening);
	}

	/** Moves to `place` while `work` lasts. */
	async at<Result>(place: Place, work: () => Promise<Result>): Promise<Result> {
		const before = this.place;
		this.place = place;
		try {
			return await work();
		} finally {
			this.place = before;
		}
	}
}
