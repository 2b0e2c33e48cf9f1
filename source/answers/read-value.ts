import type {ReadContext} from './preset.js';
import {type Cursor, TextBuilder} from './read-cursor.js';
import {takeDollarQuoted, takeQuoted} from './read-quotes.js';

const remedy = "put it in quotes, as in name='value'";
const twoAnswers = `two answers seem to share this line. Give each its own line, and end each file with a line break. If it is one value, ${remedy}`;
const oneValue = `all of this line is read as one value, though it has a second "=". If it is one, ${remedy}`;
const innerQuotes = `this value would lose its quotes. To keep them, ${remedy}, with '\\'' for each '`;
const curlyQuotes = 'curly quotes count as part of the value. Use straight ones';

const nextAssignment = /[^\S\n]+(?:(?:export|unset)[^\S\n]+RM_|(?:export[^\S\n]+)?[A-Za-z_][\w.-]*=)/y;
const valueEnd = /[^\S\n]*(?:\n|$)|[^\S\n]+#/y;
// All that `printf %q` and `set` ever put a backslash before.
const shellEscape = /\\[\t !"#$&'()*,;<=>?[\\\]^`{|}~]/y;

/** Whether a text has `name=` in it for a name that the menu knows, as when `cat` joins two lines. */
function hidesAnswer(text: string, {names}: ReadContext): boolean {
	if (!text.includes('=')) return false;
	if (/RM_[\w.-]{1,200}=/.test(text)) return true;
	for (const {1: word = '', index} of text.matchAll(/(?<![\w.-])([\w.-]+)[^\S\n]*=(?!=|$)/g)) {
		for (let start = Math.max(0, word.length - 64); start < word.length; start++) {
			// The `a=b` of an option, a list or a URL's query is ordinary. So is one letter at the end of a word.
			const isOrdinary = start > 0 ? start === word.length - 1 : /^[?&,]?$/.test(text.charAt(index - 1));
			if (!isOrdinary && word[0] !== '-' && names.has(word.slice(start))) return true;
		}
	}
	return false;
}

/**
 * Reads one value. Shell syntax is read as a shell would, other text is taken literally, and an ambiguous value is
 * refused.
 */
class Value {
	private readonly pieces = new TextBuilder();
	private readonly start: number;
	private readonly has = {
		quotes: false,
		bare: false,
		spaces: false,
		escapes: false,
		backslashes: false,
		assignments: false,
	};
	private endsInQuote = false;

	constructor(
		private readonly cursor: Cursor,
		private readonly reading: ReadContext,
		private readonly isDeclared: boolean,
	) {
		this.start = cursor.position;
	}

	read(): string {
		const {cursor, has} = this;
		while (!this.isAtEnd()) this.takePart();
		if (has.quotes) return this.pieces.text;
		const source = cursor.text.slice(this.start, cursor.position);
		if (cursor.sees(source === '' ? /[^\S\n]+#\S/y : /[^\S\n]+#\d/y)) {
			this.refuse(`this # would start a comment. If it is part of the value, ${remedy}`);
		}
		const isEscaped = has.escapes && !has.backslashes && !has.spaces;
		if (!isEscaped && hidesAnswer(source, this.reading)) this.refuse(twoAnswers);
		const doubt = this.doubtAbout(source, isEscaped);
		if (doubt) this.reading.warn(`${doubt}. To be sure of a value, ${remedy}`, this.start);
		if (/^[“”„‘’‚]/.test(source) && /[“”‘’]/.test(source.slice(1).slice(-1))) {
			// A shell saves a single word in curly quotes without quoting it, so that gets only a warning.
			if (has.spaces) this.refuse(curlyQuotes);
			this.reading.warn(curlyQuotes, this.start);
		}
		if (has.backslashes && !source.includes('\n')) return source;
		if (has.backslashes || (has.escapes && has.spaces)) this.refuse(`this value would lose a backslash: ${remedy}`);
		return this.pieces.text;
	}

	/** A warning for a value that is valid shell, but is probably not what its author meant. */
	private doubtAbout(source: string, isEscaped: boolean): string | undefined {
		if (this.cursor.sees(/[^\S\n]+#[^\s#]/y)) return 'the # starts a comment';
		if (isEscaped && /^(?:[A-Za-z]:\\[^\\ ]|\\\\\w)/.test(source)) return 'a backslash is dropped here, as in a shell';
		const name = /^([\w.-]{1,200})=[^=]/.exec(source)?.[1] ?? '';
		return this.reading.names.has(name) ? 'this value looks like the next answer, but is not read as one' : undefined;
	}

	private refuse(message: string): never {
		this.cursor.fail(message, this.start);
	}

	private isAtEnd(): boolean {
		const {cursor, endsInQuote} = this;
		if (cursor.next === "'" || (cursor.next === '\\' && !endsInQuote)) return false;
		if (cursor.sees(valueEnd) || (endsInQuote && cursor.sees(/[^\S\n]*;|[^\S\n]+\\\n/y))) return true;
		if (!cursor.sees(nextAssignment)) return false;
		const isShell = endsInQuote || (this.isDeclared && cursor.text[cursor.position - 1] !== ';');
		if (isShell) return true;
		// A name that the menu lacks is part of the value, as in `-Xmx1g opt=2`. It may be a typo, so warn.
		const name = /^\s+([\w.-]+)=/.exec(cursor.text.slice(cursor.position, cursor.position + 200))?.[1];
		if (!name || name.startsWith('RM_') || this.reading.names.has(name)) this.refuse(twoAnswers);
		if (!this.has.assignments) this.reading.warn(oneValue, this.start);
		this.has.assignments = true;
		return false;
	}

	private takePart(): void {
		const {cursor, has} = this;
		const wasQuote = this.endsInQuote;
		this.endsInQuote = false;
		if (cursor.next === "'" || cursor.next === '"') this.takeQuotes();
		else if (cursor.next === '\\') this.takeBackslash();
		// zsh puts `$'\n'` between bare letters.
		else if (cursor.sees(has.bare ? /\$'\\/y : /\$'/y)) {
			this.pieces.add(takeDollarQuoted(cursor));
			has.escapes = true;
			this.endsInQuote = !has.bare;
		} else {
			if (has.quotes || (wasQuote && cursor.sees(/\w+=/y))) {
				this.refuse(cursor.sees(/(?:export |unset )?[\w.-]+[^\S\n]*=|unset |#/y) ? twoAnswers : innerQuotes);
			}
			has.bare = true;
			has.spaces ||= cursor.sees(/\s/y);
			this.pieces.add(cursor.take(/[^\s'"\\$]+|\$|[^\S\n]+/y) ?? '');
		}
	}

	private takeQuotes(): void {
		const {cursor, has} = this;
		const quote = cursor.next;
		const unclosed = `this ${quote} is not closed on its line. Put the whole value in quotes`;
		if (has.bare || has.backslashes) {
			const isPaired = cursor.sees(quote === "'" ? /'[^'\n]*'/y : /"[^"\n]*"/y);
			this.refuse(isPaired ? innerQuotes : unclosed);
		}
		const text = takeQuoted(cursor);
		// The quote was closed by the opening quote of a later line, as happens after "C:\data\".
		if (text.includes('\n') && cursor.sees(quote === '"' ? /[^\s;]/y : /[^\s;'"\\$]/y) && /=\s?$/.test(text)) {
			this.refuse(
				`this ${quote} is not closed on its line${quote === '"' ? `. Put a value that ends in \\ in '...'` : ''}`,
			);
		}
		// `'it''s'` is SQL. Saved files split their quotes only after a carriage return.
		if (cursor.next === quote && !text.endsWith('\r')) this.refuse(innerQuotes);
		this.pieces.add(text);
		has.quotes = true;
		this.endsInQuote = true;
	}

	private takeBackslash(): void {
		const {cursor, has} = this;
		const escaped = cursor.take(shellEscape);
		if (escaped) {
			this.pieces.add(escaped.charAt(1));
			has.escapes = true;
		} else if (!has.backslashes && cursor.sees(/\\(?:\n|$)/y)) {
			if (cursor.sees(/\\$|\\\n(?:[^\S\n]*(?:\n|$|#|unset\s)|[^\n=]*=)/y)) {
				this.refuse(`the \\ at the end would join the next line on. If it is part of the value, ${remedy}`);
			}
			cursor.position += 2;
		} else {
			if (has.quotes) this.refuse(innerQuotes);
			has.backslashes = true;
			cursor.position++;
		}
	}
}

/** Takes the value of an assignment. After `export` or its like, a bare one ends where the next assignment starts. */
export const takeValue = (cursor: Cursor, reading: ReadContext, isDeclared: boolean): string =>
	new Value(cursor, reading, isDeclared).read();
