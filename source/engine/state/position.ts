import type {Block} from '../../menufile/menu.js';
import {type Opening, Page, type PageSource, type Step} from '../page.js';
import type {Drafts} from './drafts.js';

/** The open submenus and wizards, the outermost first. In a wizard, also the step and the unsent texts. */
export type Place = {readonly trail: readonly Block[]; readonly step?: Step; readonly drafts?: Drafts};

/** Where the user is in the menu. */
export class Position {
	private place: Place = {trail: []};

	constructor(private readonly source: PageSource) {}

	get trail(): readonly Block[] {
		return this.place.trail;
	}

	get drafts(): Drafts | undefined {
		return this.place.drafts;
	}

	get isInWizard(): boolean {
		return this.place.step !== undefined;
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
