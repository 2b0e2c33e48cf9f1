// The programs that the benchmark runs, and the files that they read.
import {spawnSync} from 'node:child_process';
import {mkdirSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import type {Subject} from './measure.js';

export type Subjects = Record<string, Subject>;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const node = (...words: string[]): string[] => [process.execPath, ...words];
export const inkmenu = (...words: string[]): string[] => node(here('../../dist/bin.cjs'), ...words);
const times = <Each>(count: number, each: (number: number) => Each): Each[] =>
	Array.from({length: count}, (_, index) => each(index + 1));
const labels = (count: number): string[] => times(count, number => `Item number ${number}`);

function ifInstalled(subjects: Subjects): Subjects {
	const found = Object.entries(subjects).filter(([tool]) => !spawnSync(tool, ['--version']).error);
	return Object.fromEntries(found);
}

/** Paths as in a large repository. Only the last has the letters of `quartz` in order. */
function paths(count: number): string[] {
	const words = 'source test lib server client model view index main render stream buffer query user table'.split(' ');
	const word = (number: number): string => words[number % words.length] ?? '';
	const path = (number: number): string =>
		`packages/${word(number)}-${number % 97}/${word(number >> 4)}/${word(number >> 8)}_${number}.ts`;
	return [...times(count - 1, path), 'packages/main-1/view/quartz_needle.ts'];
}

export function subjectsIn(folder: string): Record<'menus' | 'lists' | 'runs', Subjects> {
	function write(name: string, text: string): string {
		mkdirSync(dirname(join(folder, name)), {recursive: true});
		writeFileSync(join(folder, name), text);
		return join(folder, name);
	}
	function menufile(count: number): string {
		const items = labels(count).map(
			(label, index) => `begin item\n  name = i${index}\n  label = ${label}\n  command = true\nend\n`,
		);
		return write(`${count}.conf`, `caption = Benchmark\n${items.join('')}`);
	}
	function workspace(count: number): string {
		const scripts = Object.fromEntries(times(10, number => [`task${number}`, `echo Item number ${number}`]));
		times(count, number =>
			write(`${count}/packages/p${number}/package.json`, JSON.stringify({name: `p${number}`, scripts})),
		);
		write(`${count}/.git/HEAD`, '');
		return dirname(write(`${count}/package.json`, JSON.stringify({workspaces: ['packages/*'], scripts})));
	}
	const fzf = (file: string): Subject => ({argv: ['sh', '-c', 'exec fzf --reverse < "$0"', file]});
	const boxed = (tool: string): Subject => ({
		argv: [
			tool,
			'--menu',
			'Benchmark',
			'25',
			'40',
			'18',
			...labels(20).flatMap((label, index) => [`${index + 1}`, label]),
		],
	});
	const [short, one, many] = [menufile(20), workspace(1), workspace(200)];
	const list = write('paths.txt', `${paths(100_000).join('\n')}\n`);
	const select = write(
		'select.conf',
		`begin item\nname = path\ntype = select | auto\nchoicesfrom = cat '${list}'\nend\n`,
	);
	return {
		menus: {
			inkmenu: {argv: inkmenu(short)},
			'inkmenu, inline': {argv: inkmenu(write('inline.conf', `inline\ninclude = ${short}\n`))},
			'inkmenu, first run': {argv: inkmenu(short), isCold: true},
			'inkmenu, 10,000 items': {argv: inkmenu(menufile(10_000))},
			'inkmenu, 200x50': {argv: inkmenu(short), columns: 200, rows: 50},
			'inkmenu, tasks of 1 package': {argv: inkmenu(), cwd: one},
			'inkmenu, tasks of 200 packages': {argv: inkmenu(), cwd: many},
			clack: {argv: node(here('clack.js'))},
			...ifInstalled({
				dialog: boxed('dialog'),
				whiptail: boxed('whiptail'),
				fzf: fzf(write('20.txt', labels(20).join('\n'))),
			}),
		},
		lists: {inkmenu: {argv: inkmenu(select)}, ...ifInstalled({fzf: fzf(list)})},
		runs: {
			'bare node': {argv: node(write('empty.cjs', ''))},
			'--version': {argv: inkmenu('--version')},
			'--check': {argv: inkmenu(short, '--check')},
			'--list': {argv: inkmenu(short, '--list')},
			'--run': {argv: inkmenu(short, '--run', 'i0')},
			"completing a task's name": {argv: inkmenu('--complete', 'ta'), cwd: one},
		},
	};
}
