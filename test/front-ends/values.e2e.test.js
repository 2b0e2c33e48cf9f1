import {readdirSync, rmSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const held = 'while [ -e hold ]; do sleep 0.02; done';

test.concurrent('a command waits for a named value that it does not name, and Esc cancels that', async ({here}) => {
	here.write('Makefile', 'show:\n\t@echo "$$RM_stage $$RM_host" >> out\n');
	const pty = await here.open(
		item({name: 'stage', label: 'Stage', key: 's', type: 'select', choices: 'prod | test'}) +
			item({name: 'host', label: 'Host', valuefrom: `${held}; echo "$RM_stage.example"`}) +
			item({label: 'Hangs', valuefrom: 'while [ -e m.conf ]; do sleep 1; done'}) +
			item({label: 'Deploy', key: 'd', command: 'make -s show'}),
	);
	await pty.shows('prod.example');
	here.write('hold', '');
	await pty.press('s', 'Down', 'Enter').shows(/Stage +test.*Host +\.\.\./s);
	await pty.press('d').shows('Working: Host');
	await pty.press('Esc').shows(/Host +\.\.\..*Deploy/s);
	await pty.press('d').shows('Working: Host');
	rmSync(here.path('hold'));
	expect(await here.line('out')).toBe('test test.example');
});

test.concurrent('Esc runs neither a QUIT command nor runonexit with a value that is not there', async ({here}) => {
	here.write('hold', '');
	const pty = await here.open(
		`runonexit = echo "exit $RM_host" >> out\n${item({name: 'host', label: 'Host', valuefrom: `echo >> tries; ${held}; echo web`})}${item({name: 'QUIT', label: 'Leave', command: 'echo quit >> out'})}`,
	);
	await pty.press('Enter').shows('Working: Host');
	await pty.press('Esc').shows(/Host +\.\.\..*Leave/s);
	await pty.press('q').shows('Working: Host');
	const tries = here.read('tries');
	await pty.press('Esc').until(() => here.read('tries') !== tries);
	rmSync(here.path('hold'));
	expect([await pty.status(), here.read('out')]).toEqual([0, 'exit web\n']);
});

test.concurrent('each pick starts afresh, at the top', async ({here}) => {
	const force = item({name: 'force', label: 'Force', type: 'checkbox', default: '-f'});
	const remove = item({label: 'Remove', command: 'echo "$RM_user [$RM_force]" >> out'});
	const pty = await here.open(block('menu', {name: 'user', label: 'Users', choices: 'alice | bob'}, force, remove));
	await pty.press('Enter').shows('alice');
	await pty.press('Enter').shows('Force');
	pty.press('Space', 'Down', 'Enter');
	expect(await here.line('out')).toBe('alice [-f]');
	await pty.shows(/Remove.*✓/);
	await pty.press('Esc').shows('bob');
	await pty.press('Down', 'Enter').shows(/❯.*Force/);
	pty.press('Down', 'Enter');
	await pty.until(() => here.read('out').endsWith('bob []\n'));
});

describe.concurrent("a hub's required field", () => {
	const hub =
		item({name: 'disk', label: 'Disk', type: 'var | notempty'}) +
		block(
			'wizard',
			{name: 'install', label: 'Install'},
			item({label: 'Erase?', type: 'review'}),
			item({command: 'echo "/dev/$RM_disk" > out'}),
		);

	test.for([['--run', 'install', '--unattended'], ['install']])(
		'is a missing answer with %s',
		async (words, {here}) => {
			here.write('m.conf', hub);
			const ran = await here.run(['m.conf', ...words, '--yes']);
			expect([ran.status, ran.stderr, here.has('out')]).toEqual([2, expect.stringContaining('disk: An answer'), false]);
		},
	);

	test.for(['--mouse', '--inline', '--plain'])('is asked before the review with %s', async (flag, {here}) => {
		here.write('m.conf', hub);
		const pty = here.terminal(['inkmenu', 'm.conf', '-a', 'install', flag]);
		await pty.shows('Disk');
		await pty.press('sdz', 'Enter').shows(/Disk:? +sdz/);
		pty.press('y', 'Enter');
		expect(await here.line('out')).toBe('/dev/sdz');
	});
});

describe.concurrent('a generated secret after a failed run', () => {
	const menu = (start = 'test -e ok') =>
		`exitafterauto\noutro = Password: {{RM_secret}}\n${item({name: 'secret', type: 'once | password | hidden', valuefrom: 'cat db.installed 2>/dev/null || echo key$$'})}${block(
			'wizard',
			{type: 'auto'},
			item({name: 'user', label: 'User', type: 'var', default: 'ann'}),
			item({label: 'Create', type: 'progress', command: 'test -e db || echo "$RM_secret" > db'}),
			item({label: 'Start', type: 'progress', command: start}),
		)}`;
	const stateOf = here => {
		const folder = join(here.env.HOME, '.local/state/inkmenu');
		return readdirSync(folder, {recursive: true})
			.map(name => join(folder, name))
			.filter(file => statSync(file).isFile());
	};
	const shows = here => `Password: ${here.read('db').trim()}`;

	test('is the one that the resumed run shows, which then leaves nothing behind', async ({here}) => {
		const first = await here.open(menu(), ['--save=a.env'], {columns: 200});
		await first.press('Enter').shows('Retry');
		await first.press('q').shows('--skip-answered');
		expect(stateOf(here).map(file => statSync(file).mode & 0o777)).toEqual([0o600, 0o600]);
		here.write('ok', '');
		const resumed = here.script(/inkmenu \S+ .*--skip-answered/.exec(first.screen)[0]);
		await resumed.shows('[ended 0]');
		await resumed.shows(shows(here));
		expect([stateOf(here), here.read('a.env')]).toEqual([[], "RM_user='ann'\n"]);
	});

	test('goes to the mended menufile, but not to another one or to a dry run', async ({here}) => {
		here.writeAll({'m.conf': menu(), 'other.conf': menu('true')});
		const run = (...words) => here.run([...words, '--unattended']);
		expect((await run('m.conf')).status).toBe(1);
		expect((await run('other.conf')).stdout).not.toContain(shows(here));
		expect((await run('m.conf', '--dry-run')).stderr).not.toContain(shows(here));
		here.write('m.conf', menu('true') + item({name: 'more', type: 'var'}));
		expect((await run('m.conf')).stdout).toContain(shows(here));
		expect((await run('m.conf')).stdout).not.toContain(shows(here));
	});

	test('is kept by a packed script, and by a program', async ({here}) => {
		here.write('m.conf', menu());
		await here.run(['m.conf', '--pack', 'setup.sh']);
		here.write(
			'main.mjs',
			`const {parseMenufile, runMenu} = await import(${JSON.stringify(`${root}/dist/index.js`)});
			await runMenu(parseMenufile(${JSON.stringify(menu())}).menu, {unattended: true});`,
		);
		for (const argv of [
			['sh', 'setup.sh', '--unattended'],
			[process.execPath, 'main.mjs'],
		]) {
			await here.exec(argv);
			here.write('ok', '');
			expect((await here.exec(argv)).stdout).toContain(shows(here));
			for (const name of ['ok', 'db']) rmSync(here.path(name));
		}
	});

	test('gets a warning if it cannot be kept', async ({here}) => {
		here.writeAll({'m.conf': menu('true'), file: ''});
		const ran = await here.run(['m.conf', '--unattended'], {env: {XDG_STATE_HOME: here.path('file')}});
		expect([ran.status, ran.stderr]).toEqual([0, expect.stringContaining('the next will generate another secret')]);
	});
});
