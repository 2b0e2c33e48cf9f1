import type {Page} from '../../../engine/page.js';
import {spaces} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import {type BoxContents, type BoxLayout, type Canvas, rowBudget} from '../layout.js';
import {type Frame, layOutFrame} from './frame.js';
import {sidebarLines} from './sidebar.js';

const widestProse = 76;
const tallestInline = 16;

/** The frame around a question. It depends on nothing of the question's, so that each stands in the same place. */
function frameFor(page: Page, canvas: Canvas): Frame {
	const {columns, rows} = canvas.size;
	const steps = page.step?.progress.rows() ?? [];
	const number = steps.findIndex(({state}) => state === 'current') + 1;
	const side = columns >= 80 && steps.length > 1 ? Math.min(Math.floor(columns * 0.36), 44) : 0;
	// The count stands in for the steps where they have no room.
	const note = side === 0 && steps.length > 1 && number > 0 ? canvas.say('step', {number, count: steps.length}) : '';
	const {lines, area} = layOutFrame(page, {least: Math.max(8, rows >> 1), wanted: 14, note}, canvas);
	const sidebar = side > 0 ? sidebarLines(steps, side, area.height, canvas) : [];
	for (const [row, line] of sidebar.entries()) lines[area.top + row] = spaces(area.left) + line;
	const indent = side > 0 ? side + 4 : columns >= 50 ? 2 : 0;
	return {lines, area: {...area, left: area.left + indent, width: area.width - indent}};
}

/** Inline, the caption and the earlier answers belong to the transcript. A mark hangs at the question's left. */
function inlineFrame({isBusy, isAlert}: BoxContents, {size: {columns, rows}, scheme: {tones}, glyphs}: Canvas): Frame {
	const left = isBusy || columns < 8 ? 0 : 2;
	const height = Math.max(1, Math.min(rows - 1, Math.max(tallestInline, rows - 8)));
	const lines = left > 0 ? [isAlert ? tones.error(glyphs.cross) : tones.active('?')] : [];
	return {lines, area: {left, top: 0, width: Math.max(1, columns - left - 1), height}};
}

/** Fits a question into the default look. When room is short, it loses its blank lines and then its help. */
export function layOutQuestion(contents: BoxContents, page: Page, canvas: Canvas): BoxLayout {
	const isInline = canvas.scheme.look === 'inline';
	const {lines: backdrop, area} = isInline ? inlineFrame(contents, canvas) : frameFor(page, canvas);
	const width = Math.min(area.width, Math.max(contents.width, widestProse));
	const prose = Math.min(width, widestProse);
	const heading = wrap(contents.heading, Math.max(1, prose - (contents.isAlert ? 2 : 0)), area.height);
	const refusal = wrap(contents.refusal ?? '', Math.max(1, prose - 2), 6);
	const help = wrap(contents.help ?? '', prose, 3);
	const bodyWanted = contents.heightAt(width);

	const take = rowBudget(area.height);
	let body = take(Math.min(1, bodyWanted));
	const buttons = take(contents.hasButtons ? 1 : 0);
	let [refusalRows, headingRows] = [take(Math.min(1, refusal.length)), take(Math.min(1, heading.length))];
	body += take(Math.min(4, bodyWanted) - body);
	refusalRows += take(refusal.length - refusalRows);
	headingRows += take(heading.length - headingRows);
	const title = take(contents.title ? 1 : 0);
	const helpRows = take(help.length);
	const spare = (wanted: boolean): number => take(Number(wanted), Math.min(6, bodyWanted) - body);
	const gap = spare(!isInline && headingRows > 0 && bodyWanted > 0);
	const aboveButtons = spare(!isInline && buttons > 0 && helpRows > 0 && headingRows === 0);
	const hasFootnote = take(bodyWanted > 4 || !isInline ? 1 : 0);
	body += take(bodyWanted - body);
	const footnote = isInline && buttons > 0 && body === bodyWanted ? 0 : hasFootnote;

	let next = area.top + title;
	const place = (rows: number): number => {
		next += rows;
		return next - rows;
	};
	const headingTop = place(headingRows);
	// Help stands right below what is asked, and a yes or no asks in its body.
	const helpAbove = headingRows > 0 ? place(helpRows + gap) : undefined;
	const bodyTop = place(body);
	const helpTop = helpAbove ?? place(helpRows);
	const [refusalTop, footnoteTop] = [place(refusalRows), place(Math.max(footnote, aboveButtons))];
	return {
		frame: area,
		hasFrame: false,
		backdrop,
		title: title > 0 ? contents.title : undefined,
		isAlert: contents.isAlert,
		left: area.left,
		width,
		heading: {top: headingTop, lines: heading.slice(0, headingRows)},
		body: {top: bodyTop, height: body},
		refusal: {top: refusalTop, lines: refusal.slice(0, refusalRows)},
		help: {top: helpTop, lines: help.slice(0, helpRows)},
		footnoteTop: footnote > 0 ? footnoteTop : undefined,
		buttonsTop: buttons > 0 ? next : undefined,
	};
}
