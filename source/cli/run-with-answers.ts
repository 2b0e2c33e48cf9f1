import {existsSync, realpathSync, statSync} from 'node:fs';
import {resolve} from 'node:path';
import {answersOf, answersToSave, type Format, formatAnswers} from '../answers/answers.js';
import {emptyAnswers, lostAnswers} from '../answers/left-out.js';
import {withFolder, withFolderMark} from '../answers/menu-folder.js';
import type {Preset} from '../answers/preset.js';
import type {Exit} from '../engine/front-end.js';
import type {Session} from '../engine/session.js';
import {complain} from '../front-ends/report.js';
import {type RunSettings, runSession} from '../front-ends/run.js';
import {fieldOf, hasVariable, isPassword, takesAnswer, titleOf, unnamed} from '../menufile/items.js';
import {writeAll} from '../system/write.js';
import {causeOf, exitStatus, Failure} from '../text/failure.js';
import {quoted} from '../text/sanitize.js';
import {isShellName} from '../text/shell-quote.js';
import type {Arguments} from './arguments.js';

function checkPrintable({outline}: Session): void {
	const names = [...outline.owners].flatMap(([name, owners]) => (owners.some(takesAnswer) ? name : []));
	const odd = names.filter(name => !isShellName(`RM_${name}`));
	if (odd.length === 0) return;
	const message = `--print env cannot print ${odd.map(quoted).join(', ')}: no shell accepts such a name. Use --print json.`;
	throw new Failure(message, exitStatus.usage);
}

async function readAnswerFiles({outline, menu}: Session, {answerFiles, encoding, save}: Arguments): Promise<Preset[]> {
	const {readAnswers} = await import('../answers/read.js');
	const names = new Set(outline.items.filter(item => hasVariable(item) || takesAnswer(item)).map(item => item.name));
	// An answer file that this run also saves may be missing on the first run.
	const isYetToBeSaved = (file: string): boolean =>
		save !== undefined && file !== '-' && resolve(file) === resolve(save) && !existsSync(file);
	return answerFiles
		.filter(file => !isYetToBeSaved(file))
		.flatMap(file => readAnswers(file, {names, encoding, warn: complain}))
		.map(preset => withFolder(preset, menu.folder));
}

/** Names each answer that is missing or was not saved. A default needs no warning: it is derived again. */
function warnOfUnsaved({outline, answers}: Session): void {
	for (const item of emptyAnswers(answers))
		complain(`warning: ${quoted(titleOf(item))} needs an answer, and is still empty.`);
	for (const item of lostAnswers(answers).filter(({name}) => name !== unnamed)) {
		const verb = isPassword(item) ? 'is' : 'holds';
		complain(`warning: ${quoted(item.name)} ${verb} a password, and was not saved. Give it with --set.`);
	}
	for (const item of outline.items.filter(each => each.name === unnamed && outline.isStep(each))) {
		if (!fieldOf(item) || !answers.recall(item)) continue;
		complain(`warning: the answer to ${quoted(titleOf(item))} was not saved, since its item has no name.`);
	}
}

function printAnswers({answers, menu}: Session, format: Format): void {
	try {
		writeAll(1, formatAnswers(withFolderMark(answersOf(answers, {passwords: true}), menu.folder), format));
	} catch (error) {
		throw new Failure(`cannot print the answers: ${causeOf(error)}`);
	}
}

/** A dry run installs nothing, so it neither keeps a generated secret nor shows one that is kept. */
async function findKeptSecrets(session: Session, menufile?: string): Promise<void> {
	if (session.settings.isDryRun || !session.outline.computed.some(({once}) => once === 'secret')) return;
	const {SecretsFile} = await import('../answers/kept-secrets.js');
	const path = menufile && statSync(menufile, {throwIfNoEntry: false})?.isFile() ? realpathSync(menufile) : undefined;
	session.variables.keptSecrets = new SecretsFile(session, path, text =>
		session.frontEnd.asker.notify(`warning: ${text}`),
	);
}

async function forgetResume(session: Session, {invocation, runs, answerFiles, dryRun}: Arguments): Promise<void> {
	if (!invocation || dryRun || session.ending || session.finished.size === 0) return;
	const {removeResumeFiles} = await import('../answers/resume.js');
	removeResumeFiles(session, [...invocation, ...(runs?.at(-1)?.args ?? [])], answerFiles);
}

const isSuccess = ({how, status}: Exit): boolean => how === 'quit' && status === exitStatus.ok;

/** Runs the menu from the answers that it remembers, if it has a `remember`. */
async function runRemembering(session: Session, settings: RunSettings): Promise<Exit> {
	if (!session.menu.remember) return runSession(session, settings);
	const {startRemembering} = await import('../answers/remember/index.js');
	// The presets of a run by name, and the old answers that `--last` replays, are not new settings.
	const options = {keepsPresets: !settings.runs, warn: complain};
	const {remembered, keeper} = startRemembering(session, session.menu.remember, options);
	try {
		const exit = await runSession(session, {...settings, presets: [...remembered, ...settings.presets]});
		if (settings.unattended && isSuccess(exit) && !session.ending) keeper.afterAnswer();
		return exit;
	} finally {
		// A warning on the full screen has gone with it.
		if (keeper.fault && !settings.unattended) complain(`warning: ${keeper.fault}`);
	}
}

/** Runs the menu, and reads and writes its answers as the flags say. The flags' answers override the `earlier` presets. */
export async function runWithAnswers(
	session: Session,
	given: Arguments & {readonly menufile?: string},
	earlier: readonly Preset[] = [],
): Promise<Exit> {
	const {answerFiles, print, save} = given;
	const saving = save === undefined ? undefined : {file: save, ...(await import('../answers/save.js'))};
	const presets = [
		...earlier,
		...(answerFiles.length > 0 ? await readAnswerFiles(session, given) : []),
		...given.presets,
	];
	if (print === 'env') checkPrintable(session);
	saving?.checkSavable(saving.file);

	await findKeptSecrets(session, given.menufile);
	const exit = await runRemembering(session, {...given, presets});
	if (!isSuccess(exit)) return exit;
	saving?.saveAnswers(saving.file, withFolderMark(answersToSave(session.answers), session.menu.folder), complain);
	if (saving) warnOfUnsaved(session);
	if (print) printAnswers(session, print);
	await forgetResume(session, given);
	return exit;
}
