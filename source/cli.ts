import {closeSync} from 'node:fs';
import {join} from 'node:path';
import {answersOf, formatAnswers} from './answers/answers.js';
import {type Arguments, parseArguments} from './command-line/arguments.js';
import {helpText} from './command-line/flags.js';
import {loadMenu} from './command-line/load.js';
import {Exit} from './engine/front-end.js';
import {Session} from './engine/session.js';
import {exitStatus, Failure} from './failure.js';
import {exitFor} from './report.js';
import {runSession} from './run.js';
import {quoted} from './text/sanitize.js';
import {isShellName} from './text/shell-quote.js';
import {writeAll} from './text/write.js';

/** What the launcher knows of the installed package. */
export type Installation = {readonly root: string; readonly version: string};

function checkPrintable({outline}: Session): void {
	const odd = [...outline.owners.keys()].filter(name => !isShellName(`RM_${name}`));
	if (odd.length === 0) return;
	const message = `--print env cannot print ${odd.map(quoted).join(', ')}: no shell accepts such a name. Use --print json.`;
	throw new Failure(message, exitStatus.usage);
}

/** Runs the menu, with its answers coming from and going to where the flags say. */
async function runWithAnswers(session: Session, given: Arguments): Promise<Exit> {
	const {answerFiles, print, save} = given;
	const reading = answerFiles.length > 0 ? await import('./answers/read.js') : undefined;
	const saving = save === undefined ? undefined : {file: save, ...(await import('./answers/save.js'))};
	const presets = [...answerFiles.flatMap(file => reading?.readAnswers(file) ?? []), ...given.presets];
	if (print === 'env') checkPrintable(session);
	saving?.checkSavable(saving.file);

	const exit = await runSession(session, {...given, presets});
	if (exit.how !== 'quit' || exit.status !== exitStatus.ok) return exit;
	saving?.saveAnswers(saving.file, answersOf(session, {passwords: false}));
	if (print) writeAll(1, formatAnswers(answersOf(session, {passwords: true}), print));
	return exit;
}

async function perform(argv: readonly string[], {root, version}: Installation): Promise<Exit> {
	const given = parseArguments(argv);
	const tools = () => import('./command-line/tools.js');
	if (given.tool === 'help') writeAll(1, helpText(join(root, 'docs')));
	else if (given.tool === 'version') writeAll(1, `inkmenu ${version}\n`);
	else if (given.tool === 'init') await (await tools()).init();
	else {
		const {menu, file, folder} = await loadMenu(given, root);
		const session = new Session(menu, {environment: process.env, folder, assumeYes: given.yes});
		if (given.tool === 'check') (await tools()).confirmCheck(file);
		else if (given.tool === 'list') (await tools()).list(session);
		else return runWithAnswers(session, given);
	}
	return new Exit(exitStatus.ok);
}

function end({status, how}: Exit): never {
	// Dying by the signal tells a calling script to stop too. The key never became one, so the whole job gets it now.
	if (how === 'sigint' || how === 'ctrl-c') process.kill(how === 'ctrl-c' ? 0 : process.pid, 'SIGINT');
	// Node would abort, on trying to restore a terminal that is gone.
	if (status === exitStatus.hangUp) for (const descriptor of [0, 1, 2]) closeSync(descriptor);
	process.exit(status);
}

/** The command line: flags, a front end, an exit status. */
export async function main(installation: Installation): Promise<never> {
	process.on('uncaughtException', error => {
		// Registered last, so that the message comes after the terminal has been restored.
		process.on('exit', () => exitFor(error));
		process.exit(exitStatus.failed);
	});
	return end(await perform(process.argv.slice(2), installation).catch(exitFor));
}
