// The `arg` and `flag` lines of a usage spec, which is KDL.
import {usageOf} from '../../../menufile/parameters.js';
import type {Task} from '../../task.js';

type Node = {readonly words: string[]; readonly children: Node[]};

const token = /\/\/.*|\\\n|(?:[\w-]+=)?(?:r?#"[\s\S]*?"#|"""[\s\S]*?"""|"(?:\\.|[^"\\])*")|[{};\n]|[^\s{};]+/g;
const unquoted = (word = ''): string => word.replace(/^r?#?"+|"+#?$/g, '').replaceAll('\\"', '"');

function nodesOf(spec: string): Node[] {
	const levels: Node[][] = [[]];
	let node: Node | undefined;
	for (const word of spec.match(token) ?? []) {
		if (word.startsWith('//') || word === '\\\n') continue;
		if (word === '{') levels.push(node?.children ?? []);
		if (word === '}' && levels.length > 1) levels.pop();
		if (/^[{};\n]$/.test(word)) node = undefined;
		else if (node) node.words.push(word);
		else {
			node = {words: [word], children: []};
			levels.at(-1)?.push(node);
		}
	}
	return levels[0] ?? [];
}

function parameterFor({words: [kind, head, ...properties], children}: Node) {
	const child = (key: string) => children.find(({words}) => words[0] === key)?.words.slice(1);
	const setting = (key: string): string | undefined => {
		const word = properties.find(each => each.startsWith(`${key}=`))?.slice(key.length + 1) ?? child(key)?.[0];
		return word && unquoted(word);
	};
	const isOn = (key: string): boolean => /^#?true$/.test(setting(key) ?? '');
	const spelling = `${unquoted(head)} ${unquoted(child('arg')?.[0])}`;
	const name = /[<[]([^>\]]+)/.exec(spelling)?.[1] ?? (kind === 'arg' ? spelling.trim() : undefined);
	const usual = setting('default');
	const isRequired =
		kind === 'arg' ? !spelling.startsWith('[') && !/false/.test(setting('required') ?? '') : isOn('required');
	const usage = usageOf({
		name: name?.replace(/\.+$/, '').replace(/[^\w-]/g, '_'),
		options: (spelling.match(/(?<!\S)-[\w-]+/g) ?? []).sort((a, b) => b.length - a.length),
		isMany: name !== undefined && (isOn('var') || /\.\.\.|…/.test(spelling)),
		isOptional: !isRequired || usual !== undefined || setting('env') !== undefined,
		default: name && !usual?.includes('{{') ? usual : undefined,
	});
	const written = child('choices');
	// A template or a property such as `env=` gives choices that only mise knows.
	const choices = written?.some(word => /\{\{|^[\w-]+=/.test(word)) ? undefined : written?.map(unquoted);
	return {usage, help: setting('help'), choices};
}

/** A spec with subcommands or conditions gives no parameters: its arguments go to mise as they are typed. */
export function parametersIn(spec: string): Task['parameters'] {
	const nodes = nodesOf(spec);
	if (spec.includes('{%') || nodes.some(({words: [kind]}) => kind === 'cmd' || kind === 'include')) return undefined;
	return nodes.filter(({words: [kind]}) => kind === 'arg' || kind === 'flag').map(parameterFor);
}
