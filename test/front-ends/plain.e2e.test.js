import {expect} from 'vitest';
import {bin, block, item, test} from '../support/workspace.js';

const steps = [
	item({name: 'terms', label: 'Terms', type: 'view | ask', command: "printf '\\033[1mBe kind'"}),
	item({name: 'port', label: 'Port', type: 'var', default: 80, pattern: '[0-9]+', error: 'Digits only.'}),
	item({name: 'secret', label: 'Secret', type: 'var | password | confirm'}),
	item({name: 'db', label: 'Database', type: 'select', choices: 'a: Alpha | b: Beta'}),
	item({name: 'parts', label: 'Parts', type: 'multiselect', choices: 'x | y | z'}),
	item({name: 'docs', label: 'Docs', type: 'checkbox', default: 'on'}),
	item({name: 'size', label: 'Small', type: 'radio', default: 's'}),
	item({name: 'size', label: 'Large', type: 'radio', default: 'l'}),
	item({name: 'file', label: 'File', type: 'file'}),
	item({name: 'folder', label: 'Folder', type: 'directory'}),
	item({label: 'Ready?', type: 'review'}),
	item({label: 'Work', type: 'progress', command: "printf '50%% \\033[32mhalf\\n'"}),
	item({label: 'All done', type: 'msgbox'}),
];

test('--plain asks every kind of item, goes back, and writes no escape sequence', async ({here}) => {
	here.write(
		'm.conf',
		`caption = \x1b[31mTop\n${block('menu', {label: 'Sub'}, block('wizard', {label: 'Setup'}, ...steps))}`,
	);
	const pty = here.script('inkmenu m.conf --plain --print json > out', {rows: 100});
	await pty.shows('1. Sub...');
	await pty.press('7\r').shows('from 1 to 1');
	await pty.press('1\r1\r').shows('Be kind');
	await pty.press('y\rx\r').shows('Digits only.');
	await pty.press('81\r', 'Esc').shows('Port [81]');
	await pty.press('82\rZZ\rZZ\r2\r3 1\ry\r2\rf.txt\rout2/\r').shows(/Secret: \*{8}.*Ready\?/s);
	await pty.press('\r').shows(/50% half.*All done/s);
	await pty.press('\r0\rq\r').shows('[ended 0]');
	const answers = {
		terms: 'yes',
		port: '82',
		secret: 'ZZ',
		db: 'b',
		parts: ['x', 'z'],
		docs: 'on',
		size: 'l',
		file: 'f.txt',
		folder: 'out2',
	};
	expect(JSON.parse(here.read('out'))).toEqual(answers);
	expect(pty.output).not.toMatch(/\x1b|ZZ/);
});

test('TERM=dumb is plain, and quit-lock holds there too', async ({here}) => {
	here.write(
		'm.conf',
		item({label: 'Read', command: 'read line; echo "$line" > log'}) + item({name: 'QUIT', command: 'exit 4'}),
	);
	const pty = here.terminal([process.execPath, bin, 'm.conf', '-q'], {env: {TERM: 'dumb'}});
	await pty.shows('Number:');
	await pty.press('Ctrl-C', 'q\r').shows('from 1 to 2');
	expect(await pty.press('1\rtyped\r2\r').status()).toBe(4);
	expect([here.read('log'), pty.output.includes('\x1b')]).toEqual(['typed\n', false]);
});
