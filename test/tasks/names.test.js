import {chmodSync, readFileSync} from 'node:fs';
import {expect} from 'vitest';
import {manifest, tasksIn} from '../support/tasks.js';
import {isWindows, lacks, root, test} from '../support/workspace.js';

// What users' scripts rely on: for each name, the runner's command line and the project's root.
const released = JSON.parse(readFileSync(`${root}test/fixtures/v2/task-names.json`, 'utf8'));
const stub = '#!/bin/sh\necho "$(basename "$0") $* in $(basename "$INKMENU_DIR")"\n';

for (const [title, {start, files, runs}] of Object.entries(released)) {
	test.skipIf(isWindows)(`each name runs its recorded task: ${title}`, async ({here}) => {
		const stubs = ['npm', 'make', 'just', 'mise', 'composer'].map(runner => [`../bin/${runner}`, stub]);
		for (const [name, text] of [...Object.entries(files), ...stubs]) {
			here.write(name, text);
			chmodSync(here.path(name), 0o755);
		}
		const ran = async name => [name, (await here.run([name], {cwd: here.path(start)})).stdout.trim()];
		// The record has a `--` even where no argument follows, and inkmenu leaves that out.
		const expected = Object.entries(runs).map(([name, line]) => [name, line.replace(' -- in ', ' in ')]);
		expect(await Promise.all(Object.keys(runs).map(ran))).toEqual(expected);
	});
}

const placeholder = manifest({test: 'echo "Error: no test specified" && exit 1'});
const mise = '[tasks.test]\ndescription = "Run the tests"\nrun = "echo real"\n[tasks.build]\nrun = "echo build"\n';

test.for([
	[
		"npm's placeholder is no task",
		{'package.json': placeholder, 'mise.toml': mise},
		['test: Run the tests', 'build: echo build'],
	],
	['nor is it alone', {'package.json': placeholder}, []],
	[
		'composer comes first in a PHP project',
		{'package.json': manifest({dev: 'vite'}), 'composer.json': manifest({dev: 's'})},
		['composer:dev: s', 'dev: vite'],
	],
	[
		'a package.json for the docs comes last',
		{'package.json': manifest({dev: 'vitepress dev'}), justfile: 'all:\n'},
		['all', 'dev: vitepress dev'],
	],
	[
		'a runner that calls npm comes before it',
		{'package.json': manifest({b: 'tsc'}), justfile: 'all:\n  npm run b\n'},
		['all', 'b: tsc'],
	],
])('%s', ([, files, rows], {here}) => {
	expect(tasksIn(here, files).rows.map(row => row.replace(/^all:.*/, 'all'))).toEqual(rows);
});

test.concurrent.skipIf(lacks('make'))("npm's placeholder still runs by a name that no task has", async ({here}) => {
	here.write('package.json', placeholder);
	expect((await here.run(['test', '--dry-run'])).stdout).toContain('npm run test');
	here.write('Makefile', 'test:\n\t@echo real\n');
	expect(await here.run(['test'])).toMatchObject({stdout: 'real\n', stderr: ''});
	expect((await here.run(['make:test'])).stdout).toBe('real\n');
	expect((await here.run(['npm:test', '--dry-run'])).stdout).toContain('npm run test');
});

test.concurrent.skipIf(lacks('make'))('a name that two runners have is noted on stderr', async ({here}) => {
	here.writeAll({Makefile: 'a b:\n\t@echo made\n', 'composer.json': manifest({a: 'x'})});
	const {stdout, stderr} = await here.run(['a']);
	expect([stdout, stderr]).toEqual(['made\n', expect.stringContaining('"a" runs with make. There is also composer:a')]);
	expect((await here.run(['b'])).stderr).toBe('');
	expect((await here.run(['make:a'])).stderr).not.toContain('also');
});

test.concurrent.skipIf(lacks('make'))(
	'a file that only pins tools gets no warning, and no tasks at all names the kinds of file',
	async ({here}) => {
		here.writeAll({
			'.git/HEAD': '',
			'mise.toml': '[tools]\nnode = "22"\n',
			'package.json': '{"packageManager": "pnpm@9.0.0"}',
		});
		const {status, stderr} = await here.run(['--list']);
		expect(status).toBe(3);
		expect(stderr).toMatch(/^inkmenu: no menu.conf and no tasks.*package\.json.*Makefile.*justfile.*mise\.toml/s);
		here.write('Makefile', 'hello: ## Say hello\n\t@echo hello\n');
		expect(await here.run(['--list'])).toMatchObject({stdout: 'hello\thello\n', stderr: ''});
	},
);
