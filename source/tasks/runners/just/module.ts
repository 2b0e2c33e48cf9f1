import {readdirSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {isFolder} from '../../../engine/questions/paths.js';
import {homeFolder, platform} from '../../../system/host.js';
import {expandHome} from '../../../text/paths.js';
import {loneHeading, readComments} from '../../banners.js';
import {limits} from '../../limits.js';
import {firstSentence, withoutNotes} from '../../sentences.js';
import {
	type Attribute,
	attributesIn,
	expandedLiteralOf,
	literalOf,
	type Parameter,
	parametersIn,
	split,
	statementsOf,
} from './syntax.js';

/** What stands above a recipe, alias or module. */
type Preamble = {readonly attributes: readonly Attribute[]; readonly comment?: string; readonly heading?: string};

export type Recipe = Preamble & {
	readonly name: string;
	readonly parameters: readonly Parameter[];
	readonly needs: readonly string[];
	readonly body: string;
	/** How many imports deep it stands. The shallowest of a name counts. */
	readonly depth: number;
	/** Whether a variable of the environment named its file. */
	readonly isComputed: boolean;
};

const systems: Readonly<Record<string, boolean>> = {
	...Object.fromEntries(
		['android', 'dragonfly', 'freebsd', 'linux', 'netbsd', 'openbsd'].map(name => [name, platform === name]),
	),
	macos: platform === 'darwin',
	unix: platform !== 'win32',
	windows: platform === 'win32',
};

function isForThisSystem(attributes: readonly Attribute[]): boolean {
	const limits = attributes.filter(({name}) => Object.hasOwn(systems, name));
	return limits.length === 0 || limits.some(({name}) => systems[name]);
}

const isNotForUsers =
	/^#!|^#\s*(?:TODO|FIXME|XXX|NOTE\b|vim?:|-\*-|https?:\S+$|[\w-]+\s*:=|[\w-]+:$|\[.*\]$)|SPDX|copyright/i;

/** What the comment above a recipe says of it. A single line counts as it is, as for just. */
function descriptionIn(lines: readonly string[]): string | undefined {
	const prose = withoutNotes(lines, line => (lines.length > 1 ? isNotForUsers.test(line) : line.startsWith('#!')));
	return firstSentence(prose.map(line => line.slice(1))) || undefined;
}

/** The file of a module, which may be named by its folder. */
function moduleFile(path: string): string | undefined {
	if (isFolder(path) !== true) return isFolder(path) === false ? path : undefined;
	const name = readdirSync(path).find(each => /^(?:mod\.just|\.?justfile)$/i.test(each));
	return name && join(path, name);
}

/** One justfile with its imports, read as text: asking just could run its backticks. */
export class Module {
	readonly recipes = new Map<string, Recipe>();
	readonly aliases: (Preamble & {readonly name: string; readonly target: string})[] = [];
	readonly modules: (Preamble & {readonly name: string; readonly file: string; readonly isComputed: boolean})[] = [];
	readonly constants = new Map<string, string>();
	/** Whether just looks in the justfile above for a recipe that this one lacks. */
	fallsBack = false;
	isTooDeep = false;
	private isInComputedFile = false;
	/** The file that each recipe came from. */
	private readonly origins = new Map<string, string>();

	constructor(private readonly textOf: (path: string) => string) {}

	read(path: string, depth = 0): this {
		let [comments, attributes]: [string[], Attribute[]] = [[], []];
		let [heading, pendingHeading]: (string | undefined)[] = [];
		for (const {tokens, body} of statementsOf(this.textOf(path))) {
			const [first = ''] = tokens;
			if (first.startsWith('#')) comments.push(first.trim());
			else if (first === '[') attributes.push(...attributesIn(tokens));
			else {
				const {heading: banner, lines} = readComments(comments, first === '');
				const isRecipe = first !== '' && !tokens.includes(':=');
				heading = banner ?? (isRecipe ? pendingHeading : undefined) ?? heading;
				pendingHeading =
					first !== '' || banner !== undefined
						? undefined
						: comments.length > 0
							? loneHeading(comments)
							: pendingHeading;
				const comment = descriptionIn(lines);
				if (isForThisSystem(attributes)) this.take(tokens, body, {attributes, comment, heading}, path, depth);
				[comments, attributes] = [[], []];
			}
		}
		return this;
	}

	private take(tokens: readonly string[], body: string, preamble: Preamble, path: string, depth: number): void {
		const [head = [], needs] = split(tokens, ':');
		const [keyword, name = '', written] = head.filter(each => each !== '?');
		const [left = [], value] = split(tokens, ':=');
		const beside = (text = ''): string =>
			resolve(dirname(path), expandHome(expandedLiteralOf(text) ?? text, homeFolder()));
		const isComputed = this.isInComputedFile || head.some(each => /^x["'].*\$/.test(each));
		if (left.join(' ') === 'set fallback') this.fallsBack = value?.[0] !== 'false';
		else if (value && keyword === 'alias') this.aliases.push({...preamble, name, target: value.join('')});
		else if (value) {
			const text = literalOf(value, this.constants);
			if (text !== undefined && keyword !== 'set') this.constants.set(left.at(-1) ?? '', text);
		} else if (needs) {
			const [own = '', ...rest] = head[0] === '@' ? head.slice(1) : head;
			this.add({...preamble, name: own, parameters: parametersIn(rest), needs, body, depth, isComputed}, path);
		} else if (keyword === 'import') {
			const outer = this.isInComputedFile;
			this.isInComputedFile = isComputed;
			if (depth < limits.includeDepth) this.read(beside(name), depth + 1);
			else this.isTooDeep = true;
			this.isInComputedFile = outer;
		} else if (keyword === 'mod') {
			const file = written
				? moduleFile(beside(written))
				: (moduleFile(beside(`${name}.just`)) ?? moduleFile(beside(name)));
			if (file) this.modules.push({...preamble, name, file, isComputed});
		}
	}

	/** A later recipe beats an earlier one in its own file, but not one of an earlier import. */
	private add(recipe: Recipe, path: string): void {
		const old = this.recipes.get(recipe.name);
		if (!/^[A-Za-z_]/.test(recipe.name) || (old && old.depth <= recipe.depth && this.origins.get(old.name) !== path))
			return;
		this.recipes.set(recipe.name, recipe);
		this.origins.set(recipe.name, path);
	}
}
