import {isPicker} from '../../menufile/items.js';
import type {Block, Item, Picker} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import {type Opening, Page, type PageSource, type Step} from '../page.js';
import type {Cursor, Journal} from '../values/journal.js';
import type {Drafts} from './drafts.js';

/** Whether a step has put a question to the user, and whether it has run a command. */
export type Events = {wasAsked: boolean; hasRun: boolean};

/** The open submenus and wizards, the outermost first. In a wizard, also the step and the unsent texts. */
export type Location = Pick<Cursor, 'trail'> & Partial<Cursor> & {readonly step?: Step; readonly drafts?: Drafts};

/** Where the user is in the menu. */
export class Position {
	private place: Location = {trail: []};
	private observers = new Set<Events>();

	constructor(private readonly source: PageSource & {readonly outline: Outline; readonly journal: Journal}) {}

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

	/** Moves to `place` while `work` lasts. A submenu stays within the wizard steps that it was opened from. */
	async at<Result>(place: Location, work: () => Promise<Result>): Promise<Result> {
		const {journal} = this.source;
		const [before, cursor] = [this.place, journal.cursor];
		this.place = place;
		journal.cursor = {trail: place.trail, steps: place.steps ?? cursor.steps, isEdit: place.isEdit};
		try {
			return await work();
		} finally {
			this.place = before;
			journal.cursor = cursor;
		}
	}

	/** Does `work` with these items of a page of fields as steps too. */
	atSteps<Result>(items: readonly Item[], work: () => Promise<Result>): Promise<Result> {
		return this.at({...this.place, steps: [...this.source.journal.cursor.steps, ...items]}, work);
	}

	/** Does `work` within the present step, where Esc leads back to an earlier part of that step. */
	withWayBack<Result>(work: () => Promise<Result>): Promise<Result> {
		const {step} = this.place;
		return this.at({...this.place, step: step && Object.create(step, {escape: {value: 'back'}})}, work);
	}

	/** Does `work` as in a menu. The open wizards do not hear of its questions and commands. */
	outsideStep<Result>(work: () => Promise<Result>): Promise<Result> {
		const {observers} = this;
		this.observers = new Set();
		return this.at({trail: this.trail}, work).finally(() => {
			this.observers = observers;
		});
	}

	/** Notes in `events` what happens while `work` lasts, also if that throws. */
	observe<Result>(events: Events, work: () => Promise<Result>): Promise<Result> {
		this.observers.add(events);
		return work().finally(() => this.observers.delete(events));
	}

	note(event: keyof Events): void {
		for (const events of this.observers) events[event] = true;
	}
}
