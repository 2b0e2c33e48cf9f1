import type {Ending} from '../engine/outcome.js';
import type {Session} from '../engine/session.js';
import {abilitiesOf} from '../system/abilities.js';
import {isTerminal, typedWord} from '../system/host.js';
import {writeAll} from '../system/write.js';
import {causeOf} from '../text/failure.js';
import {plainText} from '../text/sanitize.js';
import {complain} from './report.js';

const shownLines = 10;

/** The end of a command's output, set off below a message. */
export const lastLines = (output = ''): string =>
	output.trim() === '' ? '' : `\n${output.trimEnd().split('\n').slice(-shownLines).join('\n').replace(/^/gm, '  ')}`;

/** Where a run's closing message goes. An inline run prints it as the last lines of its history. */
export type EndingOutput = {readonly descriptor: number; readonly isDrawing: boolean; readonly isInline: boolean};

const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

async function offerResume(
	session: Session,
	invocation: readonly string[],
	indent: (text: string) => string,
): Promise<void> {
	const {saveForResume} = await import('../answers/resume.js');
	try {
		const file = saveForResume(session);
		if (!file) return;
		const command = [...invocation, '--answers', file, '--skip-answered'].map(typedWord).join(' ');
		writeAll(
			2,
			`${indent(plainText(session.display.say('resume', {command: `\n  ${command}`})).replace(' \n', '\n'))}\n`,
		);
	} catch (error) {
		complain(`warning: cannot keep your answers: ${causeOf(error)}`);
	}
}

/** Says why a wizard did not finish. With the words that started the run, it also says how to go on after a failure. */
export async function reportEnding(
	session: Session,
	ending: Ending,
	outlet: EndingOutput,
	invocation?: readonly string[],
): Promise<void> {
	const message = plainText(ending.text + lastLines(ending.output));
	const isInline = outlet.isInline && isTerminal(2);
	const {colors, characters} = abilitiesOf(session.settings.environment);
	const crossed = `${characters === 'unicode' ? '✗' : 'x'} ${message}`;
	if (isInline) writeAll(2, `${colors > 0 ? crossed.replace(/.*/, '\x1b[31m$&\x1b[39m') : crossed}\n\n`);
	else complain(message);
	if (ending.hasFailed && invocation) await offerResume(session, invocation, isInline ? indented : String);
}

/** Prints the menu's `outro`. Its colours are for a terminal only. */
export function printOutro({menu, display, settings}: Session, {descriptor, isDrawing, isInline}: EndingOutput): void {
	const whole = [display.outro(menu.outro ?? ''), ...(settings.isDryRun ? [display.say('dry-run-end')] : [])].join(
		'\n',
	);
	const isShown = isDrawing && isTerminal(descriptor);
	const text = isShown && !settings.environment.NO_COLOR ? whole : plainText(whole);
	if (text !== '') writeAll(descriptor, isShown && isInline ? `\n${indented(text)}\n\n` : `${text}\n`);
}
