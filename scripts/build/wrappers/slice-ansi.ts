import real from 'slice-ansi';
import {isNarrow} from '../../../source/text/width.js';
import {remembered} from './remembered.js';

const slicesOf = remembered(() => new Map<string, string>());
const isColumn = (column: number): boolean => Number.isInteger(column) && column >= 0;

/** slice-ansi, which Ink calls on every frame for each line of a box that hides its overflow. */
export default function sliceAnsi(text: string, start: number, end?: number): string {
	if (isNarrow(text) && isColumn(start) && isColumn(end ?? 0)) return text.slice(start, end);
	const slices = slicesOf(text);
	const key = `${start} ${end}`;
	const slice = slices.get(key) ?? real(text, start, end);
	if (slices.size < 8) slices.set(key, slice);
	return slice;
}
