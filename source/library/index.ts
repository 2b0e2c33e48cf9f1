import {answersOf} from '../answers/answers.js';
import type {Preset} from '../answers/preset.js';
import {Session} from '../engine/session.js';
import {exitFor} from '../front-ends/report.js';
import {runSession} from '../front-ends/run.js';
import type {Menu} from '../menufile/menu.js';
import {parse} from '../menufile/parse.js';
import type {ParseResult} from '../menufile/result.js';
import {homeFolder} from '../system/host.js';
import {workingFolder} from '../text/working-folder.js';
import type {ParseMenufileOptions, RunOptions, RunResult} from './options.js';

export type {Answers} from '../answers/types.js';
export type {Item, Menu} from '../menufile/menu.js';
export type {Diagnostic, ParseResult} from '../menufile/result.js';
export type {ParseMenufileOptions, RunOptions, RunResult} from './options.js';

// Node opens this, and adds a resize listener for it, when any stream closes. Done now, a run adds none.
void process.stderr;

/** Parses a menufile's text into a menu, or into the diagnostics that say why it is none. It runs nothing. */
export function parseMenufile(text: string, {file = 'menufile'}: ParseMenufileOptions = {}): ParseResult {
	return parse(text, {file, warnings: true});
}

function presetsOf(answers: RunOptions['answers']): Preset[] {
	return Object.entries(answers ?? {}).flatMap(([name, value]) =>
		value === undefined || value === null ? [] : {name, value, origin: 'answers', isAsSaved: typeof value === 'string'},
	);
}

/** Runs a menu as the command line would. It never ends the process: a fault is a message on stderr and a status. */
export async function runMenu(menu: Menu, options: RunOptions = {}): Promise<RunResult> {
	if (!Array.isArray(menu?.items)) throw new TypeError("runMenu takes the `menu` of parseMenufile's result.");
	let folder: string;
	try {
		folder = options.cwd ?? workingFolder();
	} catch (error) {
		return {status: exitFor(error).status, answers: {}};
	}
	const session = new Session(menu, {
		environment: options.env ?? process.env,
		folder,
		home: options.env?.HOME || homeFolder(),
		assumeYes: options.yes ?? false,
	});
	const {status} = await runSession(session, {
		presets: presetsOf(options.answers),
		names: options.auto ?? [],
		exitAfterAuto: options.exitAfterAuto ?? undefined,
		colorScheme: options.colorScheme ?? undefined,
		unattended: options.unattended ?? false,
		plain: options.plain ?? false,
		dryRun: options.dryRun ?? false,
		quitLock: options.quitLock ?? false,
		mouse: options.mouse ?? false,
		keepsStdout: false,
	}).catch(exitFor);
	return {status, answers: answersOf(session, {passwords: true})};
}
