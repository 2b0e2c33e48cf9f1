// tox's ini format, as far as it names and describes environments.
import {limits} from '../../limits.js';
import type {Task} from '../../task.js';

type Section = Map<string, string>;

/** One more than the limit, so that a list which was cut short can be told from one that just fits. */
const mostNames = limits.toxEnvironments + 1;

function sectionsOf(text: string): Map<string, Section> {
	const sections = new Map<string, Section>();
	let section: Section = new Map();
	let key = '';
	let keyIndent = 0;
	for (const line of text.split('\n').filter(each => !/^\s*(?:[#;]|$)/.test(each))) {
		const indent = line.search(/\S/);
		const content = line
			.replace(/(?<!\\)#.*/, '')
			.replaceAll('\\#', '#')
			.trim();
		const [, title] = /^\[(.+)\]/.exec(content) ?? [];
		if (key && indent > keyIndent) section.set(key, `${section.get(key)}\n${content}`);
		else if (title) {
			[section, key] = [new Map(), ''];
			sections.set(title, section);
		} else {
			const [, name = '', value = ''] = /^([^=:]*)[=:](.*)/.exec(content) ?? [];
			[key, keyIndent] = [name.trim().toLowerCase(), indent];
			section.set(key, value.trim());
		}
	}
	return sections;
}

export const numbersBetween = (first: number, last: number): string[] =>
	Array.from({length: Math.min(Math.abs(last - first) + 1, mostNames)}, (_, step) =>
		String(first + Math.sign(last - first) * step),
	);

/** Every way to take one choice from each list. */
export const combinations = (lists: readonly string[][], between = ''): string[] =>
	lists
		.reduce<string[][]>(
			(all, list) =>
				all.slice(0, Math.ceil(mostNames / list.length)).flatMap(head => list.map(tail => [...head, tail])),
			[[]],
		)
		.map(parts => parts.join(between));

function choicesOf(inBraces: string): string[] {
	return inBraces.split(',').flatMap(choice => {
		const range = /^\s*(\d+)-(\d+)\s*$/.exec(choice);
		return range ? numbersBetween(Number(range[1]), Number(range[2])) : choice.trim();
	});
}

/** The names in a list such as `py3{11,12}-django{4-5}, lint`. A name that needs a substitution is left out. */
function namesOf(list: string): string[] {
	const names: string[] = [];
	for (const [expression] of list.matchAll(/(?:\{[^{}]*\}|[^,\n{}])+/g)) {
		if (names.length >= limits.toxNames) break;
		const parts = expression.trim().split(/\{(.*?)\}/s);
		names.push(
			...combinations(parts.map((part, index) => (index % 2 ? choicesOf(part) : [part]))).filter(name =>
				/^[\w.!-]+$/.test(name),
			),
		);
	}
	return names;
}

const conditional = /^([\w.!{},-]+):(?:\s+|$)(.*)/;

/** A line of a value. `lint,!py311: ...` holds only for the environments that have all factors of one alternative. */
type ValueLine = {readonly text: string; readonly alternatives?: readonly (readonly string[])[]};

function linesOf(value: string): ValueLine[] {
	return value
		.replace(/ *\\\n/g, ' ')
		.split('\n')
		.map(line => {
			const [, condition, text = line] = conditional.exec(line) ?? [];
			return {text, alternatives: condition ? namesOf(condition).map(each => each.split('-')) : undefined};
		});
}

function textsFor(name: string, lines: readonly ValueLine[]): string[] {
	const factors = new Set(name.split('-'));
	const holds = (factor: string): boolean =>
		factor.startsWith('!') ? !factors.has(factor.slice(1)) : factors.has(factor);
	return lines.flatMap(({text, alternatives}) =>
		text && (alternatives?.some(each => each.every(holds)) ?? true) ? text : [],
	);
}

/** An environment, whose description and commands are worked out only if it is listed. */
export type Environment = {
	readonly name: string;
	readonly generation?: number;
	/** What defines its commands. The environments of a matrix have the same. */
	readonly template: unknown;
	readonly details: () => Pick<Task, 'description' | 'recipe'>;
};

export function environmentsInIni(text: string, warn: (message: string) => void, coreTitle = 'tox'): Environment[] {
	const sections = sectionsOf(text);
	const [core, base] = [sections.get(coreTitle), sections.get('testenv')];
	const own = new Map<string, Section>();
	for (const [title, section] of sections)
		for (const name of title.startsWith('testenv:') ? namesOf(title.slice('testenv:'.length)) : [])
			own.set(name, section);
	const list = core?.get('env_list') ?? core?.get('envlist') ?? '';
	const isQuoted = /["']/.test(list.replace(/\{[^{}]*\}/g, ''));
	if (isQuoted) warn('tox takes no quotes in its env_list');
	const listed = namesOf(list);
	const named = [...listed, ...own.keys()];
	// A condition with a factor that no name has is an environment too.
	const known = new Set(named.flatMap(name => name.split('-')));
	const implied = [...(base?.values() ?? [])]
		.flatMap(value => value.split('\n').flatMap(line => namesOf(conditional.exec(line)?.[1] ?? '')))
		.map(name => name.replaceAll('!', ''))
		.filter(name => name.split('-').some(factor => !known.has(factor)));
	const all = [...named, ...implied];
	const parsed = new Map<string, ValueLine[]>();
	const textsOf = (name: string, key: string): string[] => {
		const value = own.get(name)?.get(key) ?? base?.get(key) ?? '';
		if (!parsed.has(value)) parsed.set(value, linesOf(value));
		return textsFor(name, parsed.get(value) ?? []);
	};
	// Generation 2 read this key only in lower case.
	const later = new Set(/^\s*env_?list\b/m.test(text) ? [] : listed.filter(name => !own.has(name)));
	return (all.length === 0 && base && !isQuoted ? ['py'] : all).map(name => ({
		name,
		generation: later.has(name) ? 3 : 2,
		template: own.get(name)?.has('commands') ? own.get(name) : base,
		details: () => ({
			description: textsOf(name, 'description').join(' '),
			recipe: textsOf(name, 'commands').join('\n'),
		}),
	}));
}
