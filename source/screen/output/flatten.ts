import type {Size} from '../../text/width.js';
import {blankCells, draw, textOfCells} from './cells.js';

/**
 * Makes one screen of a frame that is two screens tall, by drawing the second over the first. Blanks without a colour
 * at either end of a row let the first show through. Ink could overlap them itself, but garbles wide characters there.
 */
export function flatten(frame: string, {columns, rows}: Size): string {
	const lines = frame.split('\n');
	const flat = lines.slice(0, rows).map((line, row) => {
		const above = lines[rows + row];
		if (!above) return line;
		const cells = blankCells(columns);
		const start = above.search(/[^ ]/);
		draw(cells, 0, line);
		draw(cells, start, above.slice(start));
		return textOfCells(cells);
	});
	return flat.join('\n');
}
