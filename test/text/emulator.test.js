import {expect, test} from 'vitest';
import {Emulator} from '../../source/text/output/emulator.js';
import {keptLines} from '../../source/text/output/history.js';
import {LineSplitter} from '../../source/text/output/line-splitter.js';
import {OwnUrl} from '../../source/text/output/own-url.js';
import {colorSequence, isHarmless, plainText} from '../../source/text/sanitize.js';
import {until} from '../support/pty.js';

async function after(chunks, onReply = () => {}) {
	const emulator = new Emulator({columns: 20, rows: 5}, {onChange() {}, onReply});
	for (const chunk of chunks) emulator.write(Buffer.from(chunk));
	await emulator.settle();
	return emulator;
}

const bytesOf = text => [...Buffer.from(text)].map(byte => Buffer.from([byte]));

test('a wrapped line is one line, with its colours and wide characters', async () => {
	const emulator = await after(['\x1b[1;31mred\x1b[0m 0123456789 1234日本 end\r\n']);
	expect(emulator.transcript().lines.map(plainText)).toEqual(['red 0123456789 1234日本 end']);
	expect(emulator.transcript().lines[0]).toMatch(/^\x1b\[1;31mred\x1b/);
});

test.for(['\x1bc', '\x1b[2J\x1b[3J\x1b[H', '\x1b[H\x1b[2J\x1b[3J'])('clearing with %j loses no line', async clear => {
	const emulator = await after(['one\r\ntwo\r\n', clear, 'three\r\n']);
	expect(emulator.transcript().lines.filter(Boolean)).toEqual(['one', 'two', 'three']);
	expect(emulator.latest(9)).toEqual(['three']);
});

test('nothing but text and colours comes out', async () => {
	const emulator = await after(['a\x1b]0;title\x07\x1b]52;c;eA==\x07\x1b[?1000h\x1bPq\x1b\\\u202e\x07\x1b[32mb']);
	const texts = [...emulator.transcript().lines, ...emulator.screen()];
	expect(texts.filter(text => !isHarmless(text.replace(colorSequence, '')))).toEqual([]);
	expect(plainText(texts[0])).toBe('ab');
});

test('a flood keeps its last lines without a gap, and the modes that it set', async () => {
	const lines = Array.from({length: 30_000}, (_, index) => `${index}\r\n`);
	const emulator = await after(['first\r\n', '\x1b[?1h', ...lines, 'last']);
	const kept = emulator.transcript().lines;
	expect(kept.length).toBeGreaterThanOrEqual(keptLines);
	expect(kept).toEqual([...lines.slice(1 - kept.length).map(line => line.trim()), 'last']);
	expect(emulator.transcript().dropped + kept.length).toBeCloseTo(30_002, -1);
	expect(emulator.modes.applicationCursorKeysMode).toBe(true);
});

test('a flood that pauses is whole, although only its end was shown meanwhile', async () => {
	const lines = Array.from({length: 40_000}, (_, index) => `${index}\r\n`);
	const emulator = await after([]);
	for (let start = 0; start < lines.length; start += 10_000) {
		emulator.write(Buffer.from(lines.slice(start, start + 10_000).join('')));
		await until(() => emulator.latest(1)[0] === String(start + 9999));
	}
	const expected = lines.slice(-keptLines).join('');
	await until(() => `${emulator.transcript().lines.slice(-keptLines).join('\r\n')}\r\n` === expected);
});

test('reading the lines again and again gives what reading them once does', async () => {
	const chunks = Array.from({length: 60}, (_, index) => `${index} ${'x'.repeat(index % 47)}\r\n`.repeat(index * 2));
	const emulator = await after([]);
	for (const chunk of chunks) {
		emulator.write(Buffer.from(chunk));
		await emulator.settle();
		emulator.transcript();
	}
	const {lines, dropped} = emulator.transcript();
	expect(lines).toEqual(chunks.join('').split('\r\n').slice(dropped, -1));
});

test('a resize and a full-screen program neither lose nor repeat a line', async () => {
	const lines = Array.from({length: 30}, (_, index) => `line ${index} ${'x'.repeat(index)}`);
	const emulator = await after([`${lines.join('\r\n')}\r\n\x1b[?1049h\x1b[Htop`]);
	expect(emulator.transcript().lines).toEqual([...lines, 'top']);
	emulator.write(Buffer.from('\x1b[?1049l'));
	await emulator.settle();
	for (const size of [
		{columns: 60, rows: 20},
		{columns: 12, rows: 4},
		{columns: 30, rows: 90},
	]) {
		emulator.resize(size);
		expect(emulator.transcript().lines).toEqual(lines);
	}
});

test('a task that asks where the cursor is gets an answer', async () => {
	const replies = [];
	await after(['ab\x1b[6n'], text => replies.push(text));
	expect(replies).toEqual(['\x1b[1;3R']);
});

test('lines are whole wherever chunks end, and a redrawn one has its last state', () => {
	const splitter = new LineSplitter();
	const lines = bytesOf('日本\r\n\n10%\r99%\r\n1\x1b[2K\x1b[1G2\nrest').flatMap(chunk => splitter.add(chunk));
	expect([...lines, ...splitter.end()]).toEqual(['日本', '', '99%', '2', 'rest']);
});

test("a task's URL is the first that it serves, until it announces another in the same words", () => {
	const own = new OwnUrl();
	const urlAfter = text => {
		for (const chunk of bytesOf(text)) own.add(chunk);
		return own.url;
	};
	expect(urlAfter('See https://example.com/docs\n')).toBeUndefined();
	expect(urlAfter('Local: http://localhost:\x1b[1m5173\x1b[22m/\nNetwork: http://10.0.0.2:5173/\n')).toBe(
		'http://localhost:5173/',
	);
	expect(urlAfter('Local: http://localhost:5174/\n')).toBe('http://localhost:5174/');
});
