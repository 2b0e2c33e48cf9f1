import {existsSync} from 'node:fs';
import {basename, join} from 'node:path';
import {Exit} from '../engine/front-end.js';
import {Session} from '../engine/session.js';
import type {Settings} from '../engine/settings.js';
import {complain, exitFor} from '../front-ends/report.js';
import {formatDiagnostic} from '../menufile/diagnostics.js';
import {exitProcess, homeFolder, launcherWords} from '../system/host.js';
import {writeAll} from '../system/write.js';
import {causeOf, exitStatus, Failure} from '../text/failure.js';
import {literal} from '../text/markup.js';
import type {Arguments} from './arguments.js';
import {helpText} from './flags.js';
import {LastRunFile} from './last-run.js';
import {addTasks, type Loaded, loadMenu} from './load.js';
import {fileHidesName} from './operands.js';
import {repeatLast, rowOfLast} from './repeat.js';
import {type ResolvedArguments, resolveArguments} from './resolve-arguments.js';
import {checkInTour, settingsForName, unknownWord} from './run-by-name.js';
import {runWithAnswers} from './run-with-answers.js';

/** What the launcher knows of the installed package. */
export type Installation = {readonly root: string; readonly version: string};

/** The tasks as they are now. If there are none, or their folder has moved, the old list stays, with a note of why. */
async function findAgain(again: () => Promise<Loaded>, before: Loaded): ReturnType<NonNullable<Settings['findAgain']>> {
	try {
		const {menu, folder, notes = []} = await again();
		if (folder !== before.folder) return {afterText: literal(`The tasks are in ${folder} now. Start inkmenu again.`)};
		return {items: menu?.items, afterText: notes.map(literal).join('\\n') || menu?.afterText};
	} catch (error) {
		return {afterText: literal(causeOf(error).split('\n', 1).join(''))};
	}
}

function sessionOf(loaded: Loaded, {yes, dryRun, demo}: Arguments, memory?: LastRunFile): Session {
	const {menu, diagnostics, text, file, folder, again} = loaded;
	writeAll(2, diagnostics.map(formatDiagnostic).join(''));
	if (!menu && /^[\w:-]+$/.test(file) && /^#!(?!.*inkmenu)/.test(text)) complain(fileHidesName(file));
	if (!menu) throw new Exit(exitStatus.failed);
	if (menu.items.length === 0) {
		throw new Failure(`${file} has no items. Write one as "item LABEL: COMMAND".`, exitStatus.nothingToShow);
	}
	const settings = {
		environment: process.env,
		folder,
		home: homeFolder(),
		assumeYes: yes,
		isDryRun: dryRun,
		isDemo: demo,
	};
	const recent = menu.isTasks ? memory?.read()?.recent : undefined;
	const session: Session = new Session(menu, {
		...settings,
		recent,
		findAgain: again && (() => findAgain(again, loaded)),
		onRun: started => memory?.write(session, started),
	});
	return session;
}

/** A task menu shows what is wrong with its files. */
function forScreen(loaded: Loaded): Loaded {
	const {menu, notes = []} = loaded;
	if (!menu?.isTasks) return loaded;
	return {...loaded, ok: true, menu: {...menu, afterText: notes.map(literal).join('\\n') || menu.afterText}};
}

const memoryOf = ({project, file, folder}: Loaded, given: Arguments): LastRunFile =>
	project ? new LastRunFile(project, basename(file)) : new LastRunFile(folder, given.file);

async function load({given, loaded}: ResolvedArguments, root: string): Promise<Loaded> {
	try {
		return await (loaded ? addTasks(loaded, given) : loadMenu(given, root));
	} catch (error) {
		const isEmpty = error instanceof Failure && error.status === exitStatus.nothingToShow;
		throw isEmpty && given.name !== undefined ? unknownWord(given.name) : error;
	}
}

/**
 * Loads the menu for `--last`. It may load twice: the menu locates the last run, whose task may be hidden or a
 * wildcard.
 */
async function loadWithLast(understood: ResolvedArguments, root: string): Promise<Loaded> {
	const {given} = understood;
	const first = await load(understood, root);
	const isFound = given.last && first.notes !== undefined;
	const names = isFound
		? memoryOf(first, given)
				.read()
				?.runs.map(({name}) => name)
		: undefined;
	return names ? load({...understood, given: {...given, names}}, root) : first;
}

async function run(loaded: Loaded, given: Arguments, root: string): Promise<Exit> {
	const memory = given.demo ? undefined : memoryOf(loaded, given);
	// The tour and its examples leave nothing behind.
	const isExample = loaded.menu?.folder === join(root, 'menus');
	const session = sessionOf(forScreen(loaded), given, isExample ? undefined : memory);
	const invocation = [...launcherWords('inkmenu'), ...given.lasting];
	const menufile = loaded.file;
	if (given.last)
		return runWithAnswers(session, {
			...given,
			...repeatLast(session, memory?.read(), given.presets),
			invocation,
			menufile,
		});
	if (given.tour) checkInTour(session, given);
	const named = settingsForName(session, given);
	const highlighted = session.menu.isTasks && given.name === undefined ? rowOfLast(session, memory?.read()) : undefined;
	const settings = {...given, ...named, highlighted, invocation, menufile};
	return runWithAnswers(session, settings);
}

/** The help for the flags of a named menufile. One that cannot be read has none. */
async function helpOfFile({given, loaded}: ResolvedArguments, root: string): Promise<string> {
	if (given.file === undefined || given.file === '-') return '';
	const found = loaded ?? (await loadMenu(given, root).catch(() => undefined));
	if (!found?.menu?.items.length) return '';
	const {formatHelp, itemHelp} = await import('./item-help.js');
	const session = sessionOf(found, given);
	const rows = itemHelp(session);
	const usage = session.display.say('help-usage', {command: `inkmenu ${given.file}`});
	return rows.length > 0 ? `${formatHelp(usage, rows)}\n` : '';
}

async function perform(argv: readonly string[], {root, version}: Installation): Promise<Exit> {
	if (argv[0] === '--complete') return (await import('./complete.js')).complete(argv.slice(1), root);
	if (argv[0] === '--packed' && existsSync(join(root, 'packed.json')))
		return (await import('./packed.js')).runPacked(argv.slice(1), root, sessionOf);
	const understood = await resolveArguments(argv, root);
	const {given} = understood;
	const tools = () => import('./tools.js');
	if (given.tool === 'help') writeAll(1, (await helpOfFile(understood, root)) + helpText(join(root, 'docs')));
	else if (given.tool === 'version') writeAll(1, `inkmenu ${version}\n`);
	else if (given.question !== undefined) return (await import('./ask/ask.js')).ask(given.question, given.args, given);
	else if (given.tool === 'init') await (await tools()).init();
	else if (given.tool === 'completion') (await import('./completion.js')).printCompletion(given.shell ?? '');
	else {
		const loaded = await loadWithLast(understood, root);
		for (const note of loaded.notes ?? []) complain(`warning: ${note}`);
		if (!given.tool) return run(loaded, given, root);
		const session = sessionOf(loaded, given);
		if (given.tool === 'check') (await tools()).confirmCheck(loaded.file, session);
		else if (given.pack) await (await tools()).pack(session, loaded, given.pack, root, given.encoding);
		else (await tools()).list(session, given.print);
	}
	return new Exit(exitStatus.ok);
}

/** The command line: flags, a front end, an exit status. */
export async function main(installation: Installation): Promise<never> {
	process.on('uncaughtException', error => {
		// Registered last, so that the message comes after the terminal has been restored.
		process.on('exit', () => exitFor(error));
		process.exit(exitStatus.failed);
	});
	return exitProcess(await perform(process.argv.slice(2), installation).catch(exitFor));
}
