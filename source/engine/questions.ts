import type {Choice, Field, Item, ItemOf} from '../menufile/menu.js';
import {plainLine, plainText} from '../text/sanitize.js';
import {isYes} from '../text/truth.js';
import {valuesIn} from './comparison.js';
import {cancel, pass, type QuestionDetails, type Reading, type Reply} from './front-end.js';
import {finishPath} from './paths.js';
import {refusalOf} from './rules.js';
import type {Outcome, Session} from './session.js';

/** Asks until the answer is valid. Cancelling is always possible. */
async function askValid(
	session: Session,
	item: Item,
	details: QuestionDetails,
	value: string,
	why?: string,
): Promise<Reply> {
	const listed = 'choices' in details ? details.choices : undefined;
	for (let refusal = why, offered = why ? value : (session.draftOf(item) ?? value); ; ) {
		const reply = await session.ask(item, details, {value: offered, refusal});
		if (typeof reply !== 'string') return reply;
		refusal = await refusalOf(session, item, reply, listed);
		if (refusal === undefined) return reply;
		// A refused password cannot be seen, so it cannot be mended.
		offered = details.kind === 'text' && details.password ? '' : reply;
	}
}

/** Asks for a text, twice if the field wants that. */
export async function askText(session: Session, item: Item, field: Field, value: string): Promise<Reply> {
	const {twice} = field;
	const password = field.password || session.secrets.hides(item, value);
	for (let offered = value, refusal: string | undefined; ; ) {
		const first = await askValid(session, item, {kind: 'text', password, isRepeat: false}, offered, refusal);
		if (!twice || typeof first !== 'string') return first;
		const second = await session.ask(
			item,
			{kind: 'text', password, isRepeat: true},
			{text: `${session.display.title(item)} (again, to confirm)`},
		);
		if (second === first || (second === cancel && !session.page().step)) return second;
		[offered, refusal] = second === cancel ? [first, undefined] : ['', 'The two did not match. Try again.'];
	}
}

/** Stores a reply in the item's variable. */
export function keep(session: Session, item: Item, reply: Reply): Outcome {
	if (reply === cancel) return 'cancelled';
	if (reply !== pass) session.store(item, reply);
	return 'done';
}

export const presentValue = (session: Session, item: Item): string => session.variables.get(item.name) ?? '';

/** Asks for a go-ahead. `answer` is one that was given before, which beats `--yes` and the default. */
export async function confirm(
	session: Session,
	item: Item,
	details: QuestionDetails,
	answer?: string,
): Promise<Outcome> {
	const assumed = session.settings.assumeYes || isYes(session.variables.defaultOf(item)) ? 'yes' : '';
	const reply = await session.ask(item, details, {value: answer ?? assumed});
	if (reply === cancel) return 'cancelled';
	return reply === 'no' ? 'declined' : 'done';
}

export async function askPath(session: Session, item: ItemOf<'file' | 'directory'>): Promise<Outcome> {
	const {folder, home} = session.settings;
	const value = presentValue(session, item);
	if (!session.secrets.hides(item, value)) {
		return keep(
			session,
			item,
			await askValid(session, item, {kind: item.kind, filter: item.filter, folder, home}, value),
		);
	}
	const reply = await askValid(session, item, {kind: 'text', password: true, isRepeat: false}, value);
	return keep(session, item, typeof reply === 'string' ? finishPath(reply, home) : reply);
}

function choicesIn(output: string, redact: (label: string) => string): Choice[] {
	return output.split(/\r?\n/).flatMap(line => {
		const tab = line.indexOf('\t');
		const value = tab < 0 ? line : line.slice(0, tab);
		return line.trim() === '' ? [] : {value, label: plainLine(redact(line.slice(tab + 1) || value))};
	});
}

/** Runs a reading command that the item cannot do without. If it is cancelled or fails, that is the item's outcome. */
async function readNeeded(session: Session, item: Item, key: string, script: string): Promise<Reading | Outcome> {
	const reading = await session.read(item, script);
	if (reading === cancel) return 'cancelled';
	if (reading.status === 0) return reading;
	await session.reportFailure(item, key, reading);
	return reading.status;
}

export async function askChoice(session: Session, item: ItemOf<'select' | 'multiselect'>): Promise<Outcome> {
	let choices = item.choices.map(({value, label}) => ({value, label: session.display.line(label)}));
	if (item.choicesFrom) {
		const reading = await readNeeded(session, item, 'choicesfrom', item.choicesFrom);
		if (typeof reading !== 'object') return reading;
		choices = choices.concat(choicesIn(reading.output, session.secrets.redactor()));
	}
	return keep(session, item, await askValid(session, item, {kind: item.kind, choices}, presentValue(session, item)));
}

export async function showView(session: Session, item: ItemOf<'view'>): Promise<Outcome> {
	const reading = await readNeeded(session, item, 'its command', item.command);
	if (typeof reading !== 'object') return reading;
	const output = plainText(session.secrets.redact(reading.output + reading.errors)).trimEnd();
	const details = {kind: 'view', output, confirm: item.confirm} as const;
	if (!item.confirm) return (await session.ask(item, details)) === cancel ? 'cancelled' : 'done';
	const answer = session.isAnswered(item) ? presentValue(session, item) : undefined;
	const outcome = await confirm(session, item, details, answer);
	if (outcome !== 'cancelled') session.store(item, outcome === 'done' ? 'yes' : 'no');
	return outcome;
}

/** The answers so far: in a wizard those of the steps before the review, elsewhere all that can be seen or were given. */
function reviewed(session: Session, review: Item): Item[] {
	const {outline, variables} = session;
	const wizard = outline.pathTo(review).find(block => block.kind === 'wizard');
	const earlier = new Set(outline.items.slice(0, outline.items.indexOf(review)));
	const belongs = (item: Item): boolean => {
		if (wizard && outline.pathTo(item).includes(wizard)) return earlier.has(item);
		return session.isAnswered(item) || (!wizard && !item.hidden && !outline.isStep(item));
	};
	return [...outline.owners.values()].flatMap(owners => {
		const candidates = owners.filter(item => variables.exists(item) && belongs(item));
		return candidates.find(item => item.kind !== 'radio' || variables.isOn(item)) ?? [];
	});
}

export function showReview(session: Session, review: Item): Promise<Outcome> {
	const {display} = session;
	const answers = reviewed(session, review).map((item): [string, string] => {
		if (item.kind === 'radio') return [display.line(groupTitle(session, item)), display.title(item)];
		const isEmptyList = item.kind === 'multiselect' && valuesIn(presentValue(session, item)).length === 0;
		return [display.title(item), isEmptyList ? 'none' : display.value(item)];
	});
	return confirm(session, review, {kind: 'review', answers}, session.recall(review));
}

/** A radio group has no label of its own: it takes an `icaption` from one of its buttons, or else their name. */
function groupTitle({outline}: Session, radio: Item): string {
	return outline.owners.get(radio.name)?.find(button => button.prompt !== button.label)?.prompt ?? radio.name;
}

/** Asks a radio group as one list. */
export async function askRadioGroup(session: Session, group: readonly Item[], first: Item): Promise<Outcome> {
	const {variables, display} = session;
	const choices = group.map(button => ({value: variables.defaultOf(button), label: display.title(button)}));
	const present = presentValue(session, first);
	// The marked button may have been ruled out by an earlier answer.
	const isStale = !session.isAnswered(first) && !choices.some(choice => choice.value === present);
	const wording = {text: display.text(groupTitle(session, first)), value: isStale ? choices[0]?.value : present};
	return keep(session, first, await session.ask(first, {kind: 'select', choices}, wording));
}

/** Asks a checkbox as yes or no. */
export async function askCheckbox(session: Session, item: Item): Promise<Outcome> {
	const wasOn = session.variables.isOn(item);
	const reply = await session.ask(item, {kind: 'yesno'}, {value: wasOn ? 'yes' : 'no'});
	if (reply === cancel) return 'cancelled';
	session.store(item, reply === 'yes' ? session.variables.defaultOf(item) : undefined);
	return 'done';
}
