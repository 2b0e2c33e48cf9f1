import {resolve} from 'node:path';
import type {Preset} from '../answers/preset.js';
import type {Answers} from '../answers/types.js';
import {type Arguments, parseArguments} from '../cli/arguments.js';
import {runWithAnswers} from '../cli/run-with-answers.js';
import {Session} from '../engine/session.js';
import {complain, exitFor} from '../front-ends/report.js';
import type {Menu} from '../menufile/menu.js';
import {parse} from '../menufile/parse.js';
import type {ParseResult} from '../menufile/result.js';
import {homeFolder} from '../system/host.js';
import {writeAll} from '../system/write.js';
import {workingFolder} from '../text/files/working-folder.js';
import {program, speakAs, versionLine} from '../text/program.js';
import {helpFor, programWords, readArgs} from './args.js';
import {callsOf} from './calls.js';
import {Capture} from './capture.js';
import {withHandlers, withoutWork} from './handlers.js';
import type {AsDeclared, ParseMenufileOptions, RunOptions, RunResult} from './options.js';
import {LastThrow, resultOf} from './result.js';

export type {Answers} from '../answers/types.js';
export type {Item, Menu} from '../menufile/menu.js';
export type {Diagnostic, ParseResult} from '../menufile/result.js';
export type {Handler, HandlerContext, ParseMenufileOptions, RunOptions, RunResult} from './options.js';

// Node opens stderr lazily and then adds a resize listener. Opening it now keeps a run from leaving a listener behind.
void process.stderr;

/** Parses a menufile's text into a menu, or into the diagnostics that say why it is none. It runs nothing. */
export function parseMenufile(text: string, {file = 'menufile'}: ParseMenufileOptions = {}): ParseResult {
	return parse(text, {file, home: homeFolder(), warnings: true, mayHaveHandlers: true});
}

function presetsOf(answers: RunOptions['answers']): Preset[] {
	return Object.entries(answers ?? {}).flatMap(([name, value]) =>
		value === undefined || value === null ? [] : {name, value, origin: 'answers', isAsSaved: typeof value === 'string'},
	);
}

function settingsOf(menu: Menu, options: RunOptions): Arguments {
	const given = options.args ? readArgs(options.args, menu, options.positionals) : parseArguments([]);
	const isOn = (name: 'unattended' | 'plain' | 'dryRun' | 'demo' | 'quitLock' | 'mouse' | 'yes') =>
		given[name] || Boolean(options[name]);
	return {
		...given,
		names: given.names.length > 0 ? given.names : (options.auto ?? []),
		exitAfterAuto: given.exitAfterAuto ?? options.exitAfterAuto ?? undefined,
		colorScheme: given.colorScheme ?? options.colorScheme ?? undefined,
		unattended: isOn('unattended'),
		plain: isOn('plain'),
		inline: given.inline ?? options.inline ?? undefined,
		dryRun: isOn('dryRun') || isOn('demo'),
		demo: isOn('demo'),
		quitLock: isOn('quitLock'),
		mouse: isOn('mouse'),
		yes: isOn('yes'),
	};
}

async function withTasks(menu: Menu, folder: string, given: Arguments): Promise<Menu> {
	if (!menu.findsTasks) return menu;
	const {withFoundTasks} = await import('../tasks/menufile.js');
	const found = withFoundTasks(menu, resolve(folder), {asked: given.names, folder: resolve(folder)});
	for (const note of [...found.faults, ...found.remarks]) complain(`warning: ${note}`);
	return found.menu;
}

/**
 * Runs a menu as the command line would. It never ends the process: a fault is a message on stderr and a status.
 * `Given` types the answers. `Step` names the items that have a handler, but hold no answer.
 */
export function runMenu<Given extends object = Answers, Step extends string = never>(
	menu: Menu,
	options?: RunOptions<AsDeclared<Given>, AsDeclared<Step>>,
): Promise<RunResult<Given>>;
// `ReturnType` and `Parameters` read the last overload, and would find only `object` in the generic one.
/** Runs a menu as the command line would. It never ends the process: a fault is a message on stderr and a status. */
export function runMenu(menu: Menu, options?: RunOptions): Promise<RunResult>;
export async function runMenu(menu: Menu, options: RunOptions = {}): Promise<RunResult> {
	if (!Array.isArray(menu?.items)) throw new TypeError("runMenu takes the `menu` of parseMenufile's result.");
	const handlers = options.handlers ?? {};
	const capture = new Capture();
	const command = programWords().join(' ');
	const stopSpeaking = speakAs({
		name: options.name || program().name,
		version: options.version,
		command,
	});
	let session: Session | undefined;
	const thrown = new LastThrow();
	try {
		const given = settingsOf(menu, options);
		if (given.tool === 'version') {
			// A program with no name prints only its version, which must not look like inkmenu's.
			writeAll(1, options.name ? versionLine() : `${options.version}\n`);
			return {status: 0, answers: {}};
		}
		const folder = options.cwd ?? workingFolder();
		session = new Session(withHandlers(await withTasks(menu, folder, given), handlers), {
			environment: options.env ?? process.env,
			folder,
			home: homeFolder(options.env),
			assumeYes: given.yes,
			isDryRun: given.dryRun,
			isDemo: given.demo,
			calls: callsOf(given.demo ? withoutWork(handlers) : handlers, capture, thrown),
		});
		if (given.tool === 'help') {
			writeAll(1, helpFor(session, options.name || command, options.positionals));
			return {status: 0, answers: {}};
		}
		if (options.handlers) capture.start(!given.unattended);
		return resultOf(await runWithAnswers(session, given, presetsOf(options.answers)), session, thrown);
	} catch (error) {
		return resultOf({status: exitFor(error).status, fault: error}, session, thrown);
	} finally {
		capture.end();
		stopSpeaking();
	}
}
