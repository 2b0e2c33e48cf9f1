// Draws a terminal emulator's screen as SVG, cell by cell.
import type {IBufferCell, Terminal} from '@xterm/headless';

/** A screen as one piece of SVG for each row, and how long it stays in an animation. */
export type Shot = {readonly rows: readonly string[]; readonly columns: number; readonly seconds: number};

type Run = {key: string; x: number; text: string[]};

const palette = ['#16181d', '#e0505a', '#23a566', '#c99a12', '#2250b4', '#b044b0', '#35b8d8', '#e8e8e8'];
const [width, height, margin] = [9, 17, 12];
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function lookOf(cell: IBufferCell): {paper: string; pen: string} {
	const own = cell.isFgRGB() ? `#${cell.getFgColor().toString(16).padStart(6, '0')}` : palette[cell.getFgColor()];
	const colors = [own ?? palette[7], palette[cell.getBgColor()] ?? palette[0]];
	const [ink, paper = ''] = cell.isInverse() ? colors.toReversed() : colors;
	const style = [
		cell.isBold() && 'font-weight="bold"',
		cell.isDim() && 'opacity=".58"',
		cell.isUnderline() && 'text-decoration="underline"',
	];
	return {paper, pen: [`fill="${ink}"`, ...style.filter(Boolean)].join(' ')};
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

function rowOf(cells: readonly IBufferCell[]): string {
	const papers = runsOf(cells, cell => lookOf(cell).paper)
		.filter(({key}) => key !== palette[0])
		.map(
			({key, x, text}) => `<rect x="${x * width}" width="${text.length * width}" height="${height}" fill="${key}"/>`,
		);
	// Each character has its own place, so that the picture holds in any font. Some viewers heed only the first place,
	// so a phrase keeps its spaces. A wider gap starts a new phrase, because SVG would fold it to one space.
	const texts = runsOf(cells, cell => lookOf(cell).pen).flatMap(({key, x, text}) => {
		const shape = text.map(letter => (letter === ' ' ? ' ' : 'x')).join('');
		return [...shape.matchAll(/x+(?: x+)*/g)].map(({0: phrase, index}) => {
			const letters = text.slice(index, index + phrase.length);
			const places = letters.map((_, offset) => (x + index + offset) * width);
			return `<text x="${places.join(' ')}" y="13" ${key}>${escaped(letters.join(''))}</text>`;
		});
	});
	return [...papers, ...texts].join('');
}

export function shotOf({buffer: {active}, cols, rows}: Terminal, seconds: number): Shot {
	const cellsOf = (y: number): IBufferCell[] =>
		Array.from({length: cols}, (_, x) => active.getLine(active.baseY + y)?.getCell(x) ?? []).flat();
	return {columns: cols, seconds, rows: Array.from({length: rows}, (_, y) => rowOf(cellsOf(y)))};
}

/** The CSS that shows each shot in its turn. Without animation, only the first one shows. */
function timelineOf(shots: readonly Shot[]): string {
	const total = shots.reduce((sum, {seconds}) => sum + seconds, 0);
	let time = 0;
	const rules = shots.map(({seconds}, index) => {
		const start = ((100 * time) / total).toFixed(2);
		time += seconds;
		const stops = `0%{opacity:0}${start}%{opacity:1}${((100 * time) / total).toFixed(2)}%{opacity:0}`;
		return `#s${index}{animation:s${index} ${total.toFixed(1)}s step-end infinite}@keyframes s${index}{${stops}}`;
	});
	return `<style>@media (prefers-reduced-motion:no-preference){\n${rules.join('\n')}}</style>\n`;
}

/** One shot as a still picture, or several as an animation. */
export function svgOf(shots: readonly Shot[]): string {
	const rows = [...new Set(shots.flatMap(shot => shot.rows))].filter(Boolean);
	const groups = shots.map((shot, index) => {
		const uses = shot.rows.map((row, y) => row && `<use href="#r${rows.indexOf(row)}" y="${y * height}"/>`);
		return `<g id="s${index}"${index > 0 ? ' opacity="0"' : ''}>${uses.join('')}</g>`;
	});
	const [wide, tall] = [
		(shots[0]?.columns ?? 0) * width + 2 * margin,
		(shots[0]?.rows.length ?? 0) * height + 2 * margin,
	];
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${wide}" height="${tall}" viewBox="0 0 ${wide} ${tall}">
${shots.length > 1 ? timelineOf(shots) : ''}<defs>${rows.map((row, index) => `<g id="r${index}">${row}</g>`).join('\n')}</defs>
<rect width="${wide}" height="${tall}" rx="8" fill="${palette[0]}"/>
<g transform="translate(${margin} ${margin})" shape-rendering="crispEdges" font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="15">
${groups.join('\n')}</g>
</svg>\n`;
}
