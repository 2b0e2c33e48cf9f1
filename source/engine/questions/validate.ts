import {basename, resolve} from 'node:path';
import {valuesIn} from '../../menufile/comparison.js';
import {isPassword, isPicker, rulesOf} from '../../menufile/items.js';
import type {Choice, Item, ItemOf, ListItem, Range, Rules} from '../../menufile/menu.js';
import {plainLine, plainText, quoted} from '../../text/sanitize.js';
import type {Say} from '../../text/words.js';
import {cancel} from '../front-end.js';
import {couldNotRun} from '../parts/demo.js';
import type {Session} from '../session.js';
import {fileFilter, isFolder} from './paths.js';
import {matchesInTime, patternTimeLimit} from './pattern.js';

/** Names the values that are not among the choices, or that are disabled. */
export function choiceRefusal(
	values: readonly string[],
	choices: readonly Choice[],
	say: Say,
	redact: (text: string) => string = String,
): string | undefined {
	const some = (list: readonly string[]): string =>
		list.slice(0, 8).map(redact).map(quoted).join(', ') + (list.length > 8 ? ` (+${list.length - 8})` : '');
	const open = new Set(choices.filter(choice => !choice.disabled).map(choice => choice.value));
	const strays = values.filter(value => !open.has(value));
	if (strays.length === 0) return undefined;
	const reason = choices.find(choice => choice.value === strays[0])?.disabled;
	if (reason) return say('disabled', {value: some(strays.slice(0, 1)), reason});
	if (open.size === 0) return say('no-choices');
	return say(strays[0] === '' ? 'needed-of' : 'not-a-choice', {values: some(strays), choices: some([...open])});
}

function listRefusal(session: Session, item: ListItem, value: string, listed?: readonly Choice[]): string | undefined {
	// Until the list is asked, a choice whose `disabled` depends on other values counts as enabled.
	const fixed = item.choices.map(choice => (choice.disabled?.includes('{{') ? {...choice, disabled: ''} : choice));
	const choices = listed ?? (item.choicesFrom ? undefined : fixed);
	const values = item.kind === 'multiselect' ? valuesIn(value) : [value];
	return choices && choiceRefusal(values, choices, session.display.say, session.secrets.redactor());
}

function pathRefusal(
	{display: {say}, settings}: Session,
	item: ItemOf<'file' | 'directory'>,
	value: string,
): string | undefined {
	if (value === '') return undefined;
	const folder = isFolder(resolve(settings.folder, value));
	if (item.kind === 'directory') return folder === false ? say('not-a-folder') : undefined;
	if (folder) return say('not-a-file');
	const pattern = plainLine(item.filter ?? '');
	return fileFilter(item.filter)(basename(value)) ? undefined : say('name-must-match', {pattern});
}

/** Why this kind of item cannot take `value`, whatever its rules are. */
function kindRefusal(session: Session, item: Item, value: string, listed?: readonly Choice[]): string | undefined {
	switch (item.kind) {
		case 'select':
		case 'multiselect':
			return listRefusal(session, item, value, listed);
		case 'menu':
			return isPicker(item) ? listRefusal(session, item, value, listed) : undefined;
		case 'radio':
			return listed && choiceRefusal([value], listed, session.display.say);
		case 'file':
		case 'directory':
			return pathRefusal(session, item, value);
		case 'text':
		case 'yesno':
		case 'checkbox':
		case 'review':
		case 'message':
		case 'note':
		case 'view':
		case 'command':
		case 'progress':
		case 'quit':
		case 'wizard':
		case 'separator':
		case 'computed':
			return undefined;
		default:
			return item satisfies never;
	}
}

function rangeRefusal({least, most}: Range, value: string, say: Say): string | undefined {
	// No leading zero: a shell would read 010 as eight.
	if (/^(?:0|-?[1-9]\d{0,14})$/.test(value) && Number(value) >= least && Number(value) <= most) return undefined;
	if (!Number.isFinite(most)) return say('at-least', {least});
	return say(Number.isFinite(least) ? 'between' : 'at-most', {least, most});
}

function formRefusal({display}: Session, {pattern, range, error}: Rules, value: string): string | undefined {
	const {say} = display;
	const matches = !pattern || matchesInTime(pattern, value);
	if (matches === undefined) return say('slow-pattern', {seconds: patternTimeLimit});
	const source = plainLine(pattern?.source.slice('^(?:'.length, -')$'.length) ?? '');
	const refusal = matches ? range && rangeRefusal(range, value, say) : say('must-match', {pattern: source});
	return refusal && error ? display.text(error) : refusal;
}

const isAllowedBlank = (item: Item, value: string): boolean => value === '' && rulesOf(item)?.isOptional === true;

/** Why `value` cannot be this item's answer, as far as that shows without running anything. */
export function staticRefusal(
	session: Session,
	item: Item,
	value: string,
	listed?: readonly Choice[],
): string | undefined {
	const rules = rulesOf(item);
	if (rules?.notEmpty && value === '') return session.display.say(item.kind === 'multiselect' ? 'tick-one' : 'needed');
	if (isAllowedBlank(item, value)) return undefined;
	return (rules && formRefusal(session, rules, value)) ?? kindRefusal(session, item, value, listed);
}

/** Why `value` cannot be this item's answer, after running its `validate` command too. */
export async function refusalOf(
	session: Session,
	item: Item,
	value: string,
	listed?: readonly Choice[],
): Promise<string | undefined> {
	const {display, commands, launcher, secrets} = session;
	const rules = rulesOf(item);
	const refusal = staticRefusal(session, item, value, listed);
	if (refusal !== undefined || !rules?.validate || isAllowedBlank(item, value)) return refusal;
	const reading = await commands.read(item, rules.validate, value);
	if (reading === cancel) return display.say('check-cancelled');
	if (reading.status === 0 || commands.ignoresInDryRun(launcher.failureOf(item, 'validate', reading))) return undefined;
	const said = secrets.redact(`${reading.output.trim()}\n${reading.errors.trim()}`, isPassword(item) ? value : '');
	const fallback = rules.error ? display.text(rules.error) : display.say('check-failed', {status: reading.status});
	const refused = plainText(said.slice(0, 2000)).trim() || fallback;
	return session.settings.isDemo && couldNotRun(reading) ? `${refused}\n${display.say('demo-check-hint')}` : refused;
}
