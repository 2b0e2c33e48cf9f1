import {allItems, fieldOf, isMark, takesAnswer} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {exitStatus, Failure} from '../../text/failure.js';
import {quoted} from '../../text/sanitize.js';
import {Exit} from '../front-end.js';
import type {Outcome} from '../outcome.js';
import type {Session} from '../session.js';
import type {Invocation} from '../settings.js';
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

/** Runs the first of these items that exists. One in a menu with a list can tell that only after its choice. */
async function runOne(session: Session, named: readonly Item[], {name, args}: Invocation): Promise<Outcome> {
	const {outline, variables, preAnswered, computed, position} = session;
	await computed.waitFor(named.flatMap(item => namesDeciding(outline, item)));
	const possible = named.filter(each => variables.exists(position.pickersBefore(each)[0] ?? each));
	const item = possible.find(each => hasAllChoices(session, each)) ?? possible[0];
	if (!item) throw new Failure(`${quoted(name)} cannot be run now: its "when" does not hold.`);
	const [menu] = position.pickersBefore(item);
	if (menu) {
		const inside = named.filter(each => outline.pathTo(each).includes(menu));
		// Pass this menu's list only. The lists further in may depend on its choice.
		const entry = menu.items[0] ?? item;
		return withChoices(session, entry, true, () => runOne(session, inside, {name, args}));
	}
	const asked = allItems(item.chain ? outline.siblingsOf(item) : [item]);
	preAnswered.add(asked.filter(each => hasAnswer(session, each)));
	const activate = () => activateChain(session, item, each => preAnswered.has(each));
	return session.tasks.withRequest({args, isDirect: true}, activate);
}

/** Runs the items that the command line names, asks only for what is missing, and ends with their status. */
export async function runByName(session: Session, runs: readonly Invocation[]): Promise<never> {
	for (const run of runs) {
		const status = statusOf(await runOne(session, session.outline.named(run.name), run));
		if (status !== exitStatus.ok) throw new Exit(status);
	}
	throw new Exit(exitStatus.ok, 'quit');
}
