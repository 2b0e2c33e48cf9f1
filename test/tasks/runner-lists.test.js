// Each runner's tasks are those that the runner itself lists, and are called as its users call them.
import {afterEach, expect, vi} from 'vitest';
import {taskMenu} from '../../source/tasks/menu.js';
import {commandsByName, manifest, tasksIn} from '../support/tasks.js';
import {test} from '../support/workspace.js';

afterEach(() => vi.unstubAllEnvs());

const namesIn = ({rows}) => rows.map(row => row.replace(/: .*/, ''));
const variable = name => `\${${name}}`;

test.for([
	[
		"poe's includes with variables",
		{
			'pyproject.toml': `[tool.poe]\ninclude = ["${variable('POE_ROOT')}/b.toml", "${variable('POE_GIT_DIR')}/c.toml"]\ntasks.a = "x"`,
			'b.toml': 'tool.poe.tasks.b = "x"',
			'c.toml': 'tasks.c = "x"',
		},
		['a', 'b', 'c'],
	],
	[
		"hatch's templates and platforms",
		{
			'hatch.toml':
				'[envs]\nbase.scripts.go = "x"\nchild.template = "base"\nodd = {platforms = ["plan9"], scripts.go = "x"}',
		},
		['base:go', 'child:go', 'More > odd:go'],
	],
	[
		"pixi's platforms",
		{'pixi.toml': 'tasks.a = "x"\nfeature.f = {platforms = ["plan9-64"], tasks.b = "x"}\nenvironments.e = ["f"]'},
		['a', 'More > b'],
	],
	[
		"tox's env_base",
		{
			'tox.toml':
				'env_list = ["lint"]\nenv_base.test.factors = [["a", "b"], {db = ["x"]}]\nenv_base.docs.factors = ["c"]',
		},
		['lint', 'test-a-x', 'test-b-x', 'docs-c'],
	],
	[
		'indented and aliased sessions',
		{
			'noxfile.py': [
				'from nox import session as sess',
				'@sess(python=False)\ndef aliased(s): pass',
				'if sys.platform == "plan9":\n    @nox.session\n    def odd(s): pass',
				'else:\n    @nox.session\n    def usual(s): pass',
				'def factory():\n    @nox.session\n    def inner(s): pass',
			].join('\n'),
		},
		['aliased', 'usual', 'More > odd'],
	],
])('%s', ([, files, names], {here}) => {
	expect(namesIn(tasksIn(here, files))).toEqual(names);
});

test('a tox.ini may have its keys in any case, and keeps the quotes of its values', ({here}) => {
	const {rows} = tasksIn(here, {'tox.ini': '[tox]\nENV_LIST = a\n[testenv]\nDescription = "Test \\#1"# why\n'});
	expect(rows).toEqual(['a: "Test #1"']);
	const quoted = tasksIn(here, {'tox.ini': '[tox]\nenvlist = "a"\n[testenv]\n[testenv:b]\n'});
	expect([quoted.rows, quoted.faults]).toEqual([['b'], [expect.stringContaining('no quotes')]]);
});

test('of 20,000 tox environments, the first 1,000 are listed, and the rest run by name', ({here}) => {
	const lines = end => Array.from({length: 20}, (_, at) => `  e${at}a{1-10}-b{1-10}${end}\n`).join('');
	const {rows, faults} = tasksIn(here, {
		'tox.ini': `[tox]\nenvlist =\n${lines('-c{1-10}')}[testenv]\ncommands =\n${lines(': x')}`,
	});
	expect([rows.length, faults]).toEqual([1000, [expect.stringContaining('only the first 1000 environments')]]);
	expect(commandsByName(taskMenu(here.folder, {asked: ['e19a1-b1-c1']}))).toHaveProperty('e19a1-b1-c1');
});

test('an alias that cargo ignores is not listed', ({here}) => {
	const names = namesIn(
		tasksIn(here, {'Cargo.toml': '', '.cargo/config.toml': 'alias = {v = "version", version = "build"}'}),
	);
	expect([names.includes('v'), names.includes('version')]).toEqual([true, false]);
});

const rakefile = {Rakefile: 'task :a'};
const gemspec = dependency => ({
	...rakefile,
	Gemfile: 'gemspec',
	'x.gemspec': `s.add_development_dependency "${dependency}"`,
});

test.for([
	['aube', {'package.json': manifest({a: 'x'}), 'aube-lock.yaml': ''}, 'aube run a'],
	['a gemspec without rake', gemspec('rspec'), 'rake a'],
	['a gemspec with rake', gemspec('rake'), 'bundle exec rake a'],
	['a lock file with rake', {...rakefile, Gemfile: '', 'Gemfile.lock': '    rake (13.0.6)\n'}, 'bundle exec rake a'],
	[
		"Poetry's plugin",
		{'pyproject.toml': 'tool.poetry.requires-plugins.poethepoet = "*"\ntool.poe.tasks.a = "x"'},
		'poetry poe a',
	],
	['its own prefix', {'pyproject.toml': '[tool.poe]\npoetry_command = ""\ntasks.a = "x"'}, 'poetry a'],
])('%s decides the command', ([, files, command], {here}) => {
	vi.stubEnv('PATH', here.path('nowhere'));
	expect(commandsByName(tasksIn(here, files)).a).toBe(command);
});

test.for([
	['.store', {Makefile: 'OUT := .store\nall:\n$(OUT):\n\tx'}, 'make .store'],
	['test-a', {Makefile: 'all:\ntest-%: ## Test one\n\tx'}, 'make test-a'],
	['test-a', {Makefile: 'all:\ntest-%:\n\tx'}, undefined],
	['typo', {Makefile: 'all:\n%: ## Anything\n\tx'}, undefined],
	['greet[bob]', {Rakefile: 'task :greet, [:who]'}, "rake 'greet[bob]'"],
	['docs:a', {'hatch.toml': '[envs]\ndefault.scripts.a = "x"\ndocs = {}'}, 'hatch run docs:a'],
	['docs:a', {'hatch.toml': '[envs]\ndefault.scripts.a = "x"\ndocs.detached = true'}, undefined],
])('%s is not listed in %j, and by name runs %s', ([name, files, command], {here}) => {
	expect(namesIn(tasksIn(here, files))).not.toContain(name);
	expect(commandsByName(taskMenu(here.folder, {asked: [name]}))[name]).toBe(command);
});
