import type {Command, RunMode} from '../engine/front-end.js';

/** How a front end runs a command. Runners read this record, and never the engine's `RunMode`. */
export type Staging = {
	/** It has the terminal, or inkmenu gathers its output, or it runs once the menu has gone for good. */
	readonly where: 'terminal' | 'captured' | 'after-menu';
	/** When its output waits for a key. */
	readonly pause: 'always' | 'on-failure' | 'never';
	/** Whether a copy of the menu stays above its output. */
	readonly keepsMenu: boolean;
	/** It is part of a question, as an `onchange` is, and is shown only if it is slow or fails. */
	readonly isQuiet: boolean;
	/** It runs whatever has gone wrong, as a rollback does. */
	readonly isCleanup: boolean;
	/** Whether it is a task, for which Ctrl-C is a usual way to end. */
	readonly isTask: boolean;
	/** Whether keys typed during it are discarded, since they would answer an unseen question or start another task. */
	readonly discardsKeys: boolean;
};

type Fixed = Omit<Staging, 'isTask' | 'discardsKeys'>;

const usual: Fixed = {where: 'terminal', pause: 'never', keepsMenu: false, isQuiet: false, isCleanup: false};

const differences: Readonly<Record<RunMode, Partial<Fixed>>> = {
	plain: {},
	pause: {pause: 'always'},
	series: {pause: 'on-failure'},
	progress: {where: 'captured'},
	quiet: {where: 'captured', isQuiet: true},
	cleanup: {isCleanup: true},
	leave: {where: 'after-menu'},
	'leave-keeping-screen': {where: 'after-menu', keepsMenu: true},
};

export function stagingOf({page}: Command, mode: RunMode): Staging {
	const fixed = {...usual, ...differences[mode]};
	const {where, isQuiet, isCleanup} = fixed;
	const isStep = page.step !== undefined;
	const isInTaskMenu = page.menu.isTasks === true;
	return {
		...fixed,
		isTask: isInTaskMenu && !isStep && !isQuiet && !isCleanup,
		discardsKeys: !isQuiet && (where === 'captured' || isStep || (isInTaskMenu && where === 'terminal')),
	};
}
