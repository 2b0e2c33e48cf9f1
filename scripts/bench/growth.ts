// Large inputs at one size and at ten times that: linear work takes at most ten times as long.
import {spawnSync} from 'node:child_process';
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {Pty} from '../support/pty.js';
import {median} from './measure.js';

export type Place = {readonly inkmenu: readonly string[]; readonly folder: string; readonly env: NodeJS.ProcessEnv};
type Figures = {readonly time: number; readonly memory?: number};
type Case = {
	readonly name: string;
	readonly size: number;
	measure(size: number, place: Place): Figures | Promise<Figures>;
};

const lines = (count: number, line: (index: number) => string): string =>
	Array.from({length: count}, (_, index) => line(index)).join('');
const variable = (name: string, more = ''): string => `begin item\nname = ${name}\ntype = var\n${more}end\n`;
const variables = (count: number): string => lines(count, index => variable(`v${index}`));

function unattended({inkmenu: [node = '', ...program], folder, env}: Place, menu: string, answers = ''): Figures {
	const notePeak =
		"process.on('exit', () => require('fs').writeFileSync('peak', `${process.resourceUsage().maxRSS}`));";
	for (const [name, text] of Object.entries({'m.conf': menu, 'a.env': answers, 'peak.cjs': notePeak})) {
		writeFileSync(join(folder, name), text);
	}
	const start = performance.now();
	const words = ['-r', './peak.cjs', ...program, 'm.conf', '--unattended', '--answers=a.env'];
	spawnSync(node, words, {cwd: folder, env, stdio: 'ignore'});
	return {time: performance.now() - start, memory: Number(readFileSync(join(folder, 'peak'), 'utf8')) / 1024};
}

async function paste(size: number, {inkmenu, folder, env}: Place): Promise<Figures> {
	writeFileSync(join(folder, 'm.conf'), variable('Paste', 'type = auto\n'));
	const pty = new Pty([...inkmenu, 'm.conf'], {cwd: folder, env});
	await pty.shows('Paste');
	const start = performance.now();
	await pty.press(`\x1b[200~${'x'.repeat(size - 3)}END\x1b[201~`).shows('xEND');
	const time = performance.now() - start;
	pty.kill();
	return {time};
}

const cases: readonly Case[] = [
	{
		name: 'wizard steps, one with a `when`',
		size: 5000,
		measure: (size, place) =>
			unattended(place, `begin wizard\ntype = auto\n${variables(size)}${variable('last', 'when = v0\n')}end\n`),
	},
	{
		name: 'unknown answer names, and as many items',
		size: 5000,
		measure: (size, place) =>
			unattended(
				place,
				variables(size),
				lines(size, index => `w${index}=1\n`),
			),
	},
	{
		name: 'bytes of one answer',
		size: 3_200_000,
		measure: (size, place) => unattended(place, variables(1), `v0='${"it'\\''s ".repeat(size / 8)}'\n`),
	},
	{
		name: 'bytes of short answers',
		size: 3_200_000,
		measure: (size, place) => unattended(place, variables(1), 'v0=1234\n'.repeat(size / 8)),
	},
	{name: 'characters pasted', size: 400_000, measure: paste},
];

/** A row for each case: its size, its time, and the time and peak memory at ten times that size. */
export async function measureGrowth(place: Place): Promise<(string | number | undefined)[][]> {
	const rows = [];
	for (const {name, size, measure} of cases) {
		const [small, large]: [Figures[], Figures[]] = [[], []];
		for (let round = 0; round < 3; round++) {
			small.push(await measure(size, place));
			large.push(await measure(size * 10, place));
		}
		const timeOf = (samples: Figures[]): number => median(samples.map(({time}) => time));
		rows.push([`${size.toLocaleString('en')} ${name}`, timeOf(small), timeOf(large), large[0]?.memory]);
	}
	return rows;
}
