// Enters a wizard's way through its steps in the journal. That decides whose answers count.
import type {Item} from '../../menufile/menu.js';
import type {Session} from '../session.js';
import {namesDeciding} from '../values/dependencies.js';
import type {Visit} from '../values/journal.js';
import type {StepList} from './step-list.js';

/** Enters a step's turn under the present answers. */
function visit({journal, outline, variables}: Session, steps: StepList, item: Item): Visit['turn'] {
	const group = item.kind === 'radio' ? steps.groupOf(item) : variables.exists(item) ? [item] : [];
	const turn = !steps.isDue(item) ? 'skipped' : steps.askWhenHolds(item) ? 'asked' : 'unasked';
	const step = outline.stepOf(item);
	if (!step || (turn === 'skipped' && group.length > 0)) return turn;
	if (steps.isLent(item)) {
		// A field that is lent from another wizard keeps the turn that it had there, but its default follows again.
		const earlier = journal.path.get(step);
		const follows = item.defaultFrom !== undefined && turn !== 'skipped';
		if (follows || (turn === 'asked' && !earlier))
			journal.visit(step, {turn: earlier && earlier.turn !== 'skipped' ? earlier.turn : turn});
		return turn;
	}
	journal.visit(step, {turn, existing: group});
	// An answer that has itself turned its question off, as with `askwhen = !token`, stays.
	if (turn === 'unasked' && steps.askWhenHolds(item)) journal.visit(step, {turn: 'asked', existing: group});
	return turn;
}

/** Comes to a step, once its conditions can be told. Resolves to undefined if the user will not wait for that. */
export async function arriveAt(session: Session, steps: StepList, item: Item): Promise<Visit['turn'] | undefined> {
	const {journal, outline, settler} = session;
	if (outline.stepOf(item) === item && !steps.isLent(item)) journal.reopen(item);
	const own = item.kind === 'radio' || steps.isLent(item) ? [item.name] : [];
	return (await settler.waitFor([...namesDeciding(outline, item), ...own])) ? visit(session, steps, item) : undefined;
}

/** Makes the answers from this place on stop counting. Each is offered again at its step. */
export function rewindTo({journal}: Session, steps: StepList, place: number): void {
	journal.goBackOver(steps.items.slice(place).filter(item => !steps.isLent(item)));
}

/** For a wizard that is left unfinished: the answers that the user has gone back from count again, where they apply. */
export function keepAnswersFrom(session: Session, steps: StepList, place: number): void {
	const {journal, outline} = session;
	for (const item of steps.items.slice(place)) {
		const step = outline.stepOf(item);
		if (step && journal.wasAnswered(step, outline.pathTo(step)) && !journal.path.has(step)) visit(session, steps, item);
	}
}
