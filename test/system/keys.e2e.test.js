import {expect} from 'vitest';
import {item, test} from '../support/workspace.js';

const field = keys =>
	`runonexit = printf '%s' "$RM_v" > value\n${item({name: 'v', label: 'Value', type: 'var', ...keys})}`;
const logging = (...names) => names.map(name => item({label: `item ${name}`, command: `echo ${name} >> log`})).join('');

for (const flags of [[], ['-q']]) {
	test.concurrent(`a child gets every byte, run after run, and none reaches the menu ${flags}`, async ({here}) => {
		const reader = item({label: 'Read', command: 'echo waiting; read line; echo "$line" >> log'});
		const pty = await here.open(reader + item({name: 'QUIT', label: 'Leave'}), flags);
		const lines = Array.from({length: 15}, (_, run) => `q j line ${run}`);
		for (const line of lines) {
			await pty.press('Enter').shows('waiting');
			await pty.press(line, 'Enter').shows('❯ 1. Read');
		}
		expect(await pty.press('Down', 'Enter').status()).toBe(0);
		expect(here.read('log')).toBe(`${lines.join('\n')}\n`);
	});
}

test.concurrent('keys typed before the first frame act in order, across boxes and a command', async ({here}) => {
	here.write('m.conf', field({}) + item({label: 'Read', command: 'read line; echo "$line" > log'}));
	const pty = here.script('until [ -f go ]; do sleep 0.01; done; inkmenu m.conf');
	await pty.press('Enter', 'abc', 'Left', 'X\n', 'Down', 'Enter', 'for the child', 'Enter').shows('for the child');
	here.write('go', '');
	await here.line('log');
	await pty.press('q').shows('[ended 0]');
	expect([here.read('value'), here.read('log')]).toEqual(['abXc', 'for the child\n']);
});

test.concurrent('a sequence split over two reads is one key, and unknown ones are nothing', async ({here}) => {
	const pty = await here.open(logging('a', 'b', 'c'));
	await pty.press('j\x1b[').shows('❯ 2.');
	await pty.press('B').shows('❯ 3.');
	pty.press('\0\x1b[25;5~\x1b[?1;2c\x1b]11;rgb:0/0/0 q\x07\x1bP>|q\x1b\\\x1b[[A', 'Enter', 'q');
	expect(await pty.status()).toBe(0);
	expect(here.read('log')).toBe('c\n');
});

test.concurrent('one Esc cancels a box', async ({here}) => {
	const pty = await here.open(field({default: 'old'}));
	await pty.press('Enter', 'new').shows('oldnew');
	await pty.press('\x1b').hides('oldnew');
	await pty.press('q').status();
	expect(here.read('value')).toBe('old');
});

test.concurrent('a paste is text in a field, and nothing in the menu', async ({here}) => {
	const paste = text => `\x1b[200~${text}\x1b[201~`;
	const pty = await here.open(field({}));
	expect(pty.terminal.modes.bracketedPasteMode).toBe(true);
	pty.press(paste('q\r'), 'Enter', paste('one\r\ntwo\x1b[31m\nthree'), '!', 'Enter', 'q');
	await pty.status();
	expect(here.read('value')).toBe('one two three!');
});

test.concurrent('a long text scrolls in its field', async ({here}) => {
	const pty = await here.open(field({}));
	await pty.press('Enter', `START${'-'.repeat(300)}FINISH`).shows(/…-+FINISH/);
	await pty.press('Home').shows(/START-+…/);
});

test.concurrent("a password's characters never reach the terminal", async ({here}) => {
	const validate = 'echo "$RM_INPUT is weak"; [ "$RM_INPUT" != Zebra ]';
	const menu = `text = Now: {{RM_v}}\n${field({type: 'var | password', validate})}`;
	const pty = await here.open(menu + item({type: 'view', label: 'Show', command: 'echo "is $RM_v"'}));
	await pty.press('Enter', 'Zebra').shows(/› \*{5}$/m);
	await pty.press('Enter').shows('******** is weak');
	await pty.press('Zebu👩‍🚀', 'Enter').shows('Now: ********');
	await pty.press('Down', 'Enter').shows('is ********');
	await pty.press('Enter', 'q').status();
	expect(here.read('value')).toBe('Zebu👩‍🚀');
	expect(pty.output).not.toMatch(/Z|👩/u);
});

test.concurrent('a held arrow key loses no press', async ({here}) => {
	const pty = await here.open(logging(...Array.from({length: 600}, (_, index) => index)));
	await pty.press(...new Array(500).fill('Down'), 'Enter', 'q').status();
	expect(here.read('log')).toBe('500\n');
});

test.concurrent('Ctrl-Y copies the command, but not under -q', async ({here}) => {
	const copied = `\x1b]52;c;${btoa('echo a >> log')}\x07`;
	const open = await here.open(logging('a', 'b'));
	await open.press('\x19').shows('Asked the terminal to copy');
	expect(open.output).toContain(copied);
	const locked = await here.open(logging('a', 'b'), ['-q']);
	await locked.press('\x19', 'Down').shows('❯ 2.');
	expect(locked.output).not.toContain('\x1b]52');
});

test.concurrent.for(['-c0', '-c1'])(
	'--mouse adds click and wheel in %s, and is switched off',
	async (scheme, {here}) => {
		const pty = await here.open(logging('a', 'b', 'c'), ['--mouse', scheme]);
		expect(pty.terminal.modes.mouseTrackingMode).toBe('vt200');
		await pty.press('\x1b[<65;1;1M').shows('❯ 2.');
		const row = pty.lines.findIndex(line => line.includes('item c')) + 1;
		await pty.press(`\x1b[<0;1;${row}M\x1b[<0;40;${row}M\x1b[<0;40;${row}m`).shows('❯ 3.');
		await pty.press('q').status();
		expect([here.read('log'), pty.terminal.modes.mouseTrackingMode]).toEqual(['c\n', 'none']);
	},
);
