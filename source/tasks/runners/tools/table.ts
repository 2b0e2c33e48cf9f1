// The daily commands of build tools and frameworks, for projects that need no task file.
import {autoreconf, mesonFolder, usesCtest} from './c-builds.js';
import {cargoBinaries, skipsMembers} from './cargo-manifest.js';
import {cmakeBuildFolder, isTopCmakeProject, presetsOf} from './cmake-presets.js';
import {djangoProgram, findNestedManagePy} from './django-project.js';
import {dotnetPrograms, dotnetTarget, findDotnetFile} from './dotnet-projects.js';
import {goCommands, hasGoMain} from './go-packages.js';
import {isPhoenixApplication, mixAliases} from './mix-file.js';
import {allOf, anyOf, declares, has, mentions, not, onlyOne, several, wrapper} from './project.js';
import type {Tool} from './tool.js';

const gradleFiles = ['build.gradle.kts', 'build.gradle', 'app/build.gradle.kts', 'app/build.gradle'];
/** A plugin with `apply false` is only declared for the subprojects. */
const gradlePlugin = (id: string) =>
	mentions(
		gradleFiles,
		new RegExp(
			`^(?!\\s*//).*\\b(?:id|plugin|alias|plugins)\\W+(?:libs\\.plugins\\.)?${id}["')\\s](?!.*apply\\W+false)`,
			'm',
		),
	);
const isGradleApplication = anyOf(gradlePlugin('application'), mentions(gradleFiles, /^\s*application\s*(?:\{|$)/m));
const mavenPlugin = (id: string) => mentions(['pom.xml'], new RegExp(`^(?![^]*<packaging>pom<)[^]*<artifactId>${id}<`));
const hasRspec = has('spec/rails_helper.rb');
const isConfigured = allOf(has('config.status'), has('Makefile'));
const usesAutomake = has('Makefile.am');
const pyproject = (pattern: RegExp) => mentions(['pyproject.toml'], pattern);
const isPythonPackage = allOf(pyproject(/^\[build-system\]/m), not(pyproject(/^package(?:-mode)? *= *false/m)));

/** In each tool, the first row of a name that applies counts. Of two tools with a `build` or `test`, the earlier leads. */
export const tools: readonly Tool[] = [
	{
		name: 'rails',
		title: 'Rails',
		files: ['bin/rails'],
		usesNpmForAssets: true,
		rows: [
			['server', 'bin/rails server', 'Start the development server'],
			['test', 'bundle exec rspec', 'Run the specs', hasRspec],
			['test', 'bin/rails test', 'Run the tests'],
			['console', 'bin/rails console', 'Open a console in the application'],
			['db:migrate', 'bin/rails db:migrate', 'Apply the pending migrations'],
			['db:prepare', 'bin/rails db:prepare', 'Create and seed the database, or migrate it'],
			['routes', 'bin/rails routes', 'List the routes'],
		],
	},
	{
		name: 'django',
		title: 'Django',
		files: ['manage.py', findNestedManagePy],
		startsAtMarker: true,
		usesNpmForAssets: true,
		when: ({text, marker}) => /django/i.test(text(marker)),
		program: djangoProgram,
		rows: [
			['runserver', 'django runserver', 'Start the development server'],
			['test', 'django test', 'Run the tests', not(declares('pytest-django'))],
			['migrate', 'django migrate', 'Apply the pending migrations'],
			['makemigrations', 'django makemigrations', 'Write migrations for the changed models'],
			['shell', 'django shell', 'Open a Python shell in the project'],
			['createsuperuser', 'django createsuperuser', 'Create an administrator'],
		],
	},
	{
		name: 'cargo',
		title: 'Cargo',
		files: ['Cargo.toml'],
		rows: [
			['build', 'cargo build', 'Compile the project'],
			['test', 'cargo test --workspace', 'Run the tests of all packages', skipsMembers],
			['test', 'cargo test', 'Run the tests'],
			['run', 'cargo run {}', 'Build and run the program', onlyOne(cargoBinaries)],
			['run:{}', 'cargo run {}', 'Build and run {}', several(cargoBinaries)],
			['check', 'cargo check', 'Find errors, without building'],
			['clippy', 'cargo clippy', 'Lint the code'],
			['fmt', 'cargo fmt', 'Format the code'],
			['doc', 'cargo doc', 'Build the documentation'],
			['bench', 'cargo bench', 'Run the benchmarks', has('benches')],
			['clean', 'cargo clean', 'Remove what was built'],
		],
	},
	{
		name: 'go',
		title: 'Go',
		files: ['go.mod'],
		defaultPath: './...',
		rows: [
			['build', 'go build ./...', 'Compile all packages'],
			['test', 'go test ./...', 'Run the tests'],
			['run', 'go run .', 'Build and run the program', hasGoMain],
			['run', 'go run {}', 'Build and run {}', onlyOne(goCommands)],
			['run:{}', 'go run {}', 'Build and run {}', goCommands],
			['vet', 'go vet ./...', 'Report likely mistakes'],
			['fmt', 'go fmt ./...', 'Format the code'],
			['tidy', 'go mod tidy', 'Add missing modules, and remove unused ones'],
		],
	},
	{
		name: 'gradle',
		title: 'Gradle',
		files: ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'],
		program: wrapper('gradlew', 'gradlew.bat'),
		rows: [
			['build', 'gradle build', 'Assemble and test the project'],
			['test', 'gradle test', 'Run the tests'],
			[
				'run',
				'gradle bootRun',
				'Run the Spring Boot application',
				gradlePlugin('(?:org\\.)?spring(?:framework)?\\.?[bB]oot'),
			],
			['run', 'gradle quarkusDev', 'Run Quarkus in development mode', gradlePlugin('(?:io\\.)?quarkus')],
			['run', 'gradle run', 'Run the application', isGradleApplication],
			['check', 'gradle check', 'Run all checks'],
			['assemble', 'gradle assemble', 'Build without testing'],
			['clean', 'gradle clean', 'Remove what was built'],
			['tasks', 'gradle tasks', "List Gradle's further tasks"],
		],
	},
	{
		name: 'mvn',
		title: 'Maven',
		files: ['pom.xml'],
		program: wrapper('mvnw', 'mvnw.cmd'),
		rows: [
			['build', 'mvn package', 'Compile, test and package the project'],
			['test', 'mvn test', 'Run the unit tests'],
			[
				'run',
				'mvn spring-boot:run',
				'Run the Spring Boot application',
				mavenPlugin('spring-boot-(?:maven-plugin|starter-parent)'),
			],
			['run', 'mvn quarkus:dev', 'Run Quarkus in development mode', mavenPlugin('quarkus-maven-plugin')],
			['verify', 'mvn verify', 'Package, and run the integration tests and checks'],
			['install', 'mvn install', 'Install into the local Maven repository'],
			['clean', 'mvn clean', 'Remove what was built'],
		],
	},
	{
		name: 'dotnet',
		title: '.NET',
		files: [findDotnetFile],
		usualName: '*.sln',
		rows: [
			['build', 'dotnet build {}', 'Compile the projects', dotnetTarget],
			['test', 'dotnet test {}', 'Run the tests', dotnetTarget],
			['run', 'dotnet run {}', 'Build and run the program', onlyOne(dotnetPrograms)],
			['run:{}', 'dotnet run {}', 'Build and run {}', several(dotnetPrograms)],
			['format', 'dotnet format {}', 'Format the code', dotnetTarget],
			['restore', 'dotnet restore {}', 'Fetch the dependencies', dotnetTarget],
			['clean', 'dotnet clean {}', 'Remove what was built', dotnetTarget],
		],
	},
	{
		name: 'mix',
		title: 'Mix',
		files: ['mix.exs'],
		usesNpmForAssets: true,
		rows: [
			['build', 'mix compile', 'Compile the project', not(mentions(['mix.exs'], /\bbuild: +[["&]/))],
			['test', 'mix test', 'Run the tests'],
			['run', 'mix phx.server', 'Start the Phoenix server', isPhoenixApplication],
			['deps.get', 'mix deps.get', 'Fetch the dependencies'],
			['format', 'mix format', 'Format the code'],
			['iex', 'iex -S mix', 'Open a shell in the project'],
			['{}', 'mix {}', 'An alias of mix.exs', mixAliases],
		],
	},
	{
		name: 'uv',
		title: 'uv',
		files: ['pyproject.toml'],
		when: anyOf(has('uv.lock'), pyproject(/^\[+tool\.uv\b/m)),
		rows: [
			['sync', 'uv sync', 'Install the dependencies'],
			['test', 'uv run {} pytest', 'Run the tests', declares('pytest')],
			['lint', 'uv run {} ruff check', 'Lint the code', declares('ruff')],
			['format', 'uv run {} ruff format', 'Format the code', declares('ruff')],
			['build', 'uv build', 'Build the wheel and the source archive', isPythonPackage],
		],
	},
	{
		name: 'poetry',
		title: 'Poetry',
		files: ['pyproject.toml'],
		when: allOf(not(has('uv.lock')), anyOf(has('poetry.lock'), pyproject(/^\[+tool\.poetry\b/m))),
		rows: [
			['install', 'poetry install', 'Install the dependencies'],
			['test', 'poetry run pytest', 'Run the tests', declares('pytest')],
			['lint', 'poetry run ruff check', 'Lint the code', declares('ruff')],
			['format', 'poetry run ruff format', 'Format the code', declares('ruff')],
			['build', 'poetry build', 'Build the wheel and the source archive', isPythonPackage],
		],
	},
	{
		name: 'cmake',
		title: 'CMake',
		files: ['CMakeLists.txt'],
		when: isTopCmakeProject,
		rows: [
			['build', 'cmake -B {} && cmake --build {}', 'Configure and compile the project', cmakeBuildFolder],
			[
				'test',
				'ctest --test-dir {} --output-on-failure',
				'Run the tests that were built',
				project => usesCtest(project) && cmakeBuildFolder(project),
			],
			['configure', 'cmake -B {}', 'Generate the build files', cmakeBuildFolder],
			['clean', 'cmake --build {} --target clean', 'Remove what was built', cmakeBuildFolder],
			['configure:{}', 'cmake --preset {}', 'Configure with the preset {}', presetsOf('configure')],
			['build:{}', 'cmake --build --preset {}', 'Compile with the preset {}', presetsOf('build')],
			['test:{}', 'ctest --preset {}', 'Test with the preset {}', presetsOf('test')],
			['workflow:{}', 'cmake --workflow --preset {}', 'Run the workflow {}', presetsOf('workflow')],
		],
	},
	{
		name: 'meson',
		title: 'Meson',
		files: ['meson.build'],
		when: mentions(['meson.build'], /^\s*project\s*\(/m),
		rows: [
			['build', 'meson compile -C {}', 'Compile the project', mesonFolder],
			['build', 'meson setup builddir && meson compile -C builddir', 'Configure and compile the project'],
			['test', 'meson test -C {}', 'Compile and run the tests', mesonFolder],
			['test', 'meson setup builddir && meson test -C builddir', 'Configure, compile and run the tests'],
			['configure', 'meson setup --reconfigure {}', 'Generate the build files anew', mesonFolder],
			['configure', 'meson setup builddir', 'Generate the build files'],
			['clean', 'meson compile --clean -C {}', 'Remove what was built', mesonFolder],
		],
	},
	{
		name: 'autotools',
		title: 'Autotools',
		files: ['configure.ac'],
		when: anyOf(usesAutomake, has('Makefile.in')),
		rows: [
			['build', 'make', 'Compile the project', isConfigured],
			['build', './configure && make', 'Configure and compile the project', has('configure')],
			['build', '{} && ./configure && make', 'Configure and compile the project', autoreconf],
			['test', 'make check', 'Compile and run the tests', allOf(usesAutomake, isConfigured)],
			[
				'test',
				'./configure && make check',
				'Configure, compile and run the tests',
				allOf(usesAutomake, has('configure')),
			],
			[
				'test',
				'{} && ./configure && make check',
				'Configure, compile and run the tests',
				project => usesAutomake(project) && autoreconf(project),
			],
			[
				'configure',
				'{} && ./configure',
				'Generate the build files',
				project => !has('configure')(project) && autoreconf(project),
			],
		],
	},
	{
		name: 'compose',
		title: 'Compose',
		files: ['compose.yaml', 'compose.yml', 'docker-compose.yaml', 'docker-compose.yml'],
		neverLeads: true,
		rows: [
			['up', 'docker compose up', 'Create and start the services'],
			['down', 'docker compose down', 'Stop and remove the containers'],
			['logs', 'docker compose logs --follow', "Follow the services' output"],
		],
	},
];
