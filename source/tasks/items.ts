import {unnamed} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import {parametersOf} from '../menufile/parameters.js';
import {literal} from '../text/markup.js';
import {commandWord} from './command-word.js';
import {relativePath} from './folders.js';
import type {Names} from './names.js';
import type {RunnerCommand, Task} from './task.js';

/** What goes before a command that runs in another folder. Without its `./`, a CDPATH could lead elsewhere. */
export function changeFolder(from: string, to: string): string {
	const path = relativePath(from, to);
	return path === '' ? '' : `cd ${commandWord(/^\.\.(?:\/|$)/.test(path) ? path : `./${path}`)} && `;
}

/** How one file's tasks are run. With `asksItself`, a confirmation is left to the runner. */
export type CallOptions = {
	/** The task file, or a package's folder. */
	readonly file: string;
	readonly runner: RunnerCommand;
	/** Gives what goes before a command, to reach its folder. */
	readonly start: () => string;
	readonly asksItself: boolean;
	readonly yes?: boolean;
	readonly showsRunner: boolean;
};

/** A script may be a list or a loop, so it must neither hang on the `&&` after a `cd` nor end in a needless `"$@"`. */
function scriptOf({environment, isBackground}: Task, script: string, start: CallOptions['start']) {
	const whole = (): string => start().replace(/ && $/, ' || exit; ') + script;
	const callWith: Item['callWith'] = args => [args.length > 0 ? `${whole()} "$@"` : whole(), args];
	return {command: whole(), callWith, environment, isBackground};
}

export function itemFor(
	task: Task,
	{name, aliases}: Names,
	{file, runner: usual, start, asksItself, yes, showsRunner}: CallOptions,
): Item {
	const {name: called, runner} = task.calls ?? {name: task.name, runner: usual};
	const confirm = task.confirm !== undefined && !asksItself;
	const isLikeFlag = called.startsWith('-');
	const program = `${runner.words.join(' ')}${confirm || (yes && task.asksLater) ? ' --yes' : ''}`;
	const call = task.command ?? `${program}${isLikeFlag ? ' --' : ''} ${commandWord(called)}`;
	const dashes = runner.needsDashes && !isLikeFlag ? ' --' : '';
	const label = literal(task.name);
	const parameters = task.parameters?.flatMap(({usage, help, variable, choices}) =>
		(parametersOf(name, usage) ?? []).map(each => {
			const {options, isMany} = each.parameter;
			const isPicked = Boolean(choices?.length) && !isMany;
			const about = help ?? (isPicked ? undefined : choices?.join(', '));
			const parameter = {
				...each.parameter,
				options: variable ? [variable] : options,
				choices: isPicked ? choices : undefined,
			};
			return {...each, help: about && literal(about), parameter};
		}),
	);
	return {
		kind: 'command',
		name,
		label,
		prompt: confirm ? (task.confirm ?? '').split('\n').map(literal).join('\\n') : label,
		default: '',
		command: `${start()}${call}${dashes} "$@"`,
		callWith(args) {
			// Even a bare `--` means something: tox then drops the default of `{posargs:DEFAULT}`.
			const [command, words] =
				args.length === 0 ? [call, args] : (task.withArguments?.(args, program) ?? [call + dashes, args]);
			return [`${start()}${command} "$@"`, words];
		},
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
		...(task.script !== undefined && scriptOf(task, task.script, start)),
		...(task.together && {command: '', callWith: undefined}),
	};
}

const blank = {name: unnamed, prompt: '', default: ''};

export const separator = (label = ''): Item => ({...blank, kind: 'separator', label: literal(label)});

export const submenu = (label: string, help: string, items: readonly Item[]): Item => ({
	...blank,
	kind: 'menu',
	isFound: true,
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
