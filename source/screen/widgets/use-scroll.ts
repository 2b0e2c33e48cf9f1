import {useRef, useState} from 'react';
import type {Snapshot} from '../../text/output/live-text.js';
import {widthOf} from '../../text/width.js';
import {linesOf, wrapLine} from '../../text/wrap.js';

/** A line of a text, and one of the rows that it wraps to. */
type Position = {readonly line: number; readonly row: number};

/** A row on the screen. One that `isContinued` goes on with the line above it. */
export type WrappedRow = {readonly text: string; readonly isContinued: boolean};

export type Scroll = {
	readonly rows: readonly WrappedRow[];
	/** The whole lines that those rows are from. */
	readonly lines: readonly string[];
	/** The index of the first of those lines. */
	readonly first: number;
	readonly isAtStart: boolean;
	readonly isAtEnd: boolean;
	/** How far down the text the last visible row is, from 0 to 100. */
	readonly percent: number;
	readonly scrollBy: (distance: number) => void;
	/** Scrolls to a line, and within it to the first row that `isWanted`. */
	readonly scrollTo: (line: number, isWanted: (row: string) => boolean) => void;
};

/** The cells for the text, and how many of them a line that wraps leaves free for a mark. */
type Area = {readonly width: number; readonly height: number; readonly markWidth: number};

const top: Position = {line: 0, row: 0};

/** A line's rows. Each repeats the colours that are still on. */
export function wrapWithMark(line: string, {width, markWidth}: Omit<Area, 'height'>): string[] {
	if (widthOf(line) <= width) return [line];
	return linesOf(wrapLine(line, width - markWidth).join('\n'));
}

/** A window on a text of any length: only the lines near it are ever wrapped. At the end, it follows a text that grows. */
export function useScroll({lines, dropped, opensAt}: Snapshot, area: Area): Scroll {
	const {width, height} = area;
	// The wanted position counts dropped lines too, so that it stays on its line while older lines are dropped.
	const [wanted = opensAt === 'end' ? 'end' : top, setWanted] = useState<Position | 'end'>();
	const wrapped = useRef({width, rows: new Map<string, string[]>()});
	if (wrapped.current.width !== width || wrapped.current.rows.size > 500) wrapped.current = {width, rows: new Map()};

	function rowsOf(index: number): string[] {
		const line = lines[index] ?? '';
		const rows = wrapped.current.rows.get(line) ?? wrapWithMark(line, area);
		if (rows.length > 1) wrapped.current.rows.set(line, rows);
		return rows;
	}

	function moved(from: Position, distance: number): Position {
		let {line} = from;
		let row = from.row + distance;
		while (row < 0 && line > 0) row += rowsOf(--line).length;
		while (line < lines.length && row >= rowsOf(line).length) row -= rowsOf(line++).length;
		return {line, row: Math.max(0, row)};
	}

	const last = moved({line: lines.length, row: 0}, -height);
	const reachesEnd = ({line, row}: Position): boolean => line > last.line || (line === last.line && row >= last.row);
	const stayAt = ({line, row}: Position): void => setWanted({line: line + dropped, row});
	const asked =
		wanted === 'end' ? last : wanted.line < dropped ? top : moved({...wanted, line: wanted.line - dropped}, 0);
	const isAtEnd = reachesEnd(asked);
	const start = isAtEnd ? last : asked;
	const rows: WrappedRow[] = [];
	let line = start.line;
	while (line < lines.length && rows.length < start.row + height)
		rows.push(...rowsOf(line++).map((text, row) => ({text, isContinued: row > 0})));

	return {
		rows: rows.slice(start.row, start.row + height),
		lines: lines.slice(start.line, line),
		first: start.line,
		scrollTo: (to, isWanted) => stayAt({line: to, row: Math.max(0, rowsOf(to).findIndex(isWanted))}),
		isAtStart: start.line === 0 && start.row === 0,
		isAtEnd,
		percent: isAtEnd ? 100 : Math.min(99, Math.floor((line / lines.length) * 100)),
		scrollBy(distance) {
			if (distance === 0) return;
			const to = Number.isFinite(distance) ? moved(start, distance) : distance < 0 ? top : last;
			if (reachesEnd(to) && distance !== Number.NEGATIVE_INFINITY) setWanted('end');
			else stayAt(to);
		},
	};
}
