// Gathers the definitions of a Taskfile and of those that it includes, under the names that task gives them.
import {existsSync, realpathSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {isFolder} from '../../../engine/questions/paths.js';
import {entriesOf, fault, fromHome, isTable, orWarning, type Table, tableOf, textOf, textsOf} from '../../data.js';
import {fill, type Variables, withVariables} from './templates.js';
import {isOn, readTaskfile} from './yaml.js';

export const taskfileNames = ['', '.dist'].flatMap(dist =>
	['yml', 'yaml'].flatMap(end => ['T', 't'].map(t => `${t}askfile${dist}.${end}`)),
);

export type Definition = {
	readonly name: string;
	readonly aliases: readonly string[];
	readonly keys: Table;
	readonly variables: Variables;
	/** What stands before the names of the tasks that it calls. */
	readonly prefix: string;
	readonly group?: string;
	readonly isInternal: boolean;
	readonly generation: number;
};

/** Whether a variable may get its value from any of the files, which share theirs, or from a dotenv file. */
export type MaySet = (name: string) => boolean;

const limits = {depth: 8, includes: 1000, aliases: 100};

/** The file that an include means, if it is there. */
function locate(written: string, folder: string, variables: Variables): string | undefined {
	const filled = fill(written, variables).replace(/\$\{?(\w+)\}?/g, (_, name: string) => process.env[name] ?? '');
	const named = resolve(folder, fromHome(filled));
	return (isFolder(named) ? taskfileNames.map(name => join(named, name)) : [named]).find(existsSync);
}

function inNamespace(space: string, {flatten, aliases, internal}: Table, inner: Definition): Definition {
	const isInternal = inner.isInternal || isOn(internal);
	if (isOn(flatten)) return {...inner, isInternal, group: space};
	const spaces = [space, ...textsOf(aliases)];
	// A leading colon means the namespace above.
	const namesOf = (name: string): string[] =>
		name.startsWith(':')
			? [name.slice(1)]
			: [...spaces.map(each => `${each}:${name}`), ...(name === 'default' ? spaces : [])];
	const [name = '', ...others] = [inner.name, ...inner.aliases].flatMap(namesOf).slice(0, limits.aliases);
	const generation = inner.name.startsWith(':') ? 2 : inner.generation;
	return {...inner, name, aliases: others, prefix: `${space}:${inner.prefix}`, group: space, isInternal, generation};
}

export function definitionsIn(top: string, warn: (message: string) => void): {all: Definition[]; maySet: MaySet} {
	const files = new Map<string, ReturnType<typeof readTaskfile>>();
	let count = 0;

	function read(path: string, outer: Variables, within: readonly string[]): Definition[] {
		const real = realpathSync(path);
		if (within.includes(real)) throw fault(path, 'it includes itself');
		if (within.length > limits.depth) throw fault(top, `includes more than ${limits.depth} deep are left out`);
		if (count++ > limits.includes) throw fault(top, `includes after the first ${limits.includes} are left out`);
		const file = files.get(real) ?? readTaskfile(path);
		files.set(real, file);
		const {data, wasReindented} = file;
		const folder = dirname(path);
		const variables = withVariables(outer, data.env, data.vars);
		const own = entriesOf(data, 'tasks', path).map(([name, value]): Definition => {
			const keys = isTable(value) ? value : {cmds: value};
			const isInternal = isOn(keys.internal);
			return {
				name,
				aliases: textsOf(keys.aliases),
				keys,
				variables,
				prefix: '',
				isInternal,
				generation: wasReindented ? 2 : 1,
			};
		});
		const included = Object.entries(tableOf(data.includes)).flatMap(([space, value]) => {
			const include = isTable(value) ? value : {taskfile: value};
			const written = textOf(include.taskfile);
			const next = written && locate(written, folder, variables);
			if (!next) return [];
			const isComputed = wasReindented || /^~|\$|\{\{/.test(written);
			return (orWarning(warn, () => read(next, withVariables(variables, include.vars), [...within, real])) ?? [])
				.filter(({name}) => !textsOf(include.excludes).includes(name))
				.map(inner => inNamespace(space, include, isComputed ? {...inner, generation: 2} : inner));
		});
		return [...own, ...included];
	}

	const all = read(top, new Map(), []);
	const sets = ({data}: {data: Table}, name: string): boolean =>
		textsOf(data.dotenv).length > 0 || name in tableOf(data.vars) || name in tableOf(data.env);
	return {all, maySet: name => [...files.values()].some(file => sets(file, name))};
}
