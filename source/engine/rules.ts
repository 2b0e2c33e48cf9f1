import {basename, resolve} from 'node:path';
import {isPassword, rulesOf} from '../menufile/items.js';
import type {Choice, Item} from '../menufile/menu.js';
import {plainLine, plainText, quoted} from '../text/sanitize.js';
import {valuesIn} from './comparison.js';
import {cancel} from './front-end.js';
import {fileFilter, isFolder} from './paths.js';
import {matchesInTime, patternTimeLimit} from './pattern.js';
import type {Session} from './session.js';

/** Names the values that are not among the choices. */
export function choiceRefusal(values: readonly string[], choices: readonly Choice[]): string | undefined {
	const known = new Set(choices.map(choice => choice.value));
	const strays = values.filter(value => !known.has(value));
	if (strays.length === 0) return undefined;
	const some = (list: string[]): string => list.slice(0, 8).map(quoted).join(', ') + (list.length > 8 ? ', ...' : '');
	if (strays[0] === '') return `An answer is needed: one of ${some([...known])}.`;
	return `${some(strays)} ${strays.length > 1 ? 'are' : 'is'} not among the choices: ${some([...known])}.`;
}

function kindRefusal({settings}: Session, item: Item, value: string, listed?: readonly Choice[]): string | undefined {
	if (item.kind === 'select' || item.kind === 'multiselect') {
		const choices = item.choicesFrom ? listed : item.choices;
		return choices && choiceRefusal(item.kind === 'select' ? [value] : valuesIn(value), choices);
	}
	if ((item.kind !== 'file' && item.kind !== 'directory') || value === '') return undefined;
	const folder = isFolder(resolve(settings.folder, value));
	if (item.kind === 'directory') return folder === false ? 'That is a file, not a folder.' : undefined;
	if (folder) return 'That is a folder, not a file.';
	return fileFilter(item.filter)(basename(value)) ? undefined : `The name must match ${plainLine(item.filter ?? '')}.`;
}

/** Why `value` cannot be this item's answer, as far as that shows without running anything. */
export function plainRefusal(
	session: Session,
	item: Item,
	value: string,
	listed?: readonly Choice[],
): string | undefined {
	const rules = rulesOf(item);
	if (rules?.notEmpty && value === '')
		return item.kind === 'multiselect' ? 'Tick at least one.' : 'An answer is needed.';
	const matches = !rules?.pattern || matchesInTime(rules.pattern, value);
	if (matches === undefined) {
		return `The pattern took more than ${patternTimeLimit} seconds on this answer. Nested repeats, as in (a+)+, do that.`;
	}
	if (rules?.pattern && !matches) {
		if (rules.error) return session.display.text(rules.error);
		return `The answer must match ${plainLine(rules.pattern.source.slice('^(?:'.length, -')$'.length))}`;
	}
	return kindRefusal(session, item, value, listed);
}

/** Why `value` cannot be this item's answer, with its `validate` command heard too. */
export async function refusalOf(
	session: Session,
	item: Item,
	value: string,
	listed?: readonly Choice[],
): Promise<string | undefined> {
	const rules = rulesOf(item);
	const refusal = plainRefusal(session, item, value, listed);
	if (refusal !== undefined || !rules?.validate) return refusal;
	const reading = await session.read(item, rules.validate, value);
	if (reading === cancel) return 'The check was cancelled.';
	if (reading.status === 0) return undefined;
	const said = session.secrets.redact(
		`${reading.output.trim()}\n${reading.errors.trim()}`,
		isPassword(item) ? value : '',
	);
	const fallback = rules.error ? session.display.text(rules.error) : `The check failed with status ${reading.status}.`;
	return plainText(said.slice(0, 2000)).trim() || fallback;
}
