import fc from 'fast-check';
import {expect, test} from 'vitest';
import {typeWords} from '../../source/menufile/keywords.js';
import {parse} from '../../source/menufile/parse.js';
import {decode} from '../../source/text/decode.js';
import {seeded} from '../support/seeded.js';

const encodings = [
	text => Buffer.from(text),
	text => Buffer.from(`\ufeff${text}`),
	text => Buffer.from(`\ufeff${text}`, 'utf16le'),
	text => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
	text => Buffer.from(text, 'utf16le'),
	text => Buffer.from(text.replaceAll('€', '\x80').replaceAll('“', '\x93'), 'latin1'),
];
const value = fc.array(fc.constantFrom(...'aZ9 #$=\'"€“é'), {maxLength: 8}).map(middle => `x${middle.join('')}x`);
const items = fc.array(fc.record({name: value, label: value, types: fc.subarray([...new Set(typeWords.values())])}), {
	minLength: 1,
	maxLength: 4,
});

/** Writes the items, asking `pick` at each place where a menufile allows a choice. */
function spell(list, pick) {
	const cased = word => pick([word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)]);
	const blank = () => pick(['', ' ', '\t', '\u00a0 ']);
	const entry = (key, text) => blank() + cased(key) + pick([' = ', '=', ' ', '\t', '\u00a0=\u00a0']) + text + blank();
	const alias = type => cased(pick([...typeWords].flatMap(([spelling, word]) => (word === type ? spelling : []))));
	const lines = list.flatMap(({name, label, types}) => [
		pick(['', '#!/usr/bin/env inkmenu', '  # end']),
		`${cased(pick(['begin', 'start', 'define']))} ${cased(pick(['item', 'menuitem']))}`,
		entry('name', name),
		entry('label', label),
		entry('choices', 'a | b'),
		...pick([
			[entry('type', types.map(alias).join(pick(['|', ' | '])))],
			types.map(type => entry('type', alias(type))),
		]),
		cased(pick(['end', 'stop', 'end item'])),
	]);
	const ending = pick(['\n', '\r\n', '\r']);
	return pick(encodings)(lines.join(ending) + pick([ending, '']));
}

test('re-spelling a menufile leaves its meaning alone', () => {
	const meaning = bytes => parse(decode(bytes), {file: 'm.conf'});
	const property = fc.property(items, fc.infiniteStream(fc.nat()), (list, numbers) => {
		const clean = meaning(spell(list, options => options[0]));
		expect(clean.menu.items).toHaveLength(list.length);
		expect(meaning(spell(list, options => options[numbers.next().value % options.length]))).toEqual(clean);
	});
	fc.assert(property, seeded(200));
});
