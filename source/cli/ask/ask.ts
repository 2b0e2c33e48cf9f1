// `--ask` runs a menu of one automatic item, inline, and prints that item's answer.
import {answersOf} from '../../answers/answers.js';
import {
	type Asker,
	type Call,
	cancel,
	Exit,
	type FrontEnd,
	type Question,
	QuitRequest,
} from '../../engine/front-end.js';
import {Session} from '../../engine/session.js';
import {complain} from '../../front-ends/report.js';
import {runSession} from '../../front-ends/run.js';
import {emptyMenu} from '../../menufile/globals.js';
import {hasTerminal} from '../../system/commands.js';
import {homeFolder, isRealTerminal} from '../../system/host.js';
import {writeAll} from '../../system/write.js';
import {causeOf, exitStatus, Failure} from '../../text/failure.js';
import {readText} from '../../text/files/read-file.js';
import {workingFolder} from '../../text/files/working-folder.js';
import {plainText} from '../../text/sanitize.js';
import {isYes} from '../../text/truth.js';
import type {Arguments} from '../arguments.js';
import {usageError} from '../getopt.js';
import {readQuestion, stdinScript} from './question.js';

/** A session with no menu to return to: a question that gets no answer ends the run. */
class LoneQuestion extends Session {
	override connect({asker, runner}: FrontEnd): void {
		const ask: Asker['ask'] = question => this.askOrExit(asker, question);
		const others = {choose: asker.choose.bind(asker), notify: asker.notify.bind(asker), note: asker.note.bind(asker)};
		super.connect({runner, asker: {...others, ask}});
	}

	private async askOrExit(asker: Asker, question: Question): ReturnType<Asker['ask']> {
		if (question.kind === 'failure')
			throw new Failure(plainText(`${question.text}\n${question.output ?? ''}`.trim()), exitStatus.usage);
		// As in a wizard, typing replaces the default, and a text loses its outer spaces.
		const reply = await asker
			.ask({...question, isSelected: question.refusal === undefined, trims: true})
			.catch(error => {
				throw error instanceof QuitRequest ? new Exit(exitStatus.terminated) : error;
			});
		if (reply === cancel || typeof reply === 'object') throw new Exit(exitStatus.interrupted);
		return reply;
	}
}

/** Reads all of stdin before anything is drawn, since the program that writes it may use the terminal too. */
function choicesOnStdin(encoding?: string): Call {
	if (isRealTerminal(0)) throw usageError('a list needs choices="a | b", or one choice a line on stdin.');
	let text: string;
	try {
		({text} = readText('-', encoding));
	} catch (error) {
		throw new Failure(causeOf(error).replace('read -', 'read stdin'), exitStatus.usage);
	}
	if (text.trim() === '') throw new Failure('the list has no choices: stdin is empty.', exitStatus.usage);
	return async ({stdout}) => {
		stdout(text);
		return 0;
	};
}

/** `--ask`: asks one question, with `words` for its keys. */
export async function ask(question: string, words: readonly string[], given: Arguments): Promise<Exit> {
	const {item, answersBy, warnings} = readQuestion(question, words);
	if (!given.unattended && !hasTerminal())
		throw new Failure('--ask needs a terminal. To take the default without one, add --unattended.', exitStatus.usage);
	for (const warning of warnings) complain(`warning: ${warning}`);
	const call = 'choicesFrom' in item && item.choicesFrom === stdinScript ? choicesOnStdin(given.encoding) : undefined;
	const folder = workingFolder();
	const asked = given.yes && item.kind === 'yesno' ? {...item, default: 'yes'} : item;
	const session = new LoneQuestion(
		{...emptyMenu(folder), caption: '', text: '', afterText: '', items: [asked], exitAfterAuto: true},
		{
			environment: process.env,
			folder,
			home: homeFolder(),
			assumeYes: given.yes,
			calls: call && new Map([[stdinScript, () => call]]),
		},
	);
	const exit = await runSession(session, {...given, inline: true, keepsStdout: true, dryRun: false});
	if (exit.how !== 'quit' || exit.status !== exitStatus.ok || answersBy === 'nothing') return exit;
	// Esc or a signal has stopped a command that the question was waiting for.
	if (!given.unattended && !session.answers.has(asked)) return new Exit(exitStatus.interrupted);

	const values = [answersOf(session.answers, {passwords: true})[item.name] || ''].flat();
	if (answersBy === 'status') return new Exit(values.some(isYes) ? exitStatus.ok : exitStatus.failed);
	try {
		writeAll(1, values.map(value => `${value}\n`).join(''));
	} catch (error) {
		throw new Failure(`cannot print the answer: ${causeOf(error)}`);
	}
	return exit;
}
