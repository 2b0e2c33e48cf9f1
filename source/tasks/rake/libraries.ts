// The tasks that common libraries define for a Rakefile.

/** Each task class, with the name and the description that its task has unless it is given others. */
export const taskClasses: Readonly<Record<string, readonly [name: string, description: string]>> = {
	'Rake::TestTask': ['test', 'Run tests'],
	'Minitest::TestTask': ['test', 'Run the test suite'],
	'RSpec::Core::RakeTask': ['spec', 'Run RSpec code examples'],
	'RuboCop::RakeTask': ['rubocop', 'Run RuboCop'],
	'Cucumber::Rake::Task': ['cucumber', 'Run Cucumber features'],
	'YARD::Rake::YardocTask': ['yard', 'Generate YARD documentation'],
	'RDoc::Task': ['rdoc', 'Build RDoc HTML files'],
	'Rake::RDocTask': ['rdoc', 'Build RDoc HTML files'],
};

/** Lines that bring tasks along. */
export const taskLibraries: readonly (readonly [line: RegExp, tasks: Readonly<Record<string, string>>])[] = [
	[
		/^require\W+bundler\/gem_tasks|^Bundler::GemHelper\.install_tasks/,
		{
			build: 'Build the gem into pkg',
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
