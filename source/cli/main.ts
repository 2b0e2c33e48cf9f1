import {join} from 'node:path';
import {answersOf, formatAnswers} from '../answers/answers.js';
import type {Preset} from '../answers/preset.js';
import {Exit} from '../engine/front-end.js';
import {Session} from '../engine/session.js';
import {complain, exitFor} from '../front-ends/report.js';
import {runSession} from '../front-ends/run.js';
import {fieldOf, isConfirmation} from '../menufile/items.js';
import {exitProcess, homeFolder} from '../system/host.js';
import {exitStatus, Failure} from '../text/failure.js';
import {quoted} from '../text/sanitize.js';
import {isShellName} from '../text/shell-quote.js';
import {writeAll} from '../text/write.js';
import {type Arguments, parseArguments} from './arguments.js';
import {helpText} from './flags.js';
import {loadMenu} from './load.js';

/** What the launcher knows of the installed package. */
export type Installation = {readonly root: string; readonly version: string};

function checkPrintable({outline}: Session): void {
	const odd = [...outline.owners.keys()].filter(name => !isShellName(`RM_${name}`));
	if (odd.length === 0) return;
	const message = `--print env cannot print ${odd.map(quoted).join(', ')}: no shell accepts such a name. Use --print json.`;
	throw new Failure(message, exitStatus.usage);
}

async function readAnswerFiles({outline}: Session, {answerFiles, encoding}: Arguments): Promise<Preset[]> {
	const {readAnswers} = await import('../answers/read.js');
	const answerable = outline.items.filter(item => item.seed || fieldOf(item) || isConfirmation(item));
	const names = new Set(answerable.map(item => item.name));
	return answerFiles.flatMap(file => readAnswers(file, {names, encoding, warn: complain}));
}

/** Runs the menu, with its answers coming from and going to where the flags say. */
async function runWithAnswers(session: Session, given: Arguments): Promise<Exit> {
	const {answerFiles, print, save} = given;

	const saving = save === undefined ? undefined : {file: save, ...(await import('../answers/save.js'))};
	const presets = [...(answerFiles.length > 0 ? await readAnswerFiles(session, given) : []), ...given.presets];
	if (print === 'env') checkPrintable(session);
	saving?.checkSavable(saving.file);

	const exit = await runSession(session, {...given, presets});
	if (exit.how !== 'quit' || exit.status !== exitStatus.ok) return exit;
	saving?.saveAnswers(saving.file, answersOf(session, {passwords: false}), complain);
	if (print) writeAll(1, formatAnswers(answersOf(session, {passwords: true}), print));
	return exit;
}

async function perform(argv: readonly string[], {root, version}: Installation): Promise<Exit> {
	const given = parseArguments(argv);
	const tools = () => import('./tools.js');
	if (given.tool === 'help') writeAll(1, helpText(join(root, 'docs')));
	else if (given.tool === 'version') writeAll(1, `inkmenu ${version}\n`);
	else if (given.tool === 'init') await (await tools()).init();
	else {
		const {menu, file, folder} = await loadMenu(given, root);
		const session = new Session(menu, {environment: process.env, folder, home: homeFolder(), assumeYes: given.yes});
		if (given.tool === 'check') (await tools()).confirmCheck(file);
		else if (given.tool === 'list') (await tools()).list(session);
		else return runWithAnswers(session, given);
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
