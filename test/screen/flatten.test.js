import {expect, test} from 'vitest';
import {blankCells, draw} from '../../source/screen/output/cells.js';
import {flatten} from '../../source/screen/output/flatten.js';
import {plainText} from '../../source/text/sanitize.js';

const over = (below, above) => flatten(`${below}\n${above}`, {columns: 6, rows: 1});

function cellsOf(line) {
	const cells = blankCells(6);
	draw(cells, 0, line);
	return cells;
}

test('a frame of one screen stays as it is', () => {
	const frame = '\x1b[31mab\x1b[39m\n日本';
	expect(flatten(frame, {columns: 6, rows: 2})).toBe(frame);
});

test('each row of the second screen covers its own row of the first', () => {
	expect(flatten('aaa\nbbb\nccc\n\n X\n', {columns: 3, rows: 3})).toBe('aaa\nbXb\nccc');
});

test.for([
	['blanks at the ends show what is below', 'abcdef', '  XY', 'abXYef'],
	['blanks in the middle cover it', 'abcdef', ' X  Y', 'aX  Yf'],
	['coloured blanks cover it', 'abcdef', ' \x1b[44m  \x1b[49m', 'a  def'],
	['a short row is filled up', 'a', '   X', 'a  X  '],
	['half a covered wide character is a blank', '日本語', ' XY', ' XY 語'],
	['a wide character covers two cells', 'abcdef', ' 日', 'a日def'],
	['a wide character does not cross the edge', 'abcdef', '     日', 'abcde '],
])('%s', ([, below, above, flat]) => {
	expect(plainText(over(below, above))).toBe(flat);
});

test('both screens keep their own colours', () => {
	expect(cellsOf(over('\x1b[31mabcdef\x1b[39m', '  \x1b[44mX\x1b[49mY'))).toEqual(
		cellsOf('\x1b[31mab\x1b[0;44mX\x1b[0mY\x1b[31mef'),
	);
});
