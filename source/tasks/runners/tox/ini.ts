// tox's ini format, as far as it names and describes environments.
import type {Task} from '../../task.js';

type Section = Map<string, string>;

const mostNames = 1000;

function sectionsOf(text: string): Map<string, Section> {
	const sections = new Map<string, Section>();
	let section: Section = new Map();
	let key = '';
	let keyIndent = 0;
	for (const line of text.split('\n').filter(each => !/^\s*(?:[#;]|$)/.test(each))) {
		const indent = line.search(/\S/);
		const content = line.replace(/\s#.*/, '').trim();
		const [, title] = /^\[(.+)\]/.exec(content) ?? [];
		if (key && indent > keyIndent) section.set(key, `${section.get(key)}\n${content}`);
		else if (title) {
			[section, key] = [new Map(), ''];
			sections.set(title, section);
		} else {
			const [, name = '', value = ''] = /^([^=:]*)[=:](.*)/.exec(content) ?? [];
			[key, keyIndent] = [name.trim(), indent];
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
		.reduce<string[][]>((all, list) => all.flatMap(head => list.map(tail => [...head, tail])).slice(0, mostNames), [[]])
		.map(parts => parts.join(between));

function choicesOf(inBraces: string): string[] {
	return inBraces.split(',').flatMap(choice => {
		const range = /^\s*(\d+)-(\d+)\s*$/.exec(choice);
		return range ? numbersBetween(Number(range[1]), Number(range[2])) : choice.trim();
	});
}

/** The names in a list such as `py3{11,12}-django{4-5}, lint`. A name that needs a substitution is left out. */
function namesOf(list: string): string[] {
	return (list.match(/(?:\{[^{}]*\}|[^,\n{}])+/g) ?? [])
		.map(each => each.trim().split(/\{(.*?)\}/s))
		.flatMap(parts => combinations(parts.map((part, index) => (index % 2 ? choicesOf(part) : [part]))))
		.filter(name => /^[\w.!-]+$/.test(name));
}

const conditional = /^([\w.!{},-]+):(?:\s+|$)(.*)/;

/** The lines of a value that hold for an environment: `lint,!py311: ...` holds only for some. */
function linesFor(name: string, value = ''): string[] {
	const factors = name.split('-');
	const holds = (factor: string): boolean => factors.includes(factor.replace('!', '')) !== factor.startsWith('!');
	return value
		.replace(/ *\\\n/g, ' ')
		.split('\n')
		.flatMap(line => {
			const [, condition, rest = line] = conditional.exec(line) ?? [];
			return rest && (!condition || namesOf(condition).some(each => each.split('-').every(holds))) ? rest : [];
		});
}

export function environmentsInIni(text: string, coreTitle = 'tox'): Task[] {
	const sections = sectionsOf(text);
	const core = sections.get(coreTitle);
	const own = new Map<string, Section>();
	for (const [title, section] of sections)
		for (const name of title.startsWith('testenv:') ? namesOf(title.slice('testenv:'.length)) : [])
			own.set(name, section);
	const named = [...namesOf(core?.get('env_list') ?? core?.get('envlist') ?? ''), ...own.keys()];
	// A condition with a factor that no name has is an environment too.
	const known = new Set(named.flatMap(name => name.split('-')));
	const implied = [...(sections.get('testenv')?.values() ?? [])]
		.flatMap(value => value.split('\n').flatMap(line => namesOf(conditional.exec(line)?.[1] ?? '')))
		.map(name => name.replaceAll('!', ''))
		.filter(name => name.split('-').some(factor => !known.has(factor)));
	const all = [...named, ...implied];
	return (all.length === 0 && sections.has('testenv') ? ['py'] : all).map(name => {
		const lines = (key: string): string[] =>
			linesFor(name, own.get(name)?.get(key) ?? sections.get('testenv')?.get(key));
		return {name, description: lines('description').join(' '), recipe: lines('commands').join('\n')};
	});
}
