import {expect} from 'vitest';
import {commandsByName, manifest, tasksIn, writeExecutables} from '../support/tasks.js';
import {isWindows, test} from '../support/workspace.js';

const crate = name => `[package]\nname = "${name}"\n`;
const goMain = 'package main\n';
const program = '<Project Sdk="Microsoft.NET.Sdk"><OutputType>Exe</OutputType></Project>';
const mixFile = (deps, more = '') => `def project, do: [deps: [${deps}]${more}]`;
const none = undefined;

test.for([
	['a Rust library', {'Cargo.toml': crate('a')}, {build: 'cargo build', test: 'cargo test', run: none, bench: none}],
	['a Rust program', {'Cargo.toml': crate('a'), 'src/main.rs': ''}, {run: 'cargo run'}],
	[
		'a renamed binary',
		{'Cargo.toml': `${crate('a')}[[bin]]\nname = "b"\npath = "src/main.rs"`, 'src/main.rs': ''},
		{run: 'cargo run'},
	],
	[
		'two binaries',
		{'Cargo.toml': crate('a'), 'src/main.rs': '', 'src/bin/b.rs': ''},
		{run: none, 'run:a': 'cargo run --bin a', 'run:b': 'cargo run --bin b'},
	],
	[
		'a workspace with a program and an xtask',
		{
			'Cargo.toml': '[workspace]\nmembers = ["crates/*"]',
			'crates/a/Cargo.toml': crate('a'),
			'crates/a/src/main.rs': '',
			'crates/xtask/Cargo.toml': crate('xtask'),
			'crates/xtask/src/main.rs': '',
		},
		{run: 'cargo run --bin a'},
	],
	[
		'a Go library with a generator',
		{'go.mod': '', 'a.go': `//go:build ignore\n\n${goMain}`, 'b.go': 'package b\n'},
		{build: 'go build ./...', test: 'go test ./...', run: none},
	],
	[
		'a package with members',
		{'Cargo.toml': `${crate('a')}[workspace]\nmembers = ["b"]`},
		{test: 'cargo test --workspace'},
	],
	['a Go program', {'go.mod': '', 'main.go': goMain}, {run: 'go run .'}],
	['one Go command', {'go.mod': '', 'cmd/a/main.go': goMain}, {run: 'go run ./cmd/a', 'run:a': none}],
	[
		'two Go commands, one with an odd name',
		{'go.mod': '', 'cmd/a/main.go': goMain, 'cmd/b;$c/main.go': goMain},
		{'run:a': 'go run ./cmd/a', 'run:b;$c': "go run './cmd/b;$c'"},
	],
	['Gradle', {'build.gradle.kts': 'plugins { java }'}, {build: 'gradle build', test: 'gradle test', run: none}],
	[
		'Spring Boot',
		{'build.gradle': "plugins {\n  id 'org.springframework.boot' version '3'\n}"},
		{run: 'gradle bootRun'},
	],
	[
		'a plugin for subprojects',
		{'build.gradle.kts': 'id("org.springframework.boot") version "3" apply false'},
		{run: none},
	],
	[
		'a Gradle application',
		{'settings.gradle': '', 'app/build.gradle.kts': 'plugins {\n  application\n}'},
		{run: 'gradle run'},
	],
	['Maven', {'pom.xml': '<project/>'}, {build: 'mvn package', test: 'mvn test', run: none}],
	[
		'Spring Boot with Maven',
		{'pom.xml': '<artifactId>spring-boot-maven-plugin</artifactId>'},
		{run: 'mvn spring-boot:run'},
	],
	[
		'a parent pom',
		{'pom.xml': '<packaging>pom</packaging><artifactId>spring-boot-maven-plugin</artifactId>'},
		{run: none},
	],
	['a solution', {'A.slnx': '<Solution/>'}, {build: 'dotnet build', test: 'dotnet test', run: none}],
	['a .NET program', {'A.csproj': program}, {run: 'dotnet run'}],
	['two solutions', {'A.sln': '', 'A.Samples.sln': ''}, {build: 'dotnet build A.sln'}],
	[
		'a solution in src',
		{
			'src/A.sln': '"App\\App.csproj" "App.Tests\\App.Tests.csproj"',
			'src/App/App.csproj': program,
			'src/App.Tests/App.Tests.csproj': program,
		},
		{test: 'dotnet test src/A.sln', run: 'dotnet run --project src/App/App.csproj'},
	],
	['mix', {'mix.exs': mixFile('')}, {build: 'mix compile', test: 'mix test', run: none}],
	['Phoenix', {'mix.exs': mixFile('{:phoenix, "~> 1.7"}')}, {run: 'mix phx.server'}],
	['a library for Phoenix', {'mix.exs': mixFile('{:phoenix, "~> 1.7"}', ', package: []')}, {run: none}],
	['an alias named build', {'mix.exs': mixFile('', ', aliases: [build: ["compile", "docs"]]')}, {build: 'mix build'}],
	[
		'CMake',
		{'CMakeLists.txt': ''},
		{build: 'cmake -B build && cmake --build build', test: 'ctest --test-dir build --output-on-failure'},
	],
	['a build folder with sources', {'CMakeLists.txt': '', 'build/rules.mk': ''}, {configure: 'cmake -B _build'}],
	['a configured folder', {'CMakeLists.txt': '', 'build-a/CMakeCache.txt': ''}, {configure: 'cmake -B build-a'}],
	[
		'tests that ctest does not know',
		{'CMakeLists.txt': '', 'tests/CMakeLists.txt': 'add_custom_target(t)'},
		{test: none},
	],
	[
		'tests that a module enables',
		{'CMakeLists.txt': '', 'tests/CMakeLists.txt': '', 'cmake/a.cmake': 'include(CTest)'},
		{test: 'ctest --test-dir build --output-on-failure'},
	],
	[
		'Meson',
		{'meson.build': "project('a')"},
		{build: 'meson setup builddir && meson compile -C builddir', configure: 'meson setup builddir', clean: none},
	],
	[
		'Meson that is set up',
		{'meson.build': "project('a')", '_build/meson-private/coredata.dat': ''},
		{build: 'meson compile -C _build', test: 'meson test -C _build'},
	],
	['a part of a Meson project', {'meson.build': "library('a')"}, {build: none}],
	[
		'Autotools',
		{'configure.ac': '', 'Makefile.am': ''},
		{test: 'autoreconf -fi && ./configure && make check', configure: 'autoreconf -fi && ./configure'},
	],
	[
		'Autotools with autogen.sh',
		{'configure.ac': '', 'Makefile.am': '', 'autogen.sh': ''},
		{build: `${isWindows ? './' : 'sh ./'}autogen.sh && ./configure && make`},
	],
	[
		'Autoconf alone',
		{'configure.ac': '', 'Makefile.in': '', configure: ''},
		{build: './configure && make', test: none},
	],
	[
		'a configured Automake project',
		{'configure.ac': '', 'Makefile.am': '', configure: '', 'config.status': '', Makefile: ''},
		{build: 'make', test: 'make check'},
	],
	['a solution in Src', {'Src/a.slnx': ''}, {build: 'dotnet build Src/a.slnx'}],
	[
		'binaries that serve the tests, or need a feature',
		{
			'Cargo.toml': `${crate('a')}[[bin]]\nname = "b"\nrequired-features = ["x", "y"]\n[features]\ndefault = ["x"]`,
			'src/bin/io-fixture.rs': '',
			'src/bin/test-cat.rs': '',
		},
		{run: 'cargo run --bin b --features y'},
	],
	['a program about tests', {'Cargo.toml': crate('test-all'), 'src/main.rs': ''}, {run: 'cargo run'}],
	[
		'Django one folder down',
		{'requirements.txt': '', 'uv.lock': '', 'my site/manage.py': 'import django', 'example/manage.py': 'import django'},
		{migrate: "cd './my site' && uv run python manage.py migrate"},
	],
	["a library's test site", {'pyproject.toml': '', 'testproject/manage.py': 'import django'}, {migrate: none}],
	['a manage.py of something else', {'manage.py': 'import flask'}, {migrate: none}],
	[
		'Django with uv',
		{'manage.py': 'import django', 'uv.lock': '', 'pyproject.toml': '[dependency-groups]\ndev = ["pytest-django"]'},
		{runserver: 'uv run python manage.py runserver', test: 'uv run pytest'},
	],
	[
		'Rails',
		{'bin/rails': ''},
		{
			test: 'bin/rails test',
			server: 'bin/rails server',
			console: 'bin/rails console',
			'db:migrate': 'bin/rails db:migrate',
		},
	],
	['Rails with RSpec', {'bin/rails': '', 'spec/rails_helper.rb': ''}, {test: 'bundle exec rspec'}],
	[
		'uv',
		{'uv.lock': '', 'pyproject.toml': '[dependency-groups]\ntests = ["pytest>=8"]'},
		{sync: 'uv sync', test: 'uv run --group=tests pytest', lint: none, build: none},
	],
	[
		'Poetry',
		{'pyproject.toml': '[build-system]\n[tool.poetry.group.dev.dependencies]\nruff = "*"'},
		{install: 'poetry install', test: none, lint: 'poetry run ruff check', build: 'poetry build'},
	],
	[
		'a Python project that is no package',
		{'pyproject.toml': '[tool.uv]\npackage = false\n[build-system]'},
		{sync: 'uv sync', build: none},
	],
	[
		'compose',
		{'compose.yaml': ''},
		{up: 'docker compose up', down: 'docker compose down', logs: 'docker compose logs --follow'},
	],
])('%s has its daily commands', ([, files, expected], {here}) => {
	const found = tasksIn(here, files);
	const commands = commandsByName(found);
	expect(Object.fromEntries(Object.keys(expected).map(name => [name, commands[name]]))).toEqual(expected);
	expect(found.rows.filter(row => !/: \S/.test(row) || row.includes(' > '))).toEqual([]);
});

test.skipIf(isWindows)('a wrapper is used, from a subproject too, and manage.py runs by itself', ({here}) => {
	writeExecutables(here, {gradlew: '#!/bin/sh\n', 'site/manage.py': '#!/usr/bin/env python3\nimport django'});
	const files = {'settings.gradle': '', 'core/build.gradle': '', 'old/pom.xml': '', 'old/mvnw': ''};
	const testIn = start => commandsByName(tasksIn(here, files, start)).test;
	expect(['.', 'core', 'old', 'site'].map(testIn)).toEqual([
		'./gradlew test',
		'../gradlew test',
		'sh ./mvnw test',
		'./manage.py test',
	]);
});

test("mix's aliases are read with their steps", ({here}) => {
	const aliases = `
		# aliases: [old: "x"]
		def project, do: [aliases: aliases()]
		defp aliases do
			[
				setup: ["deps.get", "ecto.setup"], # later: "x"
				"ecto.reset": ["ecto.drop", fn _ -> Mix.shell(label: "a") end],
				docs: &build_docs/1
			]
		end
		defp deps, do: [other: "y"]`;
	expect(tasksIn(here, {'mix.exs': aliases}).rows.slice(-3)).toEqual([
		'setup: deps.get; ecto.setup',
		'ecto.reset: ecto.drop',
		'docs: build_docs',
	]);
});

test("CMake's presets are those that run on this system, and many go into a submenu", ({here}) => {
	const elsewhere = {type: 'equals', lhs: `\${hostSystemName}`, rhs: 'Plan9'};
	const presets = {
		include: ['more.json'],
		configurePresets: [
			{name: 'base', hidden: true, condition: elsewhere},
			{name: 'odd', inherits: 'base'},
			{name: 'dev', displayName: 'Debug'},
		],
		buildPresets: [
			{name: 'dev', configurePreset: 'dev'},
			{name: 'odd', configurePreset: 'odd'},
		],
	};
	const more = {testPresets: [...'abcde'].map(name => ({name, configurePreset: 'dev'}))};
	const files = {
		'CMakeLists.txt': '',
		'src/CMakeLists.txt': '',
		'CMakePresets.json': JSON.stringify(presets),
		'more.json': JSON.stringify(more),
	};
	const found = tasksIn(here, files, 'src');
	expect(found.rows.slice(4, 7)).toEqual([
		'configure:dev: Debug',
		'build:dev: Compile with the preset dev',
		'Test > test:a: Test with the preset a',
	]);
	expect(commandsByName(found)).toMatchObject({
		'configure:dev': 'cmake --preset dev',
		'build:dev': 'cmake --build --preset dev',
		'test:e': 'ctest --preset e',
	});
	expect(found.menu.folder).toBe(here.folder);
});

const firstPage = ({menu}) =>
	menu.items.flatMap(({kind, name, label}) => (kind === 'separator' ? [] : kind === 'menu' ? `${label} >` : name));
const goRows = ['build', 'test', 'vet', 'fmt', 'tidy'];

test.for([
	['leads a Makefile with no build or test', {'go.mod': '', Makefile: 'docs: a'}, [...goRows, 'docs']],
	['stands behind one that has', {'go.mod': '', Makefile: 'test: a'}, ['test', 'Go >']],
	['leads another tool', {'go.mod': '', 'CMakeLists.txt': '', 'compose.yml': ''}, [...goRows, 'CMake >', 'Compose >']],
	[
		"takes the place of npm's placeholder",
		{'go.mod': '', 'package.json': manifest({test: 'echo "Error: no test specified" && exit 1'})},
		goRows,
	],
	[
		"leads a framework's assets",
		{'bin/rails': '', 'package.json': manifest({build: 'esbuild'})},
		['server', 'test', 'console', 'db:migrate', 'db:prepare', 'routes', 'build'],
	],
])('a tool %s', ([, files, rows], {here}) => {
	expect(firstPage(tasksIn(here, files))).toEqual(rows);
});

test('a tool takes neither a name nor the root from an older task, not even from an unlisted one', ({here}) => {
	const files = {Rakefile: 'task :test', justfile: '[private]\nvet:\n', 'tool/go.mod': ''};
	const found = tasksIn(here, files, 'tool');
	expect(commandsByName(found)).toMatchObject({
		test: 'rake test',
		'go:test': 'cd ./tool && go test ./...',
		'go:vet': 'cd ./tool && go vet ./...',
	});
	expect(found.menu.folder).toBe(here.folder);
});
