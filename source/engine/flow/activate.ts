import {isMark} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {askAndRun} from '../commands/action.js';
import {cancel, Exit, QuitRequest} from '../front-end.js';
import {isFailed, type Outcome, outcomeOf} from '../outcome.js';
import type {Opening} from '../page.js';
import {askPath, askText, askValid, presentValue, showView, storeReply} from '../questions/ask.js';
import {askChoice} from '../questions/choices.js';
import {isEdit, showReview} from '../questions/review.js';
import type {Session} from '../session.js';
import {namesDeciding, namesShown} from '../values/dependencies.js';
import {askMark, readValuesFor} from '../wizard/take-step.js';
import {runWizard} from '../wizard/wizard.js';
import {rereadTasks} from './reread.js';
import {runTasks} from './run-tasks.js';

/** A review outside a wizard, where any answer can be changed. */
async function review(session: Session, item: Item): Promise<Outcome> {
	const {outline, variables} = session;
	for (;;) {
		const outcome = await showReview(session, item, () => true);
		if (!isEdit(outcome)) return outcome;
		const {edit} = outcome;
		const group = outline.owners.get(edit.name)?.filter(button => variables.exists(button)) ?? [];
		const edited = await (isMark(edit) ? askMark(session, edit, group) : activate(session, edit));
		if (isFailed(edited)) return edited;
		await session.defaults.readAccepted();
	}
}

const inside = (session: Session, menu: Block, work: () => Promise<void>): Promise<void> =>
	session.position.at({trail: [...session.position.trail, menu]}, work);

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
			return showView(session, item);
		case 'review':
			return review(session, item);
		case 'command':
		case 'progress':
		case 'quit':
			return askAndRun(session, item);
		case 'menu':
			await inside(session, item, () => showMenu(session));
			return 'done';
		case 'wizard': {
			const outcome = await runWizard(session, item, activate);
			if (outcome === 'done') session.finished.add(item);
			return outcome;
		}
	}
}

async function activate(session: Session, item: Item): Promise<Outcome> {
	if (!(await readValuesFor(session, item))) return 'cancelled';
	const outcome = await perform(session, item);
	return outcome === 'done' ? session.onChange.apply(item) : outcome;
}

async function activateIfExists(session: Session, item: Item, isPreAnswered: boolean): Promise<Outcome | 'absent'> {
	if (!(await session.computed.waitFor(namesDeciding(session.outline, item)))) return 'cancelled';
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
 * fails starts no chain.
 */
export async function activateChain(
	session: Session,
	first: Item,
	isPreAnswered?: (item: Item) => boolean,
): Promise<Outcome> {
	const siblings = session.outline.siblingsOf(first);
	let index = first.chain ? siblings.indexOf(first) : -1;
	let whole: Outcome = 'done';
	for (let item: Item | undefined = first; item; item = item.chain ? siblings[++index] : undefined) {
		const outcome = await outcomeOf(activateIfExists(session, item, isPreAnswered?.(item) ?? false));
		if (outcome === 'absent' && item === first) break;
		if (outcome === 'absent') continue;
		// A wizard has shown its own failure.
		if (isFailed(outcome) && item.kind !== 'wizard') await session.questions.showFailure(item, outcome);
		if (item.chain) await session.defaults.readNew();
		if (whole === 'done') whole = outcome;
	}
	return whole;
}

/** Reads the values that the present menu shows. Slow ones arrive while it takes keys, if the front end can show that. */
async function readMenuValues(session: Session): Promise<void> {
	const {outline, computed, defaults, menu, frontEnd} = session;
	await defaults.readNew();
	if (outline.computed.length + outline.withDefaultFrom.length === 0) return;
	const {items, text, afterText} = session.position.trail.at(-1) ?? menu;
	const rows = items.filter(item => !item.hidden);
	const deciding = [...session.position.trail, ...rows].flatMap(item => namesDeciding(outline, item));
	const shown = [
		...namesShown(menu.caption, text, afterText, ...session.position.trail.map(block => block.caption ?? block.label)),
		...rows.flatMap(item => [
			...namesShown(item.label, item.help, item.bullet),
			...(item.kind === 'computed' ? [item.name] : []),
		]),
	];
	await defaults.readShown(shown);
	if (!frontEnd.asker.refresh) return void (await computed.waitFor([...deciding, ...shown]));
	computed.refresh([...deciding, ...shown]);
	await computed.waitBriefly(deciding);
}

/** Shows the present menu until the user goes up. `way` are the submenus to open first. */
export async function showMenu(session: Session, opening?: Opening, way: readonly Block[] = []): Promise<void> {
	const [submenu, ...deeper] = way;
	if (submenu) await inside(session, submenu, () => showMenu(session, opening, deeper));
	for (let first = submenu ? undefined : opening; ; first = undefined) {
		await readMenuValues(session);
		const block = session.page().block;
		if (block && !(session.outline.items.includes(block) && session.variables.exists(block))) return;
		// Back in a menu, the user knows that the wizard has ended. Only a failure is reported again at exit.
		if (!session.ending?.hasFailed) session.ending = undefined;
		const pick = await session.frontEnd.asker.choose(session.page(first));
		if (pick === 'back') return;
		if (pick === 'quit') throw new QuitRequest();
		const {count} = session.launcher;
		await runTasks(session, 'how' in pick ? pick : {items: [pick], how: 'run'}, activateChain);
		const wasSubmenu = 'kind' in pick && pick.kind === 'menu';
		if (session.launcher.count > count && !wasSubmenu) await rereadTasks(session);
	}
}
