// Times the built program from outside, beside other tools. docs/speed.md has the method. Usage: bench.ts [ROUNDS]
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {measureGrowth} from './bench/growth.js';
import {measureMenu, measureRun, median, type Subject} from './bench/measure.js';

const rounds = Number(process.argv[2] ?? 15);
const folder = mkdtempSync(join(tmpdir(), 'inkmenu-bench-'));
process.on('exit', () => rmSync(folder, {recursive: true}));
// A bare environment: NODE_OPTIONS or extra certificates would slow every Node program alike, and flatter the ratios.
const env = {PATH: process.env.PATH, HOME: folder, TERM: 'xterm-256color', LANG: 'C.UTF-8'};
const node = (...words: string[]): string[] => [process.execPath, ...words];
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const inkmenu = (...words: string[]): string[] => node(here('../dist/bin.cjs'), ...words);
const labels = (count: number): string[] => Array.from({length: count}, (_, index) => `Item number ${index + 1}`);

function menufile(count: number): string {
	const items = labels(count).map(
		(label, index) => `begin item\n  name = i${index}\n  label = ${label}\n  command = true\nend\n`,
	);
	writeFileSync(join(folder, `${count}.conf`), `caption = Benchmark\ncolorscheme = 1\n${items.join('')}`);
	return join(folder, `${count}.conf`);
}

const short = menufile(20);
const menus: Record<string, Subject> = {
	inkmenu: {argv: inkmenu(short)},
	'inkmenu, first run': {argv: inkmenu(short), isCold: true},
	'inkmenu, 10,000 items': {argv: inkmenu(menufile(10_000))},
	'inkmenu, 200x50': {argv: inkmenu(short), columns: 200, rows: 50},
	clack: {argv: node(here('bench/clack.js'))},
};
for (const tool of ['dialog', 'whiptail']) {
	const entries = labels(20).flatMap((label, index) => [String(index + 1), label]);
	if (spawnSync(tool, ['--version']).error) console.log(`${tool} is not installed, and is skipped.`);
	else menus[tool] = {argv: [tool, '--menu', 'Benchmark', '25', '40', '18', ...entries]};
}
writeFileSync(join(folder, 'empty.cjs'), '');
const runs: Record<string, Subject> = {
	'bare node': {argv: node(join(folder, 'empty.cjs'))},
	'--version': {argv: inkmenu('--version')},
	'--check': {argv: inkmenu(short, '--check')},
	'--list': {argv: inkmenu(short, '--list')},
	'--run': {argv: inkmenu(short, '--run', 'i0')},
};

type Figures = Readonly<Record<string, number>>;
type Measure = (subject: Subject) => Figures | Promise<Figures>;
type Cell = string | number | undefined;

/** Takes turns, so that a slow moment of the machine falls on all alike. Round 0 only warms the caches. */
async function medians(
	subjects: Record<string, Subject>,
	count: number,
	measure: Measure,
): Promise<Record<string, Figures>> {
	const samples = Object.fromEntries(Object.keys(subjects).map((name): [string, Figures[]] => [name, []]));
	for (let round = 0; round <= count; round++) {
		for (const [name, subject] of Object.entries(subjects)) {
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
	const cell = (value: Cell): Cell => (typeof value === 'number' ? value.toFixed(value < 10 ? 2 : 0) : value);
	console.log(`\n${[head, head.map(() => '---'), ...rows].map(row => `| ${row.map(cell).join(' | ')} |`).join('\n')}`);
}

console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} cores; medians of ${rounds} rounds.`);
const menu = await medians(menus, rounds, measureMenu);
const run = await medians(runs, rounds * 3, measureRun);
const idle = await measureMenu({argv: inkmenu(short), env}, 2000);

table(
	['Menu', 'First frame (ms)', 'First key (ms)', 'A key (ms)', 'Bytes a key', 'Peak memory (MB)'],
	Object.entries(menu).map(([name, {first, firstKey, key, bytes, memory}]) => [
		name,
		first,
		firstKey,
		key,
		bytes,
		memory,
	]),
);
table(
	['Run', 'Time (ms)'],
	Object.entries(run).map(([name, {time}]) => [name, time]),
);
table(
	['Large input', 'Time (ms)', 'Ten times the size (ms)', 'Its peak memory (MB)'],
	await measureGrowth({inkmenu: inkmenu(), folder, env}),
);
const all = {...menu, ...run};
const ratio = (one: string, other: string, measure: string): number =>
	Number(all[one]?.[measure]) / Number(all[other]?.[measure]);
table(
	['Ratio', 'Measured', 'Target'],
	[
		['first frame / clack', ratio('inkmenu', 'clack', 'first'), 1.5],
		['first frame on the first run / clack', ratio('inkmenu, first run', 'clack', 'first'), 1.5],
		['a key / clack', ratio('inkmenu', 'clack', 'key'), 3],
		['peak memory / clack', ratio('inkmenu', 'clack', 'memory'), 1.5],
		...(menu.dialog ? [['bytes a key / dialog', ratio('inkmenu', 'dialog', 'bytes'), 1]] : []),
		['first frame, 10,000 items / 20', ratio('inkmenu, 10,000 items', 'inkmenu', 'first'), 1.5],
		['a key, 10,000 items / 20', ratio('inkmenu, 10,000 items', 'inkmenu', 'key'), 1.3],
		['a key, 200x50 / 80x25', ratio('inkmenu, 200x50', 'inkmenu', 'key'), 2],
		...Object.keys(runs)
			.slice(1)
			.map(name => [`${name} / bare node`, ratio(name, 'bare node', 'time'), 1.5]),
		['bytes in two idle seconds', String(idle.idleBytes), '0'],
	],
);
