import fc from 'fast-check';
import {expect, test} from 'vitest';
import {parseAnswers} from '../source/answers/read.js';
import {formatDiagnostic} from '../source/menufile/diagnostics.js';
import {keysOf, typeWords} from '../source/menufile/keywords.js';
import {parse} from '../source/menufile/parse.js';
import {decode} from '../source/text/decode.js';
import {Failure} from '../source/text/failure.js';
import {KeyDecoder} from '../source/text/keys.js';
import {coloredText, plainText} from '../source/text/sanitize.js';
import {seeded} from './support/seeded.js';

const soup = (...words) =>
	fc
		.array(fc.oneof({weight: 8, arbitrary: fc.constantFrom(...words)}, fc.string({unit: 'binary', maxLength: 3})), {
			size: 'medium',
		})
		.map(parts => parts.join(''));
const controls = /[\0-\x09\x0b-\x1f\x7f-\x9f]/;

function expectMenuOrDiagnostics(text) {
	const {ok, menu, diagnostics} = parse(text, {file: '/nowhere/m.conf', warnings: true});
	expect(ok ? menu.items : diagnostics.find(({severity}) => severity === 'error')).toBeDefined();
	for (const diagnostic of diagnostics) {
		expect(Math.min(diagnostic.line, diagnostic.column)).toBeGreaterThan(0);
		expect(formatDiagnostic(diagnostic)).not.toMatch(controls);
	}
}

test('any bytes give a menu or diagnostics', () => {
	fc.assert(
		fc.property(fc.uint8Array({size: 'large'}), bytes => expectMenuOrDiagnostics(decode(Buffer.from(bytes)))),
		seeded(300),
	);
});

test("any jumble of a menufile's words gives a menu or diagnostics", () => {
	const value = soup(
		...typeWords.keys(),
		...' |\\!"\'()[]{}*+?:\r'.split(''),
		'&&',
		'||',
		'==',
		'!=',
		'<<E',
		'[:digit:]',
		'7',
		'__proto__',
	);
	const keys = [...keysOf.item, ...keysOf.file].filter(key => key !== 'include');
	const entry = fc.tuple(fc.constantFrom(...keys, 'constructor'), value).map(parts => parts.join(' = '));
	const line = fc.oneof(
		entry,
		fc.constantFrom('begin item', 'begin menu', 'begin wizard', 'end', 'br', 'E', 'include = x'),
	);
	fc.assert(
		fc.property(fc.array(line, {size: 'medium'}), lines => expectMenuOrDiagnostics(lines.join('\n'))),
		seeded(200),
	);
});

test('any answer file gives answers, or names a line', () => {
	const text = soup(
		...'{}[]:,"\'\\$=# \n\r'.split(''),
		'export ',
		'unset ',
		'RM_a',
		"$'",
		'\\x4',
		'true',
		'null',
		'1.5',
		'//',
	);
	const readOrName = file => {
		try {
			for (const {name} of parseAnswers(file, 'a')) expect(name).toBeTypeOf('string');
		} catch (error) {
			expect(error).toBeInstanceOf(Failure);
			expect(error.message).toMatch(/^a:\d+: /);
		}
	};
	fc.assert(fc.property(text, readOrName), seeded(1000));
});

const sequences = soup(
	'\x1b',
	'[',
	']',
	'P',
	'O',
	'\\',
	'\x07',
	'\x9b',
	'31',
	';',
	'm',
	'200~',
	'201~',
	'\x1b[0m',
	'\t',
);

test('cleaned text holds no control but colours', () => {
	const isClean = text => {
		expect(plainText(text)).not.toMatch(controls);
		expect(coloredText(text).replace(/\x1b\[[\d;:]*m/g, '')).not.toMatch(controls);
	};
	fc.assert(fc.property(sequences, isClean), seeded(1000));
});

test('after any bytes and a pause, the next key is read', () => {
	const recovers = text => {
		const decoder = new KeyDecoder();
		for (const character of text) decoder.feed(character);
		while (decoder.patience !== undefined) decoder.flush();
		expect(decoder.feed('x')).toEqual([{name: 'text', text: 'x'}]);
	};
	fc.assert(fc.property(sequences, recovers), seeded(1000));
});

test('the short cut for simple items gives what reading line by line gives', () => {
	const key = fc.constantFrom('name', 'label', 'help', 'command', 'default', 'type', 'type', 'Label', 'key');
	const value = fc.constantFrom(
		'a',
		'QUIT',
		'pause',
		'var',
		'radio',
		'',
		'b ',
		'= c',
		'd \\',
		'<<end',
		'\u00a0e',
		'f\u2028g',
	);
	const line = fc
		.tuple(fc.constantFrom('', ' \t'), key, fc.constantFrom(' = ', '=', ' '), value)
		.map(parts => `${parts.join('')}\n`);
	const item = fc.array(line, {maxLength: 5}).map(lines => `begin item\n${lines.join('')}end\n`);
	const other = fc.constantFrom('\n', 'begin menu\n', 'begin item\n', 'end\n', 'wrong\n', 'br\r\n');
	const property = fc.property(fc.array(fc.oneof({weight: 8, arbitrary: item}, other), {maxLength: 5}), parts => {
		const [quick, careful] = [false, true].map(warnings => parse(parts.join(''), {file: 'm', warnings}));
		const errors = careful.diagnostics.filter(({severity}) => severity === 'error');
		expect(quick).toEqual({...careful, diagnostics: errors});
	});
	fc.assert(property, seeded(3000));
});
