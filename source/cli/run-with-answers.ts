import {answersOf, formatAnswers} from '../answers/answers.js';
import type {Preset} from '../answers/preset.js';
import type {Exit} from '../engine/front-end.js';
import type {Session} from '../engine/session.js';
import {complain} from '../front-ends/report.js';
import {runSession} from '../front-ends/run.js';
import {takesAnswer} from '../menufile/items.js';
import {writeAll} from '../system/write.js';
import {exitStatus, Failure} from '../text/failure.js';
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

async function readAnswerFiles({outline}: Session, {answerFiles, encoding}: Arguments): Promise<Preset[]> {
	const {readAnswers} = await import('../answers/read.js');
	const names = new Set(outline.items.filter(item => item.seed || takesAnswer(item)).map(item => item.name));
	return answerFiles.flatMap(file => readAnswers(file, {names, encoding, warn: complain}));
}

/** Warns of each choice that holds a password, and so was not saved. A default needs no warning: it is derived again. */
function warnOfUnsaved({outline, secrets}: Session): void {
	for (const {name} of outline.items.filter(item => 'choices' in item && secrets.has(item.name))) {
		complain(`warning: ${quoted(name)} holds a password, and was not saved. Give it with --set.`);
	}
}

/** Runs the menu, with its answers coming from and going to where the flags say. Those beat the `earlier` presets. */
export async function runWithAnswers(
	session: Session,
	given: Arguments,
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

	const exit = await runSession(session, {...given, presets});
	if (exit.how !== 'quit' || exit.status !== exitStatus.ok) return exit;
	saving?.saveAnswers(saving.file, answersOf(session.answers, {passwords: false}), complain);
	if (saving) warnOfUnsaved(session);
	if (print) writeAll(1, formatAnswers(answersOf(session.answers, {passwords: true}), print));
	return exit;
}
