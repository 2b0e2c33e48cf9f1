import type {Field, Item, ItemOf} from '../../menufile/menu.js';
import {finishPath} from '../../text/paths.js';
import {plainText} from '../../text/sanitize.js';
import {isYes} from '../../text/truth.js';
import {type CapturedOutput, cancel, giveUp, type QuestionDetails, type Reply} from '../front-end.js';
import type {Outcome} from '../outcome.js';
import type {Session} from '../session.js';
import {meantPath} from './typed.js';
import {refusalOf} from './validate.js';

/** Asks until the answer is valid. Cancelling is always possible. */
export async function askValid(
	session: Session,
	item: Item,
	details: QuestionDetails,
	value: string,
	{text, why}: {readonly text?: string; readonly why?: string} = {},
): Promise<Reply> {
	const listed = () => ('choices' in details ? (details.latestChoices?.() ?? details.choices) : undefined);
	const draft = why ? undefined : session.position.drafts?.of(item);
	// A remembered answer that is no longer valid comes with the reason.
	const isChecked = !why && draft === undefined && session.answers.isRemembered(item);
	const stale = isChecked ? await refusalOf(session, item, value, listed()) : undefined;
	for (let refusal = why ?? stale, offered = draft ?? value; ; ) {
		const reply = await session.questions.ask(item, details, {text, value: offered, refusal});
		if (typeof reply !== 'string') return reply;
		// Its `validate` need not run twice. A list may have changed meanwhile.
		if (isChecked && stale === undefined && reply === value && !listed()) return reply;
		refusal = await refusalOf(session, item, reply, listed());
		if (refusal === undefined) return reply;
		// A refused password is cleared, since the user cannot see it to correct it.
		offered = details.kind === 'text' && details.password ? '' : reply;
	}
}

/** Asks for a text, twice if the field wants that. */
export async function askText(session: Session, item: Item, field: Field, value: string): Promise<Reply> {
	const {say} = session.display;
	const password = field.password || session.secrets.hides(item, value);
	const details = {kind: 'text', password, multiline: field.multiline, isRepeat: false} as const;
	for (let offered = value, why: string | undefined; ; ) {
		const first = await askValid(session, item, details, offered, {why});
		if (!field.twice || session.questions.isAutoAnswering || typeof first !== 'string') return first;
		const text = say('again', {title: session.display.title(item)});
		const second = await session.questions.ask(item, {...details, isRepeat: true}, {text});
		if (second === first || (second === cancel && !session.position.isInWizard)) return second;
		[offered, why] = second === cancel ? [first, undefined] : ['', say('mismatch')];
	}
}

/** Stores a reply in the item's variable. */
export function storeReply(session: Session, item: Item, reply: Reply): Outcome {
	if (reply === cancel) return 'cancelled';
	if (reply !== giveUp) session.answers.store(item, reply);
	return 'done';
}

export const presentValue = (session: Session, item: Item): string => session.variables.get(item.name) ?? '';

/** The answer that `--yes` or its default gives a confirmation. */
export const assumedAnswer = (session: Session, item: Item): string =>
	session.settings.assumeYes || isYes(session.variables.defaultOf(item)) ? 'yes' : '';

/** Asks for a go-ahead. `answer` is one that was given before, which beats `--yes` and the default. */
export async function confirm(
	session: Session,
	item: Item,
	details: QuestionDetails,
	answer?: string,
	text?: string,
): Promise<Outcome> {
	const reply = await session.questions.ask(item, details, {text, value: answer ?? assumedAnswer(session, item)});
	if (reply === cancel) return 'cancelled';
	return reply === 'no' ? 'declined' : 'done';
}

export async function askPath(session: Session, item: ItemOf<'file' | 'directory'>): Promise<Outcome> {
	const {folder, home} = session.settings;
	const value = presentValue(session, item);
	if (!session.secrets.hides(item, value)) {
		return storeReply(
			session,
			item,
			await askValid(session, item, {kind: item.kind, filter: item.filter, folder, home}, value),
		);
	}
	const reply = await askValid(session, item, {kind: 'text', password: true, isRepeat: false}, value);
	const isTyped = typeof reply === 'string' && reply !== value;
	return storeReply(session, item, isTyped ? finishPath(meantPath(reply, session.settings), home) : reply);
}

/** Runs a reading command that the item cannot do without. If it is cancelled or fails, that is the item's outcome. */
export async function readNeeded(
	{commands, launcher}: Session,
	item: Item,
	key: string,
	script: string,
): Promise<CapturedOutput | {readonly outcome: Outcome}> {
	const reading = await commands.read(item, script);
	if (reading === cancel) return {outcome: 'cancelled'};
	if (reading.status === 0) return reading;
	const failed = launcher.failureOf(item, key, reading);
	return {outcome: commands.ignoresInDryRun(failed) ? 'done' : failed};
}

export async function showView(session: Session, item: ItemOf<'view'>): Promise<Outcome> {
	const reading = await readNeeded(session, item, '', item.command);
	if ('outcome' in reading) return reading.outcome;
	const output = plainText(session.secrets.redact(reading.output + reading.errors)).trimEnd();
	const details = {kind: 'view', output, confirm: item.confirm} as const;
	if (!item.confirm) return (await session.questions.ask(item, details)) === cancel ? 'cancelled' : 'done';
	const answer = session.answers.has(item) ? presentValue(session, item) : undefined;
	const outcome = await confirm(session, item, details, answer);
	if (outcome !== 'cancelled') session.answers.store(item, outcome === 'done' ? 'yes' : 'no');
	return outcome;
}
