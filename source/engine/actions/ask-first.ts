import type {KindWith} from '../../menufile/kinds.js';
import type {ItemOf} from '../../menufile/menu.js';
import {plainLine} from '../../text/sanitize.js';
import {shellWord} from '../../text/shell-quote.js';
import {cancel} from '../front-end.js';
import type {Outcome} from '../outcome.js';
import {askText, confirm} from '../questions/ask.js';
import type {Session} from '../session.js';
import {argumentsFor} from './arguments.js';

export type ActionItem = ItemOf<KindWith<'task' | 'quit'>>;

/** Does `work` with an item's text, if it has one, as `RM_INPUT`. */
export async function withInput(session: Session, item: ActionItem, text: unknown, work: () => Promise<Outcome>) {
	const {journal, secrets} = session;
	if (!item.input) return work();
	if (typeof text === 'string') {
		session.answers.store(item, text);
		journal.setBuiltIn('INPUT', text, item.input.password || secrets.hides(item, text));
	}
	return work().finally(() => journal.setBuiltIn('INPUT', undefined));
}

/** A confirmation's text, with what the item's own question cannot tell: its full title and its arguments. */
function questionWith(session: Session, item: ActionItem, args: readonly string[]): string | undefined {
	const {display, launcher, secrets} = session;
	const title = launcher.titleOf(item);
	const isRenamed = title !== display.title(item);
	if (!isRenamed && args.length === 0) return undefined;
	const words = args.map(word => plainLine(shellWord(secrets.redact(word))));
	const call = [title, ...words].join(' ');
	if (item.prompt === item.label) return call;
	const areSettings = !isRenamed && args.every(word => /^\w+=/.test(word));
	return `${display.text(item.prompt)} (${areSettings ? words.join(' ') : call})`;
}

/** Asks for an item's input and go-ahead, where it wants them, and then does `work` with its arguments. */
export async function askFirst(
	session: Session,
	item: ActionItem,
	work: (args: readonly string[]) => Promise<Outcome>,
): Promise<Outcome> {
	const earlier = session.answers.recall(item);
	const text = item.input && (await askText(session, item, item.input, earlier ?? session.variables.defaultOf(item)));
	if (text === cancel) return 'cancelled';
	const args = await argumentsFor(session, item);
	if (args === cancel) return 'cancelled';
	return withInput(session, item, text, async () => {
		const goAhead = item.input ? undefined : earlier;
		const outcome = item.confirm
			? await confirm(session, item, {kind: 'confirm'}, goAhead, questionWith(session, item, args))
			: 'done';
		return outcome === 'done' ? work(args) : outcome;
	});
}
