import {chmodSync} from 'node:fs';
import {expect} from 'vitest';
import {fileTask} from '../../source/tasks/runners/mise/file-tasks.js';
import {parametersIn} from '../../source/tasks/runners/mise/usage.js';
import {manifest, tasksIn} from '../support/tasks.js';
import {lacks, test} from '../support/workspace.js';

const withMise = test.concurrent.skipIf(lacks('mise'));
const task = (name, more = '') => `[tasks.${name}]\nrun = "echo ${name}"\n${more}\n`;
const script = (...lines) => `#!/bin/sh\n${lines.join('\n')}\n`;
const monorepo = `experimental_monorepo_root = true\n[settings]\nexperimental = true\n[monorepo]\nconfig_roots = ["apps/*"]\n`;

/** Writes files, the scripts as executables, and gives the options to run in `start`. */
function project(here, files, start = '.') {
	here.writeAll({'.git/HEAD': '', ...files});
	for (const [name, text] of Object.entries(files)) if (text.startsWith('#!')) chmodSync(here.path(name), 0o755);
	return {cwd: here.path(start), env: {MISE_TRUSTED_CONFIG_PATHS: here.folder, MISE_OFFLINE: '1'}};
}

const namesIn = ({stdout}) => stdout.match(/^\S+/gm)?.sort();

const lists = {
	'every config file': [
		{
			'.config/mise.toml': task('a'),
			'.config/mise/conf.d/x.toml': task('b'),
			'.config/mise/config.toml': task('c'),
			'.mise/config.toml': task('d'),
			'mise/config.toml': task('e'),
			'mise.local.toml': task('f'),
		},
		'a b c d e f',
	],
	'only a nested config file': [{'.config/mise.toml': task('hello')}, 'hello'],
	'a task folder and no config': [{'.mise/tasks/db/_default': script(), '.mise/tasks/db/up.sh': script()}, 'db db:up'],
	'a glob in includes': [
		{'mise.toml': '[task_config]\nincludes = ["tasks/*.toml"]', 'tasks/a.toml': '[one]\nrun = "echo 1"'},
		'one',
	],
	'parent folders': [{'mise.toml': task('top') + task('own'), 'sub/mise.toml': task('own')}, 'own top', 'sub'],
	'a parent of a task folder': [{'mise.toml': task('top'), 'sub/mise-tasks/own': script()}, 'own top', 'sub'],
	'a parent of a file that only pins tools': [
		{'mise.toml': '', 'mise.local.toml': task('top'), 'sub/mise.toml': '[tools]'},
		'top',
		'sub',
	],
	headers: [{'mise-tasks/a': script('#MISE hide=true'), 'mise-tasks/b': script('# MISE hide=true')}, 'b'],
};

for (const [name, [files, names, start]] of Object.entries(lists)) {
	withMise(`the list is mise's own, with ${name}`, async ({here}) => {
		const options = project(here, files, start);
		expect(namesIn(await here.run(['--list'], options))).toEqual(names.split(' '));
		expect(namesIn(await here.exec(['mise', 'tasks', 'ls', '--no-header'], options))).toEqual(names.split(' '));
	});
}

test('each header line is TOML, and a value may go on', ({here}) => {
	const headers = ['#MISE description="First" # note', '#MISE alias=[', '#MISE   "aa",', '#MISE ]'];
	project(here, {'mise.toml': '', 'mise-tasks/a': script(...headers)});
	expect(tasksIn(here, {}).menu.items).toMatchObject([{name: 'a', help: 'First', aliases: ['aa']}]);
});

test('on Windows, a file with a shebang or a runnable ending is a task', ({here}) => {
	const files = {a: script(), 'b.ps1': 'echo b', 'notes.txt': 'text'};
	here.writeAll(files);
	expect(Object.keys(files).filter(name => fileTask(here.path(name), true))).toEqual(['a', 'b.ps1']);
});

test('a usage spec gives parameters', () => {
	const spec = `arg "<env>" help="Where" // The stage
arg "[files]" var=#true
flag "-f --force"
flag "--port <port>" default="80"
flag "--user" required=#true { arg "<name>" }
arg "<token>" env="TOKEN"`;
	const usages = ['<env>', '[<files>...]', '[--force|-f]', '[--port=<port>=80]', '--user=<name>', '[<token>]'];
	expect(parametersIn(spec).map(({usage}) => usage)).toEqual(usages);
});

withMise('usage arguments reach the task', async ({here}) => {
	const lines = ['#USAGE arg "<env>"', '#USAGE flag "-f --force"', 'echo $usage_env $usage_force'];
	const options = project(here, {'mise-tasks/ship': script(...lines)});
	expect((await here.run(['ship', '--set', 'ship_env=prod', '--', '-f'], options)).stdout).toBe('prod true\n');
});

withMise("a monorepo's tasks run from any of its folders", async ({here}) => {
	const files = {'mise.toml': monorepo + task('top'), 'apps/web/mise.toml': task('build'), 'docs/keep': ''};
	const [docs, web] = ['docs', 'apps/web'].map(start => project(here, files, start));
	expect(namesIn(await here.run(['--list'], docs))).toEqual(['//apps/web:build', 'top']);
	expect(namesIn(await here.run(['--list'], web))).toEqual(['//:top', 'build']);
	const calls = [
		['top', docs],
		['//:top', docs],
		['//apps/web:build', docs],
		['build', web],
		['//:top', web],
	];
	for (const [name, options] of calls)
		expect((await here.run([name], options)).stdout).toBe(`${name.split(':').at(-1)}\n`);
});

withMise("a task learns the user's folder", async ({here}) => {
	const options = project(here, {'mise.toml': '[tasks.w]\ndir = "{{cwd}}"\nrun = "pwd"', 'sub/x': ''}, 'sub');
	expect((await here.run(['w'], options)).stdout).toBe(`${here.path('sub')}\n`);
});

withMise('a task in a newly read place takes no name from mise.toml or another file', async ({here}) => {
	const files = {
		'mise.toml': task('a'),
		'composer.json': manifest({b: 'old'}),
		'sub/.config/mise.toml': '[tasks]\na = "echo new"\nb = "echo new"',
	};
	const options = project(here, files, 'sub');
	expect((await here.run(['a'], options)).stdout).toBe('a\n');
	expect((await here.run(['mise:b'], options)).stdout).toBe('new\n');
	expect(tasksIn(here, {}, 'sub').rows).toContain('b: old');
});

withMise("a confirmation is filled in, and --yes answers it, a dependency's too", async ({here}) => {
	const text = `[vars]\napp = "shop"\n${task('wipe', 'confirm = "Drop {{vars.app}}?"')}${task('reset', 'depends = ["wi*"]')}`;
	const options = project(here, {'mise.toml': text});
	expect(tasksIn(here, {}).menu.items.map(({prompt}) => prompt)).toEqual(['Drop shop?', 'Drop shop?']);
	expect((await here.run(['reset', '--yes'], options)).stdout).toMatch(/wipe\n.*reset\n/);
	expect((await here.run(['reset'], options)).stdout).not.toContain('wipe\n');
});
