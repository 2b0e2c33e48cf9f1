import {allItems} from '../../menufile/items.js';
import type {Block} from '../../menufile/menu.js';
import type {Session} from '../session.js';

/** Clears what an earlier run has left, before a wizard's first step. */
export function startRun(session: Session, wizard: Block): void {
	session.ending = undefined;
	const items = allItems(wizard.items);
	for (const item of items) session.variables.pin(item, undefined);
	for (const item of session.answers.clearSpent(items)) session.defaults.forget(item);
	session.computed.startWizard(wizard);
}
