import {readdirSync} from 'node:fs';
import {basename} from 'node:path';
import {unnamed} from '../menufile/items.js';
import {isInstalled} from '../system/commands.js';
import {exitStatus} from '../text/failure.js';
import {plainLine} from '../text/sanitize.js';
import {shellQuote} from '../text/shell-quote.js';
import {justRecipes} from './justfile.js';
import {makeTargets} from './makefile.js';
import {packageScripts} from './package-json.js';
import type {Task, TaskGroup} from './task.js';

/** Someone's text, spelled so that a menufile shows it as it is. */
function literal(text: string): string {
	const asCode = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return plainLine(text)
		.trim()
		.replace(/\\(?=[\\nu]|$)|\{(?=\{)|^<(?=<)/g, asCode);
}

/** A task's name as one word of a one-line command. */
function word(name: string): string {
	if (/^[\w.:@/+-]+$/.test(name)) return name;
	if (!/[\0-\x1f\x7f]/.test(name)) return shellQuote(name);
	const octal = (character: string): string => `\\0${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
	return `"$(printf %b ${shellQuote(name.replace(/[\0-\x1f\x7f\\]/g, octal))})"`;
}

function block(kind: string, keys: Record<string, string>, inner: readonly string[] = []): string[] {
	const lines = Object.entries(keys).flatMap(([key, value]) => (value === '' ? [] : `${key} = ${value}`));
	return [`begin ${kind}`, ...[...lines, ...inner].map(line => `  ${line}`), 'end'];
}

/** An item that runs a task; or a wizard, if there are parameters to ask for first. */
function entryFor(task: Task, name: string, command: string, isMissing: boolean): string[] {
	const common = {name, label: literal(task.name), help: literal(task.description)};
	if (task.parameters.length === 0 || isMissing) return block('item', {...common, type: 'pause', command});
	const variableOf = (parameter: string): string => `${name}_${parameter}`.replace(/\W/g, '_');
	const questions = task.parameters.flatMap(label =>
		block('item', {name: variableOf(label), type: 'var | notempty', label}),
	);
	const values = task.parameters.map(parameter => ` "$RM_${variableOf(parameter)}"`).join('');
	return block('wizard', common, [
		...questions,
		...block('item', {label: common.label, type: 'pause', command: command + values}),
	]);
}

function linesFor({file, runner, tasks}: TaskGroup, taken: Set<string>, checksRunners: boolean): string[] {
	const [program = ''] = runner;
	const isMissing = checksRunners && !isInstalled(program, process.env, '.');
	const excuse = `echo 'inkmenu: ${program} is not installed, or not on the PATH. It runs the tasks of ${file}.' >&2`;
	const entries = tasks.flatMap(task => {
		let name = plainLine(task.name).trim();
		while (name === '' || taken.has(name)) name = `${program}:${name}`;
		taken.add(name);
		const call = [...runner, ...(task.name.startsWith('-') ? ['--'] : []), word(task.name)].join(' ');
		return ['', ...entryFor(task, name, isMissing ? `${excuse}; exit ${exitStatus.notFound}` : call, isMissing)];
	});
	return [`br ${file} (${program}${isMissing ? ' is not installed' : ''})`, ...entries];
}

/** A menufile of a folder's tasks, or nothing if it has none. Finding them runs none of the folder's code. */
export function taskMenufile(folder: string, {checksRunners}: {readonly checksRunners: boolean}): string | undefined {
	const files = readdirSync(folder);
	const groups = [packageScripts, makeTargets, justRecipes]
		.flatMap(find => find(folder, files) ?? [])
		.filter(group => group.tasks.length > 0);
	if (groups.length === 0) return undefined;
	const taken = new Set(['QUIT', unnamed]);
	const head = [
		'# Open this menu with "inkmenu". After an edit, "inkmenu --check" finds mistakes.',
		`caption = ${literal(basename(folder))} tasks`,
		'colorscheme = 9',
	];
	const body = groups.flatMap((group, index) => [
		'',
		...(index > 0 ? ['br'] : []),
		...linesFor(group, taken, checksRunners),
	]);
	return `${[...head, ...body].join('\n')}\n`;
}
