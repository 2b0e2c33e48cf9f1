import {readdirSync} from 'node:fs';
import {expect} from 'vitest';
import {item, test} from '../support/workspace.js';

const menu =
	item({name: 'say', type: 'pause', command: 'printf "<%s>" "$@" | tee said; exit 4'}) +
	item({name: 'deploy', arguments: '<env> [<port>=80] [--force]', command: 'echo "$@" > deployed'}) +
	item({name: 'greet', label: 'Who?', type: 'input | notempty', command: 'echo "$RM_INPUT" > greeted'});

test.concurrent('NAME runs one item with its arguments and its status, also beside a folder of that name', async ({
	here,
}) => {
	here.writeAll({'menu.conf': menu, 'say/keep': ''});
	expect(await here.run(['say', '--', '$(a) b', '', '--help'])).toMatchObject({
		status: 4,
		stdout: '<$(a) b><><--help>',
	});
	const pty = here.script('inkmenu menu.conf say -- x');
	await pty.shows('<x>');
	await pty.shows('[ended 4]');
});

test.concurrent('a NAME that is a file is a menufile, and so is a file after --', async ({here}) => {
	here.writeAll({'menu.conf': menu, say: item({name: 'a', type: 'auto', command: 'echo file'})});
	for (const words of [
		['say', '--unattended'],
		['--unattended', '--', 'say'],
		['--run', 'a', '--', 'say'],
	]) {
		expect(await here.run(words)).toMatchObject({status: 0, stdout: 'file\n'});
	}
});

test.concurrent('an unknown NAME suggests the nearest, and exits 1', async ({here}) => {
	here.write('menu.conf', menu);
	expect(await here.run(['deplyo'])).toMatchObject({status: 1, stderr: expect.stringContaining('mean "deploy"?')});
});

test.concurrent('with a terminal, NAME asks only for what is missing, below the prompt', async ({here}) => {
	here.write('menu.conf', menu);
	const pty = here.script('echo above; inkmenu deploy --set deploy_force=yes && inkmenu greet');
	await pty.shows('? deploy: env');
	await pty.press('a b', 'Enter').shows('Who?');
	await pty.press('me', 'Enter').shows('[ended 0]');
	expect([here.read('deployed'), here.read('greeted'), pty.lines[0]]).toEqual(['--force a b\n', 'me\n', 'above']);
});

test.concurrent('--last runs the last task in the same way, from any subfolder, and leaves the project clean', async ({
	here,
}) => {
	here.writeAll({'menu.conf': menu, 'sub/keep': ''});
	expect(await here.run(['--last'])).toMatchObject({
		status: 1,
		stderr: expect.stringContaining('no task has been run'),
	});
	await here.run(['say', '--', "it's", 'b c']);
	expect(await here.run(['--last'], {cwd: here.path('sub')})).toMatchObject({status: 4, stdout: "<it's><b c>"});
	expect(readdirSync(here.folder)).toEqual(['menu.conf', 'said', 'sub']);
});

test.concurrent('a state folder that cannot be written changes nothing else', async ({here}) => {
	here.write('menu.conf', menu);
	const env = {XDG_STATE_HOME: here.path('menu.conf')};
	const unwritable = await here.run(['say', '--', 'a'], {env});
	expect([unwritable.stdout, unwritable]).toEqual(['<a>', await here.run(['say', '--', 'a'])]);
});

test.concurrent('a file that hides a task, and arguments after --run or --last, get the way out', async ({here}) => {
	here.writeAll({Makefile: '.PHONY: release\nrelease:\n\t@echo made\n', release: '#!/bin/sh\nnpm publish\n'});
	expect((await here.run(['release'])).stderr).toContain('as in make:release');
	expect((await here.run(['release', '--', 'V=1'])).stderr).toContain('as in make:release');
	expect((await here.run(['make:release'])).stdout).toBe('made\n');
	expect(await here.run(['--last', '--', 'V=1'])).toMatchObject({
		status: 1,
		stderr: expect.stringContaining('NAME -- ARGS'),
	});
});

test.concurrent('a name with --demo and no menufile is told to name the file', async ({here}) => {
	here.write('menu.conf', 'item ship: touch ran\n');
	const {status, stderr} = await here.run(['ship', '--demo']);
	expect([status, stderr]).toEqual([1, expect.stringContaining('inkmenu menu.conf ship --demo')]);
	expect(here.has('ran')).toBe(false);
});

test.concurrent('arguments that no command gets are warned of', async ({here}) => {
	here.write('menu.conf', 'item log: echo "log$1"\n\ttype = view\nitem say: echo "say$1"\n');
	const warning = 'inkmenu: warning: "log" takes no arguments, so "50" is not used.\n';
	expect(await here.run(['log', '50'])).toMatchObject({status: 0, stderr: `${warning}log\n`});
	expect(await here.run(['say', '50'])).toMatchObject({stdout: 'say50\n', stderr: ''});
});
