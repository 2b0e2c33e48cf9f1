import type {ItemOf} from '../../menufile/menu.js';
import {Exit, quitQuestion} from '../front-end.js';
import type {Session} from '../session.js';
import {namesShown} from '../values/dependencies.js';

/** Reads what the outro shows, and what the answers that are printed or saved depend on. */
export async function settleForEnd({outline, settler, menu}: Session): Promise<void> {
	const asked = [...outline.owners].flatMap(([name, [owner]]) => (owner?.kind === 'computed' ? [] : name));
	await settler.waitFor([...asked, ...namesShown(menu.outro)]);
}

/** Whether the run may end now. It asks if tasks are running, which the front end would then stop. */
export async function mayQuit(session: Session): Promise<boolean> {
	const {asker, runner} = session.frontEnd;
	const titles = runner.background?.running.map(({title}) => title) ?? [];
	if (titles.length === 0) return true;
	return (await asker.ask(quitQuestion(session.page(), titles))) === 'yes';
}

/** Runs what leaving calls for, and ends the run. `quit` is undefined for `q` and its like. */
export async function leave(session: Session, quit?: ItemOf<'quit'>, args?: readonly string[]): Promise<never> {
	const {runOnExit} = session.menu;
	const mode = (quit ?? session.menu).keepsScreen ? 'leave-keeping-screen' : 'leave';
	const run = async (item: ItemOf<'quit'> | undefined, script: string): Promise<number> =>
		(await session.commands.run(item, script, mode, item && args))?.status ?? 0;
	const runGlobal = (): Promise<number> => run(undefined, runOnExit);
	await settleForEnd(session);
	if (!quit?.command) throw new Exit(await runGlobal(), 'quit');

	const order = runOnExit === '' ? undefined : quit.runOnExit;
	const before = order === 'first' ? await runGlobal() : undefined;
	const own = await run(quit, quit.command);
	const after = order === 'last' ? await runGlobal() : undefined;
	throw new Exit(quit.usesCommandStatus ? own : (before ?? after ?? own), 'quit');
}
