import type {Outcome} from '../outcome.js';
import type {Session} from '../session.js';
import {scriptFor} from './arguments.js';
import {type ActionItem, askFirst, withInput} from './ask-first.js';
import {leave, mayQuit} from './leave.js';
import {goesBesideMenu, startBesideMenu, startMembers} from './side-by-side.js';

async function run(session: Session, item: ActionItem, args = session.tasks.request?.args): Promise<Outcome> {
	if (item.setsItem) session.journal.setBuiltIn('ITEM', item.name);
	if (item.kind === 'quit') return (await mayQuit(session)) ? leave(session, item, args) : 'cancelled';
	if (item.together) return startMembers(session, item);
	if (goesBesideMenu(session, item)) return startBesideMenu(session, item, args ?? []);
	if (item.command === '' && !item.pause) return 'done';
	const wanted = session.tasks.request?.mode;
	const usual = item.kind === 'progress' ? 'progress' : item.pause ? (wanted ?? 'pause') : 'plain';
	const start = process.uptime();
	session.tasks.noteStart(item, args ?? []);
	const [script, words] = scriptFor(session, item, args);
	const failed = await session.commands.run(item, script, wanted === 'leave' ? wanted : usual, words);
	const seconds = session.commands.lastSeconds ?? process.uptime() - start;
	session.tasks.results.set(item, {
		status: failed?.status ?? 0,
		seconds,
		args: args ?? [],
		wasStopped: failed?.wasStopped,
	});
	return failed ?? 'done';
}

/** Runs an item's command without asking anything. */
export const runAction = (session: Session, item: ActionItem, input?: string): Promise<Outcome> =>
	withInput(session, item, input, () => run(session, item));

/** Asks for an item's input and go-ahead, where it wants them, and runs its command. */
export const askAndRun = (session: Session, item: ActionItem): Promise<Outcome> =>
	askFirst(session, item, args => run(session, item, args));
