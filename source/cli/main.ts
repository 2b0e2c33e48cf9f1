import {join} from 'node:path';
import {Exit} from '../engine/front-end.js';
import {Session} from '../engine/session.js';
import {exitFor} from '../front-ends/report.js';
import {formatDiagnostic} from '../menufile/diagnostics.js';
import {exitProcess, homeFolder, launcherWords} from '../system/host.js';
import {exitStatus, Failure} from '../text/failure.js';
import {writeAll} from '../text/write.js';
import {runWithAnswers} from './answering.js';
import type {Arguments} from './arguments.js';
import {helpText} from './flags.js';
import {type Loaded, loadMenu} from './load.js';
import {type Understood, understand} from './understand.js';

/** What the launcher knows of the installed package. */
export type Installation = {readonly root: string; readonly version: string};

function sessionOf({menu, diagnostics, file, folder}: Loaded, {yes, dryRun}: Arguments): Session {
	writeAll(2, diagnostics.map(formatDiagnostic).join(''));
	if (!menu) throw new Exit(exitStatus.failed);
	if (menu.items.length === 0) {
		throw new Failure(`${file} has no items. An item stands between "begin item" and "end".`, exitStatus.nothingToShow);
	}
	return new Session(menu, {environment: process.env, folder, home: homeFolder(), assumeYes: yes, isDryRun: dryRun});
}

/** The help for the flags of a named menufile. One that cannot be read has none. */
async function helpOfFile({given, loaded}: Understood, root: string): Promise<string> {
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
	const understood = await understand(argv, root);
	const {given} = understood;
	const tools = () => import('./tools.js');
	if (given.tool === 'help') writeAll(1, (await helpOfFile(understood, root)) + helpText(join(root, 'docs')));
	else if (given.tool === 'version') writeAll(1, `inkmenu ${version}\n`);
	else if (given.tool === 'init') await (await tools()).init();
	else {
		const loaded = understood.loaded ?? (await loadMenu(given, root));
		const session = sessionOf(loaded, given);
		if (given.tool === 'check') (await tools()).confirmCheck(loaded.file);
		else if (given.tool === 'list') (await tools()).list(session);
		else return runWithAnswers(session, {...given, invocation: [...launcherWords('inkmenu'), ...given.lasting]});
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
