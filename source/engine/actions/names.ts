import {fieldOf, isMark, takesAnswer} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {placesSharing} from '../../menufile/shared-labels.js';
import {exitStatus, Failure} from '../../text/failure.js';
import {quoted} from '../../text/sanitize.js';
import {hasAllChoices} from '../questions/pick.js';
import type {Session} from '../session.js';
import type {Run} from '../settings.js';
import {namesDeciding} from '../values/dependencies.js';

/** Whether an item has an answer or a usable default. A text with neither must be asked. */
export function hasAnswer(session: Session, item: Item): boolean {
	const isEmpty = fieldOf(item) && session.variables.defaultOf(item) === '' && !item.defaultFrom;
	// Outside a wizard, running a mark toggles it.
	const toggles = isMark(item) && !session.outline.isStep(item) && !session.answers.isGiven(item);
	return takesAnswer(item) && !toggles && (session.answers.has(item) || !isEmpty);
}

/** The items that a name means. If it is the label of items in several places, only one of them may be possible. */
export async function itemsMeantBy(session: Session, name: string): Promise<Item[]> {
	const {outline, variables, settler, position} = session;
	const named = outline.named(name);
	const placesOf = (items: readonly Item[]): string[] => placesSharing(items, session.menu);
	if (placesOf(named).length < 2) return named;
	await settler.waitFor(named.flatMap(item => namesDeciding(outline, item)));
	const possible = named.filter(item => variables.exists(position.pickersBefore(item)[0] ?? item));
	const picked = possible.filter(item => position.lacksChoice(item) && hasAllChoices(session, item));
	const ready = picked.length > 0 ? possible.filter(item => hasAllChoices(session, item)) : possible;
	const places = placesOf(ready);
	if (places.length < 2) return ready.length > 0 ? ready : named;
	const message = `${quoted(name)} is ambiguous: it is ${places.join(', and ')}.\nGive each item a "name" of its own.`;
	throw new Failure(message, exitStatus.usage);
}

/** The first of these items that exists. One in a menu with a list counts while that menu exists. */
export async function firstPossible(session: Session, named: readonly Item[]): Promise<Item | undefined> {
	const {outline, variables, settler, position} = session;
	await settler.waitFor(named.flatMap(item => namesDeciding(outline, item)));
	const possible = named.filter(each => variables.exists(position.pickersBefore(each)[0] ?? each));
	return possible.find(each => hasAllChoices(session, each)) ?? possible[0];
}

/** Tells that a run's `when` fails. That is an error unless the run is optional. */
export function skip(session: Session, {item, name, isOptional}: Run): 'done' {
	const title = quoted(item ? session.page().fullTitle(item) : name);
	if (!isOptional) throw new Failure(`${title} cannot be run now: its "when" does not hold.`);
	session.frontEnd.asker.notify(`${title} was skipped: its "when" does not hold`);
	return 'done';
}
