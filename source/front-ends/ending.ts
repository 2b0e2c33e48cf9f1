import type {Ending} from '../engine/outcome.js';
import type {Session} from '../engine/session.js';
import {typedWord} from '../system/host.js';
import {writeAll} from '../system/write.js';
import {causeOf} from '../text/failure.js';
import {plainText} from '../text/sanitize.js';
import {complain} from './report.js';

const shownLines = 10;

/** The end of a command's output, set off below a message. */
export const lastLines = (output = ''): string =>
	output.trim() === '' ? '' : `\n${output.trimEnd().split('\n').slice(-shownLines).join('\n').replace(/^/gm, '  ')}`;

async function offerResume(session: Session, invocation: readonly string[]): Promise<void> {
	const {keepAnswers} = await import('../answers/resume.js');
	try {
		const file = keepAnswers(session);
		if (!file) return;
		const command = [...invocation, '--answers', file, '--skip-answered'].map(typedWord).join(' ');
		writeAll(2, `${plainText(session.display.say('resume', {command: `\n  ${command}`})).replace(' \n', '\n')}\n`);
	} catch (error) {
		complain(`warning: cannot keep your answers: ${causeOf(error)}`);
	}
}

/** Says why a wizard did not finish. With the words that started the run, it also says how to go on after a failure. */
export async function reportEnding(session: Session, ending: Ending, invocation?: readonly string[]): Promise<void> {
	complain(ending.text + lastLines(ending.output));
	if (ending.hasFailed && invocation) await offerResume(session, invocation);
}

/** Prints the menu's `outro`. Its colours are for a terminal only. */
export function printOutro(
	{menu, display, settings}: Session,
	descriptor: number,
	hasColor: boolean,
	gap: string,
): void {
	const text = menu.outro && display.text(menu.outro);
	if (text) writeAll(descriptor, `${gap}${hasColor ? text : plainText(text)}\n`);
	if (text && settings.isDryRun) writeAll(descriptor, `${plainText(display.say('dry-run-end'))}\n`);
}
