import {expect} from 'vitest';
import {allItems} from '../../source/menufile/items.js';
import {tasksIn} from '../support/tasks.js';
import {lacks, test} from '../support/workspace.js';

const docs = '# Build the docs\nbuild:\n  @echo b\n';

test.for([
	['groups', "[group('dev')]\na:\n[group('ci')]\nb:\n[group('dev')]\nc:\n", ['# dev', 'a', 'c', '# ci', 'b']],
	['a module', 'mod docs\ntest:\n  @echo t\n', ['test', '# docs', 'docs::build: Build the docs']],
	['only a module', 'mod docs\n', ['# docs', 'docs::build: Build the docs']],
	['other systems', '[freebsd]\na:\n[netbsd]\nb:\n[android]\nc:\n[dragonfly]\nd:\nok:\n', ['ok']],
	['private recipes', '_a:\n[private]\nb:\nc:\n', ['c']],
])('%s', ([, justfile, rows], {here}) => {
	expect(tasksIn(here, {justfile, 'docs.just': docs}).rows).toEqual(rows);
});

const tricky = {
	justfile: `set shell := ["sh", "-c"]
set allow-duplicate-recipes
import 'base.just'
import? 'missing.just'
mod docs
mod? absent
mod web 'apps/web'
alias b := build
when := \`touch ran\`
long := '''
fake: recipe
'''

# Not this line

# Builds it
build:
    @echo built: yes

    @echo again: yes

# Hidden by the attribute
[doc]
bare:

[doc: 'With a colon']
colon:

[no-cd, doc("Tab\\u{21} \\"quoted\\""), group('x')]
several a b=(long + 'x:y') $c='#': build (one "a:b") && colon

[windows]
system:
[unix]
system:

# Overrides the import
one a='':

[doc('Ships it')]
@deploy env region='eu:1' *rest: build
    #!/bin/sh
    echo {{env}}: done
`,
	'base.just': '# From the import\none:\n\n# Imported\ntwo:\n',
	'docs.just': docs,
	'apps/web/justfile': 'mod deep\n\n# Serves\nserve +files:\n',
	'apps/web/deep/mod.just': 'inner:\n',
};

test.skipIf(lacks('just'))('names, docs and parameters are those that just itself finds', async ({here}) => {
	const {menu} = tasksIn(here, tricky);
	expect(here.has('ran')).toBe(false);
	const dump = await here.exec(['just', '--dump', '--dump-format', 'json']);
	expect(dump.stderr).toBe('');
	const recipesOf = ({recipes, modules}) => [...Object.values(recipes), ...Object.values(modules).flatMap(recipesOf)];
	const real = recipesOf(JSON.parse(dump.stdout)).map(({namepath, doc, parameters}) => [
		namepath,
		doc ?? undefined,
		parameters.map(({name}) => name),
	]);
	const ours = allItems(menu.items)
		.filter(({kind}) => kind === 'command')
		.map(({name, help, parameters}) => [name, help, parameters.map(({label}) => label)]);
	expect(ours.sort()).toEqual(real.sort());
	expect(ours).toHaveLength(11);
});

const serve = "serve port='8000' *flags:\n  @echo {{port}} {{flags}}\n";

test.concurrent.skipIf(lacks('just')).for([
	['alias b := build\nbuild:\n  @echo b\n', ['--run', 'b'], 'b'],
	["[arg('env', long='env')]\ndeploy env:\n  @echo to {{env}}\n", ['--run=deploy', '--set=deploy_env=-x'], 'to -x'],
	["[confirm('Really?')]\nwipe:\n  @echo wiped\n", ['--run', 'wipe', '--yes'], 'wiped'],
	[serve, ['serve', '--set', 'serve_port=9'], '9'],
	[serve, ['serve', '--set', 'serve_flags=-v'], '8000 -v'],
	[serve, ['serve', '--', '1', '-v'], '1 -v'],
	['[positional-arguments]\nn +files:\n  @echo $#\n', ['--run', 'n', '--set', 'n_files=a b'], '2'],
	['_private:\n  @echo p\nother:\n', ['_private'], 'p'],
])('%j runs with %j', async ([justfile, words, printed], {here}) => {
	here.write('justfile', justfile);
	expect(await here.run(words)).toMatchObject({status: 0, stdout: `${printed}\n`});
});

test.concurrent('with no terminal, a missing parameter or go-ahead is named, and nothing runs', async ({here}) => {
	here.write('justfile', '[confirm]\ndeploy env:\n  touch ran\n');
	const {status, stderr} = await here.run(['deploy']);
	expect([status, here.has('ran')]).toEqual([2, false]);
	expect(stderr).toMatch(/deploy_env: An answer is needed.*--yes/s);
});

test.concurrent.skipIf(lacks('just'))("a recipe that works in the user's folder does so", async ({here}) => {
	here.writeAll({justfile: '[no-cd]\nwhere:\n  @pwd\n', 'sub/keep': ''});
	expect((await here.run(['where'], {cwd: here.path('sub')})).stdout).toBe(`${here.path('sub')}\n`);
});
