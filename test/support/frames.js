import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import unicode11 from '@xterm/addon-unicode11';
import {Pty} from '../../scripts/support/pty.ts';

const cache = fileURLToPath(new URL('../../node_modules/.cache', import.meta.url));
const colors = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** What moves by itself, and the still text of the same width that stands in for it. */
const moving = [
	[/[◐◓◑◒|/\\-](?= Working)/g, () => '@'],
	[/\b\d:\d\d\b/g, () => '0:00'],
	[/\b\d+(?:\.\d)? ?s\b/g, time => ' '.repeat(time.length)],
];

const stilled = text => moving.reduce((result, [pattern, still]) => result.replace(pattern, still), text);

/** A row's characters. The second half of a wide one is left out. */
function cellsOf({terminal}, row) {
	const line = terminal.buffer.active.getLine(terminal.buffer.active.baseY + row);
	const cells = Array.from({length: terminal.cols}, (_, column) => ({column, cell: line.getCell(column)}));
	return cells.filter(({cell}) => cell.getWidth() > 0);
}

const colorName = (isDefault, number) => (isDefault ? 'default' : (colors[number] ?? number));
const attributesOf = (cell, names) => names.filter(name => cell[`is${name}`]()).map(name => name.toLowerCase());

/** `ground` is what shows even on a blank cell, and `ink` what shows only on a character. */
function styleOf(cell) {
	const [front, back] = [
		colorName(cell.isFgDefault(), cell.getFgColor()),
		colorName(cell.isBgDefault(), cell.getBgColor()),
	];
	const [ink, ground] = cell.isInverse() ? [back, front] : [front, back];
	return {
		ink: [...attributesOf(cell, ['Bold', 'Dim', 'Italic', 'Blink', 'Invisible', 'Strikethrough']), ink].join(' '),
		ground: [`on ${ground}`, ...attributesOf(cell, ['Inverse', 'Underline'])].join(' '),
	};
}

/** Each column at which a row's style changes, with the new style. A blank cell has no ink to change. */
function stylesOf(cells, text) {
	const characters = [...text];
	const runs = [];
	for (const [index, {column, cell}] of cells.entries()) {
		const {ink, ground} = styleOf(cell);
		if (runs.at(-1)?.ground !== ground) runs.push({column, ground});
		if (characters[index] === ' ') continue;
		runs.at(-1).ink ??= ink;
		if (runs.at(-1).ink !== ink) runs.push({column, ground, ink});
	}
	return runs
		.map(({column, ink, ground}) => [column, ink, ground].filter(part => part !== undefined).join(' '))
		.join(', ');
}

/** The screen as text: its rows, and then the styles of each range of rows, both counted from 0. */
export function frameOf(pty) {
	const rows = [];
	const ranges = [];
	for (let row = 0; row < pty.terminal.rows; row++) {
		const cells = cellsOf(pty, row);
		const text = stilled(cells.map(({cell}) => cell.getChars() || ' ').join(''));
		const styles = stylesOf(cells, text);
		rows.push(`|${text}`.trimEnd());
		if (ranges.at(-1)?.styles === styles) ranges.at(-1).last = row;
		else ranges.push({first: row, styles});
	}
	return [...rows, ...ranges.map(({first, last, styles}) => `${first}${last ? `-${last}` : ''}: ${styles}`)].join('\n');
}

/** A file of frames, each under its scene's name. */
export const formatFrames = frames => [...frames].map(([name, frame]) => `== ${name}\n${frame}\n`).join('\n');

export const parseFrames = text =>
	new Map(
		text
			.split(/^== /m)
			.slice(1)
			.map(part => part.trimEnd().split(/\n(.*)/s, 2)),
	);

/** Plays a visit of the tour on the program `bin`. After each scene's keys it awaits `onScene(pty, scene)`. */
export async function playVisit(bin, visit, {flags, env, columns, rows}, onScene) {
	const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'inkmenu-tour-')));
	for (const [name, contents] of Object.entries(visit.files)) {
		mkdirSync(dirname(join(folder, name)), {recursive: true});
		writeFileSync(join(folder, name), contents);
	}
	const pty = new Pty([process.execPath, bin, 'm.conf', ...flags, ...(visit.flags ?? [])], {
		cwd: folder,
		env: {PATH: process.env.PATH, HOME: folder, XDG_CACHE_HOME: cache, TERM: 'xterm-256color', LANG: 'C.UTF-8', ...env},
		columns,
		rows,
	});
	// Without this, the emulator takes an emoji for one cell wide.
	pty.terminal.loadAddon(new unicode11.Unicode11Addon());
	pty.terminal.unicode.activeVersion = '11';
	try {
		for (const scene of visit.scenes) {
			if (scene.removes) rmSync(join(folder, scene.removes));
			if (scene.keys) pty.press(...scene.keys);
			await onScene(pty, scene);
		}
	} finally {
		pty.kill();
		rmSync(folder, {recursive: true, force: true, maxRetries: 5});
	}
}

/** For recording, where no frame is known to wait for: waits until the screen has stood still for a while. */
export async function settledFrame(pty) {
	for (let frame; ; ) {
		const before = frame;
		frame = frameOf(pty);
		if (frame === before) return frame;
		await new Promise(resolve => setTimeout(resolve, 300));
	}
}
