import {applyPresets, droppedPresets} from '../answers/apply.js';
import type {Preset} from '../answers/preset.js';
import {Problems} from '../answers/problems.js';
import type {Exit, FrontEnd} from '../engine/front-end.js';
import {checkPlan, type Plan, play} from '../engine/play.js';
import type {Session} from '../engine/session.js';
import type {Item} from '../menufile/menu.js';
import type {Size} from '../text/width.js';
import {dryRun} from './dry-run.js';
import {complain} from './report.js';

/** How to run a menu. The command line and the library both come down to this. */
export type RunSettings = {
	readonly presets: readonly Preset[];
	readonly names: readonly string[];
	readonly exitAfterAuto?: boolean;
	readonly unattended: boolean;
	readonly plain: boolean;
	readonly dryRun: boolean;
	readonly quitLock: boolean;
	readonly mouse: boolean;
	readonly colorScheme?: number;
	readonly size?: Size;
	/** Whether stdout is kept for the answers. */
	readonly keepsStdout: boolean;
};

type Run = {readonly session: Session; readonly plan: Plan; readonly settings: RunSettings};

function connect({session, settings}: Run, frontEnd: FrontEnd): void {
	session.connect(settings.dryRun ? dryRun(frontEnd) : frontEnd);
}

async function runUnattended(run: Run, preset: readonly Item[], problems: Problems): Promise<Exit> {
	const {session, plan, settings} = run;
	const {rehearse} = await import('./unattended/rehearse.js');
	const {unattended, validateUnasked} = await import('./unattended/unattended.js');
	const asked = await rehearse(session, plan, settings.presets, problems);
	connect(run, unattended(problems, settings.keepsStdout));
	await validateUnasked(
		session,
		preset.filter(item => !asked.has(item.name)),
		problems,
	);
	const exit = await play(session, plan);
	problems.throwIfAny();
	return exit;
}

async function runOnTerminal(run: Run): Promise<Exit> {
	const {session, plan, settings} = run;
	const {environment} = session.settings;
	const {Terminal} = await import('../system/terminal.js');
	const terminal = new Terminal(settings.quitLock);
	let closeScreen: (() => void) | undefined;
	try {
		if (settings.plain || environment.TERM === 'dumb') {
			const {plain} = await import('./plain/plain.js');
			connect(run, plain(terminal, settings.keepsStdout));
		} else {
			const {Screen} = await import('./screen.js');
			const colorScheme = settings.colorScheme ?? session.menu.colorScheme;
			const screen = new Screen(terminal, {...settings, colorScheme, environment}, settings.keepsStdout);
			closeScreen = () => screen.close();
			connect(run, {asker: screen, runner: screen});
		}
		await terminal.ready;
		return await play(session, plan);
	} finally {
		await terminal.ready;
		closeScreen?.();
		terminal.close();
	}
}

/** Presets the answers, picks a front end, and plays the menu to its end. Each front end loads only when it is used. */
export async function runSession(session: Session, settings: RunSettings): Promise<Exit> {
	const {names, unattended, presets, exitAfterAuto = session.menu.exitAfterAuto} = settings;
	const run = {session, settings, plan: {names, exitAfterAuto, unattended}};
	checkPlan(session, run.plan);
	const problems = new Problems();
	const preset = applyPresets(session, presets, problems);
	for (const warning of problems.warnings) complain(`warning: ${warning}`);
	if (!unattended) problems.throwIfAny();
	const exit = await (unattended ? runUnattended(run, preset, problems) : runOnTerminal(run));
	// Only now: until the end, an answer could have made the `when` hold.
	const dropped = exit.how === 'quit' && droppedPresets(session, presets);
	if (dropped) complain(`warning: ${dropped}`);
	return exit;
}
