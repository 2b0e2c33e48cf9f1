import {useState} from 'react';
import {wrapLine} from '../../text/wrap.js';

/** A line of a text, and one of the rows that it wraps to. */
type Position = {readonly line: number; readonly row: number};

export type Scroll = {
	readonly rows: readonly string[];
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

/** A window on a text of any length: only the lines near it are ever wrapped. */
export function useScroll(lines: readonly string[], width: number, height: number, startsAtEnd = false): Scroll {
	const [wanted, setWanted] = useState<Position>({line: startsAtEnd ? lines.length : 0, row: 0});
	const rowsOf = (line: number): string[] => wrapLine(lines[line] ?? '', width);

	function moved(from: Position, distance: number): Position {
		let {line} = from;
		let row = from.row + distance;
		while (row < 0 && line > 0) row += rowsOf(--line).length;
		while (line < lines.length && row >= rowsOf(line).length) row -= rowsOf(line++).length;
		return {line, row: Math.max(0, row)};
	}

	const last = moved({line: lines.length, row: 0}, -height);
	const asked = moved(wanted, 0);
	const isAtEnd = asked.line > last.line || (asked.line === last.line && asked.row >= last.row);
	const top = isAtEnd ? last : asked;
	const rows: string[] = [];
	let line = top.line;
	while (line < lines.length && rows.length < top.row + height) rows.push(...rowsOf(line++));

	return {
		rows: rows.slice(top.row, top.row + height),
		lines: lines.slice(top.line, line),
		first: top.line,
		scrollTo: (to, isWanted) => setWanted({line: to, row: Math.max(0, rowsOf(to).findIndex(isWanted))}),
		isAtStart: top.line === 0 && top.row === 0,
		isAtEnd,
		percent: isAtEnd ? 100 : Math.min(99, Math.floor((line / lines.length) * 100)),
		scrollBy(distance) {
			if (Number.isFinite(distance)) setWanted(moved(top, distance));
			else setWanted({line: distance < 0 ? 0 : lines.length, row: 0});
		},
	};
}
