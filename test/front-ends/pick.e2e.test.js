import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const act = (name, keys) => item({name, label: name, command: `echo "${name} $RM_unit" >> ran`, ...keys});
const units = (...inner) =>
	`caption = Top\n${block('menu', {name: 'unit', label: 'Units', key: 'u', choicesfrom: 'cat units'}, ...inner)}`;
const state = item({name: 'state', label: 'State', valuefrom: 'echo "[$RM_unit]" >> read; echo "of-$RM_unit"'});
const nested = block(
	'menu',
	{name: 'host', label: 'Hosts', choices: 'a: Alpha | b: Beta'},
	block(
		'menu',
		{name: 'unit', label: 'Units', choicesfrom: 'echo "$RM_host-web"; echo "$RM_host-db"'},
		act('restart'),
		block('wizard', {name: 'deploy', label: 'deploy'}, state, act('step', {when: 'state'})),
	),
);

for (const flags of [[], ['--inline'], ['-c', '1']]) {
	test(`a pick opens the items, and Esc reads the list again ${flags.join(' ')}`, async ({here}) => {
		here.write('units', 'web\ndb\n');
		const pty = await here.open(units(state, act('restart')), flags);
		await pty.press('u').shows('db');
		await pty.press('Down', 'Enter').shows(/Units . db.*of-db/s);
		here.write('units', 'mail\n');
		await pty.press('Esc').shows('mail');
		await pty.press('Enter').shows(/Units . mail.*of-mail/s);
		pty.press('Enter');
		expect(await here.line('ran')).toBe('restart mail');
		expect(here.read('read')).not.toContain('[]');
	});
}

test('--last acts on the same choice, and refuses once that has left the list', async ({here}) => {
	here.writeAll({units: 'web\ndb\n', 'menu.conf': `tasks\n${units(act('restart'))}`});
	await here.run(['restart', '--set', 'unit=db']);
	expect((await here.run(['--last'])).status).toBe(0);
	here.write('units', 'web\n');
	expect(await here.run(['--last'])).toMatchObject({status: 2, stderr: expect.stringContaining('"db"')});
	expect(here.read('ran')).toBe('restart db\nrestart db\n');
});

test('an item that the filter finds asks for its choice, also with a preset', async ({here}) => {
	here.write('units', 'web\ndb\n');
	const pty = await here.open(units(act('restart')), ['--set', 'unit=web']);
	await pty.press('/rest', 'Enter').shows('db');
	await pty.press('Esc').hides('db');
	await pty.press('/rest', 'Enter').shows('db');
	pty.press('Down', 'Enter');
	expect(await here.line('ran')).toBe('restart db');
});

test('an empty list and a failed one say so', async ({here}) => {
	const pty = await here.open(units(act('restart')));
	await pty.press('Enter').shows('No such file');
	here.write('units', '');
	await pty.press('Enter', 'Enter').shows('Units: Nothing to choose from');
});

test('a chain and startat lead to the list, and nested lists follow the outer choice', async ({here}) => {
	here.write('m.conf', `startat = restart\n${item({label: 'First', type: 'chain', command: 'true'})}${nested}`);
	const pty = here.script('inkmenu m.conf --plain', {rows: 100});
	await pty.shows('2. Beta');
	await pty.press('2\r').shows('2. b-db');
	await pty.press('2\r').shows('Hosts > Beta > Units > b-db');
	await pty.press('0\r', 'Esc').shows('Hosts > Beta\n');
	await pty.press('0\r', 'Esc').shows('1. First');
	await pty.press('1\r').shows(/1\. First.*1\. Alpha/s);
	pty.press('1\r1\r1\r1\r');
	expect(await here.line('ran')).toBe('restart a-web');
});

test('a setting shows the state of the thing that is picked now', async ({here}) => {
	here.write('units', 'web\ndb\n');
	const on = {defaultfrom: 'test -e "$RM_unit.on" && echo yes || echo no', onchange: 'echo on > "$RM_unit.on"'};
	here.write('m.conf', units(item({name: 'on', label: 'On', type: 'checkbox', ...on})));
	const pty = here.script('inkmenu m.conf --plain', {rows: 100});
	await pty.shows('1. Units');
	await pty.press('1\r1\r1\r').shows('[x] On');
	await pty.press('0\r2\r').shows(/> db\s+1\. \[ \] On/);
	pty.press('1\r');
	expect(await here.line('db.on')).toBe('on');
	expect((await here.run(['m.conf', '--unattended', '--set', 'on=yes'])).status).toBe(2);
	expect(here.has('.on')).toBe(false);
	here.write('units', 'mail\n');
	await here.run(['m.conf', '--unattended', '--set', 'on=yes', '--set', 'unit=mail']);
	expect(here.has('mail.on')).toBe(true);
});

test.for([
	[['restart', '--set', 'host=b', '--set', 'unit=b-db'], 0, 'restart b-db\n', ''],
	[['deploy', '--set', 'host=b', '--set', 'unit=b-db'], 0, 'step b-db\n', ''],
	[['--unattended', '-a', 'restart', '--set', 'host=a', '--set', 'unit=a-db'], 0, 'restart a-db\n', ''],
	[['restart'], 2, '', '--set host='],
	[['restart', '--set', 'host=a'], 2, '', '--set unit='],
	[['restart', '--set', 'host=a', '--set', 'unit='], 2, '', '--set unit='],
	[['--unattended', '-a', 'restart', '--yes'], 2, '', '--set host='],
	[['restart', '--set', 'host=a', '--set', 'unit=b-db'], 2, '', '"a-web"'],
	[['restart', '--set', 'host=c', '--set', 'unit=c-db'], 2, '', 'host'],
	[['--unattended', '-a', 'host', '--set', 'host=a'], 2, '', 'This is a submenu'],
])('with nobody there: %j', async ([words, status, ran, said], {here}) => {
	here.write('m.conf', nested);
	const result = await here.run(['m.conf', ...words]);
	expect(result.stderr).toContain(said);
	expect([result.status, here.read('ran')]).toEqual([status, ran]);
});

test('by name on a terminal, a missing choice is asked', async ({here}) => {
	here.writeAll({units: 'web\ndb\n', 'm.conf': units(act('restart'))});
	const pty = here.script('inkmenu m.conf restart');
	await pty.shows('db');
	await pty.press('Down', 'Enter').shows('[ended 0]');
	expect(here.read('ran')).toBe('restart db\n');
});

test('a name that two menus share means the one whose choice is given', async ({here}) => {
	const other = block('menu', {name: 'box', choices: 'x'}, item({name: 'restart', command: 'echo "box $RM_box"'}));
	here.write('m.conf', units(act('restart')) + other);
	expect((await here.run(['m.conf', 'restart', '--set', 'box=x'])).stdout).toBe('box x\n');
});

test('a menu with choices needs a name', async ({here}) => {
	here.write('m.conf', block('menu', {choices: 'a'}, act('x')));
	expect((await here.run(['m.conf', '--check'])).stderr).toContain('needs a "name"');
});

test('the library takes the list from a handler', async ({here}) => {
	here.write('m.conf', units(item({name: 'restart'})));
	here.write(
		'main.mjs',
		`import {readFileSync} from 'node:fs';
		import {parseMenufile, runMenu} from ${JSON.stringify(`${root}dist/index.js`)};
		const handlers = {unit: {choices: () => ['web']}, restart: {run: ({answers}) => console.log('got', answers.unit)}};
		const {menu} = parseMenufile(readFileSync('m.conf', 'utf8'));
		await runMenu(menu, {handlers, args: ['--unattended', '--run', 'restart', '--set', 'unit=web']});`,
	);
	const {stdout, stderr} = await here.exec([process.execPath, 'main.mjs']);
	expect(stdout + stderr).toContain('got web');
});

test('the example keeps a state and a log for each service', async ({here}) => {
	const run = (name, unit) => here.run([`${root}menus/services.conf`, name, '--yes', '--set', `unit=${unit}`]);
	expect((await run('restart', 'web')).status).toBe(0);
	expect((await run('stop', 'mail')).stderr).toContain('"when" does not hold');
	expect((await run('stop', 'web')).status).toBe(0);
	expect((await run('log', 'web')).stderr).toMatch(/web is running\n.*web has stopped/);
});
