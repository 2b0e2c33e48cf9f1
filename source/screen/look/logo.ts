import type {Page} from '../../engine/page.js';
import {type Size, widest} from '../../text/width.js';
import {linesOf} from '../../text/wrap.js';

/** The lines of the menu's logo, if they fit into `room` whole. A submenu has none. */
export function logoOf({menu, block, display}: Page, room: Size): string[] {
	if (!menu.logo || block?.kind === 'menu') return [];
	// A drawing is full of backslashes, so `\n` is no line break here.
	const lines = linesOf(
		menu.logo
			.split('\n', 100)
			.map(line => display.line(line))
			.join('\n'),
	);
	return lines.length <= room.rows && widest(lines, room.columns + 1) <= room.columns ? lines : [];
}
