import fc from 'fast-check';
import stringWidth from 'string-width';
import {expect, test} from 'vitest';
import {graphemes, isNarrow, truncate, widthOf} from '../../source/text/width.js';
import {seeded} from '../support/seeded.js';

const text = fc
	.array(fc.constantFrom('a', '日', '🚀', '👨‍👩‍👧', 'e\u0301', '🇸🇪'), {size: 'large', maxLength: 300})
	.map(parts => parts.join(''));

test('every character of the fast path is one cell wide', () => {
	const all = Array.from({length: 0x10000}, (_, code) => String.fromCharCode(code));
	expect(all.filter(character => isNarrow(character) && stringWidth(character) !== 1)).toEqual([]);
});

test('segmenting in slices finds the same graphemes as segmenting at once', () => {
	const segmenter = new Intl.Segmenter();
	const property = fc.property(text, line => {
		expect(graphemes(line)).toEqual([...segmenter.segment(line)].map(({segment}) => segment));
	});
	fc.assert(property, seeded(100));
});

test('a cut line fits, and says that it was cut', () => {
	const property = fc.property(text, fc.integer({min: 2, max: 60}), (line, width) => {
		const cut = truncate(line, width, '…');
		expect(stringWidth(cut)).toBeLessThanOrEqual(width);
		expect(cut.endsWith('…')).toBe(widthOf(line) > width);
	});
	fc.assert(property, seeded(100));
});
