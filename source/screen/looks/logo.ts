import type {Page} from '../../engine/page.js';
import {abilitiesOf} from '../../system/abilities.js';
import {type Size, widest} from '../../text/width.js';
import {linesOf} from '../../text/wrap.js';

/** The lines of the menu's logo, if they fit into `room` whole and the terminal can show them. A submenu has none. */
export function logoOf({menu, block, display, variables}: Page, room: Size): string[] {
	if (!menu.logo || block?.kind === 'menu') return [];
	// A drawing is full of backslashes, so `\n` is no line break here.
	const lines = linesOf(
		menu.logo
			.split('\n', 100)
			.map(line => display.line(line))
			.join('\n'),
	);
	if (abilitiesOf(variables.inherited).characters === 'ascii' && /[^\0-\x7f]/.test(lines.join())) return [];
	return lines.length <= room.rows && widest(lines, room.columns + 1) <= room.columns ? lines : [];
}
