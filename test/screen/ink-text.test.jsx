import {Box, Text} from 'ink';
import {cleanup, render} from 'ink-testing-library';
import {afterEach, expect, test} from 'vitest';
import {glyphSets} from '../../source/screen/looks/glyphs.js';
import {fromInk, toInk} from '../../source/screen/widgets/ink-text.js';

afterEach(cleanup);

const {unicode, ascii} = glyphSets;
const codes = (...parameters) => parameters.map(each => `\x1b[${each}m`).join('');

function throughInk(text, glyphs, width = 20) {
	const {lastFrame} = render(
		<Box width={width}>
			<Text wrap="truncate">{toInk(text, glyphs)}</Text>
		</Box>,
	);
	return fromInk(lastFrame(), glyphs);
}

test.for([
	['1;31', ['1', '31']],
	['01;034', ['1', '34']],
	['38;5;9;1', ['38;5;9', '1']],
	['38:5:9', ['38;5;9']],
	['38:2::1:2:3', ['38;2;1;2;3']],
	['48:2:1:2:3', ['48;2;1;2;3']],
	['4:3', ['4']],
	['4:0', ['24']],
	['73', []],
	['11;32', ['32']],
	['58;5;1;32', ['32']],
	['58:2::1:2:3', []],
])('the colour %s reaches Ink as %j', ([parameters, parts]) => {
	expect(toInk(`a${codes(parameters)}b`, unicode)).toBe(`a${codes(...parts)}b`);
});

test.for(['0', ''])('the reset "%s" ends each style by its own code', reset => {
	expect(throughInk(`${codes(31)}a${codes(reset)}b`, unicode)).toBe(`${codes(31)}a${codes(39)}b`);
});

test.for([
	[5, 25],
	[6, 0],
])('blinking from %i to %i survives Ink', ([on, off]) => {
	expect(throughInk(`${codes(on)}a${codes(off)}b`, unicode)).toBe(`${codes(5)}a${codes(25)}b`);
});

test("the user's overline does not turn into blinking", () => {
	expect(throughInk(`${codes(53)}a`, unicode)).toBe('a');
});

test('characters of no width go, unless they are part of another', () => {
	expect(toInk('\u0301a\u200bb\ufeff\n日', unicode)).toBe('ab\n日');
	expect(toInk('e\u0301👩\u200d💻', unicode)).toBe('e\u0301👩\u200d💻');
});

test("on an ASCII terminal Ink's cut gets a plain mark, and the user's own ellipsis stays", () => {
	expect(throughInk('a…bcdefgh', ascii, 6)).toBe('a…bcd~');
	expect(throughInk('a…bcdefgh', unicode, 6)).toBe('a…bcd…');
});
