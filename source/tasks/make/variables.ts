import {basename, dirname, resolve} from 'node:path';
import {matching} from '../folders.js';

/** Stands for what only running something could tell. A word that holds it is of no use. */
export const unknown = '\0';

// A Makefile can double a text with each line.
const limits = {steps: 200_000, length: 500_000, depth: 40};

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

const each = (text: string, change: (word: string) => string | string[]): string =>
	wordsOf(text)
		.flatMap(word => (word.includes(unknown) ? unknown : change(word)))
		.join(' ');

const substitute = (from: string, to: string, text: string): string =>
	each(text, word => {
		const stem = stemOf(from.trim(), word);
		return stem === undefined ? word : to.trim().replace('%', () => stem);
	});

const matchesAny = (patterns: string, word: string): boolean =>
	wordsOf(patterns).some(pattern => stemOf(pattern, word) !== undefined);

/** The functions that only work on text, or look at the names of files. */
const functionsIn = (folder: string): Readonly<Record<string, (...all: string[]) => string>> => ({
	strip: text => wordsOf(text).join(' '),
	sort: text => [...new Set(wordsOf(text))].sort().join(' '),
	firstword: text => wordsOf(text)[0] ?? '',
	lastword: text => wordsOf(text).at(-1) ?? '',
	subst: (from, to, text) => (from === '' ? text : text.split(from).join(to)),
	patsubst: substitute,
	addprefix: (prefix, text) => each(text, word => prefix.trim() + word),
	addsuffix: (suffix, text) => each(text, word => word + suffix.trim()),
	filter: (patterns, text) => each(text, word => (matchesAny(patterns, word) ? word : [])),
	'filter-out': (patterns, text) => each(text, word => (matchesAny(patterns, word) ? [] : word)),
	dir: text => each(text, word => word.replace(/[^/]*$/, '') || './'),
	notdir: text => each(text, word => (word.endsWith('/') ? '' : basename(word))),
	basename: text => each(text, word => word.replace(/\.[^./]*$/, '')),
	abspath: text => each(text, word => resolve(folder, word)),
	realpath: text => each(text, word => resolve(folder, word)),
	wildcard: text => each(text, word => matching(word, folder)),
	shell: text => (text.trim() === 'pwd' ? folder : /^dirname [^\s|;]+$/.test(text) ? dirname(text.slice(8)) : unknown),
});

/** A Makefile's variables, as far as they can be known without running anything. */
export class Variables {
	private readonly values = new Map<string, {readonly text: string; readonly isExpanded: boolean}>();
	private readonly functions;
	private steps = 0;

	constructor(folder: string) {
		this.functions = functionsIn(folder);
		for (const name of ['CURDIR', 'PWD']) this.assign(name, ':=', folder);
	}

	isDefined(name: string): boolean {
		return this.values.has(name) || process.env[name] !== undefined;
	}

	assign(name: string, operator: string, text: string): void {
		const old = this.values.get(name);
		if (operator === '?=' && this.isDefined(name)) return;
		const isExpanded = operator === '+=' ? (old?.isExpanded ?? false) : operator.startsWith(':');
		const value = operator === '!=' ? unknown : isExpanded ? this.expand(text) : text;
		this.values.set(name, {text: operator === '+=' && old ? `${old.text} ${value}` : value, isExpanded});
	}

	expand(text: string, depth = 0): string {
		let result = '';
		let done = 0;
		for (let start = text.indexOf('$'); start >= 0; start = text.indexOf('$', done)) {
			if (++this.steps > limits.steps || depth > limits.depth || result.length > limits.length) return unknown;
			const end = endOfReference(text, start);
			const inside = end - start > 2 ? text.slice(start + 2, end - 1) : text.charAt(start + 1);
			result += text.slice(done, start) + (inside === '$' ? '$' : this.evaluate(inside, depth + 1));
			done = end;
		}
		return result + text.slice(done);
	}

	private evaluate(inside: string, depth: number): string {
		const [, name, rest = ''] = /^([\w-]+)\s+(.*)/s.exec(inside) ?? [];
		if (name === 'foreach') return this.forEach(splitArguments(rest, 3), depth);
		if (name !== undefined) {
			const function_ = Object.hasOwn(this.functions, name) ? this.functions[name] : undefined;
			const parts = function_ ? splitArguments(rest, function_.length).map(part => this.expand(part, depth)) : [];
			const isKnown = parts.length === function_?.length && !parts.slice(0, -1).join().includes(unknown);
			return isKnown ? function_(...parts) : unknown;
		}
		const [, variable = '', from, to = ''] = /^([^:]*)(?::([^=]*)=(.*))?$/s.exec(this.expand(inside, depth)) ?? [];
		const {text, isExpanded} = this.values.get(variable) ?? {text: process.env[variable] ?? '', isExpanded: true};
		const value = variable.includes(unknown) ? unknown : isExpanded ? text : this.expand(text, depth);
		if (from === undefined) return value;
		return from.includes('%') ? substitute(from, to, value) : substitute(`%${from}`, `%${to}`, value);
	}

	private forEach([name = '', list = '', body = '']: readonly string[], depth: number): string {
		const old = this.values.get(name.trim());
		const result = each(this.expand(list, depth), text => {
			this.values.set(name.trim(), {text, isExpanded: true});
			return this.expand(body, depth);
		});
		if (old) this.values.set(name.trim(), old);
		else this.values.delete(name.trim());
		return result;
	}
}
