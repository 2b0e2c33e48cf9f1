import type {ItemOf} from '../menufile/menu.js';
import {Exit} from './front-end.js';
import type {Session} from './session.js';

/** Runs what leaving calls for, and ends the run. `quit` is undefined for `q` and its like. */
export async function leave(session: Session, quit?: ItemOf<'quit'>): Promise<never> {
	const {runOnExit} = session.menu;
	const manner = (quit ?? session.menu).keepsScreen ? 'leave-keeping-screen' : 'leave';
	const runGlobal = (): Promise<number> => session.run(undefined, runOnExit, manner);
	if (!quit?.command) throw new Exit(await runGlobal(), 'quit');

	const order = runOnExit === '' ? undefined : quit.runOnExit;
	const before = order === 'first' ? await runGlobal() : undefined;
	const own = await session.run(quit, quit.command, manner);
	const after = order === 'last' ? await runGlobal() : undefined;
	throw new Exit(quit.usesCommandStatus ? own : (before ?? after ?? own), 'quit');
}
