import {allItems} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {settleForEnd} from '../actions/leave.js';
import {firstPossible, hasAnswer, itemsMeantBy, skip} from '../actions/names.js';
import {startChosen} from '../actions/side-by-side.js';
import {Exit} from '../front-end.js';
import type {Outcome} from '../outcome.js';
import {withChoices} from '../questions/pick.js';
import type {Session} from '../session.js';
import type {Run} from '../settings.js';
import {activateChain} from './activate.js';
import {statusOf} from './run-tasks.js';

/** Runs the first of these items that exists. One in a menu with a list can tell that only after its choice. */
async function runOne(session: Session, named: readonly Item[], run: Run): Promise<Outcome> {
	const {outline, preAnswered, position} = session;
	const item = await firstPossible(session, named);
	if (!item) return skip(session, run);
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

async function runInTurn(session: Session, runs: readonly Run[]): Promise<void> {
	const meant = new Map<Run, readonly Item[]>();
	for (const run of runs) meant.set(run, run.item ? [run.item] : await itemsMeantBy(session, run.name));
	await session.tasks.inTurn(runs, async run => {
		for (const [item, answer] of run.answers ?? []) session.answers.store(item, answer);
		const status = statusOf(await runOne(session, meant.get(run) ?? [], run));
		if (status !== exitStatus.ok) throw new Exit(status);
		return true;
	});
}

/** Runs the items that the command line names, asks only for what is missing, and ends with their status. */
export async function runByName(session: Session, runs: readonly Run[]): Promise<never> {
	if (!runs[0]?.isTogether) await runInTurn(session, runs);
	else {
		const status = statusOf(await startChosen(session, runs, {isDirect: true}));
		if (status !== exitStatus.ok) throw new Exit(status);
	}
	await settleForEnd(session);
	throw new Exit(exitStatus.ok, 'quit');
}
