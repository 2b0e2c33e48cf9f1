import {applyPresets, droppedPresets} from '../answers/apply.js';
import type {Preset} from '../answers/preset.js';
import {Problems} from '../answers/problems.js';
import {checkPlan, type Plan, runPlan} from '../engine/flow/run-plan.js';
import {type Exit, type FrontEnd, onlyTells, type Question, type Runner} from '../engine/front-end.js';
import type {Session} from '../engine/session.js';
import type {Item} from '../menufile/menu.js';
import type {Terminal} from '../system/terminal.js';
import {exitStatus} from '../text/failure.js';
import {plainText} from '../text/sanitize.js';
import {isYes} from '../text/truth.js';
import type {Size} from '../text/width.js';
import {dryRun} from './dry-run.js';
import {printOutro, reportEnding} from './ending.js';
import type {Log} from './log.js';
import {complain} from './report.js';
import type {Screen} from './screen.js';
import {discardsKeys} from './typed-ahead.js';

/** How to run a menu. The command line and the library both come down to this. */
export type RunSettings = {
	readonly presets: readonly Preset[];
	readonly names: readonly string[];
	readonly runs?: Plan['runs'];
	readonly exitAfterAuto?: boolean;
	readonly unattended: boolean;
	readonly plain: boolean;
	readonly dryRun: boolean;
	readonly quitLock: boolean;
	readonly mouse: boolean;
	/** Undefined leaves it to the menufile. */
	readonly inline?: boolean;
	readonly colorScheme?: number;
	readonly size?: Size;
	/** Whether stdout is kept for the answers. */
	readonly keepsStdout: boolean;
	readonly skipsAnswered: boolean;
	/** The words that would start this run again, if it can be given flags. */
	readonly invocation?: readonly string[];
};

type RunContext = {readonly session: Session; readonly plan: Plan; readonly settings: RunSettings; readonly log?: Log};

function connect({session, settings, log}: RunContext, frontEnd: FrontEnd): void {
	session.connect(settings.dryRun ? dryRun(frontEnd) : (log?.around(frontEnd) ?? frontEnd));
}

async function runUnattended(run: RunContext, preset: readonly Item[], problems: Problems): Promise<Exit> {
	const {session, plan, settings} = run;
	const {rehearse} = await import('./unattended/rehearse.js');
	const {guardCommands, unattended, validateUnasked} = await import('./unattended/unattended.js');
	const asked = await rehearse(session, plan, settings.presets, problems);
	connect(run, unattended(problems, settings.keepsStdout));
	const checkAtEnd = guardCommands(session, problems);
	await validateUnasked(
		session,
		preset.filter(item => !asked.has(item.name)),
		problems,
	);
	const exit = await runPlan(session, plan);
	checkAtEnd();
	return exit;
}

function draws({session, settings}: RunContext): boolean {
	const {TERM, ACCESSIBLE = ''} = session.settings.environment;
	return !settings.plain && TERM !== 'dumb' && !isYes(ACCESSIBLE);
}

const inlineOf = ({session, settings}: RunContext): boolean | 'bare' | undefined =>
	settings.runs ? 'bare' : (settings.inline ?? session.menu.isInline);

/** Does `work` with the front end that the terminal gets, and puts the terminal back as it was. */
async function withTerminal<Result>(
	run: RunContext,
	work: (frontEnd: FrontEnd, terminal: Terminal) => Promise<Result>,
) {
	const {session, settings} = run;
	const {environment} = session.settings;
	const {say} = session.display;
	const {Terminal} = await import('../system/terminal.js');
	const terminal = new Terminal(settings.quitLock);
	let screen: Screen | undefined;
	try {
		if (!draws(run)) {
			const {plain} = await import('./plain/plain.js');
			await terminal.ready;
			return await work(plain(terminal, settings.keepsStdout, say), terminal);
		}
		const {Screen} = await import('./screen.js');
		const colorScheme = settings.colorScheme ?? session.menu.colorScheme;
		const inline = inlineOf(run);
		const options = {...settings, colorScheme, accent: session.menu.accent, inline, environment, say} as const;
		screen = new Screen(terminal, options, settings.keepsStdout);
		await terminal.ready;
		return await work({asker: screen, runner: screen}, terminal);
	} finally {
		await terminal.ready;
		screen?.close();
		terminal.close();
	}
}

function runOnTerminal(run: RunContext): Promise<Exit> {
	return withTerminal(run, frontEnd => {
		connect(run, frontEnd);
		return runPlan(run.session, run.plan);
	});
}

/** Runs commands as an unattended run does, but takes the terminal for each question that has no answer. */
async function runDirectly(run: RunContext): Promise<Exit> {
	const {unattended} = await import('./unattended/unattended.js');
	const {asker, runner} = unattended(new Problems(), run.settings.keepsStdout);
	let hasStaleKeys = false;
	const runCommand: Runner['run'] = (command, mode) => {
		hasStaleKeys ||= discardsKeys(command, mode);
		return runner.run(command, mode);
	};
	const askOnTerminal = (question: Question) =>
		withTerminal(run, async (frontEnd, terminal) => {
			if (hasStaleKeys) await terminal.discardKeys();
			hasStaleKeys = false;
			return frontEnd.asker.ask(question);
		});
	const ask = (question: Question) => (onlyTells(question) ? asker.ask(question) : askOnTerminal(question));
	connect(run, {
		runner: {begin: command => runner.begin(command), run: runCommand},
		asker: {ask, choose: page => asker.choose(page), notify: news => asker.notify(news)},
	});
	return runPlan(run.session, run.plan);
}

/** Says what there is to say once the screen is restored. */
async function conclude(run: RunContext, exit: Exit): Promise<void> {
	const {session, settings, plan, log} = run;
	const {ending} = session;
	// Warn of unused presets only at the end: until then, an answer could make their `when` hold.
	const dropped = exit.how === 'quit' && droppedPresets(session, settings.presets);
	if (dropped) complain(`warning: ${dropped}`);
	// A dry run's stdout holds only comments.
	const descriptor = ending || settings.keepsStdout || settings.dryRun ? 2 : 1;
	const isDrawing = draws(run);
	const isInline = isDrawing && !plan.unattended && inlineOf(run) === true;
	const outlet = {descriptor, isDrawing, isInline};
	// The full screen is gone by now, and may not have shown them.
	if (isDrawing && !plan.unattended && !inlineOf(run))
		for (const news of session.droppedSteps) complain(plainText(news));
	if (ending) {
		log?.note(ending.text);
		await reportEnding(session, ending, outlet, plan.unattended || settings.dryRun ? undefined : settings.invocation);
	} else if (exit.how === 'quit' && exit.status === exitStatus.ok && session.menu.outro) printOutro(session, outlet);
}

/** Presets the answers, picks a front end, and runs the menu to its end. Each front end loads only when it is used. */
export async function runSession(session: Session, settings: RunSettings): Promise<Exit> {
	const {menu} = session;
	const {names, runs, presets, exitAfterAuto = menu.exitAfterAuto} = settings;
	const unattended =
		settings.unattended || (runs !== undefined && !(await import('../system/commands.js')).hasTerminal());
	const plan = {names, runs, exitAfterAuto, unattended};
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
		const exit = await (unattended ? runUnattended(run, preset, problems) : (runs ? runDirectly : runOnTerminal)(run));
		await conclude(run, exit);
		return exit;
	} finally {
		log?.close();
	}
}
