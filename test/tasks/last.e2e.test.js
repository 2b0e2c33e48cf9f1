import {readdirSync, readFileSync} from 'node:fs';
import {expect} from 'vitest';
import {manifest} from '../support/tasks.js';
import {block, item, lacks, root, test} from '../support/workspace.js';

const logs = (label, text) => `item ${label}: echo ${text} "$@" >> log\n`;
const submenu = (label, ...items) => block('menu', {label}, ...items);
const hosts = (...items) => block('menu', {name: 'host', label: 'Hosts', choices: 'web | db'}, ...items);
const production = submenu('Production', logs('deploy', 'production'));
const staging = submenu('Staging', logs('deploy', 'staging'));
const series = `tasks\nitem lint: test -e fixed && echo lint >> log\n${logs('types', 'types')}item unit: echo unit >> log; exit 4\n`;

/** Opens the folder's menu, presses the keys, and waits for the pause after the task. */
async function choose(here, ...keys) {
	const pty = here.script('inkmenu');
	await pty.shows('Enter');
	await pty.press(...keys).shows('Press any key');
	return pty;
}

test.concurrent('--last repeats the chosen one of two namesakes, and refuses once that is gone', async ({here}) => {
	here.write('menu.conf', `tasks\n${production}${staging}`);
	await choose(here, 'Down', 'Enter', 'Enter');
	expect(await here.run(['--last'])).toMatchObject({status: 0, stderr: 'inkmenu: repeating Staging > deploy\n'});
	here.write('menu.conf', `tasks\n${submenu('Staging', logs('deploy', 'edited'))}${production}`);
	await here.run(['--last']);
	here.write('menu.conf', `tasks\n${production}`);
	expect(await here.run(['--last'])).toMatchObject({
		status: 1,
		stderr: 'inkmenu: the last task, "Staging > deploy", is gone.\n',
	});
	expect(here.read('log')).toBe('staging\nstaging\nedited\n');
});

test.concurrent('of two items with one label in one menu, the other never stands in', async ({here}) => {
	here.write('menu.conf', `tasks\n${logs('Go on', 'first')}br Asia\n${logs('Go on', 'second')}`);
	await choose(here, 'Down', 'Enter');
	expect((await here.run(['--last'])).stderr).toBe('inkmenu: repeating Asia > Go on\n');
	here.write('menu.conf', `tasks\n${logs('Go on', 'first')}${logs('Go on', 'second')}`);
	await choose(here, 'End', 'Enter');
	await here.run(['--last']);
	here.write('menu.conf', `tasks\n${logs('Go on', 'first')}`);
	expect((await here.run(['--last'])).stderr).toContain('is gone');
	expect(here.read('log')).toBe('second\n'.repeat(4));
});

test.concurrent.for([
	['a task menu', 'tasks\n'],
	['a menu with found tasks', 'findtasks\n'],
	['an ordinary menu', ''],
])('in %s, --last repeats an item with no name, and not an older one', async ([, start], {here}) => {
	here.write('package.json', manifest({build: 'true'}));
	here.write('menu.conf', `${start}${logs('wipe', 'wipe')}${logs('Show status', 'status')}`);
	await here.run(['wipe']);
	await choose(here, '/status', 'Enter');
	expect((await here.run(['--last'])).stderr).toBe('inkmenu: repeating Show status\n');
	expect(here.read('log')).toBe('wipe\nstatus\nstatus\n');
});

test.concurrent('--last repeats a view, and a chain only once', async ({here}) => {
	const chained = item({name: 'one', type: 'chain', command: 'echo one'}) + item({name: 'two', command: 'echo two'});
	here.write('menu.conf', chained + item({name: 'look', type: 'view', command: 'echo seen'}));
	await here.run(['one']);
	expect((await here.run(['--last'])).stdout).toBe('one\ntwo\n');
	await here.run(['look']);
	expect(await here.run(['--last'])).toMatchObject({stdout: '', stderr: 'inkmenu: repeating look\nseen\n'});
});

test.concurrent('--last gives an item with no name the text that was typed, but keeps no password', async ({here}) => {
	const asking = type => item({label: 'Greet one', type, default: 'all', command: 'echo "$RM_INPUT" >> log'});
	for (const type of ['input | pause', 'input | password | pause']) {
		here.write('menu.conf', `tasks\n${asking(type)}`);
		await choose(here, 'Enter', '\x15', 'hunter2', 'Enter');
		const {stderr} = await here.run(['--last']);
		expect(stderr.includes('hunter2')).toBe(!type.includes('password'));
	}
	expect(here.read('log')).toBe('hunter2\nhunter2\nhunter2\nall\n');
});

test.concurrent('a stopped series names what it skipped and keeps that marked, and --last repeats it all', async ({
	here,
}) => {
	here.write('menu.conf', series);
	const pty = await choose(here, 'Tab', 'Tab', 'Tab', 'Enter');
	await pty.press('x').shows('lint failed with status 1; skipped: types, unit');
	await pty.press('Up').shows('2 marked: types, unit');
	expect((await here.run(['--last'])).stderr).toMatch(/lint failed with status 1\ninkmenu: skipped: types, unit\n$/);
	await here.script('inkmenu --last').shows(/skipped: types, unit\n\[ended 1\]/);
	here.write('fixed', '');
	expect((await here.run(['--last'])).status).toBe(4);
	expect(here.read('log')).toBe('lint\ntypes\nunit\n');
});

test.concurrent('so does a series from --run, and one that leaves the menu', async ({here}) => {
	here.write('menu.conf', series);
	const pty = here.script('inkmenu');
	await pty.shows('Enter');
	await pty.press('Tab', 'Tab', '\x18').shows(/skipped: types\n\[ended 1\]/);
	expect((await here.run(['--run', 'lint,types,unit'])).stderr).toContain('skipped: types, unit');
	here.write('fixed', '');
	const {status, stderr} = await here.run(['--last']);
	expect([status, here.read('log')]).toEqual([4, 'lint\ntypes\nunit\n']);
	expect(stderr).toContain('repeating lint, then types, then unit\n');
});

test.concurrent('each task of a series keeps its own pick, unless --set gives another', async ({here}) => {
	here.write('menu.conf', `tasks\n${hosts(logs('drain', 'drain $RM_host'), logs('start', 'start $RM_host'))}`);
	const pty = here.script('inkmenu');
	await pty.shows('Enter');
	await pty.press('/', 'Tab', 'Tab', 'Enter', 'Enter');
	await here.line('log');
	await pty.until(() => pty.output.includes('1 of 2') && /web\n.*db/s.test(pty.screen), 'the second list');
	await pty.press('Down', 'Enter').shows('Press any key');
	expect((await here.run(['--last'])).stderr).toBe(
		'inkmenu: repeating Hosts > drain (host: web), then Hosts > start (host: db)\n',
	);
	await here.run(['--last', '--set', 'host=db']);
	expect(here.read('log')).toBe(`${'drain web\nstart db\n'.repeat(2)}drain db\nstart db\n`);
});

test.concurrent('a skipped task that had no pick yet does not take an older one', async ({here}) => {
	here.write('menu.conf', `${series}${hosts(logs('drain', 'drain $RM_host'))}`);
	const pty = await choose(here, 'drain', 'Enter', 'Enter');
	await pty.press('x').shows('Esc');
	await pty.press('lint', 'Tab', 'Esc').shows('1 marked');
	await pty.hides('/ lint');
	await pty.press('drain', 'Tab', 'Enter').shows('Failed with status 1');
	here.write('fixed', '');
	expect(await here.run(['--last'])).toMatchObject({status: 2, stderr: expect.stringContaining('--set host=')});
	expect(here.read('log')).toBe('drain web\n');
});

test.concurrent.skipIf(lacks('make'))(
	"--last stays with a task whose name another runner's has taken",
	async ({here}) => {
		here.write('Makefile', 'build:\n\t@echo made\n');
		await here.run(['build']);
		here.write('package.json', manifest({build: 'echo from npm'}));
		expect(await here.run(['--last'])).toMatchObject({stdout: 'made\n', stderr: expect.stringContaining('make:build')});
	},
);

/** Puts a last run of an older version in place of the stored one. */
async function storeOld(here, menu, change = {}) {
	here.write('menu.conf', `tasks\nitem say: true\n${menu}`);
	await here.run(['say']);
	const folder = '../.local/state/inkmenu/last';
	const file = `${folder}/${readdirSync(here.path(folder))[0]}`;
	const stored = JSON.parse(readFileSync(`${root}test/fixtures/v3/last-run.json`, 'utf8'));
	here.write(file, JSON.stringify({...stored, ...change, project: JSON.parse(here.read(file)).project}));
}

test.concurrent('a last run that was stored by name alone opens, with its pick', async ({here}) => {
	await storeOld(here, hosts(logs('logs', '$RM_host')));
	expect((await here.run(['--last'])).stderr).toBe("inkmenu: repeating Hosts > logs 'two words' (host: db)\n");
	expect(here.read('log')).toBe('db two words\n');
});

test.concurrent('such a run is refused if its name is ambiguous', async ({here}) => {
	await storeOld(here, production + staging, {runs: [{name: 'deploy', args: []}]});
	expect(await here.run(['--last'])).toMatchObject({status: 2, stderr: expect.stringContaining('ambiguous')});
	expect(here.has('log')).toBe(false);
});

test.concurrent('--last tells the answers that it uses again, but no password', async ({here}) => {
	const stage = item({name: 'stage', type: 'select', choices: 'test | prod'});
	const token = item({name: 'token', type: 'var | password'});
	here.write('menu.conf', `${stage}${token}${logs('ship', '$RM_stage')}`);
	await here.run(['ship', '--set', 'stage=prod', '--set', 'token=hunter2']);
	expect((await here.run(['--last'])).stderr).toBe('inkmenu: repeating ship, with stage: prod\n');
	const changed = await here.run(['--last', '--set', 'stage=test', '--set', 'token=hunter2']);
	expect(changed.stderr).toBe('inkmenu: repeating ship, with stage: test\n');
	expect(here.read('log')).toBe('prod\nprod\ntest\n');
});
