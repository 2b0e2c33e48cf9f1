import {widthOf} from '../../text/width.js';
import type {Glyphs} from '../looks/glyphs.js';

/** The captions that fit into `width` with a mark between them. The outer ones go first, and leave a cut mark. */
export function crumbsWithin(crumbs: readonly string[], width: number, {cut}: Glyphs): string[] {
	const from = (first: number): string[] => [...(first > 0 ? [cut] : []), ...crumbs.slice(first)];
	let first = 0;
	while (first < crumbs.length - 1 && widthOf(from(first).join(' > ')) > width) first++;
	return from(first);
}
