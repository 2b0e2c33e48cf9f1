import {expect} from 'vitest';
import {item, test} from '../support/workspace.js';

const many = count =>
	Array.from({length: count}, (_, index) => item({label: `Item ${index + 1}`, command: 'true'})).join('');
const question = item({name: 'v', label: 'Question', type: 'var', default: 'answer'});
const cells = ({terminal}) =>
	Array.from({length: terminal.rows}, (_, y) =>
		Array.from({length: terminal.cols}, (_, x) => terminal.buffer.active.getLine(y).getCell(x)),
	);

test.concurrent('a resize redraws cleanly, with a box open, down to 3x2 and back', async ({here}) => {
	const pty = await here.open(question + many(40));
	await pty.press('Enter').shows('Ctrl-U');
	const before = pty.screen;
	for (const [columns, rows] of [
		[40, 12],
		[3, 2],
		[150, 45],
		[80, 25],
	]) {
		const painted = pty.output.length;
		pty.resize(columns, rows);
		await pty.until(() => pty.output.includes('\x1b[?2026l', painted));
	}
	await pty.until(() => pty.screen === before);
	expect(pty.ended).toBeUndefined();
});

test.concurrent('a resize during a command is seen on its return', async ({here}) => {
	const pty = await here.open(item({label: 'Wait', command: 'echo waiting; read line'}), ['-q']);
	await pty.press('Enter').shows('waiting');
	pty.resize(60, 15);
	await pty.press('Enter').until(() => pty.lines[14].includes('select'));
});

test.concurrent('a terminal of 0x0 counts as 80x24, and -g fixes the size', async ({here}) => {
	here.write('m.conf', many(3));
	const zero = here.script('stty rows 0 cols 0; inkmenu -c1 m.conf', {columns: 100, rows: 30});
	await zero.until(() => zero.lines[23].includes('q quit'));
	expect(zero.lines[0].indexOf('My Menu')).toBe(36);
	const fixed = await here.open(many(3), ['-g60x20']);
	fixed.resize(100, 30);
	await fixed.press('Down').shows('❯ 2.');
	expect(fixed.lines[19]).toContain('q quit');
});

test.concurrent.for([
	['-c0', 81],
	['-c1', 79],
])('a long list scrolls, and says how much lies above and below, with %s', async ([scheme, hidden], {here}) => {
	const pty = await here.open(many(100), [scheme]);
	await pty.shows(`↓ ${hidden} more`);
	await pty.press('End').shows(/❯ 100\. Item 100/);
	await pty.shows(`↑ ${hidden} more`);
});

test.concurrent('wide characters keep a frame aligned, and a long label is cut on its own row', async ({here}) => {
	const labels = ['日本語'.repeat(30), `x${'한글'.repeat(40)}`, 'e\u0301'.repeat(100), 'long '.repeat(40)];
	const message = item({type: 'msgbox', label: '箱', icaption: '漢字 and 🚀 and e\u0301\\nsecond'});
	const pty = await here.open(
		labels.map(label => item({label})).join('') + message + labels.map(label => item({label})).join(''),
		['-c1'],
	);
	expect(pty.lines.filter(line => line.endsWith('…'))).toHaveLength(8);
	await pty.press('5', 'Enter').shows('second');
	await pty.shows('Esc cancel'); // The frame comes in several reads, and this row last.
	const edges = cells(pty).map(row =>
		row.flatMap((cell, x) => ('│╭╮╰╯'.includes(cell.getChars() || '-') ? x : [])).join(),
	);
	expect(new Set(edges.filter(Boolean)).size).toBe(1);
	expect(edges.filter(Boolean)).toHaveLength(8);
});

test.concurrent('control sequences are not passed on, and colour ends with its text', async ({here}) => {
	const evil = '\x1b]0;EVIL\x07\x1b[6n\x1bc\x9b6n\\u001b]52;c;EVIL\\u0007';
	const menu = `caption = cap${evil}\ntext = \x1b[31mred${evil}\naftertext = after {{TAINTED}}\n${item({label: `label${evil}`})}`;
	const pty = await here.open(menu + item({name: 'v', type: 'var | dfenv'}), [], {
		env: {TAINTED: `\x1b[32mvalue${evil}`, RM_v: evil},
	});
	await pty.press('Down', 'Enter').shows('Ctrl-U');
	for (const sequence of ['\x1b]', '\x1b[6n', '\x1bc', '\x9b', '\x07']) expect(pty.output).not.toContain(sequence);
	const colored = cells(pty)
		.flat()
		.filter(cell => cell.isFgPalette() && [1, 2].includes(cell.getFgColor()));
	expect(
		colored
			.map(cell => cell.getChars())
			.join('')
			.trim(),
	).toBe('red');
});

test.concurrent('NO_COLOR leaves no colour, and the pointer shows the highlight', async ({here}) => {
	const pty = await here.open(`text = \x1b[31mred\n${question}`, ['-c1'], {env: {NO_COLOR: '1'}});
	await pty.shows('❯ 1. Question');
	await pty.press('Enter').shows('Ctrl-U');
	expect(
		cells(pty)
			.flat()
			.every(cell => cell.isFgDefault() && cell.isBgDefault()),
	).toBe(true);
});

test.concurrent.for([
	['-c0', '> answer'],
	['-c1', '+--'],
	['--inline', '> answer'],
])('without a UTF-8 locale all is ASCII, and CI=true changes nothing, with %s', async ([look, box], {here}) => {
	const pty = await here.open(question + item({type: 'radio', label: 'x'.repeat(99)}) + many(50), [look], {
		env: {LANG: 'C', CI: 'true', DEV: 'true'},
	});
	await pty.press('Enter').shows(box);
	expect(pty.output).toMatch(/^[\0-\x7f]+$/);
});

test.concurrent('a console with no alternate screen is cleared instead', async ({here}) => {
	here.write('m.conf', many(2));
	const pty = here.script('inkmenu m.conf', {env: {TERM: 'linux'}});
	await pty.shows('Item 2');
	await pty.press('q').shows('[ended 0]');
	expect([pty.screen.trim(), pty.output.includes('1049')]).toEqual(['[ended 0]', false]);
});

test.concurrent('nocls leaves the menu on the screen, but a QUIT item has its own', async ({here}) => {
	here.write('m.conf', `nocls\nrunonexit = echo hook\n${item({name: 'QUIT', label: 'Leave'})}`);
	for (const [key, isKept] of [
		['q', true],
		['Enter', false],
	]) {
		const pty = here.script('inkmenu m.conf');
		await pty.shows('Leave');
		await pty.press(key).shows('hook\n[ended 0]');
		expect(pty.history.includes('1. Leave')).toBe(isKept);
	}
});

test.concurrent('the menu returns from a command with its cursor and values, and an arrow key costs few bytes', async ({
	here,
}) => {
	const pty = await here.open(question + many(19), ['-c1']);
	await pty.press('Enter', '!', 'Enter', 'Down', 'Down', 'Enter', 'Down').shows(/answer!.*❯ +4\./s);
	await pty.until(() => pty.output.split('\x1b[?2026h').length === pty.output.split('\x1b[?2026l').length);
	const before = pty.output.length;
	await pty.press('Down').shows(/❯ +5\./);
	expect(Buffer.byteLength(pty.output.slice(before))).toBeLessThan(144);
});

test.concurrent('Ctrl-L repairs a screen that something else wrote on', async ({here}) => {
	const pty = await here.open(many(3));
	pty.terminal.write('\x1b[5;5Hgarbage');
	await pty.shows('garbage');
	await pty.press('\x0c').hides('garbage');
	await pty.shows('Item 3');
});

test.concurrent('100,000 items load', async ({here}) => {
	const pty = await here.open(many(100_000));
	await pty.press('End').shows('100000. Item 100000');
});

test.concurrent('a value too large for the environment is a message', async ({here}) => {
	const pty = await here.open(
		item({label: 'Run', command: 'true'}) + item({name: 'big', type: 'var', default: 'x'.repeat(3_000_000)}),
	);
	await pty.press('Enter').shows('RM_big has');
	expect(await pty.press('Enter', 'q').status()).toBe(0);
});
