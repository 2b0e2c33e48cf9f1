import {describe, expect} from 'vitest';
import {manifest, writeExecutables} from '../support/tasks.js';
import {bin, isWindows, test} from '../support/workspace.js';

const wouldRun = async (here, ...words) =>
	(await here.run(['--dry-run', ...words])).stdout.split('\n')[1]?.replace(/^#\s+/, '');

describe.concurrent('on the command line', () => {
	test('words after a name are its arguments, unless one is a task', async ({here}) => {
		here.writeAll({justfile: "seed rows='100' *more:\nlint:\n", 'a.txt': ''});
		expect(await wouldRun(here, 'seed', '5', 'a.txt', '--yes', '--', '-x')).toBe('just seed 5 a.txt -x');
		expect(await wouldRun(here, 'seed', '--', 'lint')).toBe('just seed lint');
		const {status, stdout, stderr} = await here.run(['seed', 'lint', '--dry-run']);
		expect([status, stdout]).toEqual([2, '']);
		expect(stderr).toMatch(/"lint" is a task too.*inkmenu --run seed,lint .*inkmenu seed -- lint /s);
	});

	test("a menufile's item takes them too, and its submenu refuses them", async ({here}) => {
		const item = 'begin item\nname = say\ncommand = echo "<$1>"\nend\n';
		here.write('menu.conf', `begin menu\nname = tools\n${item}end\n`);
		expect((await here.run(['menu.conf', 'say', 'a b'])).stdout).toBe('<a b>\n');
		expect(await here.run(['tools', 'say'])).toMatchObject({
			status: 2,
			stderr: expect.stringContaining('is a submenu'),
		});
	});

	test("a package's scope may be left out, if that is unique", async ({here}) => {
		const member = (folder, name) => [`apps/${folder}/package.json`, manifest({dev: 'x'}, {name})];
		const members = [member('a', '@shop/api'), member('b', '@shop/web'), member('c', '@blog/web')];
		here.writeAll({
			'.git/HEAD': '',
			'package.json': manifest({}, {workspaces: ['apps/*']}),
			...Object.fromEntries(members),
		});
		expect(await wouldRun(here, 'api#dev')).toBe('cd ./apps/a && npm run dev');
		expect((await here.run(['--dry-run', 'api#dev'], {cwd: here.path('apps/a')})).stdout).toContain('#   npm run dev');
		expect(await here.run(['web#dev'])).toMatchObject({
			status: 1,
			stderr: expect.stringContaining('@shop/web#dev or @blog/web#dev'),
		});
		expect((await here.run(['--complete', 'ap'])).stdout).toBe('api#dev\tx\n');
		expect((await here.run(['--complete', 'we'])).stdout).toBe('');
	});
});

/** Stand-ins that write down each argument that they get. */
function recordCalls(here, ...programs) {
	const script = `#!/bin/sh\n{ printf %s "\${0##*/}"; printf ' <%s>' "$@"; echo; } >> "${here.path('log')}"\n`;
	writeExecutables(here, Object.fromEntries(programs.map(name => [`../bin/${name}`, script])));
}

const choosing = 'tasks:\n  deploy:\n    requires: {vars: [{name: ENV, enum: [dev, prod]}]}\n';

describe.concurrent.skipIf(isWindows)('a runner gets', () => {
	test.for([
		[{'tox.ini': '[testenv:a]\n'}, [], 'tox <-e> <a>'],
		[{'tox.ini': '[testenv:a]\n'}, ['x'], 'tox <-e> <a> <--> <x>'],
		[{'Taskfile.yml': 'tasks: {a: x}'}, ['V=1'], 'task <a> <V=1>'],
		[{Rakefile: 'task :a, [:who, :how] => :b'}, ['b,c', 'V=1', 'd', '--', '-q'], 'rake <a[b\\,c,d]> <V=1> <-q>'],
		[{Rakefile: 'task :a, :who'}, ['--set', 'a_who=bob'], 'rake <a[bob]>'],
		[{Rakefile: 'task :a, %i[who]'}, [], 'rake <a>'],
	])('from %j with %j just what the dry run shows', async ([files, words, call], {here}) => {
		recordCalls(here, 'tox', 'task', 'rake');
		here.writeAll(files);
		await here.run(['a', ...words]);
		expect(here.read('log')).toBe(`${call}\n`);
		expect((await wouldRun(here, 'a', ...words)).replaceAll("'", '')).toBe(call.replace(/[<>]/g, ''));
	});

	test("go's flags before its packages, and a package in their place", async ({here}) => {
		here.write('go.mod', '');
		expect(await wouldRun(here, 'test', '--', '-run', 'X')).toBe('go test -run X ./...');
		expect(await wouldRun(here, 'test', './store')).toBe('go test ./store');
	});

	test('a subcommand for cargo xtask', async ({here}) => {
		here.writeAll({'Cargo.toml': '', '.cargo/config.toml': 'alias.xtask = "run --package xtask --"'});
		expect((await here.run(['--run', 'xtask', '--dry-run'])).stderr).toContain('xtask_subcommand');
		expect(await wouldRun(here, 'xtask', 'dist')).toBe('cargo xtask dist');
	});

	test('no choice that nobody made', async ({here}) => {
		here.write('Taskfile.yml', `${choosing}  other: x\n`);
		expect((await here.run(['--run', 'deploy', '--dry-run'])).stderr).toContain('deploy_ENV');
		expect((await here.run(['--run', 'other', '--dry-run', '--print', 'env'])).stdout).toContain("RM_deploy_ENV=''");
	});

	test("a start, after an earlier task has deleted the user's folder", async ({here}) => {
		recordCalls(here, 'npm');
		here.writeAll({'.git/HEAD': '', 'package.json': manifest({build: 'x'}), 'out/keep': ''});
		writeExecutables(here, {'scripts/clean': '#!/bin/sh\nrm -r out\n'});
		expect((await here.run(['--run', 'clean,build'], {cwd: here.path('out')})).status).toBe(0);
		expect(here.read('log')).toBe('npm <run> <build>\n');
	});
});

describe.concurrent.skipIf(isWindows)('in the menu', () => {
	async function open(here, ...flags) {
		recordCalls(here, 'just', 'task');
		here.writeAll({justfile: 'seed rows:\ntest:\ntest-unit:\n', 'Taskfile.yml': choosing});
		const pty = here.terminal([process.execPath, bin, ...flags]);
		await pty.shows('? keys');
		return pty;
	}

	async function finish(pty) {
		await pty.press('Enter').shows(/Press any key to continue\s*$/);
		await pty.press('Enter').shows('? keys');
	}

	test('typed words are arguments unless they match a task, and a fixed choice is picked', async ({here}) => {
		const pty = await open(here);
		await pty.press('Enter').shows('seed: rows');
		await pty.press('7').shows('7');
		await finish(pty);
		await pty.press('seed -- "a b"').shows(/❯ seed 'a b'.*\$ just seed 'a b'/s);
		await finish(pty);
		await pty.press('test unit').shows('❯ test-unit');
		await finish(pty);
		await pty.press('deploy').shows('❯ deploy');
		await pty.press('Enter').shows(/❯.*dev/);
		await pty.press('Down').shows(/❯.*prod/);
		await finish(pty);
		expect(here.read('log')).toBe('just <seed> <7>\njust <seed> <a b>\njust <test-unit>\ntask <deploy> <ENV=prod>\n');
	});

	test('the quit-lock allows no typed arguments', async ({here}) => {
		const pty = await open(here, '-q');
		await pty.press('seed 5').shows(/\/ seed 5.*No match/s);
	});
});
