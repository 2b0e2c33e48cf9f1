// Times the built program from outside, beside other tools. docs/speed.md has the method.
// Usage: bench.ts [ROUNDS] [menus] [memory] [lists] [runs] [tasks] [growth] [the start of a ratio's name]...
import {mkdtempSync, rmSync} from 'node:fs';
import {cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {measureGrowth} from './bench/growth.js';
import {type Figures, measureList, measureMenu, measureRun, median, type Subject} from './bench/measure.js';
import {measureMemory} from './bench/memory.js';
import {floodsIn, measureFlood, measureSilence, ownFlood} from './bench/side-by-side.js';
import {inkmenu, type Subjects, subjectsIn} from './bench/subjects.js';

type Cell = string | number | undefined;
type Results = Record<string, Figures>;
type Ratio = readonly [name: string, one: string, other: string, figure: string, most: number];

const [count = '15', ...parts] = process.argv.slice(2);
const rounds = Number(count);
const isWanted = (part: string): boolean => parts.length === 0 || parts.includes(part);
const isNamed = ([name]: Ratio): boolean => parts.some(start => name.startsWith(start));
const folder = mkdtempSync(join(tmpdir(), 'inkmenu-bench-'));
process.on('exit', () => rmSync(folder, {recursive: true}));
// A bare environment: NODE_OPTIONS or extra certificates would slow every Node program alike, and flatter the ratios.
const env = {PATH: process.env.PATH, HOME: folder, TERM: 'xterm-256color', LANG: 'C.UTF-8'};
const subjects = subjectsIn(folder);

/** Takes turns, so that a slow moment of the machine falls on all alike. Round 0 only warms the caches. */
async function medians(
	subjects: Subjects,
	count: number,
	measure: (subject: Subject) => Figures | Promise<Figures>,
): Promise<Results> {
	const samples = Object.fromEntries(Object.keys(subjects).map((name): [string, Figures[]] => [name, []]));
	for (let round = 0; round <= count; round++) {
		// Each round starts elsewhere, since a program is slower after some others.
		const all = Object.entries(subjects);
		for (const [name, subject] of [...all.splice(round % all.length), ...all]) {
			const cache = subject.isCold ? {XDG_CACHE_HOME: mkdtempSync(join(folder, 'cache-'))} : {};
			const sample = await measure({...subject, env: {...env, ...cache}});
			if (round > 0) samples[name]?.push(sample);
		}
	}
	const middle = (list: Figures[]): Figures =>
		Object.fromEntries(Object.keys(list[0] ?? {}).map(key => [key, median(list.map(sample => Number(sample[key])))]));
	return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, middle(list)]));
}

function table(head: string[], rows: Cell[][]): void {
	const cell = (value: Cell): Cell =>
		Number.isNaN(value) ? '' : typeof value === 'number' ? value.toFixed(value < 10 ? 2 : 0) : value;
	console.log(`\n${[head, head.map(() => '---'), ...rows].map(row => `| ${row.map(cell).join(' | ')} |`).join('\n')}`);
}

const ratioRows: Cell[][] = [];

function report(title: string, results: Results, columns: Record<string, string>, ratios: readonly Ratio[]): void {
	const rows = Object.entries(results).map(([name, figures]) => [
		name,
		...Object.keys(columns).map(key => figures[key]),
	]);
	table([title, ...Object.values(columns)], rows);
	for (const [name, one, other, figure, most] of ratios) {
		const ratio = Number(results[one]?.[figure]) / Number(results[other]?.[figure]);
		ratioRows.push([name, other in results ? ratio : `${other} is not installed`, most]);
	}
}

/** Measures a whole part, or only the programs behind those of its ratios that were named. */
async function compare(
	part: keyof typeof subjects,
	title: string,
	measure: (subject: Subject) => Figures | Promise<Figures>,
	columns: Record<string, string>,
	all: readonly Ratio[],
): Promise<void> {
	const ratios = isWanted(part) ? all : all.filter(isNamed);
	if (ratios.length === 0) return;
	const isNeeded = (name: string): boolean => isWanted(part) || ratios.some(([, ...pair]) => pair.includes(name));
	const needed = Object.fromEntries(Object.entries(subjects[part]).filter(([name]) => isNeeded(name)));
	report(title, await medians(needed, part === 'runs' ? rounds * 3 : rounds, measure), columns, ratios);
}

console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} cores; medians of ${rounds} rounds.`);
const times = {first: 'First frame (ms)', firstKey: 'First key (ms)', key: 'A key (ms)'};
await compare('menus', 'Menu', measureMenu, {...times, bytes: 'Bytes a key', memory: 'Peak memory (MB)'}, [
	['first frame / clack', 'inkmenu', 'clack', 'first', 1.35],
	['first frame, inline / clack', 'inkmenu, inline', 'clack', 'first', 1.35],
	['first frame on the first run / clack', 'inkmenu, first run', 'clack', 'first', 2.3],
	['a key / clack', 'inkmenu', 'clack', 'key', 3.5],
	['a key, 200x50 / clack', 'inkmenu, 200x50', 'clack', 'key', 7],
	['peak memory / clack', 'inkmenu', 'clack', 'memory', 1.35],
	['bytes a key / whiptail', 'inkmenu', 'whiptail', 'bytes', 1],
	['bytes a key / dialog', 'inkmenu', 'dialog', 'bytes', 1],
	['first frame, 10,000 items / 20', 'inkmenu, 10,000 items', 'inkmenu', 'first', 1.5],
	['a key, 10,000 items / 20', 'inkmenu, 10,000 items', 'inkmenu', 'key', 1.3],
	['a key, 200x50 / 80x25', 'inkmenu, 200x50', 'inkmenu', 'key', 2],
	['first frame, 200 packages / 1', 'inkmenu, tasks of 200 packages', 'inkmenu, tasks of 1 package', 'first', 1.5],
]);
if (isWanted('menus')) {
	const {idleBytes} = await measureMenu({argv: subjects.menus.inkmenu?.argv ?? [], env}, 2000);
	ratioRows.push(['bytes in two idle seconds', String(idleBytes), '0']);
}
if (isWanted('memory')) {
	const columns = {heap: 'Live heap (MB)', memory: 'Peak memory (MB)'};
	report('10,000 changing frames', await measureMemory({inkmenu: inkmenu(), folder, env}), columns, [
		['live heap, second 5,000 frames / first', 'second half', 'first half', 'heap', 1.05],
		['peak memory, second 5,000 frames / first', 'second half', 'first half', 'memory', 1.1],
	]);
}
const listColumns = {first: 'To the list (ms)', match: 'To the match (ms)', memory: 'Peak memory (MB)'};
await compare('lists', '100,000 paths', measureList, listColumns, [
	['100,000 paths, to the list / fzf', 'inkmenu', 'fzf', 'first', 7.5],
	['100,000 paths, to the match / fzf', 'inkmenu', 'fzf', 'match', 4],
]);
// A run with a flag loads meow.
const runRatio = (name: string): Ratio => [
	`${name} / bare node`,
	name,
	'bare node',
	'time',
	name.startsWith('--') ? 2.4 : 2.2,
];
await compare('runs', 'Run', measureRun, {time: 'Time (ms)'}, Object.keys(subjects.runs).slice(1).map(runRatio));
if (isWanted('tasks')) {
	const columns = {time: 'Until all have ended (ms)', key: 'A key (ms)', slowestKey: 'Slowest key (ms)'};
	const tenTimes = 'inkmenu, ten times the lines';
	const results = await medians(floodsIn(folder), Math.ceil(rounds / 3), measureFlood);
	results[tenTimes] = await measureFlood({...ownFlood(folder, 10), env});
	report('Four tasks of 200,000 lines', results, {...columns, memory: 'Peak memory (MB)'}, [
		['four tasks, until all have ended / mprocs', 'inkmenu', 'mprocs', 'time', 0.7],
		['four tasks, peak memory, ten times the lines / once', tenTimes, 'inkmenu', 'memory', 1.25],
	]);
	ratioRows.push(
		['four tasks, a key (ms)', results[tenTimes]?.key, 50],
		['four tasks, peak memory (MB)', results[tenTimes]?.memory, 200],
		['bytes in two seconds of four silent tasks', String(await measureSilence(folder, env)), '0'],
	);
}
table(['Ratio', 'Measured', 'At most'], ratioRows);
if (isWanted('growth')) {
	const head = ['Large input', 'Time (ms)', 'Ten times the size (ms)', 'Its peak memory (MB)'];
	table(head, await measureGrowth({inkmenu: inkmenu(), folder, env}));
}
