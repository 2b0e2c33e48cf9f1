import {createContext} from 'react';
import {isNumbered, type Page} from '../../../engine/page.js';
import {hasValue, isBlock, isMark} from '../../../menufile/items.js';
import {widthOf} from '../../../text/width.js';
import {labelOf} from '../../menu/labels.js';

/** The widths that line up the rows of a menu. A row is: pointer, bullet, label, value, and a blank. */
export type ListColumns = {
	readonly row: number;
	/** The widest that a separator may be. */
	readonly block: number;
	readonly bullet: number;
	/** The width of the labels that have a value beside them. */
	readonly label: number;
};

export const ColumnsContext = createContext<ListColumns>({row: 0, block: 0, bullet: 0, label: 0});

const pointerWidth = 2;
const widestValue = 36;
/** The least room between a label and its value, where a row of dots goes. */
export const leaderWidth = 4;

export function measureList(page: Page, columns: number): ListColumns {
	const most = {bullet: 0, label: 0, valuedLabel: 0, value: 0, separator: 0};
	let numbered = 0;
	page.items.forEach(item => {
		const width = widthOf(labelOf(page, item));
		if (item.kind === 'separator') {
			most.separator = Math.max(most.separator, width);
			return;
		}
		if (isNumbered(item)) numbered++;
		else most.bullet = Math.max(most.bullet, widthOf(page.display.line(item.bullet ?? '')));
		if (isMark(item)) most.bullet = Math.max(most.bullet, 3);
		most.label = Math.max(most.label, isBlock(item) ? width + 2 : width);
		if (!hasValue(item)) return;
		most.valuedLabel = Math.max(most.valuedLabel, width);
		most.value = Math.max(most.value, widthOf(page.display.value(item)), 8);
	});
	const bullet = Math.min(Math.max(most.bullet, numbered > 0 ? `${numbered}.`.length : 0), Math.floor(columns / 3));
	const fixed = pointerWidth + bullet + Math.sign(bullet) + 1;
	// Values start beyond the other labels too, unless that would leave a long gap.
	const valuedLabel = Math.max(most.valuedLabel, Math.min(most.label - leaderWidth, most.valuedLabel + 8));
	const valued = most.value > 0 ? valuedLabel + leaderWidth + Math.min(most.value, widestValue) : 0;
	const row = Math.min(columns, fixed + Math.max(most.label, valued));
	const block = Math.min(columns, Math.max(row, pointerWidth + most.separator));
	const room = row - fixed - leaderWidth;
	const label = Math.min(valuedLabel, Math.max(room - Math.min(most.value, 12), (room + leaderWidth) >> 1));
	return {row, block, bullet, label};
}
