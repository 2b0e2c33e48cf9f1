import type {Page} from '../../../engine/page.js';
import {padded, spaces, truncate, widthOf} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import {type Area, type Canvas, rowBudget} from '../layout.js';
import {logoOf} from '../logo.js';

/** The lines that stand around a list or a question, from the top of the screen, and the area that they leave. */
export type Frame = {readonly lines: string[]; readonly area: Area};

/** The caption, and the way to the open submenu. When room is short, the outer ones go. */
export function breadcrumbOf(page: Page, width: number, {scheme: {tones}, glyphs, say}: Canvas): string {
	const badge = page.settings.isDryRun ? `  \x1b[7m${tones.accent(` ${say('dry-run')} `)}\x1b[27m` : '';
	const room = width - widthOf(badge);
	const crumbs = page.breadcrumb.filter((crumb, index, all) => crumb !== '' && crumb !== all[index - 1]);
	const join = (first: number): string =>
		[...(first > 0 ? [glyphs.cut] : []), ...crumbs.slice(first).map(crumb => tones.strong(crumb))].join(
			tones.dim(` ${glyphs.more} `),
		);
	let first = 0;
	while (first < crumbs.length - 1 && widthOf(join(first)) > room) first++;
	return truncate(truncate(join(first), Math.max(0, room), glyphs.cut) + badge, width, '');
}

/** A page's `text` or `aftertext`. */
export function proseLines(text: string, wanted: number, {size: {columns, rows}}: Canvas): string[] {
	const indent = Math.min(wanted, columns >> 1);
	return wrap(text.trimEnd(), Math.max(1, Math.min(columns - indent - 1, 120)), rows).map(
		line => spaces(indent) + line,
	);
}

type Needs = {
	/** The rows that the area should have before the texts get any, and before the logo does. */
	readonly least: number;
	readonly wanted: number;
	/** Stands at the right of the caption. */
	readonly note?: string;
};

/** Fits the caption, the logo and the texts around an area. Blank lines go first when room is short. */
export function layOutFrame(page: Page, {least, wanted, note = ''}: Needs, canvas: Canvas): Frame {
	const {size, scheme, glyphs} = canvas;
	const {columns, rows} = size;
	const isInline = scheme.look === 'inline';
	const margin = isInline ? 0 : 1;
	const text = proseLines(page.text, page.menu.textIndent + margin, canvas);
	const afterText = proseLines(page.afterText, page.menu.afterTextIndent + margin, canvas);

	const take = rowBudget(rows - (rows > 1 ? 2 : 1));
	const caption = take(1, rows < 6 ? 2 : 0);
	const kept = 1 + take(least - 1);
	const textRows = take(text.length, Math.min(afterText.length, 1));
	const afterRows = take(afterText.length);
	const rule = take(caption && margin, Math.min(wanted - kept, 2));
	const roomy = (count: number): number => take(count, Math.min(wanted, 11) - kept);
	const [belowText, aboveHints, aboveAfter] = [roomy(Math.sign(textRows)), roomy(margin), roomy(Math.sign(afterRows))];
	const gap = roomy(rule);
	const free = take(rows);
	const logo = logoOf(page, {columns: columns - 4, rows: free + kept - Math.min(wanted, 14) - 1});
	const height = kept + free - (logo.length && logo.length + 1);

	const shownNote = !isInline && widthOf(note) * 2 < columns ? note : '';
	const room = columns - 2 - margin - (shownNote ? widthOf(shownNote) + 1 : 0);
	const title = breadcrumbOf(page, Math.max(1, room), canvas);
	const blanks = (count: number): string[] => new Array<string>(count).fill('');
	const above = [
		...(caption
			? [isInline ? `  ${title}` : ` ${padded(title, room + 1)}${shownNote && ` ${scheme.tones.dim(shownNote)}`}`]
			: []),
		...(rule ? [` ${scheme.tones.dim(glyphs.horizontal.repeat(Math.max(0, columns - 2)))}`] : []),
		...blanks(gap),
		...logo.map(line => spaces(2 + margin) + scheme.tones.accent(line)),
		...blanks(Math.sign(logo.length)),
		...text.slice(0, textRows),
		...blanks(belowText),
	];
	// Inline, the area is only as tall as it needs to be.
	const used = isInline ? Math.min(height, wanted) : height;
	const lines = [...above, ...blanks(used + aboveAfter), ...afterText.slice(0, afterRows), ...blanks(aboveHints)];
	const left = columns >= 20 ? margin : 0;
	return {lines, area: {left, top: above.length, width: Math.max(1, columns - left - 1), height: used}};
}
