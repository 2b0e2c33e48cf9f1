// A magefile is a Go program. Its exported functions with plain parameters are its targets.
import {dirname, join} from 'node:path';
import {orWarning, readLines} from '../data.js';
import {namesIn} from '../folders.js';
import {firstSentence} from '../sentences.js';
import {eachNameOnce, type Source, type Task} from '../task.js';

const target = /^func (?:\((?:\w+ )?\*?(\w+)\) )?([A-Z]\w*)\(([^()]*)\) (?:error |\((?:\w+ )?error\) )?\{/gm;
const plainParameter = /^(\w+)(?: (\*?)(?:string|int|float64|bool|time\.Duration))?$/;

/** A name as `mage -l` spells it: `GenDocs` is `genDocs`, and `HTMLDocs` is `htmlDocs`. */
const listedName = (name: string): string =>
	/[a-z]/.test(name) ? name.replace(/^[A-Z]+(?=[A-Z][^A-Z])|^[A-Z]/, start => start.toLowerCase()) : name.toLowerCase();

/** The required parameters. Undefined if mage cannot pass one of them, and so takes the function for no target. */
function parametersIn(list: string): Task['parameters'] {
	const all = list.split(',').map(each => each.trim());
	const found = all.filter(each => each && !each.endsWith('context.Context')).map(each => plainParameter.exec(each));
	if (found.includes(null)) return undefined;
	// In `a, b *int`, both are pointers, which mage takes as optional flags.
	const isPointer = (index: number): boolean => found.slice(index).find(each => each?.[2] !== undefined)?.[2] === '*';
	return found.flatMap((each, index) => (isPointer(index) ? [] : {usage: `<${each?.[1]}>`}));
}

/** The first sentence of the comment that ends at `end`, without the function's name that Go starts it with. */
function descriptionAbove(source: string, end: number, name: string): string | undefined {
	const lines = source
		.slice(Math.max(0, end - 4000), end)
		.split('\n')
		.slice(0, -1);
	const comment = lines.slice(lines.map(line => line.startsWith('// ') || line === '//').lastIndexOf(false) + 1);
	return (
		firstSentence(comment.map(line => line.slice(2))).replace(new RegExp(`^${name} (?=[a-z]+s\\b)`), '') || undefined
	);
}

function targetsIn(source: string): Task[] {
	const namespaces = [...source.matchAll(/^(?:type|\t) *(\w+) +mg\.Namespace\b/gm)].map(([, name]) => name);
	return [...source.matchAll(target)].flatMap((match): Task | [] => {
		const [, receiver, name = '', list = ''] = match;
		const parameters = parametersIn(list);
		if (!parameters || (receiver && !namespaces.includes(receiver))) return [];
		const listed = [...(receiver ? [receiver] : []), name].map(listedName).join(':');
		return {name: listed, description: descriptionAbove(source, match.index, name), parameters};
	});
}

export const mage: Source = {
	files: ['magefile.go', 'Magefile.go', 'magefiles'],
	generation: 3,
	read(path, {warn}) {
		const isFolder = path.endsWith('magefiles');
		const folder = isFolder ? path : dirname(path);
		const sources = namesIn(folder)
			.filter(name => /^[^._].*(?<!_test)\.go$/.test(name) && (isFolder || /^mage/i.test(name)))
			.sort()
			.map(name => orWarning(warn, () => readLines(join(folder, name))) ?? '')
			.filter(source => isFolder || /^\/\/(?:go:| ?\+)build .*(?<!!)\bmage\b/m.test(source))
			.map(source => source.replace(/^\/\*[\s\S]*?\*\//gm, ''));
		return {runner: {words: ['mage']}, tasks: eachNameOnce(targetsIn(sources.join('\n\n')))};
	},
};
