/** Marks text that only a command could compute. A word that contains this mark is ignored. */
export const unknown = '\0';

export const wordsOf = (text: string): string[] => text.match(/(?:[^\s\\]|\\.?)+/g) ?? [];

/** Where the `$(...)` or `$x` that starts at `start` ends. */
export function endOfReference(text: string, start: number): number {
	const opener = text[start + 1];
	if (opener !== '(' && opener !== '{') return start + 2;
	let depth = 0;
	for (let index = start + 1; index < text.length; index++) {
		if (text[index] === opener) depth++;
		else if (text[index] === (opener === '(' ? ')' : '}') && --depth === 0) return index + 1;
	}
	return text.length;
}

/** The first of some characters that stands outside every `$(...)`, and is not escaped; -1 if there is none. */
export function indexOutside(text: string, characters: string): number {
	for (let index = 0; index < text.length; index++) {
		const character = text.charAt(index);
		if (characters.includes(character)) return index;
		if (character === '\\') index++;
		else if (character === '$') index = endOfReference(text, index) - 1;
	}
	return -1;
}

/** Splits at the commas outside every `$(...)`, into at most `most` parts. */
export function splitArguments(text: string, most: number): string[] {
	const comma = most > 1 ? indexOutside(text, ',') : -1;
	return comma < 0 ? [text] : [text.slice(0, comma), ...splitArguments(text.slice(comma + 1), most - 1)];
}

/** What the `%` of a pattern stands for in a word; undefined if it does not match. */
export function stemOf(pattern: string, word: string): string | undefined {
	const [start = '', end] = pattern.split('%');
	if (end === undefined) return word === pattern ? '' : undefined;
	const fits = word.length >= start.length + end.length && word.startsWith(start) && word.endsWith(end);
	return fits ? word.slice(start.length, word.length - end.length) : undefined;
}

export const modifiers = /^(?:(?:export|override|private)\s+(?![:+?!]*=|:))*/;
export const directive = /^(?:export|unexport|undefine|vpath|-?load)(?![^\s(])(?!\s*:)/;

/** The lines of a text. A line that ends in a backslash is joined to the next. */
export function logicalLines(text: string): string[] {
	const lines: string[] = [];
	let isOpen = false;
	for (const line of text.split('\n')) {
		lines.push(isOpen ? `${lines.pop()}\n${line}` : line);
		isOpen = line.endsWith('\\') && (line.length - line.search(/(?<!\\)\\+$/)) % 2 === 1;
	}
	return lines;
}

export type Assignment = [name: string, operator: string, value: string];

export function assignmentIn(code: string): Assignment | undefined {
	const sign = indexOutside(code, ':=');
	const [rest] = (sign >= 0 && /^:{0,3}=/.exec(code.slice(sign))) || [];
	if (rest === undefined) return undefined;
	const start = rest === '=' && /[+?!]/.test(code.charAt(sign - 1)) ? sign - 1 : sign;
	const end = sign + rest.length;
	return [code.slice(0, start).replace(modifiers, '').trim(), code.slice(start, end), code.slice(end).trim()];
}

/** A line's code and its comment. After a rule's `;`, a `#` is the recipe's, unless it marks help as `##`. */
export function splitComment(line: string): [code: string, comment: string] {
	const first = indexOutside(line, '#');
	if (first < 0) return [line, ''];
	const code = line.slice(0, first);
	const [colon, semicolon] = [indexOutside(code, ':'), indexOutside(code, ';')];
	const hasRecipe = colon >= 0 && semicolon > colon && indexOutside(code.slice(0, semicolon), '=') < 0;
	const unquoted = (): string => line.replace(/"[^"]*"|'[^']*'/g, text => '_'.repeat(text.length));
	const hash = hasRecipe ? unquoted().search(/(?<=[\s;])##/) : first;
	return hash < 0 ? [line, ''] : [line.slice(0, hash).trim(), line.slice(hash)];
}

const commonCommand =
	/^-?(?:echo|printf|cd|cp|mv|rm|curl|wget|git|ssh|scp|rsync|sed|sudo|docker|np[mx]|python3?)\s+[^\s:]/;

/** Whether a line is a command with spaces in place of its tab. With a colon in it, it would pass for a rule. */
export function isMisindented(line: string): boolean {
	const colon = line.startsWith(' ') ? indexOutside(line, ':') : -1;
	if (colon < 0 || assignmentIn(line.trim())) return false;
	const before = line.slice(0, colon).trim();
	return (
		indexOutside(before, `"'@`) === 0 ||
		indexOutside(before, `"'`) > 0 ||
		commonCommand.test(before) ||
		line.startsWith('://', colon)
	);
}
