import {hasValue, hasVariable, isMark, isPicker} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {quoted} from '../../text/sanitize.js';
import {askAndRun} from '../actions/action.js';
import {mayQuit} from '../actions/leave.js';
import {cancel, Exit, type MenuSelection, QuitRequest} from '../front-end.js';
import {isFailed, type Outcome, outcomeOf} from '../outcome.js';
import type {Opening, Page} from '../page.js';
import {needsOf} from '../parts/settler.js';
import {askPath, askText, askValid, presentValue, showView, storeReply} from '../questions/ask.js';
import {askChoice} from '../questions/choices.js';
import {pick, withChoices} from '../questions/pick.js';
import {readValuesFor} from '../questions/prepare.js';
import {valueRefreshes} from '../questions/refresh.js';
import {isEdit, showReview} from '../questions/review.js';
import type {Session} from '../session.js';
import {namesDeciding, namesShown} from '../values/dependencies.js';
import {askMark} from '../wizard/take-step.js';
import {runWizard} from '../wizard/wizard.js';
import {checkRemembered} from './check-remembered.js';
import {rereadTasks} from './reread.js';
import {runTasks} from './run-tasks.js';

/** A review outside a wizard, where any answer can be changed. */
async function review(session: Session, item: Item): Promise<Outcome> {
	const {outline, variables} = session;
	for (;;) {
		const outcome = await showReview(session, item, each => !isPicker(each) && !session.position.lacksChoice(each));
		if (!isEdit(outcome)) return outcome;
		const {edit} = outcome;
		const group = outline.owners.get(edit.name)?.filter(button => variables.exists(button)) ?? [];
		const edited = await (isMark(edit) ? askMark(session, edit, group) : activate(session, edit));
		if (isFailed(edited)) return edited;
		if (edited === 'done' && isMark(edit)) session.memory?.afterAnswer(edit);
	}
}

/** Shows a submenu. One with a list shows that first, and again each time the user leaves its items. */
async function openSubmenu(session: Session, menu: Block, opening?: Opening, way?: readonly Block[]): Promise<Outcome> {
	const {position, questions} = session;
	const inside = (work: () => Promise<void>) => position.at({trail: [...position.trail, menu]}, work);
	const first = isPicker(menu) ? await pick(session, menu, questions.isAutoAnswering) : 'done';
	if (first !== 'done') return first;
	await inside(() => showMenu(session, opening, way));
	while (isPicker(menu) && session.variables.exists(menu)) {
		const outcome = await pick(session, menu, false);
		if (isFailed(outcome)) await questions.showFailure(menu, outcome);
		if (outcome !== 'done') break;
		await inside(() => showMenu(session));
	}
	// The way out of a submenu that was opened by its name is the way out of the run.
	const {endsRun, item} = session.tasks.request ?? {};
	return endsRun && item === menu && !(await mayQuit(session)) ? openSubmenu(session, menu) : 'done';
}

/** What activating one item means. */
async function perform(session: Session, item: Item): Promise<Outcome> {
	const {variables} = session;
	switch (item.kind) {
		case 'separator':
		case 'computed':
			return 'done';
		case 'checkbox':
			if (!session.questions.isAutoAnswering)
				session.answers.store(item, variables.isOn(item) ? undefined : variables.defaultOf(item));
			return 'done';
		case 'radio':
			return session.questions.isAutoAnswering ? 'done' : storeReply(session, item, variables.defaultOf(item));
		case 'message':
			return (await session.questions.ask(item, {kind: 'message'})) === cancel ? 'cancelled' : 'done';
		case 'note':
			session.questions.showNote(item);
			return 'done';
		case 'yesno':
			return storeReply(session, item, await askValid(session, item, {kind: 'yesno'}, presentValue(session, item)));
		case 'text':
			return storeReply(session, item, await askText(session, item, item.field, presentValue(session, item)));
		case 'select':
		case 'multiselect':
			return askChoice(session, item);
		case 'file':
		case 'directory':
			return askPath(session, item);
		case 'view':
			if (!session.outline.isStep(item)) session.tasks.noteStart(item, []);
			return showView(session, item);
		case 'review':
			return review(session, item);
		case 'command':
		case 'progress':
		case 'quit':
			return askAndRun(session, item);
		case 'menu':
			return openSubmenu(session, item);
		case 'wizard': {
			const outcome = await runWizard(session, item, activate);
			if (outcome === 'done') session.finished.add(item);
			const {ending} = session;
			// The result has no duration, since most of a wizard's time is the user's.
			const status = ending?.hasFailed ? ending.status : 0;
			session.tasks.results.set(item, {status, seconds: 0, args: [], wasStopped: ending && !ending.hasFailed});
			return outcome;
		}
	}
}

async function activate(session: Session, item: Item): Promise<Outcome> {
	if (!(await readValuesFor(session, item))) return 'cancelled';
	const outcome = await perform(session, item);
	const applied = outcome === 'done' ? await session.onChange.apply(item) : outcome;
	if (applied === 'done' && hasVariable(item)) session.memory?.afterAnswer(item);
	return applied;
}

/** Asks again for the remembered answers outside the wizards that apply now, and are no longer valid. */
export const recheck = (session: Session): Promise<void> => checkRemembered(session, perform);

async function activateIfExists(session: Session, item: Item, isPreAnswered: boolean): Promise<Outcome | 'absent'> {
	if (!(await session.settler.waitFor(namesDeciding(session.outline, item)))) return 'cancelled';
	if (!session.variables.exists(item)) return 'absent';
	return isPreAnswered ? session.questions.autoAnswer(() => activate(session, item)) : activate(session, item);
}

/** Checks an answer that was given beforehand, and asks for it if it is wrong. */
export async function checkPreAnswered(session: Session, item: Item): Promise<void> {
	const outcome = await outcomeOf(activateIfExists(session, item, true));
	if (outcome === 'absent') return;
	if (isFailed(outcome)) await session.questions.showFailure(item, outcome);
	// Commands must not get a value that was refused.
	if (outcome === 'cancelled' || isFailed(outcome)) throw new Exit(exitStatus.usage);
}

/**
 * Activates an item and those chained to it, whatever comes of each, and resolves to the first outcome that is not
 * `done`. An item for which `isPreAnswered` holds is asked only if its answer is wrong. A first item whose `when`
 * fails starts no chain. The menus around it get their choices first: from the user, unless the run was planned.
 */
export function activateChain(
	session: Session,
	first: Item,
	isPreAnswered?: (item: Item) => boolean,
): Promise<Outcome> {
	const lackedChoice = session.position.lacksChoice(first);
	return withChoices(session, first, isPreAnswered !== undefined, async () => {
		// Only now can its `when` be told, and the user must not think that it ran.
		if (lackedChoice && (await session.settler.waitFor(namesDeciding(session.outline, first)))) {
			if (!session.variables.exists(first) && !first.auto)
				session.frontEnd.asker.notify(`${quoted(session.display.title(first))} was skipped: its "when" does not hold`);
		}
		if (lackedChoice) await recheck(session);
		return followChain(session, first, isPreAnswered);
	});
}

async function followChain(session: Session, first: Item, isPreAnswered?: (item: Item) => boolean): Promise<Outcome> {
	const siblings = session.outline.siblingsOf(first);
	let index = first.chain ? siblings.indexOf(first) : -1;
	let whole: Outcome = 'done';
	for (let item: Item | undefined = first; item; item = item.chain ? siblings[++index] : undefined) {
		const outcome = await outcomeOf(activateIfExists(session, item, isPreAnswered?.(item) ?? false));
		if (outcome === 'absent' && item === first) break;
		if (outcome === 'absent') continue;
		// A wizard has shown its own failure.
		if (isFailed(outcome) && item.kind !== 'wizard') {
			// The user has stopped it, and is back in the menu: there is nothing to acknowledge.
			const isOnlyNews = outcome.wasStopped && item.kind === 'progress' && !isPreAnswered;
			if (isOnlyNews) session.frontEnd.asker.notify(outcome.text);
			else await session.questions.showFailure(item, outcome);
		}
		if (item.chain) await session.defaults.readNew();
		if (whole === 'done') whole = outcome;
	}
	return whole;
}

/** Reads what the present menu needs, and resolves to the variables that may go on arriving while it takes keys. */
async function readMenuValues(session: Session): Promise<string[]> {
	const {outline, settler, defaults, menu, frontEnd, position} = session;
	if (outline.computed.length + outline.withDefaultFrom.length === 0) return [];
	await defaults.readNew();
	const {items, text, afterText} = position.trail.at(-1) ?? menu;
	const rows = items.filter(item => !item.hidden);
	const deciding = [...position.trail, ...rows].flatMap(item => namesDeciding(outline, item));
	const shown = [
		...namesShown(menu.caption, text, afterText, ...position.trail.map(block => block.caption ?? block.label)),
		...rows.flatMap(item => [
			...namesShown(item.label, item.help, item.bullet),
			...(hasValue(item) || isMark(item) ? [item.name] : []),
		]),
	];
	const isDerived = (name: string): boolean => outline.owners.get(name)?.some(item => item.defaultFrom) === true;
	if (!frontEnd.asker.refresh) await settler.waitFor([...deciding, ...shown]);
	else await settler.briefly(needsOf([...deciding, ...shown.filter(isDerived)]));
	return frontEnd.asker.refresh ? [...deciding, ...shown] : [];
}

function chooseWithLiveValues(session: Session, names: readonly string[], page: Page): Promise<MenuSelection> {
	const choose = () => session.settler.watching(names, () => session.frontEnd.asker.choose(page));
	return session.refresher.offering(() => valueRefreshes(session, names), choose);
}

/** Shows the present menu until the user goes up. `way` are the submenus to open first. */
export async function showMenu(session: Session, opening?: Opening, way: readonly Block[] = []): Promise<void> {
	const [submenu, ...deeper] = way;
	const outcome = submenu ? await outcomeOf(openSubmenu(session, submenu, opening, deeper)) : 'done';
	if (submenu && isFailed(outcome)) await session.questions.showFailure(submenu, outcome);
	for (let first = submenu ? undefined : opening; ; ) {
		await recheck(session);
		const live = await readMenuValues(session);
		const block = session.page().block;
		if (block && !(session.outline.items.includes(block) && session.variables.exists(block))) return;
		// Back in a menu, the user knows that the wizard has ended. Only a failure is reported again at exit.
		if (!session.ending?.hasFailed) session.ending = undefined;
		const selection = await chooseWithLiveValues(session, live, session.page(first));
		if (selection === 'back') return;
		if (selection === 'quit' && (await mayQuit(session))) throw new QuitRequest();
		if (selection === 'quit') {
			first = undefined;
			continue;
		}
		const {lastCommand} = session.journal;
		const chosen = 'how' in selection ? selection : ({items: [selection], how: 'run'} as const);
		const skipped = await runTasks(session, chosen, activateChain);
		first = skipped.length > 0 ? {skipped} : undefined;
		const wasSubmenu = 'kind' in selection && selection.kind === 'menu';
		if (session.journal.lastCommand > lastCommand && !wasSubmenu) await rereadTasks(session);
	}
}
