import {isMark} from '../../../menufile/items.js';
import type {Block, Item} from '../../../menufile/menu.js';
import type {FieldRow, PageReply} from '../../field-page.js';
import type {Asker} from '../../front-end.js';
import {isFailed, type Outcome} from '../../outcome.js';
import {needsOf} from '../../parts/settler.js';
import type {Session} from '../../session.js';
import {namesShownBy} from '../../values/dependencies.js';
import {fieldsOn, groupOf, isField, isShown, itemsOn, needsNoUser, onlyAsks, shownFields, wayTo} from './contents.js';
import {Entries, isPath} from './entries.js';
import {atMarked, indexOf, moved, rowsOf, type Spot} from './rows.js';
import {arriveAtItem, fieldsNeededBy, type PageVisit, runChosen} from './visit.js';

/** Shows a page's fields together, until the user continues or goes back. A page inside it opens in its place. */
export class FillIn {
	private readonly session: Session;
	private readonly entries: Entries;
	private cursor: Spot;
	/** The values that the last chosen command left. */
	private valuesOfResults?: string;

	constructor(
		private readonly visit: PageVisit,
		private readonly fill: NonNullable<Asker['fill']>,
	) {
		this.session = visit.session;
		this.entries = new Entries(this.session);
		this.cursor = {item: visit.page, role: 'continue'};
	}

	/** With `mayPass`, the page is not shown if all its answers are settled and right. */
	async run(mayPass: boolean): Promise<Outcome> {
		const {session, entries} = this;
		const {page, edited, isSettled} = this.visit;
		if (!(await this.read())) return 'cancelled';
		for (const field of this.fields) entries.showRefusedPreset(field);
		for (const field of this.fields)
			if ((entries.hasDraft(field) || session.answers.isRemembered(field)) && !entries.refusalOf(field))
				await entries.check(field, {isEarly: true});
		const wrong = this.fields.find(field => entries.refusalOf(field));
		const open = this.fields.find(field => !isSettled(field));
		// The cursor starts below the fields that flags have answered.
		const isBelowTop = open && open !== this.fields[0] && session.outline.parentOf(open) === page;
		const start = edited ?? wrong ?? (isBelowTop ? open : undefined);
		this.cursor = start ? this.spotOf(start) : this.topOf(page);
		if (mayPass && !wrong && needsNoUser(session, page, isSettled) && (await this.finish(page))) return 'done';
		for (;;) {
			const outcome = await this.turn();
			if (outcome) return outcome;
		}
	}

	/** The page that is open. */
	private get block(): Block {
		const {item, role} = this.cursor;
		return (role === 'continue' ? item : this.session.outline.parentOf(item)) as Block;
	}

	private get fields(): Item[] {
		const {page} = this.visit;
		return fieldsOn(this.session, page).filter(field => groupOf(this.session, field).some(this.isVisible));
	}

	private get rows(): FieldRow[] {
		return rowsOf(this.session, this.entries, this.block, this.isVisible);
	}

	/** The review may open a field that is otherwise not asked. */
	private readonly isVisible = (item: Item): boolean => {
		const {page, edited} = this.visit;
		const isEdited =
			edited && wayTo(this.session, page, edited).some(each => groupOf(this.session, each).includes(item));
		return isEdited ? this.session.variables.exists(item) : isShown(this.session, page, item);
	};

	private topOf(block: Block): Spot {
		const rows = rowsOf(this.session, this.entries, block, this.isVisible);
		return atMarked(this.session, rows.find(({role}) => role !== 'label') as FieldRow);
	}

	private spotOf(item: Item): Spot {
		return this.entries.isMismatched(item) ? {item, role: 'repeat'} : atMarked(this.session, {item});
	}

	/** Brings the conditions and the defaults up to date. A default's failure is only told when its field's turn comes. */
	private async read(): Promise<boolean> {
		const {session} = this;
		for (const item of itemsOn(session, this.visit.page)) {
			if (!(await arriveAtItem(session, item))) return false;
			if (!isField(item) || !session.variables.exists(item)) continue;
			if (!(await session.defaults.read(item, {isQuiet: true})) || !(await session.settler.waitFor([item.name])))
				return false;
		}
		return true;
	}

	/** Shows the page once, and does what the user asks. Resolves to an outcome if that ends the step. */
	private async turn(): Promise<Outcome | undefined> {
		const {session, entries} = this;
		const {position, settler, defaults} = session;
		if (!(await this.read())) return 'cancelled';
		this.cursor = this.rows[indexOf(session, this.rows, this.cursor)] as FieldRow;
		if (isField(this.cursor.item)) await defaults.read(this.cursor.item);
		this.forgetStaleResults();
		const {block, rows} = this;
		const live = rows.flatMap(({item}) => [...namesShownBy(item), ...(item.kind === 'computed' ? [item.name] : [])]);
		await settler.briefly(needsOf(live));
		const cursor = indexOf(session, rows, this.cursor);
		position.note('wasAsked');
		const show = () => settler.watching(live, () => this.fill({page: position.page(), block, rows, cursor}));
		const reply = await (block === this.visit.page ? show() : position.withWayBack(show));
		const {item, role} = rows[cursor] as FieldRow;
		if (reply.typed !== undefined) entries.type(item, reply.typed, role === 'repeat');
		if (reply.action === 'back' && block === this.visit.page) return this.leave();
		const seen = this.values();
		const isBrowsing = reply.action === 'open' && reply.row === undefined;
		if (reply.typed !== undefined && entries.hasDraft(item) && !isBrowsing)
			await entries.check(item, {isEarly: role === 'text' || (reply.distance ?? 0) < 0});
		if (!(await this.read())) return undefined;
		const target = rows[reply.row ?? cursor] as FieldRow;
		this.cursor = target;
		if (reply.action === 'back') this.cursor = {item: block};
		else if (reply.action === 'move') this.cursor = moved(session, this.rows, target, reply.distance ?? 0);
		else if (target.role === 'continue') return this.continueFrom(block, seen);
		else if (this.isVisible(target.item)) await this.act(target, reply, seen);
		return undefined;
	}

	/** Esc on a page that was opened from the review drops what is not an answer yet. */
	private leave(): Outcome {
		if (this.visit.edited) for (const field of this.fields) this.entries.drop(field);
		return 'cancelled';
	}

	/** What the fields' rows show. */
	private values(): string {
		const {outline, variables} = this.session;
		const isTicked = (field: Item): boolean => isMark(field) && variables.isOn(field);
		return JSON.stringify(this.fields.map(each => [outline.indexOf(each), this.entries.valueOf(each), isTicked(each)]));
	}

	private async act(row: FieldRow, {action, distance = 1}: PageReply, seen: string): Promise<void> {
		const {session, entries} = this;
		const {item, role} = row;
		if (role === 'action') return this.choose(item, seen);
		if (action === 'cycle' || (role === 'switch' && (action === 'open' || item.kind === 'radio')))
			await entries.flip(item, distance);
		const opens = action === 'open' ? role === 'box' || isPath(item) : action === 'enter' && role === 'box';
		const isAnswered = opens ? await this.askInBox(item) : action === 'enter';
		if (!(await this.read())) return;
		// Enter passes the rest of a radio group, and the second typing of a password that has not changed.
		const rest = this.rows.findLast(each => groupOf(session, item).includes(each.item));
		const last = entries.hasDraft(item) ? row : (rest ?? row);
		if (isAnswered) this.cursor = atMarked(session, moved(session, this.rows, last, 1));
	}

	private async askInBox(field: Item): Promise<boolean> {
		const {position, questions} = this.session;
		const outcome = await position.withWayBack(async () => {
			const asked = await this.visit.take(field, 'ask');
			if (isFailed(asked)) await questions.showFailure(field, asked);
			return asked;
		});
		if (outcome === 'done') this.entries.drop(field);
		return outcome === 'done';
	}

	/** How a test of the connection ended says nothing about other answers. */
	private forgetStaleResults(): void {
		if (this.values() === this.valuesOfResults) return;
		for (const item of itemsOn(this.session, this.visit.page)) this.session.tasks.results.delete(item);
	}

	/** Opens a page inside this one, or runs a command once the fields that it needs are right. */
	private async choose(item: Item, seen: string): Promise<void> {
		const {session, entries} = this;
		if (session.outline.isPage(item)) {
			this.cursor = this.topOf(item as Block);
			return;
		}
		const isFilled = (field: Item): boolean => entries.valueOf(field) !== '' || entries.hasDraft(field);
		const needed = fieldsNeededBy(session, item, this.fields, isFilled);
		if (!(await this.areRight(needed, seen)) || !(await entries.accept(needed))) return;
		await runChosen(this.visit, item);
		entries.refuse(item, undefined);
		if (await this.read()) this.valuesOfResults = this.values();
	}

	/** Checks these fields, and moves the cursor to the first wrong one. It also fails if the rows differ from `seen`. */
	private async areRight(fields: readonly Item[], seen = this.values()): Promise<boolean> {
		let wrong: Item | undefined;
		for (const field of fields) if (!(await this.entries.check(field))) wrong ??= field;
		if (wrong) this.cursor = this.spotOf(wrong);
		return !wrong && (await this.read()) && this.values() === seen;
	}

	/** A wizard on the page that only asks is opened by the user, but its answers must be right all the same. */
	private async areWizardsRight(items: readonly Item[]): Promise<boolean> {
		const {session, entries} = this;
		for (const wizard of items.filter(onlyAsks).filter(this.isVisible)) {
			for (const field of shownFields(session, wizard)) {
				if (await entries.check(field)) continue;
				entries.refuse(wizard, `${session.display.title(field)}: ${entries.refusalOf(field)}`);
				this.cursor = {item: wizard};
				return false;
			}
		}
		return true;
	}

	private async finish(block: Block, seen?: string): Promise<boolean> {
		const {session, entries, visit} = this;
		const items = itemsOn(session, block);
		const fields = this.fields.filter(field => items.includes(field));
		if (!(await this.areRight(fields, seen)) || !(await this.areWizardsRight(items))) return false;
		if (!(await entries.accept(fields))) return false;
		for (const field of fieldsOn(session, block).filter(each => !fields.includes(each))) {
			entries.drop(field);
			const outcome = await session.position.withWayBack(() => visit.take(field, 'unasked'));
			if (isFailed(outcome)) await session.questions.showFailure(field, outcome);
			if (outcome !== 'done') return false;
		}
		return true;
	}

	private async continueFrom(block: Block, seen: string): Promise<Outcome | undefined> {
		if (!(await this.finish(block, seen))) return undefined;
		if (block === this.visit.page) return 'done';
		this.cursor = {item: block};
		this.cursor = atMarked(this.session, moved(this.session, this.rows, this.cursor, 1));
		return undefined;
	}
}
