import type {StepRow} from '../../../engine/page.js';
import {plainText} from '../../../text/sanitize.js';
import {fit, padded, truncate, widest, widthOf} from '../../../text/width.js';
import type {Canvas} from '../layout.js';

/** A wizard's steps with their answers so far, scrolled to the present one. */
export function sidebarLines(all: readonly StepRow[], width: number, height: number, canvas: Canvas): string[] {
	const {scheme, glyphs, say} = canvas;
	const {tones} = scheme;
	const rows = all.filter(({state}) => state !== 'skipped');
	const answered = rows.filter(({item}) => item.seed || ('input' in item && item.input));
	const titles = widest(
		answered.map(({title}) => title),
		width,
	);
	// Where long titles leave the answers no column of their own, those end at the edge.
	const hasColumn = titles + 12 <= width - 2;
	const place = rows.findIndex(({state}) => state === 'current');
	const first = Math.max(0, Math.min(place - Math.floor(height * 0.6), rows.length - height));
	const lines = rows.slice(first, first + height).map(({state, title, answer}) => {
		const whole = truncate(title, width - 2, glyphs.cut);
		if (state === 'current') return `${tones.accent(glyphs.pointer)} ${tones.active(plainText(whole))}`;
		if (state === 'ahead') return `  ${tones.dim(whole)}`;
		const short = truncate(answer, Math.max(10, width - 4 - widthOf(title)), glyphs.cut);
		const room = hasColumn ? titles : width - 4 - widthOf(short);
		const text = answer === '' ? whole : `${fit(title, room, glyphs.cut)}  ${tones.dim(short)}`;
		return `${tones.accent(glyphs.tick)} ${truncate(text, width - 2, glyphs.cut)}`;
	});
	const more = (arrow: string, count: number): string => tones.dim(`${arrow} ${say('more', {count: count + 1})}`);
	const below = rows.length - first - height;
	if (first > 0 && height > 4) lines[0] = more(glyphs.up, first);
	if (below > 0 && height > 4) lines[height - 1] = more(glyphs.down, below);
	return Array.from({length: height}, (_, row) => `${padded(lines[row] ?? '', width)} ${tones.dim(glyphs.vertical)}`);
}
