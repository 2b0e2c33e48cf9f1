import {expect} from 'vitest';
import {manifest, tasksIn} from '../support/tasks.js';
import {lacks, test} from '../support/workspace.js';

const taskfile = text => `version: '3'\nsilent: true\n${text}\n`;
const withTask = test.concurrent.skipIf(lacks('task'));
const system = process.platform === 'win32' ? 'windows' : process.platform;

const lists = {
	'templated includes': [
		{
			'Taskfile.yml': taskfile(
				"vars: {D: parts}\nincludes:\n  os: ./Taskfile_{{OS}}.yml\n  p: './{{.D}}'\ntasks: {a: echo a}",
			),
			[`Taskfile_${system}.yml`]: taskfile('tasks: {b: echo b}'),
			'parts/Taskfile.yml': taskfile('tasks: {c: echo c}'),
		},
		['a', 'os:b', 'p:c'],
	],
	'keys as text, "yes", and a leading colon': [
		{
			'Taskfile.yml': taskfile('includes: {n: ./n.yml}\ntasks:\n  3.10: echo v\n  hid: {internal: yes, cmds: [echo]}'),
			'n.yml': taskfile('tasks: {":top": echo top}'),
		},
		['3.10', 'top'],
	],
	'brackets and quotes at any indent, and a repeated key': [
		{
			'Taskfile.yml': taskfile(
				'tasks:\n  a:\n    desc: "two\n    lines"\n    cmds: [\n    "echo a"\n    ]\n  b: echo 1\n  b: echo 2',
			),
		},
		['a: two lines', 'b'],
	],
	'merged anchors': [
		{'Taskfile.yml': taskfile('tasks:\n  a: &a {desc: Same, cmd: echo}\n  b:\n    <<: *a\n  c:')},
		['a: Same', 'b: Same', 'c'],
	],
	'templated descriptions': [
		{
			'Taskfile.yml': taskfile(
				`vars: {APP: shop}\nincludes: {n: {taskfile: ./n.yml, vars: {V: '1.10'}}}\ntasks:\n  d:\n    desc: Build {{.APP}} for {{.WHO | default "all"}}`,
			),
			'n.yml': taskfile('tasks:\n  e:\n    desc: Run {{.TASK}} {{ .V }}'),
		},
		['d: Build shop for all', 'n:e: Run n:e 1.10'],
	],
};

for (const [name, [files, rows]] of Object.entries(lists)) {
	withTask(`the list is task's own, with ${name}`, async ({here}) => {
		const found = tasksIn(here, files);
		expect([found.rows.filter(row => !row.startsWith('#')), found.faults]).toEqual([rows, []]);
		const {tasks} = JSON.parse((await here.exec(['task', '--list-all', '--json'])).stdout);
		expect(tasks.map(({name, desc}) => (desc ? `${name}: ${desc}` : name)).sort()).toEqual(rows);
	});
}

test.concurrent('an include may start with ~ or a variable', async ({here}) => {
	here.writeAll({
		'Taskfile.yml': taskfile('includes: {h: ~/work/n.yml, v: $PLACE/n.yml}'),
		'n.yml': taskfile('tasks: {a: echo a}'),
	});
	expect((await here.run(['--list'], {env: {PLACE: here.folder}})).stdout).toBe('h:a\th:a\nv:a\tv:a\n');
});

test('a task of a templated include takes no name from another file, nor hides the Taskfile above', ({here}) => {
	const files = {
		'sub/Taskfile.yml': taskfile("includes: {n: {taskfile: '{{OS}}.yml', flatten: true}}"),
		[`sub/${system}.yml`]: taskfile('tasks: {a: {desc: new}, b: {desc: new}}'),
		'Taskfile.yml': taskfile('tasks: {a: {desc: old}}'),
		'composer.json': manifest({b: 'old'}),
	};
	expect(tasksIn(here, files, 'sub').rows).toEqual(expect.arrayContaining(['a: old', 'b: old', 'task:b: new']));
});

test("another system's task is under More", ({here}) => {
	const text = `tasks:\n  other: {desc: O, platforms: [plan9]}\n  own: {platforms: [plan9, ${system}]}`;
	expect(tasksIn(here, {'Taskfile.yml': taskfile(text)}).rows).toEqual(['own', 'More > other: O']);
});

test('includes that multiply or go round end with a warning', ({here}) => {
	const files = {'Taskfile.yml': taskfile('includes: {me: ./Taskfile.yml, n: ./0.yml}\ntasks: {a: echo}')};
	for (let level = 0; level < 12; level++)
		files[`${level}.yml`] = taskfile(`includes: {${[...'abcdef'].map(key => `${key}: ./${level + 1}.yml`)}}`);
	const {rows, faults} = tasksIn(here, files);
	expect(rows).toEqual(['a']);
	expect(faults.join('\n')).toMatch(/includes itself\n.*more than 8 deep.*\n.*after the first 1000/);
});

withTask('a required variable is asked for, unless it is given', async ({here}) => {
	here.write(
		'Taskfile.yml',
		taskfile("tasks:\n  ship: {requires: {vars: [STAGE]}, cmd: 'echo {{.STAGE}} {{.CLI_ARGS}}'}"),
	);
	expect((await here.run(['ship', '--', 'STAGE=a', '--fast'])).stdout).toBe('a --fast\n');
	expect((await here.run(['ship'], {env: {STAGE: 'b'}})).stdout).toBe('b\n');
	expect((await here.run(['ship', '--set', 'ship_STAGE=c', '--', '--fast'])).stdout).toBe('c --fast\n');
	const terminal = here.script('inkmenu ship');
	await terminal.shows('ship: STAGE');
	terminal.press('typed', 'Enter');
	await terminal.shows('[ended 0]');
});

const prompts = taskfile(`vars: {APP: shop}
tasks:
  wipe: {internal: true, prompt: 'Drop {{.APP}}?', cmds: [echo wiped]}
  reset: {deps: [wipe]}
  other: {deps: [{task: wipe, vars: {APP: blog}}]}
  later: [echo plan, {task: wipe}]`);

test("a dependency's prompt is asked first, filled in, and a later step's is left to task", ({here}) => {
	const {items} = tasksIn(here, {'Taskfile.yml': prompts}).menu;
	expect(items.map(({confirm, prompt}) => confirm && prompt)).toEqual(['Drop shop?', 'Drop blog?', false]);
});

withTask('--yes reaches the prompts of dependencies and steps, and nothing else answers them', async ({here}) => {
	here.write('Taskfile.yml', prompts);
	for (const name of ['reset', 'later']) {
		expect((await here.run([name, '--yes'])).stdout).toContain('wiped');
		expect((await here.run([name])).stdout).not.toContain('wiped');
	}
});

withTask('a name that a wildcard covers runs, unless another task has it', async ({here}) => {
	here.writeAll({
		'Taskfile.yml': taskfile('tasks:\n  "start:*": echo {{index .MATCH 0}}'),
		'package.json': manifest({'start:api': 'echo from npm'}),
	});
	expect((await here.run(['start:web'])).stdout).toBe('web\n');
	expect((await here.run(['--last'])).stdout).toBe('web\n');
	expect((await here.run(['start:api'])).stdout).toContain('from npm');
	expect((await here.run(['stop:web'])).stderr).toContain('no task');
});

test.concurrent('completion shows a description as it is written', async ({here}) => {
	here.write('package.json', manifest({ps: 'echo {{.Names}} \\u0041 \\n'}));
	expect((await here.run(['--complete', ''])).stdout).toBe('ps\techo {{.Names}} \\u0041 \\n\n');
});

withTask('a prompt shows the variable that overrides the one in its text', async ({here}) => {
	here.write('Taskfile.yml', prompts);
	await here.script('inkmenu reset -- APP=blog').shows('Drop shop? (APP=blog)');
});

withTask('a required variable that an included file sets is not asked for', async ({here}) => {
	here.writeAll({
		'Taskfile.yml': taskfile("includes: {n: ./n.yml}\ntasks: {a: {requires: {vars: [V]}, cmd: 'echo {{.V}}'}}"),
		'n.yml': taskfile('vars: {V: shared}'),
	});
	expect((await here.run(['a'])).stdout).toBe('shared\n');
});
