// The simple Go templates: a variable, `default`, and the system's names. Any other stays as it is written.
import {platform} from '../../../system/host.js';
import {tableOf, textOf} from '../../data.js';

/** A variable that is set, but whose value only task can work out, has the value undefined. */
export type Variables = ReadonlyMap<string, string | undefined>;

const goNames: Readonly<Record<string, string>> = {win32: 'windows', sunos: 'solaris', x64: 'amd64', ia32: '386'};
export const system = goNames[platform] ?? platform;
export const processor = goNames[process.arch] ?? process.arch;
const constants = new Map(Object.entries({OS: system, ARCH: processor, exeExt: system === 'windows' ? '.exe' : ''}));

/** Ends the growth of a variable that doubles itself. */
const longestValue = 1000;

function valueFor(term: string, variables: Variables, fallback?: string): string | undefined {
	const name = /^\.(\w+)$/.exec(term)?.[1];
	if (name === undefined) {
		const outer = /^env "(\w+)"$/.exec(term)?.[1];
		return outer ? process.env[outer] || fallback : (constants.get(term) ?? /^"([^"\\]*)"$/.exec(term)?.[1]);
	}
	const value = variables.has(name) ? variables.get(name) : (process.env[name] ?? fallback);
	return value === '' ? (fallback ?? '') : value;
}

export function fill(text: string, variables: Variables): string {
	return text.replace(/\{\{([^{}]*)\}\}/g, (whole, inside: string) => {
		const action = inside.trim().replace(/^default ("[^"]*"|\S+) (\.\w+)$/, '$2 | default $1');
		const [term = '', usual] = action.split(/\| ?default /).map(part => part.trim());
		return valueFor(term, variables, usual && valueFor(usual, variables)) ?? whole;
	});
}

/** Adds `vars` or `env` tables, each of which overrides what came before. */
export function withVariables(outer: Variables, ...tables: unknown[]): Variables {
	const entries = tables.flatMap(table => Object.entries(tableOf(table)));
	if (entries.length === 0) return outer;
	const variables = new Map(outer);
	for (const [name, written] of entries) {
		const text = textOf(written);
		const value = text && fill(text, variables);
		variables.set(name, value?.includes('{{') || (value ?? '').length > longestValue ? undefined : value);
	}
	return variables;
}
