import {type DOMElement, measureElement} from 'ink';
import {type RefObject, useLayoutEffect, useRef, useState} from 'react';
import type {Key} from '../../text/keys.js';
import type {Point} from '../context.js';
import {useScreen} from './use-screen.js';

export type BoxRef = RefObject<DOMElement | null>;

/** The cells that flexbox gave to the box with this `ref`. */
export type Room = {
	readonly ref: BoxRef;
	readonly width: number;
	readonly height: number;
	/** The row of the box that a click hit; undefined for any other key. */
	readonly clickedRow: (key: Key) => number | undefined;
};

/** Where a box's corner is on a screen of `rows` rows. An overlay is laid out one screen further down. */
export function cornerOf(box: DOMElement | null, rows: number): Point {
	let [column, row] = [0, 0];
	for (let node = box ?? undefined; node; node = node.parentNode) {
		column += node.yogaNode?.getComputedLeft() ?? 0;
		row += node.yogaNode?.getComputedTop() ?? 0;
	}
	return {column, row: row % rows};
}

/** The row of a box that a click hit. */
export function clickedRowOf(box: DOMElement | null, {name, x = -1, y = -1}: Key, rows: number): number | undefined {
	if (name !== 'click' || !box) return undefined;
	const {column, row} = cornerOf(box, rows);
	const {width, height} = measureElement(box);
	return x >= column && x < column + width && y >= row && y < row + height ? y - row : undefined;
}

/**
 * Measures a box after each render, for a list or text that draws only what fits. A wrong `firstHeight` costs one more
 * render, and is never painted. With `watches: 'height'`, the width is not kept up to date.
 */
export function useRoom(firstHeight = 1, watches: 'height' | 'both' = 'both'): Room {
	const {size} = useScreen();
	const ref = useRef<DOMElement>(null);
	const [known, setKnown] = useState({width: size.columns, height: Math.max(0, firstHeight)});
	useLayoutEffect(() => {
		if (!ref.current) return;
		const {width, height} = measureElement(ref.current);
		const now = {width: Math.max(1, width), height};
		if (height !== known.height || (watches === 'both' && now.width !== known.width)) setKnown(now);
	});
	return {...known, ref, clickedRow: key => clickedRowOf(ref.current, key, size.rows)};
}
