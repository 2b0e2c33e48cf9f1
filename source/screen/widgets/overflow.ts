import type {ScreenServices} from '../context.js';

/** How many of a list's rows lie above and below the visible ones. */
export type Unseen = readonly [above: number, below: number];

export const unseenRows = (first: number, height: number, count: number): Unseen => [first, count - first - height];

/** Says how much lies above and below; each is empty if nothing does. */
export function overflowLabels([above, below]: Unseen, {glyphs, say}: ScreenServices): [string, string] {
	const label = (arrow: string, count: number): string => (count > 0 ? `${arrow} ${say('more', {count})}` : '');
	return [label(glyphs.up, above), label(glyphs.down, below)];
}

/** Both labels on one line. */
export const overflowNote = (unseen: Unseen, screen: ScreenServices): string =>
	overflowLabels(unseen, screen).join('  ').trim();
