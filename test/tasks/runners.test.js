import {cpSync} from 'node:fs';
import {join} from 'node:path';
import {afterEach, describe, expect, vi} from 'vitest';
import {taskMenu} from '../../source/tasks/menu.js';
import {manifest, tasksIn, writeExecutables} from '../support/tasks.js';
import {root, test} from '../support/workspace.js';

afterEach(() => vi.unstubAllEnvs());

const commandsOf = ({menu}) => menu.items.flatMap(({command}) => command ?? []);

// Each folder's first command, and its rows. All but poe and taskipy were compared with the runner's own list.
const expected = {
	poe: [
		'poe hello',
		'hello: echo hello',
		'all: hello; check',
		'check: Check the code',
		'extra: echo extra',
		'# Documents',
		'serve: Serve them',
	],
	pdm: ['pdm run test', 'test: Run the tests', 'lint: echo lint', 'all: lint; test', 'More > pre_test: echo before'],
	hatch: ['hatch run test', 'test: echo test', 'docs:build: echo one; echo two'],
	pixi: ['pixi run build', 'build: Build it', 'all: build', 'docs: echo docs'],
	taskipy: ['task test', 'test: Run the tests', 'lint: echo lint', 'More > post_test: echo after'],
	'tox-ini': [
		'tox -e py311-a --',
		'py311-a: Test py311-a',
		'py311-b: Test py311-b with b',
		'py312-a: Test py312-a',
		'py312-b: Test py312-b with b',
		'lint: Check the style',
		'docs: Build the docs',
		'docs-live: Serve the docs',
		'cover: Test cover',
	],
	'tox-toml': [
		'tox -e 3.12 --',
		'3.12: Test 3.12',
		'py311-a: Test py311-a',
		'py312-a: Test py312-a',
		'types: Check the types',
	],
	nox: ['nox -s lint --', 'lint: Check the style.', 'build-docs: Build the docs.', 'tests'],
	rake: [
		'rake clean',
		'clean: Remove temporary files',
		'clobber: Remove generated files',
		'test: Run tests',
		'slow: Run the slow tests',
		'hello: Say hello',
		'db:migrate: Migrate the database',
		'db:seed:all: Load the seeds',
		'a:inner: Computed',
		'default: Run test',
		'deploy: Deploy it',
		'More > db:reset',
	],
	cargo: ['cargo xtask', 'xtask: cargo run --package xtask --', 'lint: cargo clippy --all'],
};

for (const [runner, [command, ...rows]] of Object.entries(expected))
	test(`${runner} gives its tasks`, ({here}) => {
		cpSync(join(root, 'test/fixtures/runners', runner), here.folder, {recursive: true});
		const found = tasksIn(here, {});
		expect([found.rows, commandsOf(found)[0], found.faults]).toEqual([rows, `${command} "$@"`, []]);
	});

test('runners share a pyproject.toml, and a clash names the runner', ({here}) => {
	const {rows} = tasksIn(here, {
		'pyproject.toml': `[tool.poe.tasks]\nhello = "echo hello"\ncheck = {help = "Check the code", cmd = "c"}
			[tool.tox.env.types]\ndescription = "Check the types"\n[tool.taskipy.tasks]\nhello = "h"`,
	});
	expect(rows).toEqual(['hello: echo hello', 'check: Check the code', 'taskipy:hello: h', 'types: Check the types']);
});

test('a pyproject.toml without tasks gets no remark, and a broken one a single warning', ({here}) => {
	expect(tasksIn(here, {'pyproject.toml': '[project]\n'})).toEqual({rows: [], faults: [], remarks: []});
	const {rows, faults} = tasksIn(here, {'pyproject.toml': '[tool\n', 'tox.ini': '[testenv:a]\n'});
	expect([rows, faults]).toEqual([['a'], [expect.stringContaining('pyproject.toml:1: not valid TOML')]]);
});

for (const [settings, lock, call] of [
	['[dependency-groups]\ndev = ["poethepoet>=0.30"]', 'uv.lock', 'uv run poe'],
	['[dependency-groups]\nlint = ["poethepoet"]', 'uv.lock', 'uv run --group=lint poe'],
	['[project.optional-dependencies]\ndev = ["poethepoet"]', 'uv.lock', 'uv run --extra=dev poe'],
	['[tool.poetry.group.dev.dependencies]\npoethepoet = "*"', 'poetry.lock', 'poetry run poe'],
	['[dependency-groups]\ndev = ["pytest"]', 'uv.lock', 'poe'],
])
	test(`"${call}" calls a runner that is not on the PATH`, ({here}) => {
		vi.stubEnv('PATH', here.path('nowhere'));
		const found = tasksIn(here, {'pyproject.toml': `${settings}\n[tool.poe.tasks]\na = "b"`, [lock]: ''});
		expect(commandsOf(found).at(-1)).toBe(`${call} a "$@"`);
	});

test("poe's includes nest, unless one says otherwise", ({here}) => {
	const including = (name, next) => `include = ${next}\ntasks.${name} = "x"`;
	const {rows} = tasksIn(here, {
		'poe_tasks.toml': including('a', '"b.toml"'),
		'b.toml': including('b', '["poe_tasks.toml", {path = "c.toml", recursive = false}]'),
		'c.toml': including('c', '"d.toml"'),
		'd.toml': 'tasks.d = "x"',
	});
	expect(rows).toEqual(['a: x', 'b: x', 'c: x']);
});

test('a bundled rake is called through bundler', ({here}) => {
	const found = tasksIn(here, {Rakefile: "desc 'Say hello'\ntask :hello do\nend\n", Gemfile: "gem 'rake'\n"});
	expect([found.rows, commandsOf(found)]).toEqual([['hello: Say hello'], ['bundle exec rake hello "$@"']]);
});

test("a rake library's further tasks are named after its main one", ({here}) => {
	const Rakefile = [
		'Bundler::GemHelper.install_tasks',
		'RDoc::Task.new(:api)',
		'RDoc::Task.new(computed)',
		'namespace :ci do',
		'  RuboCop::RakeTask.new(:style)',
		'end',
	].join('\n');
	expect(tasksIn(here, {Rakefile}).menu.items.map(({name}) => name)).toEqual([
		...['build', 'build:checksum', 'install', 'install:local', 'release'],
		...['api', 'reapi', 'clobber_api'],
		...['ci:style', 'ci:style:autocorrect', 'ci:style:autocorrect_all'],
	]);
});

test("a session's first sentence may go on over a line break", ({here}) => {
	const noxfile =
		'@nox.session\ndef old(s):\n    """\n    Check that old files\n    still open. It is slow.\n    """\n';
	expect(tasksIn(here, {'noxfile.py': noxfile}).rows).toEqual(['old: Check that old files still open.']);
});

test('a nearer new source takes neither a name nor the root from an old one', ({here}) => {
	const files = {'package.json': manifest({test: 'x'}), 'py/tox.ini': '[testenv:test]\n', 'py/Rakefile': 'task :test'};
	const {rows, menu} = tasksIn(here, files, 'py');
	expect([rows.toSorted(), menu.folder]).toEqual([['rake:test', 'test: x', 'tox:test'], here.folder]);
});

describe.skipIf(process.platform === 'win32')('executables', () => {
	test('a runner on the PATH is called as it is', ({here}) => {
		writeExecutables(here, {'tools/nox': ''});
		vi.stubEnv('PATH', here.path('tools'));
		const files = {'pyproject.toml': '[dependency-groups]\ndev = ["nox"]', 'noxfile.py': '@nox.session\ndef a(s): 1'};
		expect(commandsOf(tasksIn(here, files))).toEqual(['nox -s a -- "$@"']);
	});

	test('are described by their first comment, and stand in a submenu beside other tasks', ({here}) => {
		writeExecutables(here, {
			'scripts/a.sh':
				'#!/bin/sh\n# Copyright Someone\n\nset -e\n# shellcheck disable=SC1\n# Builds it\n# all. Slowly.\n',
			'scripts/b.py': '#!/usr/bin/env python\n# -*- coding: utf-8 -*-\n"""Counts.\n\nMore."""\n',
			'scripts/notes.md': '# Notes\n',
			'script/update': '#!/bin/sh\n\n# script/update: Sets up\n',
			'bin/c': '#!/usr/bin/env node\n/**\n * Serves\n */\n',
			'bin/d': '#!/bin/sh\n# Usage:\n#   d FILE\necho\n# About a later line\n',
		});
		const rows = ['a.sh: Builds it all.', 'b.py: Counts.', 'update: Sets up', 'c: Serves', 'd'];
		expect(tasksIn(here, {'scripts/library.sh': '#!/bin/sh\n'}).rows).toEqual(rows);
		expect(tasksIn(here, {Makefile: 'all:\n'}).rows).toEqual(['all', ...rows.map(row => `Scripts > ${row}`)]);
	});

	test('outside a repository, those above count only beside another task file', ({here}) => {
		writeExecutables(here, {'bin/a': '#!/bin/sh\n', 'below/keep': ''});
		expect(taskMenu(here.path('below')).menu).toBeUndefined();
		here.write('Makefile', 'all:\n');
		expect(taskMenu(here.path('below')).menu.items.at(-1).label).toBe('Scripts');
	});

	test('run at the top, by a short name too, and an odd name stays text', async ({here}) => {
		const script = '#!/bin/sh\necho "$1" >> log\n';
		writeExecutables(here, {'scripts/go.sh': script, 'bin/a b;$(touch x)': script, '.git/HEAD': '', 'sub/keep': ''});
		const short = await here.run(['go', '--', 'one two'], {cwd: here.path('sub')});
		const odd = await here.run(['a b;$(touch x)', '--', 'three']);
		expect([short.stderr, odd.status, here.read('log'), here.has('x')]).toEqual(['', 0, 'one two\nthree\n', false]);
	});
});
