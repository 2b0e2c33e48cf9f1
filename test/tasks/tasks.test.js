import {writeFileSync} from 'node:fs';
import {expect} from 'vitest';
import {manifest, tasksIn} from '../support/tasks.js';
import {isWindows, item, lacks, test} from '../support/workspace.js';

test('a subfolder has the tasks of the top, and a later file gives way in a clash of names', ({here}) => {
	const files = {'package.json': manifest({t: 'x'}), Makefile: 'all:\nt: all\n', justfile: 'j:\n', 'src/keep': ''};
	const {rows, menu} = tasksIn(here, files, 'src');
	expect([rows, menu.folder]).toEqual([['t: x', 'all', 'make:t', 'j'], here.folder]);
});

test('Taskfile, deno, mise and composer give their tasks', ({here}) => {
	const {rows} = tasksIn(here, {
		'Taskfile.yml': 'includes: {docs: ./docs}\ntasks:\n  a: {desc: Does a}\n  inner: {internal: true}\n',
		'docs/Taskfile.yml': 'tasks:\n  serve: echo s\n',
		'deno.jsonc': '// Tasks\n{"tasks": {"c": {"command": "echo c", "description": "Does c"},}}',
		'mise.toml': '[tasks.b]\nrun = "echo b"\n[tasks.secret]\nhide = true\n',
		'composer.json': manifest({d: ['one', 'two'], 'post-install-cmd': 'p'}),
	});
	const last = 'More > post-install-cmd: p';
	expect(rows).toEqual(['a: Does a', '# docs', 'docs:serve', 'c: Does c', 'b: echo b', 'd: one; two', last]);
});

test.concurrent('a broken file is a warning beside others, and an error alone', async ({here}) => {
	here.write('package.json', '{\n"scripts": {"a": "b",}\n}');
	const stderr = expect.stringContaining('package.json:2: not valid JSON');
	expect(await here.run(['--list'])).toMatchObject({status: 1, stderr});
	here.writeAll({
		Makefile: 'all:\n',
		'Taskfile.yml': 'tasks:\n  a: [\n',
		'mise.toml': '[tasks\n',
		justfile: '# Soon\n',
	});
	const listed = await here.run(['--list']);
	expect(listed).toMatchObject({status: 0, stdout: 'all\tall\n', stderr});
	expect(listed.stderr).toMatch(/Taskfile.yml:\d: not valid YAML.*mise.toml:1: not valid TOML.*justfile has no tasks/s);
});

test.concurrent('a missing runner is named', async ({here}) => {
	here.writeAll({'package.json': manifest({build: 'x'}), 'bun.lock': ''});
	const missing = await here.run(['--run=build'], {env: {PATH: '/nowhere'}});
	// Wine's cmd has a status of its own for a missing program, which cross-spawn does not know.
	const status = isWindows && process.env.WINEPREFIX ? 9009 : 127;
	expect(missing).toMatchObject({status, stderr: expect.stringContaining('bun is not installed')});
});

test.concurrent('--list --print json gives each item with its heading and submenus, for any menu', async ({here}) => {
	here.write('m.conf', `begin menu\nlabel = Tools\nbr Disks\n${item({name: 'df', label: 'Space', help: 'Free'})}end\n`);
	const {stdout} = await here.run(['m.conf', '--list', '--print', 'json']);
	expect(JSON.parse(stdout)).toEqual([{name: 'df', label: 'Space', help: 'Free', group: 'Disks', path: ['Tools']}]);
});

test.concurrent.skipIf(isWindows)(
	'odd names stay text, for the real npm, also in the file that --init writes',
	async ({here}) => {
		const names = ["it's; odd", '$(touch run)', '--version', 'QUIT', '{{HOME}}\\', 'two\nlines'];
		here.write(
			'package.json',
			manifest(Object.fromEntries(names.map((name, index) => [name, `echo ${index} >> log #\\`]))),
		);
		const listed = (await here.run(['--list'])).stdout;
		await here.run(['--init']);
		expect((await here.run(['--list'])).stdout).toBe(listed);
		const rows = listed
			.trimEnd()
			.split('\n')
			.map(line => line.split('\t'));
		expect(rows.map(([, label]) => label)).toEqual(names.map(name => name.replace('\n', ' ')));
		expect((await here.run(rows.map(([name]) => `--run=${name}`))).status).toBe(0);
		expect([here.read('log'), here.has('run')]).toEqual(['0\n1\n2\n3\n4\n5\n', false]);
	},
);

test.concurrent.skipIf(lacks('make'))(
	'--init writes the same menu, with nothing for --check to say',
	async ({here}) => {
		here.writeAll({
			'package.json': manifest({t: 'x # y', prepare: '"p"'}, {workspaces: ['a']}),
			'a/package.json': manifest({dev: 'd'}),
			Makefile: '##@ Build\nall: ## All of it\nmain.o:\n',
			justfile: "alias s := serve\n[confirm]\nserve env port='8 0' *flags:\n",
		});
		// --check would tell of a missing runner.
		writeFileSync(here.path('../bin/just'), '', {mode: 0o755});
		const list = async () => JSON.parse((await here.run(['--list', '--print=json'])).stdout);
		const found = await list();
		await here.run(['--init']);
		expect([await list(), found.length]).toEqual([found, 6]);
		expect(await here.run(['--check'])).toMatchObject({status: 0, stderr: ''});
	},
);

const awkward = ['--watch', 'a b', "it's", '$(touch ran)', '"q"', '*', 'x=1;y', '\\'];
const script = {'package.json': manifest({t: 'node note.cjs'})};
const runners = {
	npm: script,
	pnpm: {...script, 'pnpm-lock.yaml': ''},
	yarn: {...script, 'yarn.lock': ''},
	just: {justfile: '[positional-arguments]\nt *all:\n  node note.cjs "$@"\n'},
	task: {'Taskfile.yml': 'version: "3"\ntasks:\n  t: node note.cjs {{.CLI_ARGS}}\n'},
};
const note = "require('fs').writeFileSync('got', JSON.stringify(process.argv.slice(2)));";

for (const [runner, files] of Object.entries(runners)) {
	test.concurrent.skipIf(lacks(runner))(`the real ${runner} gets awkward arguments as text`, async ({here}) => {
		here.writeAll({...files, 'note.cjs': note});
		if (runner === 'yarn') await here.exec(['yarn', 'install']);
		expect(await here.run(['t', '--', ...awkward])).toMatchObject({status: 0});
		expect([JSON.parse(here.read('got')), here.has('ran')]).toEqual([awkward, false]);
	});
}

test.concurrent.skipIf(lacks('make'))('the real make gets its variables as text', async ({here}) => {
	here.write('Makefile', 'deploy: ## Deploy; usage: make deploy ENV=prod\n\t@printf "to %s" "$$ENV"\n');
	expect((await here.run(['deploy', '--', 'ENV=it\'s `a b`; "c"'])).stdout).toBe('to it\'s `a b`; "c"');
});

test('a deno workspace has its members, and a member the top', ({here}) => {
	const files = {
		'deno.json': '{"workspace": ["./apps/*"], "tasks": {"ok": "a"}}',
		'apps/www/deno.json': '{"tasks": {"dev": "b"}}',
	};
	expect(tasksIn(here, files).rows).toEqual(['ok: a', 'Packages > www > www#dev: b']);
	expect(tasksIn(here, {}, 'apps/www').rows).toEqual(['dev: b', 'Packages > work > work#ok: a']);
});

test.concurrent.skipIf(lacks('task'))(
	"task gets its variables, its includes' other names, and the user's folder",
	async ({here}) => {
		here.writeAll({
			'Taskfile.yml': 'version: "3"\nsilent: true\nincludes: {web: {taskfile: ./web.yml, aliases: [w]}}\n',
			'web.yml': 'version: "3"\ntasks:\n  default: echo {{.V}} / {{.CLI_ARGS}} / {{base .USER_WORKING_DIR}}\n',
			'sub/keep': '',
		});
		expect((await here.run(['w', '--', 'V=1', 'a', 'b=2'], {cwd: here.path('sub')})).stdout).toBe('1 / a b=2 / sub\n');
	},
);
