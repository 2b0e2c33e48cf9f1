import type {Choice, Item, ItemOf, ListItem} from '../../menufile/menu.js';
import {coloredText, colorSequence, isHarmless, uncolored} from '../../text/sanitize.js';
import {cancel} from '../front-end.js';
import type {Outcome} from '../outcome.js';
import type {Session} from '../session.js';
import {askValid, presentValue, readNeeded, storeReply} from './ask.js';

/** Reads lines of a value, and after tabs its label, its help, and why it is disabled. */
function choicesIn(output: string, redact: (label: string) => string): Choice[] {
	const lines = output.split(output.includes('\r') ? /\r?\n/ : '\n');
	// A long list mostly has only values, with nothing to hide in any.
	if (isHarmless(output) && redact(output) === output)
		return lines.filter(line => line.trim() !== '').map(value => ({value, label: value}));
	const filled = lines.filter(line => uncolored(line).trim() !== '');
	return filled.map(line => {
		let colors = '';
		const fields = line.split('\t', 4);
		const [value = '', label, help, disabled] = fields.map(field => {
			// A colour lasts beyond a tab. One in the middle of a password must not keep that from being starred.
			const [text, plain] = [colors + field, uncolored(field)];
			colors += field.match(colorSequence)?.join('') ?? '';
			return plain && coloredText(redact(plain) === plain ? text : redact(plain));
		});
		return {value: uncolored(fields[0] ?? ''), label: label || value, help, disabled};
	});
}

/** The choices in the menufile whose `when` holds, ready to draw. A `disabled` that expands to nothing leaves its choice enabled. */
export function ownChoices({display, variables}: Session, item: ListItem): Choice[] {
	const line = (text?: string): string | undefined => text && display.line(text).trim();
	return item.choices
		.filter(({when}) => !when || variables.holds(when))
		.map(({value, label, help, disabled, group}) => ({
			value,
			label: display.line(label),
			help: line(help),
			disabled: line(disabled),
			group: line(group),
		}));
}

/** The value that a list opens on. If none of the menufile's own choices is open, that is the first which is. */
function offeredValue(session: Session, item: ItemOf<'select' | 'multiselect'>, choices: readonly Choice[]): string {
	const takesFirst = item.kind === 'select' && item.choices.length > 0 && !session.answers.has(item);
	return presentValue(session, item) || (takesFirst && choices.find(choice => !choice.disabled)?.value) || '';
}

/** The menufile's choices for an item, and then those in the output of its `choicesfrom`. */
export function choicesOf(session: Session, item: ListItem, output: string): Choice[] {
	session.secrets.noteDerived(item, uncolored(output));
	const [own, read] = [ownChoices(session, item), choicesIn(output, session.secrets.redactor())];
	return own.length > 0 ? own.concat(read) : read;
}

/** All of an item's choices, or its outcome if `choicesfrom` fails or is cancelled. */
export async function readChoices(session: Session, item: ListItem): Promise<Choice[] | {readonly outcome: Outcome}> {
	if (!item.choicesFrom) return ownChoices(session, item);
	const reading = await readNeeded(session, item, 'choicesfrom', item.choicesFrom);
	return 'outcome' in reading ? reading : choicesOf(session, item, reading.output);
}

export async function askChoice(session: Session, item: ItemOf<'select' | 'multiselect'>): Promise<Outcome> {
	const choices = await readChoices(session, item);
	if ('outcome' in choices) return choices.outcome;
	const value = offeredValue(session, item, choices);
	const outcome = storeReply(session, item, await askValid(session, item, {kind: item.kind, choices}, value));
	if (item.choicesFrom) session.display.notePicked(item, choices);
	return outcome;
}

/** A radio group has no label of its own: it takes an `icaption` from one of its buttons, or else their name. */
export function groupTitle({outline}: Session, radio: Item): string {
	return outline.owners.get(radio.name)?.find(button => button.prompt !== button.label)?.prompt ?? radio.name;
}

/** Asks a radio group as one list. */
export async function askRadioGroup(session: Session, group: readonly Item[], first: Item): Promise<Outcome> {
	const {variables, display} = session;
	const choices = group.map(button => ({value: variables.defaultOf(button), label: display.title(button)}));
	const present = presentValue(session, first);
	// The marked button may have been ruled out by an earlier answer.
	const isStale = !session.answers.has(first) && !choices.some(choice => choice.value === present);
	const value = isStale ? (choices[0]?.value ?? '') : present;
	const text = display.text(groupTitle(session, first));
	return storeReply(session, first, await askValid(session, first, {kind: 'select', choices}, value, {text}));
}

/** Asks a checkbox as yes or no. */
export async function askCheckbox(session: Session, item: Item): Promise<Outcome> {
	const wasOn = session.variables.isOn(item);
	const reply = await session.questions.ask(item, {kind: 'yesno'}, {value: wasOn ? 'yes' : 'no'});
	if (reply === cancel) return 'cancelled';
	session.answers.store(item, reply === 'yes' ? session.variables.defaultOf(item) : undefined);
	return 'done';
}
