// What both ways of asking a page share: the journal's entries, and the items that are chosen.
import {allItems} from '../../../menufile/items.js';
import type {Block, Item} from '../../../menufile/menu.js';
import {isFailed, type Outcome, outcomeOf} from '../../outcome.js';
import type {Session} from '../../session.js';
import {callsScript, namesBehind, namesDeciding, namesUsed} from '../../values/dependencies.js';
import type {StepMode} from '../take-step.js';
import {itemsOn} from './contents.js';

/** A wizard's stop at a page. */
export type PageVisit = {
	readonly session: Session;
	readonly page: Block;
	/** Whether a field need not be asked, as long as its answer is right. */
	readonly isSettled: (field: Item) => boolean;
	/** The item that the user has come from the review to change. */
	readonly edited?: Item;
	/** Takes one item as a wizard takes a step. */
	readonly take: (item: Item, mode: StepMode) => Promise<Outcome>;
};

/** Waits for an item's conditions, and enters whether its `askwhen` holds. That decides whether its answer counts. */
export async function arriveAtItem({journal, outline, settler, variables}: Session, item: Item): Promise<boolean> {
	if (!(await settler.waitFor(namesDeciding(outline, item)))) return false;
	// The second round keeps an answer that has itself turned its question off, as with `askwhen = !token`.
	for (let round = 0; item.askWhen && round < 2; round++) {
		const turn = variables.holds(item.askWhen) ? 'asked' : 'unasked';
		if (journal.path.get(item)?.turn !== turn) journal.visit(item, {turn});
	}
	return true;
}

/** Fixes which of a page's items exist, so that no later command adds or drops an answer. */
export function leavePage({session, page}: PageVisit): void {
	const {journal, variables} = session;
	const existing = itemsOn(session, page).filter(item => variables.exists(item));
	journal.visit(page, {turn: journal.path.get(page)?.turn ?? 'asked', existing});
}

/** The fields that must be right before an item is chosen: those that are filled in, and those that its command uses. */
export function fieldsNeededBy(
	{outline}: Session,
	item: Item,
	fields: readonly Item[],
	isFilled: (field: Item) => boolean,
): Item[] {
	const script = allItems([item])
		.map(each => ('command' in each ? each.command : ''))
		.join('\n')
		.trim();
	if (item.kind === 'quit' || (script === '' && !item.chain && !item.together)) return [];
	const named = namesBehind(outline, namesUsed(script));
	// A script may read any variable, but a command at the top of a page may well be there to fill in the rest.
	const mayBeRead = (field: Item): boolean => callsScript(script) && outline.indexOf(field) < outline.indexOf(item);
	return fields.filter(field => isFilled(field) || named.has(field.name) || mayBeRead(field));
}

/** Activates an item and those chained to it, as a menu would. None of that is the wizard's work. */
export function runChosen({session, take}: PageVisit, first: Item): Promise<void> {
	const {outline, position, questions, variables} = session;
	const siblings = outline.siblingsOf(first);
	return position.outsideStep(async () => {
		for (const item of siblings.slice(siblings.indexOf(first))) {
			const exists = (await arriveAtItem(session, item)) && variables.exists(item);
			const outcome = exists ? await outcomeOf(take(item, 'ask')) : 'done';
			// A wizard has shown its own failure, and its ending is not that of the wizard around the page.
			if (item.kind === 'wizard') session.ending = undefined;
			else if (isFailed(outcome)) await questions.showFailure(item, outcome);
			if (!item.chain) return;
		}
	});
}
