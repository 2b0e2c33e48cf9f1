import {expect} from 'vitest';
import {allItems} from '../../source/menufile/items.js';
import {taskMenu} from '../../source/tasks/menu.js';
import {manifest, tasksIn} from '../support/tasks.js';
import {test} from '../support/workspace.js';

const json = JSON.stringify;
const member = name => manifest({t: 't'}, {name});
const denoTasks = json({tasks: {t: 't'}});
const namesOf = ({menu}) => allItems(menu.items).flatMap(({kind, name}) => (kind === 'command' ? name : []));

function itemNamed(here, wanted, start = '.') {
	const {menu} = taskMenu(here.path(start), {asked: [wanted]});
	return allItems(menu.items).find(({name, aliases = []}) => [name, ...aliases].includes(wanted));
}

test.for([
	[
		'other alphabets',
		{'package.json': manifest({сборка: 'a', 构建: 'b', テスト: 'c', '---': 'd'})},
		['сборка', '构建', 'テスト'],
	],
	['a leading slash', {'package.json': json({workspaces: ['/p/*']}), 'p/a/package.json': member('a')}, ['a#t']],
	[
		"pnpm's other manifests",
		{
			'pnpm-workspace.yaml': 'packages: ["p/*"]',
			'package.yaml': 'scripts:\n  x: x\n',
			'p/a/package.yaml': 'name: a\nscripts:\n  t: t\n',
			'p/b/package.json5': `// It's b\n{name: 'b', scripts: {t: 'curl "http://x"',},}`,
		},
		['x', 'a#t', 'b#t'],
	],
	...[
		['yarn.lock', ['a#t', 'b#t']],
		['package-lock.json', ['a#t']],
	].map(([lock, names]) => [
		`nested workspaces with ${lock}`,
		{
			[lock]: '',
			'package.json': json({workspaces: ['p/*']}),
			'p/a/package.json': manifest({t: 't'}, {name: 'a', workspaces: ['n/*', '../..']}),
			'p/a/n/b/package.json': member('b'),
		},
		names,
	]),
	[
		"deno's patterns",
		{
			'deno.json': json({workspace: ['./p', 'pk/**', '!pk/no']}),
			'p/package.json': member('p'),
			'pk/x/y/deno.json': denoTasks,
			'pk/no/deno.json': denoTasks,
		},
		['p#t', 'y#t'],
	],
	['an expanded import', {justfile: 'import x"${NOT_SET:-lib}/a.just"\n', 'lib/a.just': 'lib:\n'}, ['lib']],
])('%s', ([, files, names], {here}) => {
	const found = tasksIn(here, files);
	expect([namesOf(found), found.faults]).toEqual([names, []]);
});

test('with only a deno.lock, deno runs the scripts, and deno.json wins a clash', ({here}) => {
	const scripts = manifest({dev: 'script', b: 'b'});
	tasksIn(here, {
		'deno.lock': '',
		'package.json': scripts,
		'deno.json': json({tasks: {dev: 'task'}}),
		Makefile: 'dev:',
	});
	expect(['dev', 'deno:dev', 'npm:dev', 'b', 'npm:b'].map(name => itemNamed(here, name).command)).toEqual([
		'deno task dev "$@"',
		'deno task dev "$@"',
		'npm run dev -- "$@"',
		'deno task b "$@"',
		'deno task b "$@"',
	]);
	here.write('package-lock.json', '');
	expect(itemNamed(here, 'dev').command).toBe('npm run dev -- "$@"');
});

test.for([
	[{'package.json': manifest({w: 'w'})}, 'cd ./sub && npm run w -- "$@"'],
	[{'deno.json': json({tasks: {w: 'w'}})}, 'cd ./sub && deno task w "$@"'],
	[{'package.json': manifest({w: 'w'}), 'sub/node_modules/x': ''}, 'npm run w -- "$@"'],
])("a manager starts in the user's folder if it finds its file from there: %j", ([files, command], {here}) => {
	tasksIn(here, {...files, 'sub/x': ''});
	expect(itemNamed(here, 'w', 'sub').command).toBe(command);
});

const template = 'define T\n$(1)-up: ## Start $(1)\n\t@echo $(1)\nendef\n$(foreach s,db web,$(eval $(call T,$(s))))\n';

test.for([
	['a dead branch', 'ifeq (a,b)\nbuild: ## Dead\nelse\nbuild: ## Live\nendif\n', ['build: Live']],
	['a comment above both branches', '## Both\nifeq (a,b)\n## Dead\nb:\nelse\nb:\nendif\n', ['b: Both']],
	['eval, call and if', `${template}$(if 1,one,two): ; @echo $@\n`, ['db-up: Start db', 'web-up: Start web', 'one']],
	[
		'a mis-indented command',
		'ship:\n\t@a\nifdef W\n  echo "Not sent: at home"\n  curl http://x\n  real: ship\nendif\n',
		['ship', 'real'],
	],
	['an indented endef', 'define X\n\tendef\nghost:\nendef\nall:\n', ['all']],
	['a # in a recipe', 'all: ; @echo "a # b"\nb: ; @echo "##" ## Help\n', ['all', 'b: Help']],
	[
		'a closing banner',
		'#### Certs start ####\nc:\n#### Certs end ####\n\nt: c\n#### Front end ####\nf: c\n',
		['t', '# Certs start', 'c', '# Front end', 'f'],
	],
	[
		'a described .venv',
		'all:\n.venv: ## Set it up\n.stamp:\n.PHONY: .stamp\n',
		['all', '.venv: Set it up', 'More > .stamp'],
	],
	['a long comment', '# Pack the app\n# It is big\n# and slow.\npack:\n', ['pack: Pack the app']],
])('make: %s', ([, Makefile, rows], {here}) => {
	expect(tasksIn(here, {Makefile}).rows).toEqual(rows);
});

test('a computed target takes no name from another file', ({here}) => {
	tasksIn(here, {Makefile: template, 'composer.json': manifest({'db-up': 'x'})});
	expect(itemNamed(here, 'db-up').command).toMatch(/^composer/);
});

test.for([
	['# Pack the app\n# It leaves out the maps, because they are big\n# and nobody reads them.', 'Pack the app'],
	['# Pack the app, e.g. for\n# Debian. It is slow.', 'Pack the app, e.g. for Debian.'],
	['# Pack it. Quickly', 'Pack it. Quickly'],
	['# TODO: split\n# pack it\n#\n# and more', 'pack it'],
])('just: %j describes a recipe as %j', ([comment, description], {here}) => {
	expect(tasksIn(here, {justfile: `${comment}\npack:\n`}).rows).toEqual([`pack: ${description}`]);
});

test.for([
	['set fallback', ['own', 'top']],
	['set fallback := false', ['own']],
])('just: %s', ([setting, rows], {here}) => {
	expect(tasksIn(here, {justfile: 'top:\nown:\n', 's/justfile': `${setting}\nown:\n`}, 's').rows).toEqual(rows);
});

test("just: a module's name runs its first recipe, and its confirmations are passed up", ({here}) => {
	tasksIn(here, {justfile: 'mod db\nreset: db::drop\n', 'db.just': 'up:\n[confirm]\ndrop:\n'});
	expect(itemNamed(here, 'db').command).toBe('just db "$@"');
	expect(itemNamed(here, 'reset')).toMatchObject({confirm: true, command: 'just --yes reset "$@"'});
});
