import {applyPresets, droppedPresets} from '../answers/apply.js';
import type {Preset} from '../answers/preset.js';
import {Problems} from '../answers/problems.js';
import type {Exit, FrontEnd} from '../engine/front-end.js';
import {checkPlan, type Plan, play} from '../engine/play.js';
import type {Session} from '../engine/session.js';
import type {Item} from '../menufile/menu.js';
import {isDevice} from '../system/host.js';
import {exitStatus} from '../text/failure.js';
import type {Size} from '../text/width.js';
import {dryRun} from './dry-run.js';
import {printOutro, reportEnding} from './ending.js';
import type {Log} from './log.js';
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
	readonly skipsAnswered: boolean;
	/** The words that would start this run again, if it can be given flags. */
	readonly invocation?: readonly string[];
};

type Run = {readonly session: Session; readonly plan: Plan; readonly settings: RunSettings; readonly log?: Log};

function connect({session, settings, log}: Run, frontEnd: FrontEnd): void {
	session.connect(settings.dryRun ? dryRun(frontEnd) : (log?.around(frontEnd) ?? frontEnd));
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
			connect(run, plain(terminal, settings.keepsStdout, session.display.say));
		} else {
			const {Screen} = await import('./screen.js');
			const colorScheme = settings.colorScheme ?? session.menu.colorScheme;
			const screen = new Screen(
				terminal,
				{...settings, colorScheme, environment, say: session.display.say},
				settings.keepsStdout,
			);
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

/** Says what there is to say once the screen is restored. */
async function conclude({session, settings, log}: Run, exit: Exit): Promise<void> {
	const {ending} = session;
	// Only now: until the end, an answer could have made the `when` hold.
	const dropped = exit.how === 'quit' && droppedPresets(session, settings.presets);
	if (dropped) complain(`warning: ${dropped}`);
	if (ending) {
		log?.note(ending.text);
		await reportEnding(session, ending, settings.unattended || settings.dryRun ? undefined : settings.invocation);
	} else if (exit.how === 'quit' && exit.status === exitStatus.ok && session.menu.outro) {
		// A dry run's stdout holds only comments.
		const descriptor = settings.keepsStdout || settings.dryRun ? 2 : 1;
		const {NO_COLOR, TERM} = session.settings.environment;
		printOutro(session, descriptor, isDevice(descriptor) && !NO_COLOR && TERM !== 'dumb' && !settings.plain);
	}
}

/** Presets the answers, picks a front end, and plays the menu to its end. Each front end loads only when it is used. */
export async function runSession(session: Session, settings: RunSettings): Promise<Exit> {
	const {menu} = session;
	const {names, unattended, presets, exitAfterAuto = menu.exitAfterAuto} = settings;
	const plan = {names, exitAfterAuto, unattended};
	checkPlan(session, plan);
	const problems = new Problems();
	const skipped = settings.skipsAnswered ? 'all' : 'flags';
	const preset = applyPresets(session, presets, problems, unattended ? 'none' : skipped);
	for (const warning of problems.warnings) complain(`warning: ${warning}`);
	if (!unattended) problems.throwIfAny();
	if (menu.requirements?.length) await (await import('./requirements.js')).checkRequirements(session);

	const log = menu.log && !settings.dryRun ? new (await import('./log.js')).Log(session, menu.log) : undefined;
	const run = {session, settings, plan, log};
	try {
		const exit = await (unattended ? runUnattended(run, preset, problems) : runOnTerminal(run));
		await conclude(run, exit);
		return exit;
	} finally {
		log?.close();
	}
}
