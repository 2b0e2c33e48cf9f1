import {describe, expect} from 'vitest';
import {bin, block, item, test} from '../support/workspace.js';

const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;
const saved = async (here, pty) => [await pty.status(), JSON.parse(here.read('a.json'))];
const paste = text => `\x1b[200~${text}\x1b[201~`;

function start(here, menu, words = [], options = {}) {
	here.write('m.conf', menu);
	return here.terminal([process.execPath, bin, 'm.conf', '--save', 'a.json', ...words], options);
}

function isInverse({terminal, lines}, text) {
	const row = lines.findIndex(line => line.includes(text));
	const {active} = terminal.buffer;
	return (
		active
			.getLine(active.baseY + row)
			.getCell(lines[row].indexOf(text))
			.isInverse() !== 0
	);
}

describe('a default in a wizard', () => {
	test.for([[[]], [['--inline']], [['-c1']]])('is selected until it is touched, with %j', async ([words], {here}) => {
		const field = (name, type = 'var') => item({name, label: `Give ${name}`, type, default: 'old'});
		const steps = [field('a'), field('b'), field('c'), field('d', 'directory'), field('e', 'multiline'), field('f')];
		const pty = start(here, wizard(...steps), words);
		await pty.shows('old');
		expect(isInverse(pty, 'old')).toBe(true);
		await pty.press('ne', 'Enter', 'Shift-Tab', 'w', 'Enter', 'Backspace', 'x', 'Enter', 'Left', 'x').shows('olxd');
		expect(isInverse(pty, 'olxd')).toBe(false);
		pty.press('Enter', paste('there'), 'Enter', 'text', 'Enter', 'Enter');
		expect(await saved(here, pty)).toEqual([0, {a: 'new', b: 'olx', c: 'olxd', d: 'there', e: 'text', f: 'old'}]);
	});

	test('is appended to in a menu', async ({here}) => {
		const pty = start(here, item({name: 'a', label: 'Port', type: 'var', default: 80}));
		await pty.shows('Port');
		expect(await saved(here, pty.press('Enter', '90', 'Enter', 'q'))).toEqual([0, {a: '8090'}]);
	});
});

describe('keys typed during a command', () => {
	const slow = 'echo > started; until [ -e go ]; do sleep 0.05; done';
	const disk = item({name: 'disk', label: 'Which disk', type: 'var', placeholder: 'sdx'});

	async function beImpatient(here, pty) {
		await here.line('started');
		pty.press('Enter', 'Enter', 'half');
		await new Promise(resolve => setImmediate(resolve)); // The keys are written in the next turn.
		here.write('go', '');
	}

	const ways = [[], ['--inline'], ['--plain'], ['setup']];
	test.for(
		ways.flatMap(words => [
			[{type: 'progress'}, words],
			[{}, words],
		]),
	)('answer nothing after %j, with %j', async ([keys, words], {here}) => {
		const steps = [item({label: 'Prepare', ...keys, command: slow}), disk];
		const pty = start(here, `exitafterauto\n${block('wizard', {name: 'setup', type: 'auto'}, ...steps)}`, words);
		await beImpatient(here, pty);
		await pty.shows(/Which disk.*\bsdx/s);
		expect(await saved(here, pty.press('sdb', 'Enter'))).toEqual([0, {disk: 'sdb'}]);
	});

	test('do not run a progress item of a menu again', async ({here}) => {
		const work = item({label: 'Work', type: 'progress', command: `echo ran >> log; ${slow}`});
		const pty = start(here, work);
		await pty.shows('quit');
		await beImpatient(here, pty.press('Enter'));
		await pty.until(() => pty.press('q').ended);
		expect(here.read('log')).toBe('ran\n');
	});

	test('do not pick from a list that was slow to come', async ({here}) => {
		const choicesfrom = "sleep 2; echo > started; until [ -e go ]; do sleep 0.05; done; printf 'sda\\nsdb'";
		const pty = start(here, wizard(item({name: 'disk', type: 'select', choicesfrom})));
		await beImpatient(here, pty);
		await pty.shows('sdb');
		expect(await saved(here, pty.press('Down', 'Enter'))).toEqual([0, {disk: 'sdb'}]);
	});

	test('are kept through the checks of a question', async ({here}) => {
		const pty = start(here, wizard(item({name: 'a', label: 'First', type: 'var', validate: 'sleep 1'}), disk));
		await pty.shows('First');
		expect(await saved(here, pty.press('x', 'Enter', 'sdc', 'Enter'))).toEqual([0, {a: 'x', disk: 'sdc'}]);
	});
});

describe('a multiline answer', () => {
	const notes = keys => item({name: 'notes', label: 'Notes', type: 'multiline', ...keys});

	test('takes Ctrl-J and Shift-Enter as line breaks, which elsewhere are Enter', async ({here}) => {
		const pty = start(here, wizard(notes(), item({name: 'owner', label: 'Owner', type: 'var'})));
		await pty.shows('new line');
		await pty.press('1\n2\x1b[13;2u3\x1b[27;2;13~', paste('4\r\n5'), 'Enter').hides('new line');
		expect(await saved(here, pty.press('me\n'))).toEqual([0, {notes: '1\n2\n3\n4\n5', owner: 'me'}]);
	});

	test('wraps, and Up goes by rows', async ({here}) => {
		const pty = start(here, wizard(notes({default: `first ${'word '.repeat(8)}last`})), [], {columns: 40});
		await pty.shows(/first word.*\n.*word last/);
		const [, answers] = await saved(here, pty.press('Home', 'Down', 'Right', 'Up', '!', 'Enter'));
		expect(answers.notes).toBe(`f!irst ${'word '.repeat(8)}last`);
	});

	test.for([
		[{EDITOR: 'nosuchedit'}, 'nosuchedit could not start: no such program'],
		[{EDITOR: 'false'}, 'false failed with status 1'],
		[{EDITOR: 'rm'}, 'cannot read what rm wrote'],
		[{EDITOR: 'true', TMPDIR: '/nonexistent'}, 'cannot write in /nonexistent'],
	])('keeps its draft with %j', async ([env, message], {here}) => {
		const pty = start(here, wizard(notes()), [], {env});
		await pty.shows('new line');
		await pty.press('draft', '\x0f').shows(message);
		expect(await saved(here, pty.press('s', 'Enter'))).toEqual([0, {notes: 'drafts'}]);
	});
});

describe('full-width keys', () => {
	const menu = `${item({label: 'Idle', command: 'true'})}${block(
		'wizard',
		{label: 'Setup'},
		item({name: 'city', type: 'multiselect', choices: '東京 | 大阪'}),
		item({name: 'sure', type: 'var | ask'}),
		item({name: 'text', type: 'var'}),
	)}`;
	const answers = {city: ['大阪'], sure: 'no', text: 'Ａ　１'};

	test('act as keys, and stay as they are in a text', async ({here}) => {
		const pty = start(here, menu);
		await pty.shows('Setup');
		expect(await saved(here, pty.press('２\r', 'Down', '\u3000\rｎＡ　１\rｑ'))).toEqual([0, answers]);
	});

	test('work line by line too, which ACCESSIBLE=1 asks for', async ({here}) => {
		const pty = start(here, menu, [], {env: {ACCESSIBLE: '1'}});
		await pty.shows('Setup');
		expect(await saved(here, pty.press('２\r２\rｎ\rＡ　１\rｑ\r'))).toEqual([0, answers]);
		expect(pty.output).not.toContain('\x1b');
	});
});

test('--plain writes a letter anew when Backspace takes its mark', async ({here}) => {
	const pty = start(here, wizard(item({name: 'word', label: 'Word', type: 'var'})), ['--plain']);
	await pty.shows('Word');
	await pty.press('แก้', 'Backspace').shows(/: แก$/m);
	expect(await saved(here, pty.press('Enter'))).toEqual([0, {word: 'แก'}]);
});
