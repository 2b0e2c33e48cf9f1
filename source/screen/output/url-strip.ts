import {rowsOfUrl} from '../../text/output/urls.js';
import {plainText} from '../../text/sanitize.js';
import type {Size} from '../../text/width.js';

/** The rows that the frame keeps when there are several URLs, and when there is a single long one. */
const [keptRows, leastRows] = [9, 3];

/**
 * The rows below a frame for the URLs that it does not show whole. A terminal copies a long line in one piece only if
 * it has wrapped that line itself, from edge to edge, so no box can hold it.
 */
export class UrlStrip {
	/** The URLs that the components want shown. */
	readonly wanted = new Set<readonly string[]>();
	/** The strip's height. It only grows until `reset`, since less room can change which URLs the frame shows. */
	rows = 0;

	reset(): void {
		this.rows = 0;
	}

	/** The URLs to show below `frame`, as many as fit on the screen. */
	fill(frame: string, {columns, rows}: Size): string[] {
		const all = new Set([...this.wanted].flat());
		const visible = all.size > 0 ? plainText(frame) : '';
		const shown: string[] = [];
		let taken = 0;
		for (const url of all) {
			const total = taken + rowsOfUrl(url, columns);
			if (visible.includes(url) || total > rows - (taken === 0 ? leastRows : keptRows)) continue;
			shown.push(url);
			taken = total;
		}
		this.rows = Math.max(this.rows, taken);
		return shown;
	}
}
