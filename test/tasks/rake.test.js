import {expect} from 'vitest';
import {commandsByName, tasksIn} from '../support/tasks.js';
import {test} from '../support/workspace.js';

const inLoop = (list, body) => `namespace :log do\n  ${list}.each do |kind|\n    ${body.join('\n    ')}\n  end\nend`;

test.for([
	['the default has a row', "desc 'A'\ntask :a\ntask default: [:a, 'b:c']", ['a: A', 'default: Run a, b:c']],
	['so has one with a hash rocket', 'task :default => %i[a b]', ['default: Run a, b']],
	['a computed default has no description', "desc 'A'\ntask :a\ntask default: [:a] + more", ['a: A', 'default']],
	['nor has one that is opened twice', 'task default: :a\ntask default: :b', ['default']],
	[
		'a loop over literal words is read',
		inLoop('%i[fix new]', ['desc "Add a #{kind}"', 'task kind, [:id] do', '  next if x', 'end']),
		['log:fix: Add a fix', 'log:new: Add a new'],
	],
	['so is one over an array', inLoop("[:a, 'b']", ['task "to_#{kind}"']), ['log:to_a', 'log:to_b']],
	['but not one over variables', inLoop('[a, b]', ['task kind']), []],
	['nor one that skips words', inLoop('%w[a b]', ['next if old?(kind)', 'task kind']), []],
])('%s', ([, Rakefile, rows], {here}) => {
	expect(tasksIn(here, {Rakefile}).rows).toEqual(rows);
});

test("a step added to a library's task does not hide what that task does", ({here}) => {
	const Rakefile = "desc 'Check the log'\ntask release: :check\nrequire 'bundler/gem_tasks'";
	expect(tasksIn(here, {Rakefile}).rows[0]).toBe('release: Tag the version, and push the gem / Check the log');
});

test("a loop's task takes no name from an older task", ({here}) => {
	const files = {Rakefile: '%w[a].each do |name|\n  task name\nend', '.cargo/config.toml': 'alias.a = "build"'};
	expect(commandsByName(tasksIn(here, files))).toEqual({a: 'cargo a', 'rake:a': 'rake a'});
});
