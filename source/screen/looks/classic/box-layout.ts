import type {Size} from '../../../text/width.js';
import {spaces, widest, widthOf} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import type {DialogProps} from '../look.js';
import {rowBudget} from './row-budget.js';

/** What a box shows of each of its parts, and the blank cells around them. */
export type BoxLayout = {
	readonly hasFrame: boolean;
	/** The width inside the frame. */
	readonly width: number;
	/** The size with the frame. */
	readonly outer: Size;
	readonly paddingX: number;
	readonly paddingY: number;
	readonly gap: number;
	readonly heading: readonly string[];
	readonly body: number;
	readonly refusal: readonly string[];
	readonly help: readonly string[];
	readonly hasButtons: boolean;
};

const widestProse = 64;
/** The room in the frame's top for the step count, before the title. */
const stepWidth = 16;

/** Fits a box on the screen. On a tiny one, it loses its blank lines, then its help, then its frame. */
export function layOutBox(contents: DialogProps, {columns, rows}: Size): BoxLayout {
	const hasFrame = columns >= 12 && rows >= 7;
	const side = hasFrame ? (columns >= 44 ? 3 : 2) : 0;
	const headingInset = contents.isAlert ? 2 : 0;
	const prose = [
		(contents.heading ?? '') + spaces(headingInset),
		contents.help ?? '',
		`${contents.refusal ?? ''}  `,
	].flatMap(text => text.split('\n', rows));
	const wanted = Math.max(
		contents.body.width,
		widest(prose, widestProse),
		36,
		widthOf(contents.title ?? '') + stepWidth,
	);
	const width = Math.max(1, Math.min(wanted, columns - 2 * side - (columns >= 40 ? 4 : 0)));
	const heading = wrap(contents.heading ?? '', Math.max(1, width - headingInset), rows);
	const refusal = wrap(contents.refusal ?? '', Math.max(1, width - 2), 6);
	const help = wrap(contents.help ?? '', width, 3);
	const bodyWanted = contents.body.height;

	const bars = rows >= 9 ? 2 : Number(rows >= 4);
	const take = rowBudget(rows - bars - (hasFrame ? 2 : 0));
	let body = take(Math.min(1, bodyWanted));
	const buttons = take(contents.buttons ? 1 : 0);
	let refusalRows = take(Math.min(1, refusal.length));
	let headingRows = take(Math.min(1, heading.length));
	body += take(Math.min(4, bodyWanted) - body);
	refusalRows += take(refusal.length - refusalRows);
	headingRows += take(heading.length - headingRows);
	const helpRows = take(help.length);
	const sections = [headingRows, body, refusalRows, helpRows, buttons];
	const gapsWanted = sections.filter(height => height > 0).length - 1;
	const keep = Math.min(8, bodyWanted) - body;
	const gap = Number(take(gapsWanted, keep) === gapsWanted);
	const padding = Number(hasFrame && take(2, keep) === 2);
	body += take(bodyWanted - body, bodyWanted > 10 && rows >= 20 ? 2 : 0);
	sections[1] = body;

	const edge = Number(hasFrame) + padding;
	const height = sections.reduce((sum, each) => sum + each) + gap * Math.max(0, gapsWanted) + 2 * edge;
	return {
		hasFrame,
		width,
		outer: {columns: width + 2 * side, rows: height},
		paddingX: side - Number(hasFrame),
		paddingY: padding,
		gap,
		heading: heading.slice(0, headingRows),
		body,
		refusal: refusal.slice(0, refusalRows),
		help: help.slice(0, helpRows),
		hasButtons: buttons > 0,
	};
}
