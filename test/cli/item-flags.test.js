import {describe, expect, it} from 'vitest';
import {parse} from '../../source/menufile/parse.js';
import {block, item, test} from '../support/workspace.js';

const menu = `exitafterauto\n${block(
	'wizard',
	{type: 'auto'},
	item({name: 'port', label: 'Port', type: 'var', default: 80, range: '1..65535', flag: 'port'}),
	item({name: 'tls', label: 'Encrypt', type: 'checkbox | selected', flag: 'tls'}),
	item({name: 'parts', label: 'Parts', type: 'multiselect', choices: 'a | b | c', flag: 'parts'}),
	item({name: 'pw', label: 'Secret', type: 'var | password', default: 'hunter2', flag: 'inline'}),
)}`;

describe.concurrent("an item's flag", () => {
	test.for([
		['m.conf --port 81 --no-tls', {port: '81', tls: false}],
		['--port 81 --tls m.conf', {port: '81', tls: 'yes'}],
		['--port=81 --tls=no -f m.conf', {port: '81', tls: false}],
		['m.conf --parts a,c --parts b', {parts: ['a', 'c', 'b']}],
		['m.conf --port 81 --set port=82', {port: '81'}],
		['--inline m.conf m.conf', {pw: 'm.conf'}],
		['--inline m.conf', {pw: 'm.conf'}],
		['m.conf --inline --help', {pw: '--help'}],
	])('%s', async ([line, answers], {here}) => {
		here.write('m.conf', menu);
		here.write('menu.conf', menu);
		const {stdout} = await here.run([...line.split(' '), '--unattended', '--print', 'json']);
		expect(JSON.parse(stdout)).toMatchObject(answers);
	});

	test.for([
		['--port 0', 'port: Give a whole number from 1 to 65535. (--port)'],
		['--prot 1', 'Did you mean "--port"?'],
		['--port', '--port needs a value'],
		['--no-tls=yes', 'takes no value'],
	])('refuses %s', async ([line, message], {here}) => {
		here.write('m.conf', menu);
		expect(await here.run(['m.conf', ...line.split(' ')])).toMatchObject({
			status: 2,
			stderr: expect.stringContaining(message),
		});
	});

	test('is not asked', async ({here}) => {
		const pty = await here.open(menu, ['--port', '81', '--tls']);
		await pty.shows(/─\n\n ❯ Parts .*\n +Secret .*\n +│/);
	});

	test('comes first in --help', async ({here}) => {
		here.write('m.conf', menu);
		const {stdout} = await here.run(['m.conf', '--help']);
		expect(stdout).toMatch(
			/--port N +Port \(1\.\.65535; default: 80\)\n.*--no-tls +Encrypt.*\n.*a, b, c[\s\S]*--dry-run/,
		);
		expect(stdout).not.toContain('hunter');
	});

	it.each(['yes', 'dry-run', 'two words'])('cannot be %s', flag => {
		expect(parse(item({name: 'v', type: 'var', flag}), {file: 'm'}).diagnostics).toMatchObject([
			{severity: 'error', line: 4},
		]);
	});
});

test.concurrent('--skip-answered asks a wrong answer again, with the reason', async ({here}) => {
	const pty = await here.open(menu, ['--skip-answered', '--set=port=0', '--set=tls=no', '--set=parts=a']);
	await pty.shows('from 1 to 65535');
	await pty.press('\x15', '1', 'Enter').shows(/Secret/);
	expect(await pty.press('Enter').status()).toBe(0);
});
