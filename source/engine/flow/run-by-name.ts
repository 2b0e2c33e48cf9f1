import {allItems, fieldOf, isMark, takesAnswer} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {exitStatus, Failure} from '../../text/failure.js';
import {quoted} from '../../text/sanitize.js';
import {Exit} from '../front-end.js';
import type {Session} from '../session.js';
import type {Invocation} from '../settings.js';
import {namesDeciding} from '../values/dependencies.js';
import {activateChain} from './activate.js';
import {statusOf} from './run-tasks.js';

/** Whether an item has an answer or a usable default. A text with neither must be asked. */
function hasAnswer(session: Session, item: Item): boolean {
	const isEmpty = fieldOf(item) && session.variables.defaultOf(item) === '' && !item.defaultFrom;
	// Outside a wizard, running a mark toggles it.
	const toggles = isMark(item) && !session.outline.isStep(item) && !session.answers.has(item);
	return takesAnswer(item) && !toggles && (session.answers.has(item) || !isEmpty);
}

/** Runs the items that the command line names, asks only for what is missing, and ends with their status. */
export async function runByName(session: Session, runs: readonly Invocation[]): Promise<never> {
	const {outline, variables, preAnswered, computed} = session;
	for (const {name, args} of runs) {
		const named = outline.named(name);
		await computed.waitFor(named.flatMap(item => namesDeciding(outline, item)));
		const item = named.find(each => variables.exists(each));
		if (!item) throw new Failure(`${quoted(name)} cannot be run now: its "when" does not hold.`);
		const asked = allItems(item.chain ? outline.siblingsOf(item) : [item]);
		preAnswered.add(asked.filter(each => hasAnswer(session, each)));
		const activate = () => activateChain(session, item, each => preAnswered.has(each));
		const status = statusOf(await session.tasks.withRequest({args, isDirect: true}, activate));
		if (status !== exitStatus.ok) throw new Exit(status);
	}
	throw new Exit(exitStatus.ok, 'quit');
}
