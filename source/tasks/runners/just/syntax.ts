// The parts of just's grammar that tell what can be run.

const string = /'''[\s\S]*?'''|"""(?:[^\\]|\\[\s\S])*?"""|```[\s\S]*?```|'[^']*'|"(?:[^"\\]|\\[\s\S])*"|`[^`]*`/.source;
const token = new RegExp(`[ \\t]+|\\\\\\n|[xf]?(?:${string})|#.*|[\\w-]+|:=|::|[\\s\\S]`, 'y');
const escapes: Readonly<Record<string, string>> = {n: '\n', r: '\r', t: '\t', '\n': ''};

/** A line, or several that brackets or strings join, with the indented lines below it. */
export type Statement = {readonly tokens: readonly string[]; readonly body: string};

export function* statementsOf(text: string): Generator<Statement> {
	const body = /(?:\n*[ \t]+\S.*(?:\n|$)|[ \t]*\n(?=\s*\n?[ \t]+\S))*/y;
	for (let position = 0; position < text.length; position = body.lastIndex) {
		const tokens: string[] = [];
		token.lastIndex = position;
		for (let depth = 0; position < text.length; ) {
			const [found = ''] = token.exec(text) ?? [];
			position += found.length;
			if (found === '\n' && depth <= 0) break;
			depth += Number('([{'.includes(found)) - Number(')]}'.includes(found));
			if (/^(?:\s|\\\n)/.test(found) || (found.startsWith('#') && tokens.length > 0)) continue;
			tokens.push(found);
		}
		body.lastIndex = position;
		yield {tokens, body: body.exec(text)?.[0] ?? ''};
	}
}

/** The text of an expression that is only strings and `constants`; undefined for any other. */
export function literalOf(tokens: readonly string[], constants?: ReadonlyMap<string, string>): string | undefined {
	const parts = tokens
		.filter(each => !'(+)'.includes(each))
		.map(each => {
			const [, quote, inside = ''] = /^('''|"""|'|")([\s\S]*)\1$/.exec(each) ?? [];
			if (quote === undefined) return each === '/' ? each : constants?.get(each);
			const text = quote.length === 3 ? inside.replace(/^\n/, '').replace(/^[ \t]+/gm, '') : inside;
			if (quote.startsWith("'")) return text;
			return text.replace(/\\(?:u\{([\da-f]{1,5})\}|(.))/gis, (_, code?: string, letter = '') =>
				code ? String.fromCodePoint(Number.parseInt(code, 16)) : (escapes[letter] ?? letter),
			);
		});
	return parts.length === 0 || parts.includes(undefined) ? undefined : parts.join('');
}

/** The text of a string. In `x"$HOME"`, environment variables are filled in; undefined if any is unset. */
export function expandedLiteralOf(written: string): string | undefined {
	if (!written.startsWith('x')) return literalOf([written]);
	let isKnown = true;
	const text = literalOf([written.slice(1)])?.replace(
		/\$(?:(\w+)|\{(\w+)(?::-([^}]*))?\})/g,
		(_, bare?: string, braced = '', otherwise?: string) => {
			const value = process.env[bare ?? braced] ?? otherwise;
			isKnown &&= value !== undefined;
			return value ?? '';
		},
	);
	return isKnown ? text : undefined;
}

/** Splits at the separators that stand outside all brackets. */
export function split(tokens: readonly string[], separator: string): string[][] {
	const parts: string[][] = [[]];
	let depth = 0;
	for (const each of tokens) {
		depth += Number('([{'.includes(each)) - Number(')]}'.includes(each));
		if (each === separator && depth === 0) parts.push([]);
		else parts.at(-1)?.push(each);
	}
	return parts;
}

/** An attribute, with the tokens of each of its arguments. */
export type Attribute = {readonly name: string; readonly values: readonly (readonly string[])[]};

export const attributesIn = (tokens: readonly string[]): Attribute[] =>
	split(tokens.slice(1, -1), ',').map(([name = '', opener, ...rest]) => ({
		name,
		values: opener === ':' ? [rest] : opener === '(' ? split(rest.slice(0, -1), ',') : [],
	}));

/** A recipe's parameter. `count` is `+`, `*` or empty. */
export type Parameter = {readonly name: string; readonly count: string; readonly default?: readonly string[]};

/** Where the value that starts at `start` ends: a string, a name, a call, or something in brackets. */
function endOfValue(tokens: readonly string[], start: number): number {
	let end = start;
	while (tokens[end] === '!') end++;
	if (/^\w/.test(tokens[end] ?? '') && tokens[end + 1] === '(') end++;
	for (let depth = 0; end < tokens.length; ) {
		const each = tokens[end++] ?? '';
		depth += Number('(['.includes(each)) - Number(')]'.includes(each));
		if (depth === 0) break;
	}
	return end;
}

export function parametersIn(tokens: readonly string[]): Parameter[] {
	const parameters: Parameter[] = [];
	for (let index = 0, count = ''; index < tokens.length; ) {
		const name = tokens[index++] ?? '';
		if (name === '+' || name === '*') count = name;
		if (!/^\w/.test(name)) continue;
		const end = tokens[index] === '=' ? endOfValue(tokens, index + 1) : index;
		parameters.push({name, count, default: end > index ? tokens.slice(index + 1, end) : undefined});
		index = end;
	}
	return parameters;
}
