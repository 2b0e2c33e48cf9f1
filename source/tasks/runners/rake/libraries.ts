// The tasks that common libraries define for a Rakefile.

type Descriptions = Readonly<Record<string, string>>;

/** The usual name and description of a class's task, and the tasks that come with it. In those, `%` is its name. */
type TaskClass = readonly [name: string, description: string, companions?: Descriptions];

const rdoc: TaskClass = [
	'rdoc',
	'Build RDoc HTML files',
	{'re%': 'Build the RDoc files anew', 'clobber_%': 'Remove the RDoc files'},
];

export const taskClasses: Readonly<Record<string, TaskClass>> = {
	'Rake::TestTask': ['test', 'Run tests'],
	'Minitest::TestTask': ['test', 'Run the test suite'],
	'RSpec::Core::RakeTask': ['spec', 'Run RSpec code examples'],
	'RuboCop::RakeTask': [
		'rubocop',
		'Run RuboCop',
		{'%:autocorrect': 'Make the safe corrections', '%:autocorrect_all': 'Make all corrections, unsafe ones too'},
	],
	'Cucumber::Rake::Task': ['cucumber', 'Run Cucumber features'],
	'YARD::Rake::YardocTask': ['yard', 'Generate YARD documentation'],
	'RDoc::Task': rdoc,
	'Rake::RDocTask': rdoc,
};

/** Lines that bring tasks along. */
export const taskLibraries: readonly (readonly [line: RegExp, tasks: Descriptions])[] = [
	[
		/^require\W+bundler\/gem_tasks|^Bundler::GemHelper\.install_tasks/,
		{
			build: 'Build the gem into pkg',
			'build:checksum': 'Build the gem, and write its checksum',
			install: 'Build and install the gem',
			'install:local': 'Build and install the gem, without the network',
			release: 'Tag the version, and push the gem',
		},
	],
	[
		/^require\W+(?:rake\/clean|bundler\/gem_tasks)/,
		{clean: 'Remove temporary files', clobber: 'Remove generated files'},
	],
	[/^require\W+standard\/rake/, {standard: 'Lint with Standard', 'standard:fix': 'Lint with Standard, and fix'}],
	[/^Rake::ExtensionTask\.new/, {compile: 'Compile the extensions'}],
	[/^(?:Gem|Rake)::PackageTask\.new/, {package: 'Build all the packages'}],
];
