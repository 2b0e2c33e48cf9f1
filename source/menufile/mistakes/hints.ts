// The words of the errors for a line that cannot stand where it is.
import {quoted} from '../../text/sanitize.js';
import {didYouMean} from '../../text/suggest.js';
import type {Entry} from '../diagnostics.js';
import {
	closers,
	guessedKeys,
	guessedScopes,
	keysOf,
	openedScopes,
	openers,
	type Scope,
	separators,
	typeWords,
} from '../keywords.js';

/** What to write in place of a key that was guessed, or that is a type word. */
function meantBy(key: string, scope: Scope): string | undefined {
	if (scope === 'item') return guessedKeys.get(key) ?? (typeWords.has(key) ? `"type = ${key}"` : undefined);
	if (key === 'description') return scope === 'file' ? '"text"' : '"help"';
	const opened = guessedScopes.get(key) ?? openedScopes.get(key);
	if (opened && opened !== 'item' && opened !== 'choice') return `"begin ${opened}"`;
	return guessedKeys.has(key) && scope !== 'choice' ? `${guessedKeys.get(key)}, inside an item` : undefined;
}

/** The scope that takes a key, if any does. */
const homeOf = (key: string): Scope | undefined =>
	(['file', 'item', 'wizard', 'choice'] as const).find(scope => keysOf[scope].has(key));

/** Why a line cannot stand in a scope. A short item has no `end` that could be missing. */
export function misplaced({key}: Entry, scope: Scope, isShort = false): string {
	if (key === '') return 'a key is missing before the "=".';
	if (scope === 'menu' && key === 'tasks') return '"tasks" cannot stand inside a menu. Did you mean "findtasks"?';
	if (scope === 'wizard' && key === 'findtasks') return '"findtasks" belongs at the top or in a menu, not in a wizard.';
	if (scope === 'item' && key === 'text')
		return `an item has no "text". Write ${guessedKeys.get(key)}.${isShort ? '' : ' Or is an "end" missing above?'}`;
	const home = homeOf(key);
	if (scope !== 'file' && (home === 'file' || separators.has(key) || key === 'item')) {
		const remedy = isShort ? 'Remove its indent.' : 'Is an "end" missing above?';
		return `"${key}" cannot stand inside ${scope === 'item' ? 'an' : 'a'} ${scope}. ${remedy}`;
	}
	if (home === 'item')
		return `"${key}" belongs to an item, between "begin item" and "end", or indented below an "item" line.`;
	if (home) return `"${key}" belongs to a ${home}, between "begin ${home}" and "end".`;
	const meant = meantBy(key, scope);
	if (meant) return `unknown key ${quoted(key)}. Write ${meant}.`;
	return `unknown key ${quoted(key)}.${didYouMean(key, [...keysOf[scope], ...openers, ...closers, ...separators, 'item'])}`;
}

/** Why a word cannot follow `begin`. */
export function unknownScope({key}: Entry, word: string): string {
	const guessed = guessedScopes.get(word);
	const hint = guessed ? ` Write "${key} ${guessed}".` : didYouMean(word, openedScopes.keys());
	return `"${key}" must be followed by item, menu, wizard or choice.${hint}`;
}
