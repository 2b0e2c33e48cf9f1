import {expect, test} from 'vitest';
import {fuzzySearch, markMatches} from '../../source/text/fuzzy.js';

const search = entries =>
	fuzzySearch(entries, {name: entry => entry.split(': ')[0], note: entry => entry.split(': ')[1] ?? ''}).search;

test('the best match comes first, whatever the case and the accents', () => {
	expect(search(['rebuild all', 'lint', 'Build'])('build')).toEqual(['Build', 'rebuild all']);
	expect(search(['Zürich', 'Bern'])('zur')).toEqual(['Zürich']);
	expect(search(['test unit', 'test e2e'])('unit tst')).toEqual(['test unit']);
});

test('letters with a stroke, a dotless i and full-width letters are folded', () => {
	const cities = ['Đà Nẵng', 'Łódź', 'Tromsø', 'Diyarbakır', 'İzmir'];
	expect(['da nang', 'lodz', 'tromso', 'bakir', 'ｉｚｍ'].flatMap(search(cities))).toEqual(cities);
});

test('among very many matches, the exact one still comes first, and none is lost', () => {
	const found = search([...Array.from({length: 5000}, (_, index) => `a${index}b`), 'xab', 'abc', 'ab'])('ab');
	expect([found.length, ...found.slice(0, 4)]).toEqual([5003, 'ab', 'abc', 'xab', 'a0b']);
});

test('equal matches keep the order of the list', () => {
	const versions = ['node22', 'node20', 'node18', 'node16', 'node14'];
	expect(search(versions)('node')).toEqual(versions);
});

test('names come before notes, in which only whole words count', () => {
	const entries = ['lint: Test the style', 'tidy: The best', 'unit-test: Quick'];
	expect(search(entries)('test')).toEqual(['unit-test: Quick', 'lint: Test the style']);
});

test('matched letters are marked, past colours and accents', () => {
	const marked = (line, query) => markMatches(line, query, letter => `<${letter}>`);
	expect(marked('a rebuild', 'bu')).toBe('a re<b><u>ild');
	expect(marked('\x1b[31mZürich', 'zu1')).toBe('\x1b[31mZürich');
	expect(marked('\x1b[31mZürich', 'zuh')).toBe('\x1b[31m<Z><ü>ric<h>');
});
