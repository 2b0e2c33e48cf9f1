import {expect} from 'vitest';
import {tasksIn, writeExecutables} from '../support/tasks.js';
import {isWindows, test} from '../support/workspace.js';

const markedHelp = 'a: x ## A\nb: x ## B\nc: x ## C\n';
const helpOf = ({rows}, name) => rows.find(row => row === name || row.startsWith(`${name}: `)).slice(name.length + 2);

test.for([
	['a variable in between', '# Shake the parser.\nROUNDS ?= 5\nSEED = 1\nshake: a', 'Shake the parser.'],
	['an order above a variable', '# Run it often\nROUNDS ?= 5\nshake: a', 'Run it often'],
	["a variable's own comment", '# How often to try\nROUNDS ?= 5\nshake: a', ''],
	['a comment that names the variable', '# Build flags\nBUILD_FLAGS = -x\nshake: a', ''],
	["a group's comment", '# old spellings, kept for packagers\nshake: all\nrattle: all', ''],
	["a group's title", '# Docker targets\nshake:\n\tx', ''],
	['a rule before one with a recipe', '# Do it all\nshake: roll\nroll:\n\tx', 'Do it all'],
	['a label', '#install\n#core\nshake: a', ''],
	['an example', '# example: make shake V=1\nshake: a', ''],
	['an example on its own line', '# Usage:\n#   make shake V=1\nshake: a', ''],
	['a see-also line', '# See also docs/shake.md\nshake: a', ''],
	['a remark, where help is marked', `${markedHelp}# Old systems lack a mixer\nshake: a`, ''],
	['an order, where help is marked', `${markedHelp}# Run the mixer\nshake: a`, 'Run the mixer'],
	['a text before an example', '# Shake it\n# e.g. make shake V=1\nshake: a', 'Shake it'],
])('make: %s', ([, Makefile, help], {here}) => {
	expect(helpOf(tasksIn(here, {Makefile}), 'shake')).toBe(help);
});

test.for([
	['# Pack it\n# Note: sound is left out, as old systems lack it\n# and ours is too large.', 'Pack it'],
	['# TODO: leave out the sound, as old systems lack it\n# and ours is too large\n# Pack it', 'Pack it'],
	['# pack it\n# needs docker', 'pack it'],
	['# Pack it\n# needs docker', 'Pack it'],
	['# pack the sources and\n# the manual', 'pack the sources and the manual'],
])('just: %j', ([comment, help], {here}) => {
	expect(helpOf(tasksIn(here, {justfile: `${comment}\npack:\n`}), 'pack')).toBe(help);
});

test.skipIf(isWindows).for([
	['set -e\n\n# Colours are off so that logs stay plain\nexport NO_COLOR=1', ''],
	['\n# Exit at the first error\nset -e\nx', ''],
	['# Go to the root folder\ncd ..', ''],
	['# How to use:\n# 1) find a good commit\n\nx', ''],
	['# Copyright A\n#\n# It comes with NO WARRANTY.\n\nx', ''],
	['# Taken from another project\n#\n# Publish the site\n# Further flags go to rsync\n\nx', 'Publish the site'],
	['# Publish the site\ncd site', 'Publish the site'],
	['\n# Publish the site\nset -e\nx', 'Publish the site'],
	['set -e\n\n# Publish the site\n\nx', 'Publish the site'],
])('a script: %j', ([text, help], {here}) => {
	writeExecutables(here, {'scripts/a': `#!/bin/sh\n${text}\n`});
	expect(helpOf(tasksIn(here, {}), 'a')).toBe(help);
});

test("a rake task class's own description counts", ({here}) => {
	const Rakefile =
		'Cucumber::Rake::Task.new(:stories, "Play them slowly")\nRake::TestTask.new(:a) do |t|\n  t.description = "Mine"\nend';
	expect(tasksIn(here, {Rakefile}).rows).toEqual(['stories: Play them slowly', 'a: Mine']);
});
