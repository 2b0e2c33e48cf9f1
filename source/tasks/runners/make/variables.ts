import {sep} from 'node:path';
import {limits} from '../../limits.js';
import {functionsIn, mapWords, substitute} from './functions.js';
import {endOfReference, splitArguments, unknown, wordsOf} from './syntax.js';

const deepest = 40;

type Value = {readonly text: string; readonly isExpanded: boolean};

/** A Makefile's variables, as far as they can be known without running anything. */
export class Variables {
	private readonly values = new Map<string, Value>();
	private readonly functions;
	private used = {references: 0, characters: 0};
	/** `eval` has an allowance of its own, so that it cannot use up that of the ordinary rules. */
	private readonly usedByEval = {references: 0, characters: 0};
	private onEval?: (text: string) => void;
	/** Whether a limit made some text unknown. */
	isCutShort = false;
	/** How often `call`, `if` or a `define` has been expanded. */
	computations = 0;
	readonly defines = new Set<string>();

	constructor(place: string) {
		// make for Windows also spells it with slashes, since a backslash escapes.
		const folder = place.replaceAll(sep, '/');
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
		this.values.set(name, {text: this.bounded(operator === '+=' && old ? `${old.text} ${value}` : value), isExpanded});
	}

	/** Expands a line for the sake of its `$(eval ...)` calls, and hands their texts to `onEval`. */
	runEvals(line: string, onEval: (text: string) => void): void {
		const outer = [this.used, this.onEval] as const;
		[this.used, this.onEval] = [this.usedByEval, onEval];
		this.expand(line);
		[this.used, this.onEval] = outer;
	}

	expand(text: string, depth = 0): string {
		let result = '';
		let done = 0;
		for (let start = text.indexOf('$'); start >= 0; start = text.indexOf('$', done)) {
			const end = endOfReference(text, start);
			if (depth > deepest || !this.fitsLimits(end - done)) return unknown;
			const inside = end - start > 2 ? text.slice(start + 2, end - 1) : text.charAt(start + 1);
			const value = inside === '$' ? '$' : this.evaluate(inside, depth + 1);
			if (!this.fitsLimits(value.length)) return unknown;
			result += text.slice(done, start) + value;
			done = end;
		}
		return this.bounded(result + text.slice(done));
	}

	private evaluate(inside: string, depth: number): string {
		const [, name, rest = ''] = /^([\w-]+)\s+(.*)/s.exec(inside) ?? [];
		if (name === 'foreach') return this.forEach(splitArguments(rest, 3), depth);
		if (name === 'call' || name === 'if') this.computations++;
		if (name === 'call') return this.call(splitArguments(rest, 100), depth);
		if (name === 'if') return this.choose(splitArguments(rest, 3), depth);
		if (name === 'eval' && this.onEval) {
			this.onEval(this.expand(rest, depth));
			return '';
		}
		if (name !== undefined) {
			const function_ = Object.hasOwn(this.functions, name) ? this.functions[name] : undefined;
			const parts = function_ ? splitArguments(rest, function_.length).map(part => this.expand(part, depth)) : [];
			const isKnown = parts.length === function_?.length && !parts.slice(0, -1).join().includes(unknown);
			const work =
				parts.slice(0, -1).join().length *
				(name === 'subst' ? (parts[2] ?? '').split(parts[0] ?? '').length : wordsOf(parts.at(-1) ?? '').length);
			return isKnown && this.fitsLimits(work) ? function_(...parts) : unknown;
		}
		const [, variable = '', from, to = ''] = /^([^:]*)(?::([^=]*)=(.*))?$/s.exec(this.expand(inside, depth)) ?? [];
		const {text, isExpanded} = this.values.get(variable) ?? {text: process.env[variable] ?? '', isExpanded: true};
		const value = variable.includes(unknown) ? unknown : isExpanded ? text : this.expand(text, depth);
		if (this.defines.has(variable)) this.computations++;
		if (from === undefined) return value;
		if (!this.fitsLimits(to.length * wordsOf(value).length)) return unknown;
		return from.includes('%') ? substitute(from, to, value) : substitute(`%${from}`, `%${to}`, value);
	}

	private forEach([name = '', list = '', body = '']: readonly string[], depth: number): string {
		const words = this.expand(list, depth);
		if (!this.fitsLimits(wordsOf(words).length * body.length)) return unknown;
		return mapWords(words, word => this.withValues([[name.trim(), word]], () => this.expand(body, depth)));
	}

	private call(parts: readonly string[], depth: number): string {
		const [name = '', ...given] = parts.map(part => this.expand(part, depth));
		// The arguments of an outer call are not this one's.
		const numbered = Array.from({length: Math.max(9, given.length)}, (_, index): [string, string] => [
			`${index + 1}`,
			given[index] ?? '',
		]);
		if (!this.values.has(name.trim())) return unknown;
		return this.withValues([['0', name], ...numbered], () => this.evaluate(name.trim(), depth));
	}

	private choose([test = '', then = '', otherwise = '']: readonly string[], depth: number): string {
		const answer = this.expand(test, depth).trim();
		return answer.includes(unknown) ? unknown : this.expand(answer === '' ? otherwise : then, depth);
	}

	/** Does `work` while some variables have other values. */
	private withValues(values: readonly (readonly [name: string, text: string])[], work: () => string): string {
		const before = values.map(([name]) => [name, this.values.get(name)] as const);
		for (const [name, text] of values) this.values.set(name, {text, isExpanded: true});
		const result = work();
		for (const [name, old] of before) {
			if (old) this.values.set(name, old);
			else this.values.delete(name);
		}
		return result;
	}

	/** Counts work against the limits: a Makefile can double a text with each line. */
	private fitsLimits(characters: number): boolean {
		const {used} = this;
		const fits = ++used.references <= limits.references && used.characters + characters <= limits.characters;
		if (fits) used.characters += characters;
		else this.isCutShort = true;
		return fits;
	}

	private bounded(text: string): string {
		this.isCutShort ||= text.length > limits.textLength;
		return text.length > limits.textLength ? unknown : text;
	}
}
