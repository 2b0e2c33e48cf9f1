import {Malformed} from './preset.js';

/** A place in an answer file's text, which moves on as patterns are taken. */
export class Cursor {
	position = 0;

	constructor(readonly text: string) {}

	/** The next character; empty at the end. */
	get next(): string {
		return this.text.charAt(this.position);
	}

	/** Whether a sticky pattern matches here. */
	sees(pattern: RegExp): boolean {
		pattern.lastIndex = this.position;
		return pattern.test(this.text);
	}

	/** Steps over a sticky pattern, if it matches here. */
	skip(pattern: RegExp): boolean {
		if (!this.sees(pattern)) return false;
		this.position = pattern.lastIndex;
		return true;
	}

	/** Like `skip`, but gives the text. */
	take(pattern: RegExp): string | undefined {
		const start = this.position;
		return this.skip(pattern) ? this.text.slice(start, this.position) : undefined;
	}

	/** Takes the text between the next quote and its closing quote. A regular expression would overflow on a long text. */
	takeQuoted({hasEscapes}: {readonly hasEscapes: boolean}): string {
		const {text, position: start, next: quote} = this;
		let end = start + 1;
		while (end < text.length && text[end] !== quote) end += hasEscapes && text[end] === '\\' ? 2 : 1;
		if (end >= text.length) this.fail(`this ${quote} is never closed`);
		this.position = end + 1;
		return text.slice(start + 1, end);
	}

	fail(message: string, offset = this.position): never {
		throw new Malformed(message, offset);
	}
}

/** Builds a text from pieces. With `+=`, millions of them would take dozens of bytes each. */
export class TextBuilder {
	private joined = '';
	private recent: string[] = [];

	add(piece: string): void {
		if (this.recent.push(piece) < 4096) return;
		this.joined += this.recent.join('');
		this.recent = [];
	}

	get text(): string {
		return this.joined + this.recent.join('');
	}
}
