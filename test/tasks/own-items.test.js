import {readFileSync} from 'node:fs';
import {pathToFileURL} from 'node:url';
import {expect} from 'vitest';
import {parse} from '../../source/menufile/parse.js';
import {manifest} from '../support/tasks.js';
import {block, item, lacks, root, test} from '../support/workspace.js';

const own = name => item({name, label: name, command: `echo own ${name}`});
const makefile = 'lint build:\n\t@echo made $@\n';
const names = async (here, ...words) => (await here.run([...words, '--list'])).stdout.match(/^\S+/gm);
const messages = text => parse(text, {file: 'm', warnings: true}).diagnostics.map(({message}) => message);

test.concurrent.skipIf(lacks('make'))(
	'findtasks puts the tasks at its place, and an own item replaces the one of its name',
	async ({here}) => {
		here.writeAll({Makefile: makefile, 'menu.conf': `startat = lint\n${own('logs')}findtasks\n${own('build')}`});
		expect(await names(here)).toEqual(['logs', 'lint', 'build']);
		expect(await here.run(['build'])).toMatchObject({stdout: 'own build\n', stderr: ''});
		expect((await here.run(['make:build'])).stdout).toBe('made build\n');
		expect((await here.run(['--complete', 'li'])).stdout).toMatch(/^lint\t/);
		expect(await here.run(['--check'])).toMatchObject({status: 0, stderr: ''});
	},
);

test.concurrent.skipIf(lacks('make'))(
	'in a submenu, and under another shell, the tasks run all the same',
	async ({here}) => {
		here.writeAll({
			Makefile: makefile,
			'menu.conf': `shell = /bin/false\n${block('menu', {label: 'Tasks'}, 'findtasks\n')}`,
		});
		const [first] = JSON.parse((await here.run(['--list', '--print=json'])).stdout);
		expect(first).toMatchObject({name: 'lint', path: ['Tasks']});
		expect((await here.run(['lint'])).stdout).toBe('made lint\n');
	},
);

test.concurrent('an own item after the found tasks is not under their last heading', async ({here}) => {
	here.writeAll({justfile: "[group('release')]\nship:\n\techo ship\n", 'menu.conf': `findtasks\n${own('logs')}`});
	const listed = JSON.parse((await here.run(['--list', '--print=json'])).stdout);
	expect(listed.map(({name, group}) => [name, group])).toEqual([
		['ship', 'release'],
		['logs', ''],
	]);
});

test('only at the top does findtasks imply tasks', () => {
	const isTasks = text => parse(text, {file: 'm'}).menu.isTasks;
	expect([isTasks('findtasks\n'), isTasks(block('menu', {}, 'findtasks\n'))]).toEqual([true, false]);
});

test.concurrent.skipIf(lacks('make'))(
	"after --init, a name and --last in a package still mean that package's task",
	async ({here}) => {
		here.writeAll({'.git/HEAD': '', Makefile: makefile, 'web/Makefile': 'build:\n\t@echo web\n'});
		await here.run(['--init']);
		const inWeb = {cwd: here.path('web')};
		expect((await here.run(['lint'])).stdout).toBe('made lint\n');
		expect((await here.run(['build'], inWeb)).stdout).toBe('web\n');
		expect((await here.run(['../menu.conf', 'build'], inWeb)).stdout).toBe('web\n');
		expect((await here.run(['--last'])).stdout).toBe('made lint\n');
		expect((await here.run(['--last'], inWeb)).stdout).toBe('web\n');
	},
);

test.concurrent.skipIf(lacks('make'))(
	'the example that --init writes works without its comment marks',
	async ({here}) => {
		here.write('Makefile', makefile);
		await here.run(['--init']);
		here.write('menu.conf', here.read('menu.conf').replace(/^# (?=item | )/gm, ''));
		expect(await names(here)).toEqual(['lint', 'build', 'changes']);
		expect(await here.run(['--check'])).toMatchObject({status: 0, stderr: ''});
	},
);

test.concurrent.skipIf(lacks('make'))(
	'the copy of the tasks that --init wrote in 1.0 opens whole, and finds no more',
	async ({here}) => {
		const fixture = name => readFileSync(`${root}test/fixtures/v2/${name}`, 'utf8');
		here.writeAll({'menu.conf': fixture('tasks.conf'), Makefile: makefile});
		expect(JSON.parse((await here.run(['--list', '--print=json'])).stdout)).toEqual(JSON.parse(fixture('tasks.json')));
		expect((await here.run(['make:build'])).stdout).toBe('made build\n');
		expect(await here.run(['--check'])).toMatchObject({status: 0, stderr: ''});
	},
);

test.concurrent('with nothing to find, the own items are left, or else a message', async ({here}) => {
	here.writeAll({'.git/HEAD': '', 'menu.conf': 'findtasks\n', 'other.conf': `findtasks\n${own('logs')}`});
	expect(await here.run(['--list'])).toMatchObject({status: 3, stderr: expect.stringContaining('Makefile')});
	expect(await names(here, 'other.conf')).toEqual(['logs']);
});

test.concurrent('the library finds the tasks from its cwd', async ({here}) => {
	const script = `import {parseMenufile, runMenu} from ${JSON.stringify(pathToFileURL(`${root}dist/index.js`))};
		runMenu(parseMenufile('findtasks').menu, {cwd: 'sub', auto: ['lint'], unattended: true});`;
	here.writeAll({'sub/package.json': manifest({lint: 'echo linted > ran'}), 'run.mjs': script});
	await here.exec(['node', 'run.mjs']);
	expect(here.read('sub/ran')).toMatch(/^linted ?\r?\n$/);
});

test.for([
	['tasks beside a few own items', `tasks\n${own('db')}${own('tunnel')}`, /write "findtasks"/],
	['tasks alone', 'tasks\n', /write "findtasks"/],
	['tasks in a submenu', block('menu', {}, 'tasks\n'), /Did you mean "findtasks"/],
	['findtasks twice', `findtasks\n${block('menu', {}, 'findtasks\n')}`, /one place only, and m:1/],
	['findtasks in a wizard', block('wizard', {}, 'findtasks\n'), /not in a wizard/],
	['findtasks in an item', item({}, 'findtasks\n'), /inside an item/],
	['findtasks = no', 'findtasks = no\n', /remove the line/],
])('--check speaks of %s', ([, text, message]) => {
	expect(messages(text)).toContainEqual(expect.stringMatching(message));
});

test('--check is silent on tasks with findtasks, or with tasks of its own', () => {
	expect(messages(`tasks\nfindtasks\n${own('db')}`)).toEqual([]);
	expect(messages(`tasks\n${item({label: 'Build', command: 'make all'})}`)).toEqual([]);
});
