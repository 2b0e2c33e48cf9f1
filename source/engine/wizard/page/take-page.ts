import type {Block, Item} from '../../../menufile/menu.js';
import type {Outcome} from '../../outcome.js';
import {isEdit} from '../../questions/review.js';
import type {Session} from '../../session.js';
import {type Context, type StepMode, takeStep} from '../take-step.js';
import {groupOf, itemsOn, needsNoUser, shownFields} from './contents.js';
import {FillIn} from './fill-in.js';
import {askInTurn} from './in-turn.js';
import {leavePage, type PageVisit} from './visit.js';

export type PageContext = Context & {
	/** Whether this run of the wizard has shown the page. */
	readonly wasAsked: boolean;
	/** The answer that the review has last opened. */
	readonly edited?: Item;
	/** The steps that are done. A page adds the fields that it had when the user continued. */
	readonly passed: Set<Item>;
};

/** Takes a submenu that is a step of a wizard. */
export async function takePage(session: Session, page: Block, mode: StepMode, context: PageContext): Promise<Outcome> {
	const {passed} = context;
	const {frontEnd, position, preAnswered} = session;
	const items = itemsOn(session, page);
	const isCheck = mode === 'check' || mode === 'edit';
	const visit: PageVisit = {
		session,
		page,
		edited: mode === 'edit' ? items.findLast(item => isAround(session, item, context.edited)) : undefined,
		isSettled: field => (isCheck && passed.has(field)) || ((isCheck || !context.wasAsked) && preAnswered.has(field)),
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
	if (outcome !== 'done') return outcome;
	for (const item of items) passed.delete(item);
	for (const field of mode === 'unasked' ? [] : shownFields(session, page)) passed.add(field);
	leavePage(visit);
	return outcome;
}

const isAround = ({outline}: Session, item: Item, inner?: Item): boolean =>
	inner !== undefined && (item === inner || outline.pathTo(inner).includes(item as Block));
