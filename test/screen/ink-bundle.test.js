// Holds dist/ink.cjs, with all its wrappers, to Ink as it is installed.
import chalk from 'chalk';
import fc from 'fast-check';
import * as ink from 'ink';
import * as react from 'react';
import stringWidth from 'string-width';
import {expect} from 'vitest';
import wrapAnsi from 'wrap-ansi';
import {isNarrow} from '../../source/text/width.js';
import {seeded} from '../support/seeded.js';
import {dist, load} from '../support/shipped.js';
import {test} from '../support/workspace.js';

const shipped = await load('./ink.cjs');
const plain = {ink, react};
chalk.level = 3;
shipped.chalk.default.level = 3;

const some = shape => fc.record(shape, {requiredKeys: []});
const upTo = max => fc.integer({min: 0, max});
const color = fc.constantFrom('red', 'blueBright', 'gray', '#a0b1c2', 'ansi256(200)');
const narrowPieces = ['word ', 'x', ' ', 'a-rather-long-word', 'é', 'Жук ', '❯ ', '─', '…', '©', '\n'];
const otherPieces = ['日本', '🚀', '👨‍👩‍👧', '🇩🇪', '❤️', 'e\u0301', '\u0301', 'ｱﾞ', '\t', '\r\n'];
const sequences = ['\x1b[31m', '\x1b[1;4m', '\x1b[2m', '\x1b[0m', '\x1b[m', '\x1b[2J', '\x1b]8;;file:a\x07', '\x1b'];
const words = fc
	.constantFrom(narrowPieces, [...narrowPieces, ...otherPieces], [...narrowPieces, ...otherPieces, ...sequences])
	.chain(pieces => fc.array(fc.constantFrom(...pieces), {maxLength: 12}))
	.map(pieces => pieces.join(''));
const textProps = some({
	color,
	backgroundColor: color,
	bold: fc.boolean(),
	dimColor: fc.boolean(),
	inverse: fc.boolean(),
	underline: fc.boolean(),
	wrap: fc.constantFrom('wrap', 'truncate', 'truncate-start', 'truncate-middle'),
});
const boxProps = some({
	flexDirection: fc.constantFrom('row', 'column', 'row-reverse'),
	flexGrow: upTo(2),
	flexShrink: upTo(1),
	flexWrap: fc.constantFrom('wrap', 'nowrap'),
	justifyContent: fc.constantFrom('center', 'flex-end', 'space-between'),
	alignItems: fc.constantFrom('center', 'flex-start'),
	position: fc.constantFrom('relative', 'relative', 'absolute'),
	width: fc.oneof(fc.integer({min: 4, max: 30}), fc.constant('60%')),
	height: fc.integer({min: 3, max: 8}),
	paddingX: upTo(2),
	marginLeft: fc.integer({min: -2, max: 3}),
	columnGap: upTo(2),
	overflow: fc.constantFrom('hidden', 'visible'),
	borderStyle: fc.constantFrom('round', 'double', 'classic', 'arrow'),
	borderColor: color,
	backgroundColor: color,
});
const node = (type, props, child) =>
	fc.record({type: fc.constant(type), props, children: fc.array(child, {minLength: 1, maxLength: 3})});
const text = node('Text', textProps, fc.oneof(words, node('Text', textProps, words)));
const box = depth => node('Box', boxProps, depth === 0 ? text : fc.oneof(text, box(depth - 1)));

function frameOf({ink, react}, tree, columns) {
	const element = each =>
		typeof each === 'string' ? each : react.createElement(ink[each.type], each.props, ...each.children.map(element));
	return ink.renderToString(element(tree), {columns});
}

test('the bundle draws what plain Ink draws, also from what it has remembered', () => {
	const drawsTheSame = fc.property(box(2), fc.integer({min: 10, max: 70}), (tree, columns) => {
		for (const width of [columns, columns + 3]) expect(frameOf(shipped, tree, width)).toBe(frameOf(plain, tree, width));
	});
	fc.assert(drawsTheSame, seeded(200));
});

test('the bundle has every export of Ink', () => {
	expect(Object.keys(shipped.ink).sort()).toEqual(Object.keys(ink).sort());
});

test('each character that counts as narrow is one cell and one grapheme to the real packages', () => {
	const all = Array.from({length: 0x10000}, (_, code) => String.fromCharCode(code)).filter(isNarrow);
	const segmenter = new Intl.Segmenter();
	const isPlain = each =>
		stringWidth(each) === 1 &&
		[...segmenter.segment(`a${each}${each}a`)].length === 4 &&
		// wrap-ansi has another version of string-width.
		!wrapAnsi(each + each, 2, {hard: true}).includes('\n');
	expect(all).toContain('❯');
	expect(all.filter(each => !isPlain(each))).toEqual([]);
});

test('memory is flat over 10,000 changing frames', async ({here}) => {
	here.write(
		'frames.cjs',
		`const dist = ${JSON.stringify(dist)};
		${load}
		load('./ink.cjs').then(({ink, react}) => {
			const stdout = Object.assign(new (require('events'))(), {columns: 20, write() {}});
			const frame = count => react.createElement(ink.Text, {wrap: 'truncate'}, (count + ' ').repeat(100));
			const app = ink.render(frame(0), {stdout, stdin: stdout, debug: true, patchConsole: false});
			const used = [];
			for (let count = 1; count <= 10_000; count++) {
				app.rerender(frame(count));
				if (count % 500 > 0) continue;
				gc();
				used.push(process.memoryUsage().heapUsed + process.memoryUsage().external);
			}
			console.log(JSON.stringify(used));
		});`,
	);
	const used = JSON.parse((await here.exec([process.execPath, '--expose-gc', 'frames.cjs'])).stdout);
	// The caches fill and empty in turns, so the peaks are compared. Either of Ink's own would add over 2 MB.
	expect(Math.max(...used.slice(-7)) - Math.max(...used.slice(0, 7))).toBeLessThan(1_000_000);
});
