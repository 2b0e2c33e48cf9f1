import type {AnswerStore} from '../engine/values/answer-store.js';
import {namesUsed} from '../engine/values/dependencies.js';
import {fieldOf, hasVariable, isPassword, rulesOf, takesAnswer} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';

const wordCharacter = /[\p{L}\d]/u;

/** What an item holds: its variable's value, or the text of its `input`. */
export const heldBy = (store: AnswerStore, item: Item): string | undefined =>
	hasVariable(item) ? store.variables.get(item.name) : store.recall(item);

/** Whether a plain word or number is found in a text only inside longer ones, as `postgres` is in `postgresql`. */
function isOnlyInsideWords(word: string, text: string): boolean {
	if (!/^(?:\p{L}+|\d+)$/u.test(word)) return false;
	const around = text.split(word);
	return around.slice(1).every((after, index) => wordCharacter.test(`${around[index]?.slice(-1)}${after.charAt(0)}`));
}

/** Whether the user replaced a default that only happened to look like a password. */
function isCoincidence({variables, secrets}: AnswerStore, item: Item, value: string): boolean {
	const output = variables.derivedDefault(item);
	const script = item.defaultFrom ?? '';
	if (output === undefined || output === value || namesUsed(script).some(name => secrets.has(name))) return false;
	return secrets.texts().every(password => !value.includes(password) || isOnlyInsideWords(password, output));
}

/** Whether an item's answer must stay out of files: it is a password, or has one in it. */
export function isLeftOut(store: AnswerStore, item: Item): boolean {
	const value = heldBy(store, item) ?? '';
	return isPassword(item) || (store.secrets.hides(item, value) && !isCoincidence(store, item, value));
}

/** The answers that are left out of files, and that a later run cannot derive again as it does a default. */
export function lostAnswers(store: AnswerStore): Item[] {
	const {outline, variables} = store;
	return outline.items.filter(item => {
		if (!takesAnswer(item) || !store.has(item) || !variables.exists(item) || !isLeftOut(store, item)) return false;
		return fieldOf(item) === undefined || heldBy(store, item) !== variables.defaultOf(item);
	});
}

/** The `notempty` fields that are still empty. An `input` outside a wizard is never saved, so it does not count. */
export function emptyAnswers(store: AnswerStore): Item[] {
	const {outline, variables} = store;
	return outline.items.filter(item => {
		if (!rulesOf(item)?.notEmpty || !variables.exists(item) || !(hasVariable(item) || outline.isStep(item)))
			return false;
		const isUnread = item.defaultFrom !== undefined && !store.has(item) && variables.derivedDefault(item) === undefined;
		return !isUnread && (heldBy(store, item) ?? variables.defaultOf(item)).trim() === '';
	});
}
