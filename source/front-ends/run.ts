import {applyPresets, droppedPresets} from '../answers/apply.js';
import type {Preset} from '../answers/preset.js';
import {Problems} from '../answers/problems.js';
import {checkPlan, type Plan, runPlan} from '../engine/flow/run-plan.js';
import {
	type CommandResult,
	type Exit,
	type FrontEnd,
	onlyTells,
	type Question,
	type Runner,
} from '../engine/front-end.js';
import {showsScripts} from '../engine/pretence.js';
import type {Session} from '../engine/session.js';
import {allItems} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import type {Terminal} from '../system/terminal.js';
import {exitStatus, Failure} from '../text/failure.js';
import {joinMessages} from '../text/program.js';
import {plainText} from '../text/sanitize.js';
import {isYes} from '../text/truth.js';
import type {Size} from '../text/width.js';
import {dryRun} from './dry-run.js';
import {hasOutro, keepAnswers, printMark, printOutro, type Resume, reportEnding} from './ending.js';
import type {Log} from './log.js';
import {complain, tell} from './report.js';
import type {Screen} from './screen.js';
import {stagingOf} from './staging.js';

/** The settings of one run, from the command line or from the library. */
export type RunSettings = {
	readonly presets: readonly Preset[];
	readonly names: readonly string[];
	readonly runs?: Plan['runs'];
	readonly highlighted?: Item;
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
	/** Prepares what `invocation` needs, before a failed run offers to resume. */
	readonly prepareResume?: () => void;
};

/** Under quit-lock, one `Terminal` is held from before the first command, so that Ctrl-C is never unguarded. */
type Lock = {readonly terminal: Terminal; readonly runner: Runner};

type RunContext = {
	readonly session: Session;
	readonly plan: Plan;
	readonly settings: RunSettings;
	readonly log?: Log;
	readonly lock?: Lock;
	/** The last screen that was drawn. Its look also frames the closing message. */
	screen?: Screen;
};

type Result = {readonly exit: Exit; readonly resume?: Resume};

function connect({session, log}: RunContext, frontEnd: FrontEnd): void {
	session.connect(showsScripts(session.settings) ? dryRun(frontEnd) : (log?.around(frontEnd) ?? frontEnd));
}

async function runUnattended(run: RunContext, preset: readonly Item[], problems: Problems): Promise<Result> {
	const {session, plan, settings} = run;
	const {rehearse} = await import('./unattended/rehearse.js');
	const {guardCommands, unattended, validateUnasked} = await import('./unattended/unattended.js');
	for (const item of session.preAnswered.mustAskAgain) {
		if (session.variables.exists(item)) problems.add(item.name, 'This secret was not kept. Give it with --set.');
	}
	const asked = await rehearse(session, plan, settings.presets, problems);
	connect(run, unattended(problems, settings.keepsStdout));
	if (session.memory) session.memory.hasWrongAnswers = () => !problems.isEmpty;
	const checkAtEnd = guardCommands(session, problems);
	await validateUnasked(
		session,
		preset.filter(item => !asked.has(item.name)),
		problems,
	);
	const {holdingSignals} = await import('../system/signals.js');
	const exit = await holdingSignals(() => runPlan(session, plan));
	checkAtEnd();
	return {exit};
}

function draws({session, settings}: RunContext): boolean {
	const {TERM, ACCESSIBLE = ''} = session.settings.environment;
	return !settings.plain && TERM !== 'dumb' && !isYes(ACCESSIBLE);
}

const inlineOf = ({session, settings}: RunContext): boolean | 'bare' | undefined =>
	settings.runs ? 'bare' : (settings.inline ?? session.menu.isInline);

/** Does `work` with the front end that the terminal gets, and puts the terminal back as it was. */
async function withTerminal<Value>(
	run: RunContext,
	work: (frontEnd: FrontEnd, terminal: Terminal) => Promise<Value>,
	inline = inlineOf(run),
) {
	const {session, settings} = run;
	const {environment} = session.settings;
	const {say} = session.display;
	const {Terminal} = await import('../system/terminal.js');
	const terminal = run.lock?.terminal ?? new Terminal(settings.quitLock);
	let screen: Screen | undefined;
	try {
		if (!draws(run)) {
			const {plain} = await import('./plain/plain.js');
			await terminal.ready;
			return await work(plain(terminal, settings.keepsStdout, say), terminal);
		}
		const {Screen} = await import('./screen.js');
		const colorScheme = settings.colorScheme ?? session.menu.colorScheme;
		const options = {...settings, colorScheme, accent: session.menu.accent, inline, environment, say} as const;
		screen = new Screen(terminal, options, settings.keepsStdout);
		run.screen = screen;
		await terminal.ready;
		return await work({asker: screen, runner: screen}, terminal);
	} finally {
		await terminal.ready;
		try {
			await screen?.stopTasks();
		} finally {
			screen?.close();
			if (run.lock) terminal.occupant = undefined;
			else terminal.close();
		}
	}
}

async function takeLock({display}: Session, {keepsStdout}: RunSettings): Promise<Lock> {
	const terminal = new (await import('../system/terminal.js')).Terminal(true);
	const {lockedRunner} = await import('./locked.js');
	await terminal.ready;
	return {terminal, runner: lockedRunner(terminal, keepsStdout, display.say)};
}

/** Saves the answers while `Terminal` still handles signals, since a hang-up often comes twice. */
async function runAttended({session, plan, settings}: RunContext): Promise<Result> {
	const {invocation, prepareResume, dryRun, runs} = settings;
	const exit = await runPlan(session, plan);
	return {
		exit,
		resume:
			invocation && !dryRun ? await keepAnswers(session, invocation, runs?.at(-1)?.args, prepareResume) : undefined,
	};
}

function runOnTerminal(run: RunContext): Promise<Result> {
	return withTerminal(run, frontEnd => {
		connect(run, frontEnd);
		return runAttended(run);
	});
}

/** Whether an item that is run by name has a page of fields, which must hold the terminal from one key to the next. */
async function showsPage(run: RunContext): Promise<boolean> {
	const {outline} = run.session;
	const named = run.plan.runs?.flatMap(({item, name}) => item ?? outline.named(name)) ?? [];
	const hasPage = draws(run) && allItems(named).some(item => outline.isPage(item));
	// A redirected stdout must go on getting the commands' output.
	return hasPage && (await import('../system/host.js')).isRealTerminal(1);
}

/** Runs commands as an unattended run does, but takes the terminal for each question that has no answer. */
async function runDirectly(run: RunContext): Promise<Result> {
	const {unattended} = await import('./unattended/unattended.js');
	const {asker, runner: usual} = unattended(new Problems(), run.settings.keepsStdout);
	const runner = run.lock?.runner ?? usual;
	let hasStaleKeys = false;
	const runCommand: Runner['run'] = (command, mode) => {
		hasStaleKeys ||= stagingOf(command, mode).discardsKeys;
		return runner.run(command, mode);
	};
	const askOnTerminal = (question: Question) =>
		withTerminal(run, async (frontEnd, terminal) => {
			if (hasStaleKeys) await terminal.discardKeys();
			hasStaleKeys = false;
			return frontEnd.asker.ask(question);
		});
	const runTogether: Runner['runTogether'] = async commands => {
		const {isRealTerminal} = await import('../system/host.js');
		if (!draws(run) || !isRealTerminal(1)) return runner.runTogether(commands);
		const show = async (): Promise<CommandResult[]> =>
			(await run.screen?.runTogether(commands, {leavesSummary: true})) ?? [];
		return withTerminal(run, show, run.settings.inline ?? run.session.menu.isInline ?? false);
	};
	const needsUser = (question: Question): boolean =>
		question.kind === 'failure' ? question.ways.length > 0 : !onlyTells(question);
	const ask = (question: Question) => (needsUser(question) ? askOnTerminal(question) : asker.ask(question));
	connect(run, {
		runner: {begin: command => runner.begin(command), run: runCommand, runTogether},
		asker: {
			ask,
			choose: page => asker.choose(page),
			notify: news => asker.notify(news),
			note: (note, page) => asker.note(note, page),
		},
	});
	return runAttended(run);
}

/** Names what a series has left out, if it stopped after a command had run. */
function skippedNote(session: Session, {unattended, runs}: Plan): string | undefined {
	const {tasks, journal, menu, display} = session;
	if (tasks.unstarted.length === 0 || journal.lastCommand === 0 || !(unattended || runs || menu.isTasks))
		return undefined;
	const titles = tasks.unstarted.map(({item, name}) => (item ? session.page().fullTitle(item) : name));
	return `${display.say('skipped')}: ${[...new Set(titles)].join(', ')}`;
}

/** Prints the warnings and the closing message, after the screen is restored. */
function conclude(run: RunContext, {exit, resume}: Result): void {
	const {session, settings, plan, log} = run;
	const {ending} = session;
	// Warn of unused presets only at the end: until then, an answer could make their `when` hold.
	const dropped = exit.how === 'quit' && droppedPresets(session, settings.presets);
	if (dropped) complain(`warning: ${dropped}`);
	// A dry run's stdout holds only comments.
	const descriptor = ending || settings.keepsStdout || showsScripts(session.settings) ? 2 : 1;
	const isDrawing = draws(run);
	const isInline = isDrawing && !plan.unattended && inlineOf(run) === true;
	const outlet = {descriptor, isDrawing, isInline, screen: run.screen};
	// The full screen is gone by now, and may not have shown them.
	if (isDrawing && !plan.unattended && !inlineOf(run))
		for (const news of [...session.droppedSteps, ...session.launcher.missingStandIns]) complain(plainText(news));
	if (ending) {
		log?.note(ending.text);
		// After a hang-up the terminal is gone, so the resume command goes to the log too.
		if (resume && 'command' in resume) log?.note(session.display.say('resume', resume));
		reportEnding(session, ending, outlet, resume);
	} else if (exit.how === 'quit' && exit.status === exitStatus.ok) {
		if (hasOutro(session)) printOutro(session, outlet);
		else if (plan.exitAfterAuto || plan.runs) printMark(session, outlet);
	}
}

/** Presets the answers, picks a front end, and runs the menu to its end. Each front end loads only when it is used. */
export async function runSession(session: Session, settings: RunSettings): Promise<Exit> {
	const {menu} = session;
	const {names, runs, highlighted, presets, exitAfterAuto = menu.exitAfterAuto} = settings;
	const unattended =
		settings.unattended || (runs !== undefined && !(await import('../system/commands.js')).hasTerminal());
	const plan = {names, runs, highlighted, exitAfterAuto, unattended};
	checkPlan(session, plan);
	const problems = new Problems();
	const skipped = settings.skipsAnswered ? 'all' : 'flags';
	const preset = applyPresets(session, presets, problems, unattended ? 'none' : skipped);
	for (const warning of problems.warnings) complain(`warning: ${warning}`);
	if (!unattended) problems.throwIfAny();

	const lock = settings.quitLock && !unattended ? await takeLock(session, settings) : undefined;
	let log: Log | undefined;
	try {
		if (menu.requirements?.length) await (await import('./requirements.js')).checkRequirements(session, lock?.runner);
		if (menu.log && !settings.dryRun) log = new (await import('./log.js')).Log(session, menu.log);
		const run = {session, settings, plan, log, lock};
		// Without a screen there is no caption to carry the badge.
		if (session.settings.isDemo && (unattended || runs || !draws(run)))
			tell(2, `[${plainText(session.display.say('demo'))}]\n`);
		const result = await (unattended
			? runUnattended(run, preset, problems)
			: (runs && !(await showsPage(run)) ? runDirectly : runOnTerminal)(run));
		lock?.terminal.close();
		conclude(run, result);
		const skipped = skippedNote(session, plan);
		if (skipped) complain(skipped);
		return result.exit;
	} catch (error) {
		const skipped = skippedNote(session, plan);
		if (skipped && error instanceof Failure) error.message = joinMessages([error.message, skipped]);
		throw error;
	} finally {
		lock?.terminal.close();
		log?.close();
	}
}
