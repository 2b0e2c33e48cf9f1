import type {ItemOf} from '../menufile/menu.js';
import {cancel} from './front-end.js';
import {leave} from './leave.js';
import {askText, confirm} from './questions.js';
import type {Outcome, Session} from './session.js';

type ActionItem = ItemOf<'command' | 'progress' | 'quit'>;

async function confirmAndRun(session: Session, item: ActionItem): Promise<Outcome> {
	if (item.confirm) {
		const outcome = await confirm(session, item, {kind: 'confirm'}, item.input ? undefined : session.recall(item));
		if (outcome !== 'done') return outcome;
	}
	if (item.setsItem) session.variables.set('ITEM', item.name);
	if (item.kind === 'quit') return leave(session, item);
	if (item.command === '' && !item.pause) return 'done';
	const manner = item.pause ? 'pause' : 'plain';
	const status = await session.run(item, item.command, item.kind === 'progress' ? 'progress' : manner);
	return status === 0 ? 'done' : status;
}

/** Asks for an item's input and go-ahead, where it wants them, and runs its command. */
export async function act(session: Session, item: ActionItem): Promise<Outcome> {
	if (!item.input) return confirmAndRun(session, item);
	const {variables, secrets} = session;
	const text = await askText(session, item, item.input, session.recall(item) ?? variables.defaultOf(item));
	if (text === cancel) return 'cancelled';
	if (typeof text === 'string') {
		session.remember(item, text);
		variables.set('INPUT', text);
		secrets.markInput(item.input.password || secrets.hides(item, text));
	}
	const outcome = await confirmAndRun(session, item);
	variables.set('INPUT', undefined);
	secrets.markInput(false);
	return outcome;
}
