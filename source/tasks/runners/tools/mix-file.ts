// mix.exs is a program. This reads the keyword list of aliases that it spells out.
import type {Filling, Project} from './tool.js';

const token = /#.*|"(?:\\.|[^"\\])*":?|[\w?!]+:(?=\s)|&[\w.?!]+\/\d|[[\]{}()]|\bfn\b|\bend\b/g;

export function mixAliases({text}: Project): Filling[] {
	const source = text('mix.exs');
	const opening = /\baliases: *\[|\bdefp? +aliases\b[^[]*\[|@aliases +\[/.exec(
		source.replace(/^\s*#.*/gm, comment => ' '.repeat(comment.length)),
	);
	if (!opening) return [];
	const steps = new Map<string, string[]>();
	let current: string[] = [];
	let depth = 0;
	for (const [word] of source.slice(opening.index + opening[0].length).matchAll(token)) {
		depth += Number(/^(?:[[{(]|fn)$/.test(word)) - Number(/^(?:[\]})]|end)$/.test(word));
		if (depth < 0) break;
		if (depth === 0 && /^[^#].*:$/.test(word)) {
			current = [];
			steps.set(word.replace(/^"|"?:$/g, ''), current);
		} else if (depth <= 1 && /^["&].*[^:]$/.test(word)) current.push(word.replace(/^["&]|"$|(?<=^&.*)\/\d$/g, ''));
	}
	return [...steps]
		.filter(([name]) => /^\w[\w.:-]*$/.test(name))
		.map(([name, all]) => ({name, words: [name], description: all.join('; ').replaceAll('\\"', '"') || undefined}));
}

/** A library for Phoenix depends on it too, but is published as a package, and configures no endpoint. */
export function isPhoenixApplication({text}: Project): boolean {
	const source = text('mix.exs');
	if (!/\{:phoenix,(?![^}]*(?:optional: true|only:))/.test(source)) return false;
	return !/\bpackage:/.test(source) || /\.Endpoint\b/.test(text('config/dev.exs'));
}
