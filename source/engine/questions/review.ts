import {valuesIn} from '../../menufile/comparison.js';
import {isPicker} from '../../menufile/items.js';
import {valueTypeOf} from '../../menufile/kinds.js';
import type {Item} from '../../menufile/menu.js';
import {cancel, type ReviewRow} from '../front-end.js';
import type {Outcome} from '../outcome.js';
import type {Session} from '../session.js';
import {assumedAnswer, presentValue} from './ask.js';
import {groupTitle} from './choices.js';

/** The user wants to change this item's answer. */
export type Edit = {readonly edit: Item};

export const isEdit = (outcome: Outcome | Edit): outcome is Edit => typeof outcome === 'object' && 'edit' in outcome;

/** The answers so far: in a wizard those of the steps before the review, elsewhere all that can be seen or were given. */
function reviewed(session: Session, review: Item, lent: readonly Item[]): Item[] {
	const {outline, variables} = session;
	const wizard = outline.wizardOf(review);
	// What was picked in another submenu, and answered about it, is not what this wizard acts on.
	const isOfOtherPick = (item: Item): boolean =>
		[...outline.pathTo(item), item].some(each => isPicker(each) && !outline.pathTo(review).includes(each));
	const belongs = (item: Item): boolean => {
		// Such an item is the author's own switch, and its name means nothing to the user.
		if (item.hidden && !item.label && !item.prompt) return false;
		if (wizard && outline.pathTo(item).includes(wizard)) return outline.indexOf(item) < outline.indexOf(review);
		if (wizard && isOfOtherPick(item)) return false;
		return lent.includes(item) || session.answers.has(item) || (!wizard && !item.hidden && !outline.isStep(item));
	};
	return [...outline.owners.values()].flatMap(owners => {
		const candidates = owners.filter(item => item.kind !== 'computed' && variables.exists(item) && belongs(item));
		return candidates.find(item => item.kind !== 'radio' || variables.isOn(item)) ?? [];
	});
}

/** An item's title and its answer. */
export function rowFor(session: Session, item: Item): ReviewRow {
	const {display} = session;
	if (item.kind === 'radio') return [display.line(groupTitle(session, item)), display.title(item)];
	const isEmptyList = valueTypeOf(item) === 'choices' && valuesIn(presentValue(session, item)).length === 0;
	return [display.title(item), isEmptyList ? display.say('none') : display.value(item)];
}

/** Lists the answers so far, and asks whether to go on or which one to change. `lent` are a hub's fields. */
export async function showReview(
	session: Session,
	review: Item,
	isEditable: (item: Item) => boolean,
	lent: readonly Item[] = [],
): Promise<Outcome | Edit> {
	if (!(await session.settler.waitFor(reviewed(session, review, lent).map(({name}) => name)))) return 'cancelled';
	const items = reviewed(session, review, lent);
	const answers = items.map(item => rowFor(session, item));
	const editable = items.flatMap((item, index) => (isEditable(item) ? index : []));
	const value = session.answers.recall(review) ?? assumedAnswer(session, review);
	const reply = await session.questions.ask(review, {kind: 'review', answers, editable}, {value});
	if (reply === cancel) return 'cancelled';
	const edit = typeof reply === 'string' && reply !== '' ? items[Number(reply)] : undefined;
	if (edit) return {edit};
	return reply === 'no' ? 'declined' : 'done';
}
