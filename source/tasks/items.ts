import {relative, sep} from 'node:path';
import {unnamed} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import {parametersOf} from '../menufile/parameters.js';
import {literal} from '../text/markup.js';
import {shellQuote, shellWord} from '../text/shell-quote.js';
import type {Names} from './names.js';
import type {RunnerCommand, Task} from './task.js';

/** A name as one word of a one-line command. */
function word(name: string): string {
	if (/^[\w:./-]+$/.test(name)) return name;
	if (!/[\0-\x1f\x7f]/.test(name)) return shellWord(name);
	const octal = (character: string): string => `\\0${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
	return `"$(printf %b ${shellQuote(name.replace(/[\0-\x1f\x7f\\]/g, octal))})"`;
}

/** A relative path with slashes. `relative` is slow, and most folders are inside the other. */
export const relativePath = (from: string, to: string): string =>
	(to.startsWith(from + sep) ? to.slice(from.length + 1) : relative(from, to)).replaceAll(sep, '/');

/** What goes before a command that runs in another folder. Without its `./`, a CDPATH could lead elsewhere. */
export function changeFolder(from: string, to: string): string {
	const path = relativePath(from, to);
	return path === '' ? '' : `cd ${word(/^\.\.(?:\/|$)/.test(path) ? path : `./${path}`)} && `;
}

/** How one file's tasks are run. With `asksItself`, a confirmation is left to the runner. */
export type CallOptions = {
	/** The task file, or a package's folder. */
	readonly file: string;
	readonly runner: RunnerCommand;
	readonly start: string;
	readonly asksItself: boolean;
	readonly yes?: boolean;
	readonly showsRunner: boolean;
};

export function itemFor(
	task: Task,
	{name, aliases}: Names,
	{file, runner: usual, start, asksItself, yes, showsRunner}: CallOptions,
): Item {
	const {name: called, runner} = task.calls ?? {name: task.path ?? task.name, runner: usual};
	const confirm = task.confirm !== undefined && !asksItself;
	const isLikeFlag = called.startsWith('-');
	const call = `${runner.words.join(' ')}${confirm || (yes && task.asksLater) ? ' --yes' : ''}${isLikeFlag ? ' --' : ''} ${word(called)}`;
	const label = literal(task.name);
	const parameters = task.parameters?.flatMap(({usage, help, variable}) =>
		(parametersOf(name, usage) ?? []).map(each => ({
			...each,
			help: help && literal(help),
			parameter: variable ? {...each.parameter, options: [variable]} : each.parameter,
		})),
	);
	return {
		kind: 'command',
		name,
		label,
		prompt: confirm ? (task.confirm ?? '').split('\n').map(literal).join('\\n') : label,
		default: '',
		command: `${start}${call.trimStart()}${runner.needsDashes && !isLikeFlag ? ' --' : ''} "$@"`,
		pause: true,
		confirm,
		help: literal(task.description ?? '') || undefined,
		hidden: task.visibility === 'unlisted',
		aliases,
		parameters,
		recipe: task.recipe,
		isFound: true,
		origin: `${file}#${task.name}`,
		runner: showsRunner ? (runner.name ?? runner.words[0]) : undefined,
	};
}

const blank = {name: unnamed, prompt: '', default: ''};

export const separator = (label = ''): Item => ({...blank, kind: 'separator', label: literal(label)});

export const submenu = (label: string, help: string, items: readonly Item[]): Item => ({
	...blank,
	kind: 'menu',
	label: literal(label),
	help: literal(help) || undefined,
	items,
});

/** Items under their headings, with those that have none first. */
export function underHeadings(entries: readonly (readonly [group: string | undefined, Item])[]): Item[][] {
	const groups = new Map<string, Item[]>([['', []]]);
	for (const [group = '', item] of entries)
		if (!groups.get(group)?.push(item)) groups.set(group, [separator(group), item]);
	return [...groups.values()];
}

/** Groups of items, with a blank row between them. */
export const spaced = (groups: readonly (readonly Item[])[]): Item[] =>
	groups.filter(items => items.length > 0).flatMap((items, index) => (index > 0 ? [separator(), ...items] : items));
