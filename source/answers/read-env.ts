import type {FoundAnswer, ReadContext} from './preset.js';
import {Cursor, TextBuilder} from './read-cursor.js';
import {takeDollarQuoted, takeQuoted} from './read-quotes.js';
import {takeValue} from './read-value.js';

const blank = /[^\S\n]*/y;
const statementEnd = /[^\S\n]*(?:[\n;#]|$)/y;
const declaration = /(?:export|declare|typeset|readonly)[^\S\n]+(?![\s=])/y;
const oneWord = /[^\s='"\\#;]+/y;
// Unlike in a shell, a name may have spaces inside it.
const severalWords = /[^\s='"\\]+|[^\S\n]+(?=[^\s=#])/y;
// These prefixes occur only in a shell's own listing of its variables.
const signOfListing = /^(?:export|declare -[\w-]+|typeset(?: -\w+)?) (?:-i10 )?(?:PWD|OLDPWD|SHLVL)=/m;

/** Matches the heading of a section in an INI file. */
export const sectionLine = /\[[^\S\n]*\p{L}[^\]\n,]{0,200}\][^\S\n]*(?=[\n#;]|$)/uy;

function takeName(cursor: Cursor, bare: RegExp): string {
	const pieces = new TextBuilder();
	for (;;) {
		const isQuoted = cursor.next === "'" || cursor.next === '"';
		const piece = isQuoted ? takeQuoted(cursor) : (cursor.take(bare) ?? cursor.take(/\\./y)?.slice(1));
		if (piece === undefined) return pieces.text;
		pieces.add(piece);
	}
}

function skipArray(cursor: Cursor): void {
	while (cursor.next !== '' && !cursor.skip(/\)/y)) {
		if (cursor.sees(/\$'/y)) takeDollarQuoted(cursor);
		else if (cursor.sees(/['"]/y)) takeQuoted(cursor);
		else cursor.skip(/\\?./sy);
	}
}

function* readUnset(cursor: Cursor): Generator<FoundAnswer> {
	const offset = cursor.position;
	while (!cursor.sees(statementEnd)) {
		cursor.skip(blank);
		const name = takeName(cursor, oneWord);
		if (name === '' || cursor.next === '=') cursor.fail('"unset" takes only names. Give each answer its own line');
		yield {name, value: null, offset};
	}
}

/** Reads what follows a name. */
function readAssigned(
	cursor: Cursor,
	reading: ReadContext,
	name: string,
	offset: number,
	isDeclared: boolean,
): FoundAnswer {
	const equals = cursor.position;
	if (name === '' || !cursor.skip(/[^\S\n]*=/y)) cursor.fail('expected name=value', offset);
	const isInBrackets = cursor.sees(/\((?:[^\n]*\))?[^\S\n]*(?:\n|$)|\([^\n)]*\)[^\S\n]+#/y);
	if (isInBrackets && !cursor.sees(/\([^\s'"]+\)/y)) {
		cursor.fail('an array is no answer. Put it in quotes, with each value of a list on its own line');
	}
	cursor.skip(/[^\S\n]+(?![\s#])/y);
	const value = takeValue(cursor, reading, isDeclared);
	const isAsSaved = !isDeclared && name.startsWith('RM_') && cursor.text.startsWith("='", equals);
	return {name, value, offset, isAsSaved};
}

/** Reads what follows `export` or its like. In a shell's whole listing, most variables are not meant for the menu. */
function* readDeclared(cursor: Cursor, reading: ReadContext, isListing: boolean): Generator<FoundAnswer> {
	let options = '';
	while (options.length < 100 && cursor.sees(/-/y)) options += cursor.take(/\S+[^\S\n]*/y);
	while (!cursor.sees(statementEnd)) {
		if (cursor.skip(/[^\S\n]+|\\\n/y)) continue;
		const offset = cursor.position;
		const name = takeName(cursor, options === '' && cursor.sees(/[^\n=;#]{1,200}=/y) ? severalWords : oneWord);
		// A name alone gives no value.
		if (name !== '' && !cursor.sees(/[^\S\n]*=/y)) continue;
		const isOwn = name.startsWith('RM_') ? name !== 'RM_ITEM' && name !== 'RM_INPUT' : reading.names.has(name);
		// zsh's -T ties an array such as `path` to PATH.
		if (name === '' || (!options.includes('T') && (isOwn || !isListing))) {
			yield readAssigned(cursor, reading, name, offset, true);
		} else if (cursor.skip(/=\(/y)) skipArray(cursor);
		else skipWord(cursor);
	}
}

function skipWord(cursor: Cursor): void {
	cursor.skip(blank);
	while (cursor.sees(/\S/y)) {
		if (cursor.skip(/\$(?=')/y) || cursor.next === '"') cursor.takeQuoted({hasEscapes: true});
		else if (cursor.next === "'") cursor.takeQuoted({hasEscapes: false});
		else cursor.skip(/[^\s'"\\$]+|\\?./sy);
	}
}

/** Whether an answer is stuck to a word of a comment, as when `cat` joins two files. */
function hasStuckAnswer(comment: string, {names}: ReadContext): boolean {
	const word = /(?<![\w.-])([\w.-]{1,200})=/.exec(comment)?.[1];
	if (!word) return false;
	if (/.RM_/.test(word)) return true;
	const isStuckAt = (start: number): boolean => /[a-z\d]/i.test(word.charAt(start - 1)) && names.has(word.slice(start));
	return !names.has(word.replace(/^RM_/, '')) && [...word.slice(1)].some((_, start) => isStuckAt(start));
}

function skipToStatement(cursor: Cursor, reading: ReadContext): void {
	// A `;` starts a comment at the start of a line, and elsewhere ends a statement.
	const filler = /\s+|#[^\n]*|(?<![^\n]);[^\n]*|;|\\\n/y;
	for (let text = cursor.take(filler); text; text = cursor.take(filler)) {
		if (!hasStuckAnswer(text, reading)) continue;
		reading.warn('an answer seems to be part of this comment. End each file with a line break', cursor.position - 1);
	}
}

/** Reads `name=value` lines without evaluating anything: `$HOME` stays as it is. Line endings must be LF already. */
export function* readEnv(text: string, reading: ReadContext): Generator<FoundAnswer> {
	const cursor = new Cursor(text);
	const isListing = signOfListing.test(text);
	for (let isFirst = true; ; isFirst = false) {
		skipToStatement(cursor, reading);
		const offset = cursor.position;
		if (cursor.next === '') return;
		if (cursor.skip(sectionLine)) {
			if (!isFirst) cursor.fail('answers have no sections. Remove this [section] line', offset);
		} else if (cursor.sees(/---|%YAML|- |(?:[\w.-]+|"[\w.-]+"|'[\w.-]+')[^\S\n]*:(?:\s|$)/y)) {
			cursor.fail('this looks like YAML, which is not read. Write name=value lines, or JSON');
		} else if (cursor.skip(/unset[^\S\n]+(?![\s=])(?:-v[^\S\n]+)?/y)) yield* readUnset(cursor);
		else if (cursor.skip(declaration)) yield* readDeclared(cursor, reading, isListing);
		else yield readAssigned(cursor, reading, takeName(cursor, severalWords), offset, false);
	}
}
