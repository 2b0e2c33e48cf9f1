import {chownSync} from 'node:fs';
import {describe, expect} from 'vitest';
import {parseArguments} from '../../source/cli/arguments.js';
import {bin, item, test} from '../support/workspace.js';

describe('flags', () => {
	test.for([
		[
			['-qc3', '-g60x20', '-aa,b', '-e1', '-fm'],
			{
				quitLock: true,
				colorScheme: 3,
				size: {columns: 60, rows: 20},
				names: ['a', 'b'],
				exitAfterAuto: true,
				file: 'm',
			},
		],
		[['-f', '-q', '-a', '007'], {file: '-q', quitLock: false, names: ['007']}],
		[['--plain', 'true'], {plain: true, name: 'true'}],
		[['--', '--help'], {file: '--help', tool: undefined}],
		[
			['--set', 'a="x=y"', '--set=b='],
			{
				presets: [
					{name: 'a', value: '"x=y"'},
					{name: 'b', value: ''},
				],
			},
		],
		[['--exit-after-auto', '0', '--dry-run', '--run=x'], {exitAfterAuto: false, dryRun: true, unattended: true}],
	])('%j', ([argv, expected]) => {
		expect(parseArguments(argv)).toMatchObject(expected);
	});

	test.for([
		[['--chek'], 'Did you mean "--check"?'],
		[['-c', '10'], 'takes 0..9, not "10"'],
		[['-g', '0x0'], 'takes WxH'],
		[['-ex'], 'takes 0|1'],
		[['-f'], '-f needs a value'],
		[['--yes=no'], 'takes no value'],
		[['package.json', 'readme.md'], 'only one menufile'],
		[['--print', 'xml'], 'takes env|json'],
		[['--encoding', 'klingon'], 'unknown encoding'],
		[['--set', 'x'], 'takes NAME=VALUE'],
	])('%j is a usage error', ([argv, message]) => {
		expect(() => parseArguments(argv)).toThrow(
			expect.objectContaining({status: 2, message: expect.stringContaining(message)}),
		);
	});
});

describe.concurrent('the program', () => {
	test.for([
		[['missing.conf'], 1, 'cannot read missing.conf: no such file'],
		[['.'], 1, 'it is a folder'],
		[['-f', '/dev/zero'], 1, 'larger than 32 MB'],
		[['/bin/sh'], 1, 'binary file'],
		[['bad.conf'], 1, 'bad.conf:2:8: unknown type "chekbox"'],
		[['bad.conf', '--check'], 1, 'bad.conf:2:8:'],
		[['/dev/null'], 3, 'has no items'],
		[[], 3, 'inkmenu --init'],
		[['good.conf', '-a', 'biuld'], 2, 'Did you mean "build"?'],
	])('%j exits %i, with a short message and an untouched terminal', async ([words, status, message], {here}) => {
		here.write('bad.conf', item({type: 'chekbox'}));
		here.write('good.conf', item({name: 'build'}));
		const pty = here.script(`inkmenu ${words.join(' ')} 2> errors`);
		await pty.shows(`[ended ${status}]`);
		expect(here.read('errors')).toContain(message);
		expect(here.read('errors')).not.toMatch(/^\s+at /m);
		expect(pty.output).not.toContain('\x1b');
	});

	test('--help fits 80x24', async ({here}) => {
		const lines = (await here.run(['-h'])).stdout.trimEnd().split('\n');
		expect(lines.length).toBeLessThan(24);
		expect(lines.slice(0, -1).filter(line => line.length > 80)).toEqual([]);
	});

	test('a menufile comes from stdin, a pipe, a path with spaces, a legacy encoding, or is a script', async ({here}) => {
		const menu = item({name: 'a', label: 'Привет'}) + item({label: 'unnamed'});
		here.write('my menu', `#!/usr/bin/env inkmenu\n${menu}`);
		here.write('koi', Buffer.from(menu.replace('Привет', '\xf0\xd2\xc9\xd7\xc5\xd4'), 'latin1'));
		const script = `inkmenu --list -f - < 'my menu'; inkmenu --list -f <(cat 'my menu'); chmod +x 'my menu'; './my menu' --list
			inkmenu --list --encoding koi8-r koi`;
		expect((await here.exec(['bash', '-c', script])).stdout).toBe('a\tПривет\n'.repeat(4));
	});

	test('the nearest menu.conf runs in its own folder, and a named one in the present folder', async ({here}) => {
		here.write('menu.conf', item({name: 'where', command: 'pwd -P; echo "$INKMENU_DIR"'}));
		here.write('a/b/x', '');
		const cwd = here.path('a/b');
		expect((await here.run(['--run=where'], {cwd})).stdout).toBe(`${here.folder}\n${here.folder}\n`);
		expect((await here.run(['../../menu.conf', '--run=where'], {cwd})).stdout).toBe(`${cwd}\n${here.folder}\n`);
	});

	test("an installed package shows its own tasks, not the project's menu", async ({here}) => {
		here.write('menu.conf', item({name: 'outer'}));
		here.write('node_modules/a/package.json', '{"scripts": {"inner": "true"}}');
		expect((await here.run(['--list'], {cwd: here.path('node_modules/a')})).stdout).toBe('inner\tinner\n');
	});

	// Only root can give a file away.
	test.runIf(process.getuid() === 0)("another user's menu.conf is skipped", async ({here}) => {
		here.write('menu.conf', item({name: 'x'}));
		chownSync(here.path('menu.conf'), 12_345, 12_345);
		expect(await here.run(['--list'])).toMatchObject({
			status: 3,
			stderr: expect.stringContaining('belongs to another user'),
		});
	});

	test('--init writes a starter that checks clean, and never overwrites', async ({here}) => {
		expect((await here.run(['--init'])).status).toBe(0);
		expect(await here.run(['--check'])).toMatchObject({status: 0, stderr: ''});
		expect((await here.run(['--run=greet'])).stdout).toBe('Hello, world\n');
		here.write('menu.conf', 'mine');
		expect([(await here.run(['--init'])).status, here.read('menu.conf')]).toEqual([1, 'mine']);
	});

	test('--demo opens the tour', async ({here}) => {
		const pty = here.terminal([process.execPath, bin, '--demo']);
		await pty.shows('Hello, world');
		expect(await pty.press('q').status()).toBe(0);
	});

	test('a shell that is missing is named', async ({here}) => {
		here.write('m.conf', `shell = nosuchsh\n${item({name: 'a', label: 'Go', command: 'true'})}`);
		expect(await here.run(['m.conf', '--run=a'])).toMatchObject({
			status: 127,
			stderr: expect.stringContaining('"nosuchsh"'),
		});
		const pty = here.script('inkmenu m.conf');
		await pty.shows('Go');
		await pty.press('Enter').shows('cannot start the shell "nosuchsh"');
	});
});
