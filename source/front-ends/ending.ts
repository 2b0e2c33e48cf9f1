import type {Ending} from '../engine/outcome.js';
import {badgeOf, showsScripts} from '../engine/pretence.js';
import type {Session} from '../engine/session.js';
import {namesShown} from '../engine/values/dependencies.js';
import {onlyAsks} from '../engine/wizard/page/contents.js';
import {isTask} from '../menufile/items.js';
import {abilitiesOf} from '../system/abilities.js';
import {isTerminal, typedWord} from '../system/host.js';
import {causeOf} from '../text/failure.js';
import {plainText} from '../text/sanitize.js';
import {complain, tell} from './report.js';
import type {Screen} from './screen.js';

const shownLines = 10;

/** The end of a command's output, set off below a message. */
export const lastLines = (output = ''): string =>
	output.trim() === '' ? '' : `\n${output.trimEnd().split('\n').slice(-shownLines).join('\n').replace(/^/gm, '  ')}`;

/** Where a run's closing message goes. An inline run prints it as the last lines of its history. */
export type EndingOutput = {
	readonly descriptor: number;
	readonly isDrawing: boolean;
	readonly isInline: boolean;
	readonly screen?: Pick<Screen, 'frameOutro'>;
};

const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** The command that resumes with the kept answers, or else why they could not be kept. */
export type Resume = {readonly command: string} | {readonly fault: unknown};

/** Builds the resume command. `invocation` starts this run again, and `args` go after its `--`. */
const resumeCommand = (invocation: readonly string[], file: string, args: readonly string[]): string =>
	[...invocation, '--answers', file, '--skip-answered', ...(args.length > 0 ? ['--', ...args] : [])]
		.map(typedWord)
		.join(' ');

/** Keeps the answers of a wizard that failed or was cut off, if it has any. */
export async function keepAnswers(
	session: Session,
	invocation: readonly string[],
	args: readonly string[] = [],
	prepare?: () => void,
): Promise<Resume | undefined> {
	if (!session.ending?.hasFailed && !session.ending?.isCutOff) return undefined;
	const {saveForResume} = await import('../answers/resume.js');
	try {
		const file = saveForResume(session, [...invocation, ...args]);
		if (file === undefined) return undefined;
		prepare?.();
		return {command: resumeCommand(invocation, file, args)};
	} catch (fault) {
		return {fault};
	}
}

function offerResume({display}: Session, resume: Resume, indent: (text: string) => string): void {
	if ('fault' in resume) complain(`warning: cannot keep your answers: ${causeOf(resume.fault)}`);
	else
		tell(2, `${indent(plainText(display.say('resume', {command: `\n  ${resume.command}`})).replace(' \n', '\n'))}\n`);
}

/** Says why a wizard did not finish, and how to go on. */
export function reportEnding(session: Session, ending: Ending, outlet: EndingOutput, resume?: Resume): void {
	const message = plainText(ending.text + lastLines(ending.output));
	if (ending.isQuiet) {
		if (message !== '') tell(2, `${message}\n`);
		return;
	}
	const isInline = outlet.isInline && isTerminal(2);
	const {colors, characters} = abilitiesOf(session.settings.environment);
	const crossed = `${characters === 'unicode' ? '✗' : 'x'} ${message}`;
	if (isInline) tell(2, `${colors > 0 ? crossed.replace(/.*/, '\x1b[31m$&\x1b[39m') : crossed}\n\n`);
	else complain(message);
	if (resume) offerResume(session, resume, isInline ? indented : String);
}

/** Whether the `outro` shows a generated secret that is for a wizard to install, and nothing has done that. */
function showsUnusedSecret({menu, outline, finished, tasks}: Session): boolean {
	const shown = namesShown(menu.outro);
	if (!outline.computed.some(({once, name}) => once === 'secret' && shown.includes(name))) return false;
	const installers = outline.items.filter(item => item.kind === 'wizard' && !onlyAsks(item));
	const hasRunOwnCommand = [...tasks.results.keys()].some(item => isTask(item) && !outline.isStep(item));
	return installers.length > 0 && !installers.some(each => finished.has(each)) && !hasRunOwnCommand;
}

/** Whether to print the `outro`. In a file with an `auto` wizard, it is printed only if that wizard has finished. */
export function hasOutro(session: Session): boolean {
	const {menu, outline, finished} = session;
	if (!menu.outro || showsUnusedSecret(session)) return false;
	const wizards = outline.items.filter(item => item.kind === 'wizard' && item.auto && !outline.isStep(item));
	return wizards.length === 0 || wizards.some(wizard => finished.has(wizard));
}

const drawsOnTerminal = ({descriptor, isDrawing}: EndingOutput): boolean => isDrawing && isTerminal(descriptor);

/** Prints a finished wizard's last lines as the look frames them. Returns whether it did. */
function printFramed(text: string, outlet: EndingOutput): boolean {
	const framed = drawsOnTerminal(outlet) && outlet.screen?.frameOutro(text);
	if (framed) tell(outlet.descriptor, `\n${framed}\n\n`);
	return Boolean(framed);
}

/** Marks the end of a wizard with no `outro`, since the full screen leaves no trace of it. */
export function printMark({journal, settings, display}: Session, outlet: EndingOutput): void {
	// A wizard that only asked gets no mark, since its caller has yet to do the work.
	const hasWorked = !showsScripts(settings) && [...journal.runs.values()].some(({end}) => end === 'worked');
	if (hasWorked && !outlet.isInline) printFramed(settings.isDemo ? display.say('demo-end') : '', outlet);
}

/** Prints the menu's `outro`. Its colours, and a wizard's frame, are for a terminal only. */
export function printOutro({menu, display, settings, finished}: Session, outlet: EndingOutput): void {
	const {descriptor, isInline} = outlet;
	const badge = badgeOf(settings);
	const whole = [display.outro(menu.outro ?? ''), ...(badge ? [display.say(`${badge}-end`)] : [])].join('\n');
	const isShown = drawsOnTerminal(outlet);
	const text = isShown && !settings.environment.NO_COLOR ? whole : plainText(whole);
	if (finished.size > 0 && text.trim() !== '' && printFramed(text.trimEnd(), outlet)) return;
	if (text !== '') tell(descriptor, isShown && isInline ? `\n${indented(text)}\n\n` : `${text}\n`);
}
