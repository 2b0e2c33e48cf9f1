import {type Found, Malformed} from './preset.js';

const escapes: Readonly<Record<string, string>> = {
	n: '\n',
	t: '\t',
	r: '\r',
	a: '\x07',
	b: '\b',
	e: '\x1b',
	E: '\x1b',
	f: '\f',
	v: '\v',
};

/** The inside of `$'...'`, as `printf %q` writes it. Its numbered escapes are bytes. */
function unescapeDollar(text: string): string {
	return text.replace(/((?:\\x[\da-f]{1,2}|\\[0-7]{1,3})+)|\\u([\da-f]{4})|\\(.)/gis, (_, bytes, code, letter) => {
		if (code) return String.fromCharCode(Number.parseInt(code, 16));
		if (!bytes) return escapes[letter] ?? (`\\'"`.includes(letter) ? letter : `\\${letter}`);
		const numbers: string[] = bytes.slice(1).split('\\');
		return Buffer.from(numbers.map(number => Number(/^x/i.test(number) ? `0${number}` : `0o${number}`))).toString();
	});
}

/** Reads shell assignments without evaluating anything: `$HOME` and `$(...)` stay as they are. */
class Reader {
	position = 0;

	constructor(private readonly text: string) {}

	get isAtEnd(): boolean {
		return this.position >= this.text.length;
	}

	take(pattern: RegExp): string | undefined {
		pattern.lastIndex = this.position;
		const taken = pattern.exec(this.text)?.[0];
		this.position += taken?.length ?? 0;
		return taken;
	}

	/** Joins quoted and bare parts, as a shell does. `bare` says what may stand without quotes. */
	word(bare: RegExp): string {
		let word = '';
		for (let part = this.part(bare); part !== undefined; part = this.part(bare)) word += part;
		return word;
	}

	private part(bare: RegExp): string | undefined {
		if (this.take(/'/y)) return this.upTo("'", /[^']+/y);
		if (this.take(/\$'/y)) return unescapeDollar(this.upTo("'", /[^'\\]+|\\./sy));
		if (this.take(/"/y)) return this.upTo('"', /[^"\\]+|\\./sy).replace(/\\\n|\\([$`"\\])/g, '$1');
		if (this.take(/\\\n/y)) return '';
		return this.take(/\\./sy)?.slice(1) ?? this.take(bare);
	}

	private upTo(quote: string, piece: RegExp): string {
		const start = this.position;
		while (this.take(piece));
		// Else the apostrophes of `a = O'Brien` and of a later line would pair up, and swallow the lines between.
		const isStray = /\w/.test(this.text.charAt(start - 2)) && this.text.slice(start, this.position).includes('\n');
		if (isStray)
			throw new Malformed(`this ${quote} is not closed on its line. Put the whole value in quotes`, start - 1);
		if (this.text[this.position] !== quote) throw new Malformed(`this ${quote} is never closed`, start - 1);
		return this.text.slice(start, this.position++);
	}
}

const blank = /[^\S\n]*/y;
const bareName = /[^\s='"\\]+|[^\S\n]+(?=[^\s=#])/y;
// Unlike in a shell, a bare value may have spaces inside it.
const bareValue = /[^\s'"\\$]+|\$|[^\S\n]+(?=[^\s#])/y;

function readLine(reader: Reader): Found[] {
	const offset = reader.position;
	if (reader.take(/unset[^\S\n]+(?![\s=])(?:-v[^\S\n]+)?/y)) {
		const found: Found[] = [];
		for (let name = reader.word(/[^\s'"\\#]+/y); name !== ''; name = reader.word(/[^\s'"\\#]+/y)) {
			found.push({name, value: null, offset});
			reader.take(blank);
		}
		return found;
	}
	reader.take(/export[^\S\n]+(?![\s=])/y);
	const name = reader.word(bareName);
	if (name === '' || !reader.take(/[^\S\n]*=/y)) throw new Malformed('expected name=value', offset);
	reader.take(/[^\S\n]+(?![\s#])/y);
	return [{name, value: reader.word(bareValue), offset}];
}

/** Reads `name=value` lines. Their line endings must be LF already. */
export function readEnv(text: string): Found[] {
	const reader = new Reader(text);
	const found: Found[] = [];
	while (!reader.isAtEnd) {
		if (!reader.take(/\s+|#[^\n]*/y)) found.push(...readLine(reader));
	}
	return found;
}
