import {isTask} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {isSelectable} from '../page.js';
import type {Session} from '../session.js';
import {fieldsLentTo, isRequired} from './hub.js';
import {needsNoUser} from './page/contents.js';

const flattened = (wizard: Block): Item[] =>
	wizard.items.flatMap(item => (item.kind === 'wizard' ? flattened(item) : isSelectable(item) ? item : []));

/** Whether an item is no step of its own: a note, or a QUIT that asks nothing. */
export const isUnlisted = (item: Item): boolean =>
	item.kind === 'note' || (item.kind === 'quit' && !item.confirm && !item.input);

/** A wizard's steps, with those of the wizards inside it. The first button of a radio group stands for all of it. */
export class StepList {
	readonly items: readonly Item[];
	/** The fields outside the wizard that stand before its first command or review. Only empty required ones are asked. */
	readonly lent: readonly Item[];
	private readonly lentSet: ReadonlySet<Item>;
	private readonly start: number;
	private readonly groups = new Map<string, Item[]>();
	/** The places of the items that are asked at some times and not at others. */
	private readonly conditionalPlaces: number[] = [];
	/** For each place, how many before it are always asked. */
	private readonly unconditionalBefore = [0];

	constructor(
		private readonly wizard: Block,
		private readonly session: Session,
	) {
		const own = flattened(wizard);
		const firstWork = own.findIndex(item => isTask(item) || item.kind === 'review');
		this.lent = firstWork < 0 ? [] : fieldsLentTo(session.outline, wizard);
		this.lentSet = new Set(this.lent);
		this.items = [...own.slice(0, firstWork), ...this.lent, ...own.slice(firstWork)];
		this.start = session.journal.time;
		for (const [place, item] of this.items.entries()) {
			if (item.kind === 'radio' && !this.groups.get(item.name)?.push(item)) this.groups.set(item.name, [item]);
			const hasCondition = [...this.blocksAround(item), item].some(
				each => each.askWhen || (each !== wizard && each.when),
			);
			const isConditional =
				hasCondition ||
				session.outline.isPage(item) ||
				this.isLent(item) ||
				item.kind === 'radio' ||
				isUnlisted(item) ||
				session.preAnswered.has(item);
			if (isConditional) this.conditionalPlaces.push(place);
			this.unconditionalBefore.push((this.unconditionalBefore.at(-1) ?? 0) + Number(!isConditional));
		}
	}

	/** The wizards around a step, from the outermost in. */
	blocksAround(item: Item): Block[] {
		const path = this.session.outline.pathTo(item);
		return this.isLent(item) ? [this.wizard] : path.slice(path.indexOf(this.wizard));
	}

	isLent(item: Item): boolean {
		return this.lentSet.has(item);
	}

	/** The step at which an item is answered: the item itself, or the page of fields that it is on. */
	stepFor(item: Item): Item {
		const {outline} = this.session;
		return outline.pathTo(item).find(block => outline.isPage(block) && this.items.includes(block)) ?? item;
	}

	/** Whether a step's answers were all given beforehand. */
	isPreAnswered(item: Item): boolean {
		const {outline, preAnswered} = this.session;
		if (!outline.isPage(item)) return preAnswered.has(item);
		return needsNoUser(this.session, item as Block, field => preAnswered.has(field));
	}

	/** The buttons that can be chosen in a radio button's group. */
	groupOf(radio: Item): Item[] {
		return this.groups.get(radio.name)?.filter(button => this.session.variables.exists(button)) ?? [];
	}

	/** Whether an item is a step under the present answers. */
	isDue(item: Item, variables = this.session.variables): boolean {
		if (item.kind !== 'radio') return variables.exists(item);
		return this.groups.get(item.name)?.find(button => variables.exists(button)) === item;
	}

	/** Whether its `askwhen` holds, and those of the wizards around it. */
	askWhenHolds(item: Item, variables = this.session.variables): boolean {
		if (this.isLent(item)) {
			const isAnsweredHere = (this.session.journal.answerTo(item.name)?.time ?? 0) > this.start;
			const isEmpty = !variables.isUnknown(item.name) && !variables.peek(item.name)?.trim();
			return isRequired(item) && (isEmpty || isAnsweredHere);
		}
		const holds = ({askWhen}: Item): boolean => !askWhen || variables.holds(askWhen);
		return holds(item) && this.blocksAround(item).every(holds);
	}

	/** Whether the user will see a step. A command is seen even if it asks nothing. */
	isSeen(item: Item, variables = this.session.variables): boolean {
		if (isUnlisted(item)) return false;
		return (
			this.isDue(item, variables) && (isTask(item) || (this.askWhenHolds(item, variables) && !this.isPreAnswered(item)))
		);
	}

	/** How many steps are seen from one place up to another. */
	count(from: number, to = this.items.length): number {
		const isCounted = (place: number): boolean => place >= from && place < to && this.isSeen(this.items[place] as Item);
		return (
			(this.unconditionalBefore[to] ?? 0) -
			(this.unconditionalBefore[from] ?? 0) +
			this.conditionalPlaces.filter(isCounted).length
		);
	}

	/** The items between this place and the last step before it that is seen. */
	unseenBefore(place: number): Item[] {
		let start = place;
		while (start > 0 && !this.isSeen(this.items[start - 1] as Item)) start--;
		return this.items.slice(start, place);
	}

	/** The consecutive `progress` steps around this place. Earlier ones count only if `hasRun` holds. */
	progressStepsAround(place: number, hasRun: (item: Item) => boolean): Item[] {
		const row = (items: readonly Item[]): Item[] => {
			const end = items.findIndex(item => item.kind !== 'progress');
			return items.slice(0, end < 0 ? undefined : end);
		};
		const before = this.items.slice(0, place).filter(item => hasRun(item) || this.isSeen(item));
		const after = this.items.slice(place).filter(item => this.isSeen(item));
		return [...row(before.reverse()).reverse().filter(hasRun), ...row(after)];
	}
}
