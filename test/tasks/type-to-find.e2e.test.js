import {readdirSync, readFileSync} from 'node:fs';
import {expect} from 'vitest';
import {bin, item, root, test} from '../support/workspace.js';

const [ctrlC, ctrlO, ctrlR] = ['\x03', '\x0f', '\x12'];
const targets = (...names) => names.map(name => `${name}:\n\t@echo $@ $(V) >> log\n`).join('');
const workspace = {
	'package.json': JSON.stringify({workspaces: ['libs/*'], scripts: {lint: 'echo top lint', build: 'echo top build'}}),
	'libs/ui/package.json': JSON.stringify({name: 'ui', scripts: {build: 'echo ui build'}}),
};

async function open(here, files = {}, words = []) {
	here.writeAll(files);
	const pty = here.terminal([process.execPath, bin, ...words]);
	await pty.shows('? keys');
	return pty;
}

/** Presses keys that run a task, and comes back to the menu. */
async function run(pty, ...keys) {
	await pty.press(...keys).shows(/Press any key to continue\s*$/);
	await pty.press('Enter').shows('? keys');
}

test.concurrent.for(['fix', 'xq', 'qa', 'a1', '1j', 'jk'])(
	'typing %s filters, and runs nothing',
	async (text, {here}) => {
		const pty = await open(here, {Makefile: targets('clean', `do-${text}`)});
		await pty.press(...text).shows(new RegExp(`/ ${text}.*❯ do-${text}.*1 of 2`, 's'));
		expect(here.has('log')).toBe(false);
	},
);

test.concurrent('Esc clears the filter, leaves the submenu, and quits', async ({here}) => {
	const pty = await open(here, workspace);
	await pty.press('End', 'Enter', 'zz').shows('No match');
	await pty.press('Esc').shows('Esc back');
	// Another key parts two presses of Esc, which would count as one.
	await pty.press('Down', 'Esc').shows('Esc quit');
	expect(await pty.press('Down', 'Esc').status()).toBe(0);
});

test.concurrent('with -q, Esc does not quit', async ({here}) => {
	const pty = await open(here, {Makefile: targets('one', 'two')}, ['-q']);
	await pty.press('Tab').shows('1 marked');
	await pty.press('Esc').hides('1 marked');
	await pty.press('Up', 'EscEsc', 'Down', 'tw').shows('1 of 2');
});

test.concurrent('a hotkey and ? work while the filter is empty, and / lets a hotkey be typed', async ({here}) => {
	const deploy = item({name: 'deploy', label: 'deploy', key: 'd', command: 'echo deployed >> log'});
	const pty = await open(here, {'menu.conf': `tasks\n${deploy}${item({label: 'add', command: 'true'})}`});
	await pty.press('/', 'd').shows('/ d');
	await pty.press('Esc').shows('? keys');
	await pty.press('a', 'd').shows('/ ad');
	await pty.press('Backspace', 'Backspace', '?').shows('Run again');
	expect(here.has('log')).toBe(false);
	await pty.press('Enter', 'd').until(() => here.read('log') === 'deployed\n');
});

test.concurrent('in a package, the filter finds the whole project, with that package first', async ({here}) => {
	here.writeAll(workspace);
	const pty = await open(here);
	await pty.press('End', 'Enter', 'Enter').shows(/Packages . ui.*Esc back/s);
	await pty.press('/', 'lint').shows('❯ lint');
	await pty.press('\x15', 'build').shows(/❯ ui#build.*\n +build/);
});

test.concurrent('among equal matches the latest task is first, but never before the very name', async ({here}) => {
	here.writeAll({Makefile: targets('test', 'test-a', 'test-browser', 'test-unit')});
	await here.run(['test-unit']);
	await here.run(['test-browser']);
	const pty = await open(here);
	await pty.press('test').shows(/❯ test\b.*\n +test-browser.*\n +test-unit.*\n +test-a/);
});

test.concurrent('Ctrl-R runs a task again with its arguments, from another submenu and in a later run', async ({
	here,
}) => {
	const pty = await open(here, {Makefile: targets('build', 'main.o')});
	await run(pty, 'main', ctrlO, '"V=a b"', 'Enter');
	await pty.shows(/main\.o 'V=a b'.*Ctrl-R run again/);
	await pty.press(ctrlR).until(() => here.read('log') === 'main.o a b\n'.repeat(2));
	await here.run(['main.o']);
	await run(await open(here), '/', ctrlR);
	expect(here.read('log')).toBe('main.o a b\nmain.o a b\nmain.o\nmain.o a b\n');
});

const server = "process.on('SIGINT', () => process.exit(0)); console.log('listening'); setInterval(() => {}, 999);";
const servers = {
	npm: {'package.json': JSON.stringify({scripts: {dev: 'node s.js', next: 'echo next > log'}})},
	'a server that exits with 0': {
		'menu.conf': `tasks\n${item({label: 'dev', command: 'exec node s.js'})}${item({label: 'next', command: 'echo next > log'})}`,
	},
};

test.concurrent.for(Object.keys(servers))(
	'Ctrl-C stops a series, and a second does not quit: %s',
	async (kind, {here}) => {
		const pty = await open(here, {...servers[kind], 's.js': server});
		await pty.press('Tab', 'Tab', 'Enter').shows('listening');
		await pty.press(ctrlC).shows(/Stopped( after [\d.]+ s)?\. Press any key/);
		await pty.press(ctrlC).shows(/dev .*Stopped.*skipped: next/s);
		expect(pty.screen).not.toMatch(/✗|failed/i);
		expect(here.has('log')).toBe(false);
	},
);

test.concurrent('a task that is run by name keeps the status of Ctrl-C', async ({here}) => {
	here.writeAll({...servers.npm, 's.js': server});
	const shell = await here.shell();
	await shell.press('inkmenu dev', 'Enter').shows('listening');
	await shell.press(ctrlC).shows(/listening.*prompt>/s);
	await shell.press('echo "status $?"', 'Enter').shows('status 130');
});

test.concurrent.for([
	['no menufile', {}],
	['findtasks', {'menu.conf': `findtasks\n${item({label: 'own', command: 'true'})}`}],
])('the list is read again after a task, with %s', async ([, files], {here}) => {
	const grow = 'grow:\n\t@cp next.mk part.mk\ninclude part.mk\n';
	const pty = await open(here, {...files, Makefile: grow, 'part.mk': targets('stale'), 'next.mk': targets('fresh')});
	await run(pty, 'Enter');
	await pty.shows(/❯ grow.*✓.*\n +fresh/);
	expect(pty.screen).not.toContain('stale');
	await pty.press('fresh', 'Enter').until(() => here.read('log') === 'fresh\n');
});

test.concurrent('a submenu stays open when the list is read again, unless it is gone', async ({here}) => {
	const scripts = {add: 'cp next.json package.json'};
	const pty = await open(here, {
		...workspace,
		'libs/ui/package.json': JSON.stringify({name: 'ui', scripts}),
		'libs/ui/next.json': JSON.stringify({name: 'ui', scripts: {...scripts, drop: 'rm package.json'}}),
	});
	await run(pty, 'End', 'Enter', 'Enter', 'Enter');
	await pty.shows(/❯ add.*\n +drop.*Esc back/s);
	await run(pty, 'Down', 'Enter');
	await pty.shows('Esc quit');
	expect(pty.screen).not.toContain('Packages');
});

test.concurrent('a task that breaks its file leaves the list, with a warning', async ({here}) => {
	const pty = await open(here, {'package.json': JSON.stringify({scripts: {spoil: 'echo { > package.json'}})});
	await run(pty, 'Enter');
	await pty.shows(/❯ spoil.*\n\s*package\.json/s);
});

test.concurrent('--last repeats a run that format version 2 stored', async ({here}) => {
	here.writeAll({'package.json': JSON.stringify({scripts: {say: 'echo said', other: 'true'}})});
	await here.run(['other']);
	const folder = '../.local/state/inkmenu/last';
	const file = `${folder}/${readdirSync(here.path(folder))[0]}`;
	const stored = JSON.parse(readFileSync(`${root}test/fixtures/v2/last-run.json`, 'utf8'));
	here.write(file, JSON.stringify({...stored, project: JSON.parse(here.read(file)).project}));
	expect((await here.run(['--last'])).stdout).toContain('said two words');
});

test.concurrent('a last run that was stored without the recent tasks gives its arguments', async ({here}) => {
	here.writeAll({Makefile: targets('build')});
	await here.run(['build', '--', 'V=1']);
	const folder = '../.local/state/inkmenu/last';
	const file = `${folder}/${readdirSync(here.path(folder))[0]}`;
	const {project, runs, answers} = JSON.parse(here.read(file));
	here.write(file, JSON.stringify({project, runs, answers}));
	await (await open(here)).shows(/build '?V=1'? +Ctrl-R run again/);
});

test.concurrent("a submenu's label and Enter opens it, and runs no task inside it", async ({here}) => {
	const menu = 'tasks\nitem lint: true\nbegin menu\nlabel = Database\nitem drop: touch dropped\nend\n';
	const pty = await open(here, {'menu.conf': menu});
	await pty.press('Tab', 'lint 5').shows('No match');
	expect(pty.screen).not.toContain('Enter');
	await pty.press('Esc').shows('? keys');
	await pty.press('database').shows(/❯ Database ›.*Database › drop.*Enter select/s);
	await pty.press('Enter').shows('Esc back');
	expect(here.has('dropped')).toBe(false);
});
