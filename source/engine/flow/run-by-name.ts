import {allItems, fieldOf, isMark, takesAnswer} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {placesSharing} from '../../menufile/shared-labels.js';
import {exitStatus, Failure} from '../../text/failure.js';
import {quoted} from '../../text/sanitize.js';
import {settleForEnd} from '../actions/leave.js';
import {Exit} from '../front-end.js';
import type {Outcome} from '../outcome.js';
import type {Session} from '../session.js';
import type {Run} from '../settings.js';
import {namesDeciding} from '../values/dependencies.js';
import {activateChain} from './activate.js';
import {hasAllChoices, withChoices} from './pick.js';
import {statusOf} from './run-tasks.js';

/** Whether an item has an answer or a usable default. A text with neither must be asked. */
function hasAnswer(session: Session, item: Item): boolean {
	const isEmpty = fieldOf(item) && session.variables.defaultOf(item) === '' && !item.defaultFrom;
	// Outside a wizard, running a mark toggles it.
	const toggles = isMark(item) && !session.outline.isStep(item) && !session.answers.has(item);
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

/** Runs the first of these items that exists. One in a menu with a list can tell that only after its choice. */
async function runOne(session: Session, named: readonly Item[], run: Run): Promise<Outcome> {
	const {outline, variables, preAnswered, settler, position} = session;
	await settler.waitFor(named.flatMap(item => namesDeciding(outline, item)));
	const possible = named.filter(each => variables.exists(position.pickersBefore(each)[0] ?? each));
	const item = possible.find(each => hasAllChoices(session, each)) ?? possible[0];
	if (!item) {
		const title = quoted(run.item ? session.page().fullTitle(run.item) : run.name);
		if (!run.isOptional) throw new Failure(`${title} cannot be run now: its "when" does not hold.`);
		session.frontEnd.asker.notify(`${title} was skipped: its "when" does not hold`);
		return 'done';
	}
	const [menu] = position.pickersBefore(item);
	if (menu) {
		const inside = named.filter(each => outline.pathTo(each).includes(menu));
		// Pass this menu's list only. The lists further in may depend on its choice.
		const entry = menu.items[0] ?? item;
		return withChoices(session, entry, true, () => runOne(session, inside, run));
	}
	const asked = allItems(item.chain ? outline.siblingsOf(item) : [item]);
	preAnswered.add(asked.filter(each => hasAnswer(session, each)));
	const activate = () => activateChain(session, item, each => preAnswered.has(each));
	return session.tasks.withRequest({item, args: run.args, isDirect: true}, activate);
}

/** Runs the items that the command line names, asks only for what is missing, and ends with their status. */
export async function runByName(session: Session, runs: readonly Run[]): Promise<never> {
	const meant = new Map<Run, readonly Item[]>();
	for (const run of runs) meant.set(run, run.item ? [run.item] : await itemsMeantBy(session, run.name));
	await session.tasks.inTurn(runs, async run => {
		for (const [item, answer] of run.answers ?? []) session.answers.store(item, answer);
		const status = statusOf(await runOne(session, meant.get(run) ?? [], run));
		if (status !== exitStatus.ok) throw new Exit(status);
		return true;
	});
	await settleForEnd(session);
	throw new Exit(exitStatus.ok, 'quit');
}
