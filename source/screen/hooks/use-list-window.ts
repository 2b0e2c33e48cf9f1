import {useRef} from 'react';
import type {Key} from '../../text/keys.js';

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

/** How far a key moves in a list; undefined for any other key. */
export function distanceOf({name}: Key, pageSize: number): number | undefined {
	switch (name) {
		case 'up':
		case 'ctrl-p':
		case 'wheel-up':
			return -1;
		case 'down':
		case 'ctrl-n':
		case 'wheel-down':
			return 1;
		case 'page-up':
			return -Math.max(1, pageSize);
		case 'page-down':
			return Math.max(1, pageSize);
		case 'home':
			return Number.NEGATIVE_INFINITY;
		case 'end':
			return Number.POSITIVE_INFINITY;
		default:
			return undefined;
	}
}

/** The nearest row that the cursor can stand on, looking first in `direction`; -1 if there is none. */
export function nearestOpen<Entry>(
	rows: readonly Entry[],
	from: number,
	direction: number,
	isOpen: (row: Entry) => boolean,
): number {
	for (const step of [direction, -direction]) {
		for (let index = clamp(from, 0, rows.length - 1); index >= 0 && index < rows.length; index += step) {
			if (isOpen(rows[index] as Entry)) return index;
		}
	}
	return -1;
}

/**
 * The rows to keep in view: the cursor's, the headings above it, and any at the list's end, which the cursor cannot
 * reach.
 */
export function rowsToReveal<Entry>(
	rows: readonly Entry[],
	cursor: number,
	isOpen: (row: Entry) => boolean,
): [number, number] {
	let [first, last] = [cursor, cursor];
	while (first > 0 && !isOpen(rows[first - 1] as Entry)) first--;
	while (last < rows.length - 1 && !isOpen(rows[last + 1] as Entry)) last++;
	return [first, last === rows.length - 1 ? last : cursor];
}

/** The first visible row of a list. It moves no further than it must to show the rows from `first` to `last`. */
export function useListWindow(count: number, height: number, cursor: number, [first, last] = [cursor, cursor]): number {
	// Each render starts from the position before the last move, so that a render with a guessed height has no lasting
	// effect.
	const memory = useRef({cursor, start: 0, top: 0});
	const start = memory.current.cursor === cursor ? memory.current.start : memory.current.top;
	const wanted = clamp(start, Math.min(first, last - height + 1), first);
	const top = clamp(clamp(wanted, cursor - height + 1, cursor), 0, count - height);
	memory.current = {cursor, start, top};
	return top;
}
