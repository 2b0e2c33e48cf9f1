// Asks a page's fields one after the other, for a front end that cannot show them together.
import type {Item} from '../../../menufile/menu.js';
import {cancel} from '../../front-end.js';
import {isFailed, type Outcome} from '../../outcome.js';
import type {StepMode} from '../take-step.js';
import {fieldsOn, groupOf, isChosenOnly, isShown, itemsOn, onlyAsks, shownFields} from './contents.js';
import {arriveAtItem, type PageVisit, runChosen} from './visit.js';

/** Offers the page's commands until the user continues. Nobody chooses one in an unattended run. */
async function offerCommands(visit: PageVisit): Promise<Outcome> {
	const {session, page} = visit;
	const {display, questions} = session;
	for (;;) {
		for (const item of itemsOn(session, page)) if (!(await arriveAtItem(session, item))) return 'cancelled';
		const items = itemsOn(session, page).filter(
			item => isChosenOnly(item) && !onlyAsks(item) && isShown(session, page, item),
		);
		if (items.length === 0) return 'done';
		const labels = [display.say('continue'), ...items.map(item => display.title(item))];
		const choices = labels.map((label, index) => ({value: String(index), label}));
		const reply = await questions.ask(page, {kind: 'select', choices}, {value: '0'});
		const chosen = typeof reply === 'string' && items[Number(reply) - 1];
		if (!chosen) return reply === cancel ? 'cancelled' : 'done';
		await runChosen(visit, chosen);
	}
}

/** With `asksNothing`, the page's own `askwhen` has failed. Esc goes back a field, and from the first out of the page. */
export async function askInTurn(visit: PageVisit, {asksNothing = false, offersCommands = false}): Promise<Outcome> {
	const {session, page, edited, take} = visit;
	const {position, variables} = session;
	const items = itemsOn(session, page);
	const taken = new Set<Item>();
	/** The items that the user was asked, each with those that had been taken before it. */
	const history: {item: Item; before: Item[]}[] = [];
	const reopened = new Set<Item>();

	function modeOf(item: Item): StepMode | undefined {
		const isVisible = !asksNothing && isShown(session, page, item);
		if (item.kind === 'note') return isVisible ? 'ask' : undefined;
		const isEdited = edited !== undefined && groupOf(session, item).includes(edited);
		if (onlyAsks(item)) return isEdited || (isVisible && offersCommands) ? 'ask' : undefined;
		if (!fieldsOn(session, page).includes(item)) return undefined;
		if (isEdited) return 'ask';
		if (asksNothing || !shownFields(session, page).includes(item)) return 'unasked';
		return visit.isSettled(item) && !reopened.has(item) ? 'check' : 'ask';
	}

	/** The search starts at the top each time, since an answer may call for a field above it. */
	async function nextItem(): Promise<Item | undefined | typeof cancel> {
		for (const item of items) {
			if (!(await arriveAtItem(session, item))) return cancel;
			if (!taken.has(item) && variables.exists(item) && modeOf(item)) return item;
		}
		return undefined;
	}

	async function takeItem(item: Item): Promise<Outcome> {
		const events = {wasAsked: false, hasRun: false};
		const outcome = await position.observe(events, () => take(item, modeOf(item) ?? 'check'));
		if (outcome !== 'done') return outcome;
		if (events.wasAsked) history.push({item, before: [...taken]});
		taken.add(item);
		position.drafts?.drop(item);
		return outcome;
	}

	for (;;) {
		const item = await nextItem();
		const work = async (): Promise<Outcome> => {
			if (item) return item === cancel ? 'cancelled' : takeItem(item);
			return offersCommands ? offerCommands(visit) : 'done';
		};
		const outcome = await (history.length > 0 ? position.withWayBack(work) : work());
		if (isFailed(outcome) || outcome === 'declined' || (outcome === 'done' && !item)) return outcome;
		if (outcome !== 'cancelled') continue;
		const last = history.pop();
		if (!last) return outcome;
		reopened.add(last.item);
		taken.clear();
		for (const each of last.before) taken.add(each);
	}
}
