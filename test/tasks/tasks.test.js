import {expect} from 'vitest';
import {parse} from '../../source/menufile/parse.js';
import {taskMenufile} from '../../source/tasks/menufile.js';
import {bin, test} from '../support/workspace.js';

function tasksIn(folder) {
	const {menu, diagnostics} = parse(taskMenufile(folder, {checksRunners: false}), {file: 'tasks', warnings: true});
	expect(diagnostics).toEqual([]);
	return menu.items.filter(({kind}) => kind !== 'separator');
}
const helpOf = tasks => Object.fromEntries(tasks.map(({name, help}) => [name, help ?? '']));
const scripts = all => JSON.stringify({scripts: all});

const makefile = `CC := gcc
URL = http://x:80
NOW != touch ran
X := $(shell touch ran)
define TEMPLATE
inside: never
endef
.PHONY: build
build test: $(SOURCES:.c=.o) \\
  more ## Builds it
\t@echo making $@: done
build: CFLAGS = -O2
## From above
clean::
%.o: %.c
$(OUT): build
ifeq ($(CC),a:b)
endif
export PATH := bin:$(PATH)
more:
-include extra.mk Makefile.none
`;

const justfile = `set shell := ["sh", "-c"]
alias b := build
when := \`touch ran\`
long := '''
fake: recipe
'''

# Builds it
build:
    @echo built: yes

_hidden:

[private]
secret:

[windows]
elsewhere:

[doc('Ships it')]
@deploy env region='eu:1' *rest: build
    printf '%s\\n' {{quote(env)}} {{region}} > deployed
`;

test('Makefile targets are found without running anything', ({here}) => {
	here.write('Makefile', makefile);
	here.write('extra.mk', 'extra: ## Included\ninclude Makefile\n');
	expect(helpOf(tasksIn(here.folder))).toEqual({
		build: 'Builds it',
		test: 'Builds it',
		clean: 'From above',
		more: '',
		extra: 'Included',
	});
	expect(here.has('ran')).toBe(false);
});

test('justfile recipes are found without running anything', ({here}) => {
	here.write('justfile', justfile);
	expect(helpOf(tasksIn(here.folder))).toEqual({build: 'Builds it', deploy: 'Ships it'});
	expect(here.has('ran')).toBe(false);
});

test.for([
	['package-lock.json', 'npm'],
	['pnpm-lock.yaml', 'pnpm'],
	['yarn.lock', 'yarn'],
	['bun.lock', 'bun'],
])('%s higher up means %s', ([lock, manager], {here}) => {
	here.write(lock, '');
	here.write('packages/a/package.json', scripts({build: 'tsc'}));
	expect(tasksIn(here.path('packages/a'))).toMatchObject([{command: `${manager} run build`, help: 'tsc'}]);
});

test.concurrent('odd names stay text, for the real npm, also in the file that --init writes', async ({here}) => {
	const names = ["it's; odd", '$(touch run)', '--version', 'QUIT', '{{HOME}}\\', 'two\nlines'];
	here.write(
		'package.json',
		scripts(Object.fromEntries(names.map((name, index) => [name, `echo ${index} >> log #\\`]))),
	);
	const listed = (await here.run(['--list'])).stdout;
	await here.run(['--init']);
	expect((await here.run(['--list'])).stdout).toBe(listed);
	const rows = listed
		.trimEnd()
		.split('\n')
		.map(line => line.split('\t'));
	expect(rows.map(([, label]) => label)).toEqual(names.map(name => name.replace('\n', ' ')));
	expect((await here.run(rows.map(([name]) => `--run=${name}`))).status).toBe(0);
	expect([here.read('log'), here.has('run')]).toEqual(['0\n1\n2\n3\n4\n5\n', false]);
});

test.concurrent('the real make and just run, grouped, pausing, and asking for required parameters', async ({here}) => {
	here.write('Makefile', 'build:\n\t@echo made it\n');
	here.write('justfile', justfile);
	const pty = here.terminal([process.execPath, bin]);
	await pty.shows(/Makefile \(make\).*build.*justfile \(just\).*deploy/s);
	await pty.press('Enter').shows(/made it.*Press any key/s);
	await pty.press('x', 'End', 'Enter').shows('Step 1 of 2');
	await pty.press("it's $(on)", 'Enter').shows('Press any key');
	expect(here.read('deployed')).toBe("it's $(on)\neu:1\n");
});

test.concurrent('a broken package.json and a missing runner are named', async ({here}) => {
	here.write('package.json', '{\n"scripts": {,}\n}');
	expect(await here.run(['--list'])).toMatchObject({
		status: 1,
		stderr: expect.stringContaining('package.json:2: not valid JSON'),
	});
	here.write('package.json', scripts({build: 'x'}));
	here.write('bun.lock', '');
	const missing = await here.run(['--run=build'], {env: {PATH: '/nowhere'}});
	expect(missing).toMatchObject({status: 127, stderr: expect.stringContaining('bun is not installed')});
});
