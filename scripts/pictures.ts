// Makes docs/pictures again: each is the built program in a pseudo-terminal, drawn cell by cell as SVG.
import {mkdirSync, writeFileSync} from 'node:fs';
import type {IBufferCell, Terminal} from '@xterm/headless';
import {Pty} from './support/pty.js';

type Run = {key: string; x: number; text: string[]};
/** Keys to press, and the text that they bring up. */
type Step = readonly [keys: readonly string[], text: string | RegExp];

const palette = ['#16181d', '#c62f3a', '#23a566', '#c99a12', '#2250b4', '#b044b0', '#22a8c8', '#e8e8e8'];
const [width, height] = [9, 17];
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function lookOf(cell: IBufferCell): {paper: string; pen: string} {
	const colors = [palette[cell.getFgColor()] ?? palette[7], palette[cell.getBgColor()] ?? palette[0]];
	const [ink, paper = ''] = cell.isInverse() ? colors.toReversed() : colors;
	const style =
		(cell.isBold() ? ' font-weight="bold"' : '') + (cell.isUnderline() ? ' text-decoration="underline"' : '');
	return {paper, pen: `fill="${ink}"${style}`};
}

/** A row's neighbouring cells for which `keyOf` is the same. */
function runsOf(cells: readonly IBufferCell[], keyOf: (cell: IBufferCell) => string): Run[] {
	const runs: Run[] = [];
	for (const [x, cell] of cells.entries()) {
		if (runs.at(-1)?.key !== keyOf(cell)) runs.push({key: keyOf(cell), x, text: []});
		runs.at(-1)?.text.push(cell.getChars() || ' ');
	}
	return runs;
}

function svgOf({buffer, cols, rows}: Terminal): string {
	const papers: string[] = [];
	const texts: string[] = [];
	for (let y = 0; y < rows; y++) {
		const cells = Array.from({length: cols}, (_, x) => buffer.active.getLine(y)?.getCell(x) ?? []).flat();
		for (const {key, x, text} of runsOf(cells, cell => lookOf(cell).paper)) {
			papers.push(
				`<rect x="${x * width}" y="${y * height}" width="${text.length * width}" height="${height}" fill="${key}"/>`,
			);
		}
		// Each character is placed by itself, so that the picture holds in any font.
		for (const {key, x, text} of runsOf(cells, cell => lookOf(cell).pen)) {
			const letters = text.map((letter, offset) =>
				letter === ' ' ? '' : `<tspan x="${(x + offset) * width}">${escaped(letter)}</tspan>`,
			);
			if (letters.join('')) texts.push(`<text y="${y * height + 13}" ${key}>${letters.join('')}</text>`);
		}
	}
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${cols * width}" height="${rows * height}" viewBox="0 0 ${cols * width} ${rows * height}">
<g shape-rendering="crispEdges">${papers.join('')}</g>
<g font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="15">${texts.join('\n')}</g>
</svg>\n`;
}

async function capture(name: string, words: string[], steps: Step[], size = {columns: 80, rows: 24}): Promise<void> {
	const env = {PATH: process.env.PATH, TERM: 'xterm', LANG: 'C.UTF-8'};
	const pty = new Pty([process.execPath, 'dist/bin.cjs', ...words], {env, ...size});
	for (const [keys, text] of steps) await pty.press(...keys).shows(text);
	writeFileSync(`docs/pictures/${name}.svg`, svgOf(pty.terminal));
	pty.kill();
	await pty.status();
}

mkdirSync('docs/pictures', {recursive: true});
await capture(
	'menu',
	['--demo'],
	[
		[[], 'q quit'],
		[['3'], /Type to filter it\.\s+Enter/],
	],
);
const presets = ['--set=folder=/tmp/lantern', '--set=password=example', '--dry-run'];
const toReview: Step[] = [
	[[], 'Decline'],
	[['y', 'Enter', 'Enter', 'Enter', 'Enter', 'example', 'Enter'], /Ready to install.*Esc back/s],
];
await capture('installer', ['menus/installer/install.conf', ...presets], toReview, {columns: 80, rows: 21});
for (let scheme = 0; scheme < 10; scheme++) {
	await capture(`scheme-${scheme}`, ['menus/system.conf', `-c${scheme}`], [[[], 'q quit']], {columns: 44, rows: 16});
	const toBox: Step[] = [
		[[], 'q quit'],
		[['3', 'Enter'], 'Esc cancel'],
	];
	await capture(`scheme-${scheme}-box`, ['menus/system.conf', `-c${scheme}`], toBox, {columns: 44, rows: 16});
}
