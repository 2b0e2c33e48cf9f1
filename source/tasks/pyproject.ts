// What Python's runners share: pyproject.toml, and the environment that they may be installed in.
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {isInstalled} from '../system/commands.js';
import {isTable, orWarning, readToml, type Table, tableOf, textOf, textsOf} from './data.js';
import type {ReadContext, Task} from './task.js';

/** The table at a path of keys. */
export const tableAt = (data: unknown, ...keys: string[]): Table =>
	keys.reduce<Table>((table, key) => tableOf(table[key]), tableOf(data));

export function tomlIn(folder: string, name = 'pyproject.toml'): Table {
	const path = join(folder, name);
	return existsSync(path) ? readToml(path) : {};
}

/** A tool's settings in a folder's pyproject.toml. */
export const toolIn = (folder: string, tool: string): Table => tableAt(tomlIn(folder), 'tool', tool);

/** A command, or the steps of a sequence, from whichever key its runner has for them. */
function stepsOf(value: unknown): string[] {
	if (Array.isArray(value)) return value.flatMap(stepsOf);
	if (!isTable(value)) return textsOf(value);
	if (Array.isArray(value.cmd)) return [textsOf(value.cmd).join(' ')];
	const keys = ['cmd', 'shell', 'script', 'call', 'expr', 'ref', 'task', 'sequence', 'parallel', 'composite', 'switch'];
	return stepsOf([...keys, 'depends-on', 'depends_on'].map(key => value[key]).find(Boolean));
}

/** A task that is a command, a list of them, or a table. Without help, its command describes it. */
export function taskFor([name, value]: [string, unknown]): Task {
	const steps = stepsOf(value).map(step => step.trim());
	const help = textOf(tableOf(value).help ?? tableOf(value).description)?.trim();
	return {
		name,
		recipe: steps.join('\n'),
		description: help?.split('\n')[0] || steps.map(step => step.split('\n')[0]).join('; '),
		visibility: name.startsWith('_') ? 'unlisted' : undefined,
	};
}

/** Puts `pre_test` under More if it is a hook of `test`, and has no help. */
export function tasksWithHooks(entries: [string, unknown][], events: readonly string[] = []): Task[] {
	const hooked = new Set([...events, ...entries.map(([name]) => name)]);
	return entries.map(([name, value]) => {
		const isHook = hooked.has(/^(?:pre|post)_(.+)/.exec(name)?.[1] ?? '') && !tableOf(value).help;
		return {...taskFor([name, value]), ...(isHook && {visibility: 'more'})};
	});
}

/** The words that run a package's program in a project's environment. Undefined unless the project depends on it. */
export function launcherIn(folder: string, wanted: string, folders: readonly string[]): string[] | undefined {
	// The file's own tasks report that it is broken.
	const data =
		orWarning(
			() => {},
			() => tomlIn(folder),
		) ?? {};
	const {uv, poetry, pdm} = tableAt(data, 'tool');
	// Plugins such as tox-uv bring their runner along.
	const isWanted = (requirement: string): boolean => new RegExp(`^${wanted}(?![a-z\\d])`, 'i').test(requirement);
	const has = (list: unknown): boolean => (isTable(list) ? Object.keys(list) : textsOf(list)).some(isWanted);
	const keysWith = (table: Table): string[] =>
		Object.keys(table).filter(key => /^[\w.-]+$/.test(key) && has(table[key]));
	const groups = keysWith(tableAt(data, 'dependency-groups'));
	const extras = keysWith(tableAt(data, 'project', 'optional-dependencies'));
	const isDefault = [
		tableAt(data, 'project').dependencies,
		tableAt(data, 'dependency-groups').dev,
		tableOf(uv)['dev-dependencies'],
		tableOf(poetry).dependencies,
		tableOf(poetry)['dev-dependencies'],
		...Object.values(tableAt(poetry, 'group')).map(group => tableOf(group).dependencies),
		...Object.values(tableAt(pdm, 'dev-dependencies')),
	].some(has);
	if (!isDefault && groups.length + extras.length === 0) return undefined;

	const locked = folders.flatMap(each =>
		['uv', 'poetry', 'pdm'].filter(name => existsSync(join(each, `${name}.lock`))),
	);
	const manager = locked[0] ?? (poetry ? 'poetry' : uv || groups.length > 0 ? 'uv' : undefined);
	if (manager !== 'uv' || isDefault) return manager ? [manager, 'run'] : undefined;
	return ['uv', 'run', groups.length > 0 ? `--group=${groups[0]}` : `--extra=${extras[0]}`];
}

/** The launcher of the nearest project that depends on the package. Empty if no project does. */
export function launcherOf(wanted: string, {folders}: ReadContext): string[] {
	for (const [index, folder] of folders.entries()) {
		const launcher = launcherIn(folder, wanted, folders.slice(index));
		if (launcher) return launcher;
	}
	return [];
}

/** Calls a program as it is, or through `uv run` or its like if only the project has it. */
export const callOf = (program: string, context: ReadContext, packageName = program): string[] =>
	isInstalled(program, process.env, '.') ? [program] : [...launcherOf(packageName, context), program];
