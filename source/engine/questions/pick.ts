import {allItems} from '../../menufile/items.js';
import type {Choice, Item, Picker} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {isFailed, type Outcome, outcomeOf} from '../outcome.js';
import type {Session} from '../session.js';
import {namesDeciding} from '../values/dependencies.js';
import {askValid, presentValue} from './ask.js';
import {readChoices} from './choices.js';
import {readValuesFor} from './prepare.js';
import {listRefreshes} from './refresh.js';

/** Whether a preset or an earlier pick has given this menu a choice. */
export const hasChoice = (session: Session, menu: Picker): boolean =>
	session.answers.isGiven(menu) && presentValue(session, menu) !== '';

/** Whether an item could run without asking for a choice. */
export const hasAllChoices = (session: Session, item: Item): boolean =>
	session.position.pickersBefore(item).every(menu => hasChoice(session, menu));

const hasValue = ({value}: Choice): boolean => value !== '';

/** Reads a menu's list and asks for one thing. With `takesGiven`, a valid choice that it has already is not asked. */
export async function pick(session: Session, menu: Picker, takesGiven: boolean): Promise<Outcome> {
	const {display, journal, questions, tasks} = session;
	const isGiven = takesGiven && hasChoice(session, menu);
	questions.isAutoAnswering = false;
	if (!(await readValuesFor(session, menu))) return 'cancelled';
	const read = await readChoices(session, menu);
	if ('outcome' in read && read.outcome !== 'done') return read.outcome;
	const value = presentValue(session, menu);
	// A dry run goes on after a failed list, since a command that it left out may have been needed for it.
	const listed = 'outcome' in read ? (isGiven ? [{value, label: display.value(menu)}] : []) : read;
	let choices = listed.filter(hasValue);
	if (choices.length === 0)
		return {status: exitStatus.failed, text: `${display.title(menu)}: ${display.say('no-choices')}`, output: ''};

	let fault: string | undefined;
	const refreshes = listRefreshes(session, menu, latest => {
		choices = latest.choices?.filter(hasValue) ?? choices;
		fault = latest.fault;
	});
	const latest = {latestChoices: () => choices, latestFault: () => fault};
	const ask = () => askValid(session, menu, {kind: 'select', choices, ...latest}, value);
	const reply = await (isGiven ? questions.autoAnswer(ask) : session.refresher.offering(() => refreshes, ask));
	if (typeof reply !== 'string') return 'cancelled';
	session.answers.store(menu, reply);
	if (!isGiven) journal.beginScope(menu);
	if (reply !== value) for (const item of allItems(menu.items)) tasks.results.delete(item);
	session.memory?.afterAnswer(menu);
	display.notePicked(menu, choices);
	return 'done';
}

/** Does `work` for an item that was reached from outside, once each menu around it has its choice. */
export async function withChoices(
	session: Session,
	item: Item,
	takesGiven: boolean,
	work: () => Promise<Outcome>,
): Promise<Outcome> {
	const {position, outline, settler, variables} = session;
	const [menu] = position.pickersBefore(item);
	if (!menu) return work();
	if (!(await settler.waitFor(namesDeciding(outline, menu)))) return 'cancelled';
	// Then the item does not exist either, and `work` deals with that as with any other.
	if (!variables.exists(menu)) return work();
	const outcome = await outcomeOf(pick(session, menu, takesGiven));
	if (isFailed(outcome)) await session.questions.showFailure(menu, outcome);
	if (outcome !== 'done') return outcome;
	return position.at({trail: [...outline.pathTo(menu), menu]}, async () => {
		await session.defaults.readNew();
		return withChoices(session, item, takesGiven, work);
	});
}
