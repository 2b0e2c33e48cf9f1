import type {Block, Item} from '../menufile/menu.js';
import {act} from './action.js';
import {cancel, QuitRequest} from './front-end.js';
import type {Opening} from './page.js';
import {askChoice, askPath, askText, keep, presentValue, showReview, showView} from './questions.js';
import type {Outcome, Session} from './session.js';
import {runWizard} from './wizard.js';

/** What activating one item means. */
async function activate(session: Session, item: Item): Promise<Outcome> {
	const {variables} = session;
	await session.defaults.read(item);
	switch (item.kind) {
		case 'separator':
			return 'done';
		case 'checkbox':
			session.store(item, variables.isOn(item) ? undefined : variables.defaultOf(item));
			return 'done';
		case 'radio':
			return keep(session, item, variables.defaultOf(item));
		case 'message':
			return (await session.ask(item, {kind: 'message'})) === cancel ? 'cancelled' : 'done';
		case 'yesno':
			return keep(session, item, await session.ask(item, {kind: 'yesno'}, {value: presentValue(session, item)}));
		case 'text':
			return keep(session, item, await askText(session, item, item.field, presentValue(session, item)));
		case 'select':
		case 'multiselect':
			return askChoice(session, item);
		case 'file':
		case 'directory':
			return askPath(session, item);
		case 'view':
			return showView(session, item);
		case 'review':
			return showReview(session, item);
		case 'command':
		case 'progress':
		case 'quit':
			return act(session, item);
		case 'menu':
			await session.inside(item, () => browse(session));
			return 'done';
		case 'wizard':
			return session.inside(item, () => runWizard(session, item, activate));
	}
}

/** Activates an item and those chained to it, whatever comes of each. */
export async function activateChain(session: Session, first: Item): Promise<void> {
	const siblings = session.outline.siblingsOf(first);
	let index = first.chain ? siblings.indexOf(first) : -1;
	for (let item: Item | undefined = first; item; item = item.chain ? siblings[++index] : undefined) {
		if (session.variables.exists(item)) await activate(session, item);
		if (item.chain) await session.defaults.readNew();
	}
}

/** Shows the present menu until the user goes up. `way` are the submenus to open first. */
export async function browse(session: Session, opening?: Opening, way: readonly Block[] = []): Promise<void> {
	const [submenu, ...deeper] = way;
	if (submenu) await session.inside(submenu, () => browse(session, opening, deeper));
	for (let first = submenu ? undefined : opening; ; first = undefined) {
		await session.defaults.readNew();
		const block = session.page().block;
		if (block && !session.variables.exists(block)) return;
		const pick = await session.frontEnd.asker.choose(session.page(first));
		if (pick === 'back') return;
		if (pick === 'quit') throw new QuitRequest();
		await activateChain(session, pick);
	}
}
