import {execFileSync} from 'node:child_process';
import {symlinkSync} from 'node:fs';
import {expect} from 'vitest';
import {manifest, tasksIn} from '../support/tasks.js';
import {test} from '../support/workspace.js';

const other = {'composer.json': manifest({other: 'o'})};
const upTo = count => Array.from({length: count}, (_, index) => index);
const chain = (count, nameOf, textOf) => Object.fromEntries(upTo(count).map(at => [nameOf(at), textOf(at + 1)]));

function expectWarning({rows, faults}, warning) {
	expect(faults).toEqual([expect.stringMatching(warning)]);
	expect(rows).toContain('other: o');
}

test.skipIf(process.platform === 'win32').for([
	['Makefile', {}],
	['package.json', {}],
	['justfile', {}],
	['Taskfile.yml', {}],
	['deno.json', {}],
	['mise.toml', {}],
	['a.mk', {Makefile: 'include a.mk\n'}],
	['a.just', {justfile: "import 'a.just'\n"}],
])('a FIFO as %s is not opened', ([name, files], {here}) => {
	execFileSync('mkfifo', [here.path(name)]);
	expectWarning(tasksIn(here, {...other, ...files}), /pipe or a device/);
});

test.skipIf(process.platform === 'win32')('packages that link to each other count once', ({here}) => {
	here.writeAll(
		chain(
			7,
			at => `p/${at}/package.json`,
			next => manifest({t: 't'}, {name: `n${next}`}),
		),
	);
	for (const from of upTo(7))
		for (const to of upTo(7)) if (from !== to) symlinkSync(`../${to}`, here.path(`p/${from}/l${to}`));
	const found = tasksIn(here, {...other, 'package.json': '{"workspaces":["p/**"]}'});
	expectWarning(found, /link to each other/);
	expect(found.rows.filter(row => row.includes('#t'))).toHaveLength(7);
});

test.for([
	['a doubling variable', {Makefile: `A := xx\n${'A += $(A)\n'.repeat(40)}`}, /too large/],
	['a squaring variable', {Makefile: `A := xx\n${'A := $(subst x,$(A),$(A))\n'.repeat(9)}`}, /too large/],
	['an eval of itself', {Makefile: 'F = $(eval $$(F))\n$(F)\n'}, /100 deep/],
	[
		'deep includes',
		{
			Makefile: 'include 0.mk',
			...chain(
				150,
				at => `${at}.mk`,
				next => `include ${next}.mk`,
			),
		},
		/100 deep/,
	],
	[
		'deep imports',
		{
			justfile: "import '0.j'",
			...chain(
				150,
				at => `${at}.j`,
				next => `import '${next}.j'`,
			),
		},
		/100 deep/,
	],
	[
		'modules that multiply',
		{
			justfile: "mod a '0.j'",
			...chain(
				8,
				at => `${at}.j`,
				next =>
					upTo(9)
						.map(at => `mod m${at} '${next}.j'\n`)
						.join(''),
			),
		},
		/too many modules/,
	],
])('%s ends with a warning', ([, files, warning], {here}) => {
	expectWarning(tasksIn(here, {...other, ...files}), warning);
});

test.skipIf(process.platform === 'win32').for([
	['mise-tasks', {'mise.toml': ''}],
	['lib/tasks', {Rakefile: 'Rails.application.load_tasks\n'}],
])('folders in %s that link to each other end with a warning', ([top, files], {here}) => {
	here.writeAll(
		chain(
			7,
			at => `${top}/${at}/x`,
			() => '',
		),
	);
	for (const from of upTo(7))
		for (const to of upTo(7)) if (from !== to) symlinkSync(`../${to}`, here.path(`${top}/${from}/l${to}`));
	expectWarning(tasksIn(here, {...other, ...files}), /link to each other/);
});
