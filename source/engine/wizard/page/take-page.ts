import type {Block, Item} from '../../../menufile/menu.js';
import type {Outcome} from '../../outcome.js';
import {isEdit} from '../../questions/review.js';
import type {Session} from '../../session.js';
import {type Context, type StepMode, takeStep} from '../take-step.js';
import {groupOf, itemsOn, needsNoUser} from './contents.js';
import {FillIn} from './fill-in.js';
import {askInTurn} from './in-turn.js';
import {leavePage, type PageVisit} from './visit.js';

/** `wasAsked` is true if this run of the wizard has shown the page. `edited` is the answer that the review has opened. */
export type PageContext = Context & {readonly wasAsked: boolean; readonly edited?: Item};

/** Takes a submenu that is a step of a wizard. */
export async function takePage(session: Session, page: Block, mode: StepMode, context: PageContext): Promise<Outcome> {
	const {answers, frontEnd, position, preAnswered} = session;
	const items = itemsOn(session, page);
	const isCheck = mode === 'check' || mode === 'edit';
	const visit: PageVisit = {
		session,
		page,
		edited: mode === 'edit' ? items.findLast(item => isAround(session, item, context.edited)) : undefined,
		isSettled: field => (isCheck && answers.has(field)) || ((isCheck || !context.wasAsked) && preAnswered.has(field)),
		async take(item, itemMode) {
			const outcome = await takeStep(session, item, itemMode, {...context, groupOf: each => groupOf(session, each)});
			return isEdit(outcome) ? 'done' : outcome;
		},
	};
	const fill = frontEnd.asker.fill?.bind(frontEnd.asker);
	// An answer counts only while each `askwhen` around it holds, as it does for a step.
	const outcome = await position.atSteps(
		items.filter(item => item.askWhen),
		() => {
			if (mode === 'unasked') return askInTurn(visit, {asksNothing: true});
			if (fill) return new FillIn(visit, fill).run(mode !== 'edit');
			return askInTurn(visit, {offersCommands: !isCheck && !needsNoUser(session, page, visit.isSettled)});
		},
	);
	if (outcome === 'done') leavePage(visit);
	return outcome;
}

const isAround = ({outline}: Session, item: Item, inner?: Item): boolean =>
	inner !== undefined && (item === inner || outline.pathTo(inner).includes(item as Block));
