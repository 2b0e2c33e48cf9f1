// Says what a page of fields holds under the present answers.
import {hasVariable, isMark, isPicker, isTask} from '../../../menufile/items.js';
import {roleOf} from '../../../menufile/kinds.js';
import type {Block, Item} from '../../../menufile/menu.js';
import {isSelectable} from '../../page.js';
import type {Session} from '../../session.js';

export const isField = (item: Item): boolean =>
	hasVariable(item) && item.kind !== 'review' && (isMark(item) || roleOf(item) === 'question');

/** A command on a page, such as a connection test, is no work of its wizard. */
const isWork = (item: Item): boolean =>
	isTask(item) || ('items' in item && (item.kind === 'wizard' || isPicker(item)) && item.items.some(isWork));

export const onlyAsks = (item: Item): item is Block => item.kind === 'wizard' && !item.items.some(isWork);

/** Whether an item runs or opens only when the user chooses it. */
export const isChosenOnly = (item: Item): boolean =>
	isSelectable(item) && !isField(item) && item.kind !== 'note' && (item.kind !== 'menu' || isPicker(item));

/** The items of a page and of the pages inside it, in file order. */
export const itemsOn = (session: Session, page: Block): Item[] =>
	page.items.flatMap(item => (session.outline.isPage(item) ? [item, ...itemsOn(session, item as Block)] : item));

/** The buttons that can be chosen in a radio button's group. Any other item stands alone. */
export function groupOf({outline, variables}: Session, item: Item): Item[] {
	if (item.kind !== 'radio') return [item];
	return outline.siblingsOf(item).filter(each => outline.isOneQuestion(each, item) && variables.exists(each));
}

/** The fields that exist now. The first button of a radio group stands for all of it. */
export const fieldsOn = (session: Session, page: Block): Item[] =>
	itemsOn(session, page).filter(
		item => isField(item) && session.variables.exists(item) && groupOf(session, item)[0] === item,
	);

/** An item, after the pages that lie between it and its wizard's step. */
export const wayTo = ({outline}: Session, page: Block, item: Item): Item[] => {
	const path = outline.pathTo(item);
	return [...path.slice(path.indexOf(page) + 1), item];
};

/** Whether the user gets to see an item. An answer that has turned its own `askwhen` off stays in view. */
export function isShown(session: Session, page: Block, item: Item): boolean {
	const {variables, journal} = session;
	const isAsked = (each: Item): boolean =>
		!each.askWhen || variables.holds(each.askWhen) || journal.path.get(each)?.turn === 'asked';
	return variables.exists(item) && wayTo(session, page, item).every(each => !each.hidden && isAsked(each));
}

export const shownFields = (session: Session, page: Block): Item[] =>
	fieldsOn(session, page).filter(field => groupOf(session, field).some(each => isShown(session, page, each)));

/** Whether a page has nothing for the user: it is empty, or every field on it passes `isSettled`. */
export function needsNoUser(session: Session, page: Block, isSettled: (field: Item) => boolean): boolean {
	const fields = shownFields(session, page);
	if (fields.length > 0) return fields.every(isSettled);
	const isContent = (item: Item): boolean => item.kind !== 'separator' && !session.outline.isPage(item);
	return !itemsOn(session, page).some(item => isContent(item) && isShown(session, page, item));
}
