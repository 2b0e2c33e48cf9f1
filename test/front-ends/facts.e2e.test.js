import {describe, expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;
const run = (here, menu, ...flags) => {
	here.write('m.conf', menu);
	return here.run(['m.conf', ...flags]);
};
const unattended = (here, menu, ...flags) => run(here, menu, '--unattended', ...flags);
const warnings = async (here, menu) => {
	const {stdout, stderr} = await run(here, menu, '--check');
	return stdout + stderr;
};

const install = (type, ...more) =>
	wizard(
		item({name: 'installed', type, valuefrom: 'test -e app.conf'}),
		item({label: 'Copy', command: 'touch app.conf'}),
		item({label: 'Set password', when: '!installed', command: 'echo SET'}),
		...more,
	);

describe.concurrent('once', () => {
	test('outlasts a command that changes the fact', async ({here}) => {
		expect(await unattended(here, install('ask | once'))).toMatchObject({status: 0, stdout: 'SET\n', stderr: ''});
	});

	test('is read anew for each run of its wizard, and only once for the menu', async ({here}) => {
		const counter = name => item({name, type: 'once', valuefrom: `echo >> ${name}; grep -c '' ${name}`});
		const show = item({command: 'echo $RM_outer $RM_inner'});
		const menu = counter('outer') + block('wizard', {name: 'w'}, counter('inner'), show, show);
		const {stdout} = await run(here, menu + item({name: 'other', command: ':'}), '--run', 'other,w,w');
		expect(stdout).toBe('1 1\n1 1\n1 2\n1 2\n');
	});

	test('follows an answer that the user goes back to change', async ({here}) => {
		const pty = await here.open(
			wizard(
				item({name: 'dir', type: 'var'}),
				item({name: 'path', type: 'once', valuefrom: 'echo "/$RM_dir"'}),
				item({label: 'Use {{RM_path}}?', type: 'ask'}),
			),
		);
		await pty.press('a', 'Enter').shows('❯ Use /a?');
		await pty.press('Esc').shows('❯ dir');
		await pty.press('End', 'b', 'Enter').shows('❯ Use /ab?');
	});
});

describe.concurrent('a step that a command has dropped', () => {
	const last = item({label: 'Last one', type: 'msgbox'});

	test('is named on stderr', async ({here}) => {
		expect(await unattended(here, install('ask'))).toMatchObject({
			status: 0,
			stdout: '',
			stderr: expect.stringContaining('"Set password" was skipped'),
		});
	});

	test('is not one that was ruled out from the start', async ({here}) => {
		here.write('app.conf', '');
		expect(await unattended(here, install('ask'))).toMatchObject({status: 0, stdout: '', stderr: ''});
	});

	test('is not one that an answer rules out', async ({here}) => {
		const menu = wizard(
			item({name: 'blank', type: 'ask', valuefrom: 'test -z "$RM_dir"'}),
			item({command: ':'}),
			item({name: 'dir', type: 'var', defaultfrom: 'echo x'}),
			item({when: 'blank', command: 'echo BLANK'}),
		);
		expect(await unattended(here, menu)).toMatchObject({status: 0, stdout: '', stderr: ''});
	});

	test.for([[], ['--inline']])('is shown as skipped %s', async (flags, {here}) => {
		const pty = await here.open(install('ask', last), flags);
		await pty.shows(/- Set password +skipped/);
	});

	test('is named with --plain', async ({here}) => {
		here.write('m.conf', install('ask', last));
		await here.script('inkmenu m.conf --plain').shows('"Set password" was skipped');
	});
});

describe.concurrent('a generated secret', () => {
	const secret = valuefrom => item({name: 'key', type: 'once | password', valuefrom});
	const use = item({label: 'Use {{RM_key}}', type: 'progress', command: 'echo "$RM_key" | tee -a got'});

	test('is one value, which only the outro shows', async ({here}) => {
		const menu = `log = run.log\noutro = Key: {{RM_key}}\n${wizard(secret('echo gamma$$'), use, use)}`;
		const {stdout} = await unattended(here, menu, '--save', 'a.env');
		const [key, again] = here.read('got').split('\n');
		expect(key).toMatch(/^gamma\d+$/);
		expect(again).toBe(key);
		expect(stdout).toBe(`********\n********\nKey: ${key}\n`);
		expect(here.read('run.log')).toContain('Use ********');
		expect(here.read('run.log') + here.read('a.env')).not.toContain('gamma');
	});

	test('is shown even if a command has flipped its when', async ({here}) => {
		const fresh = item({name: 'fresh', type: 'ask', valuefrom: 'test ! -e got'});
		const key = item({name: 'key', type: 'once | password', when: 'fresh', valuefrom: 'echo gamma'});
		const {stdout} = await unattended(here, `outro = {{RM_key}}\n${wizard(fresh, key, use, use)}`);
		expect(stdout).toBe('********\n********\ngamma\n');
	});

	test('leaves a typed password starred in the outro', async ({here}) => {
		const menu = `outro = {{RM_key}}\n${wizard(item({name: 'key', type: 'var | password'}))}`;
		expect((await unattended(here, menu, '--set', 'key=hunter2')).stdout).toBe('********\n');
	});

	test('that cannot be made stops its command', async ({here}) => {
		expect((await unattended(here, wizard(secret('exit 7'), use))).status).toBe(7);
		expect(here.has('got')).toBe(false);
	});

	test('can come from a handler', async ({here}) => {
		const menu = `outro = {{RM_key}}\n${wizard(item({name: 'key', type: 'once | password'}), use, use)}`;
		here.write(
			'main.mjs',
			`const {parseMenufile, runMenu} = await import(${JSON.stringify(`${root}/dist/index.js`)});
			let calls = 0;
			const handlers = {key: {value: () => 'key' + ++calls}};
			await runMenu(parseMenufile(${JSON.stringify(menu)}).menu, {unattended: true, handlers});`,
		);
		expect((await here.exec([process.execPath, 'main.mjs'])).stdout).toBe('********\n********\nkey1\n');
	});
});

describe.concurrent('a failed defaultfrom', () => {
	const dir = keys => item({name: 'dir', type: 'var', defaultfrom: 'cat ./none', ...keys});
	const clean = keys => item({name: 'clean', command: 'echo "$RM_dir/cache"', ...keys});

	test.for([
		['a step', wizard(dir(), clean())],
		['a step that is not asked', wizard(dir({askwhen: 'dir == x'}), clean())],
		['a list', wizard(dir({type: 'select', choices: 'a | b'}), clean())],
		['a form', dir()],
		[
			'a value made from it',
			dir() + item({name: 'path', valuefrom: 'echo $RM_dir/x'}) + item({type: 'auto', command: 'echo $RM_path'}),
		],
		['an item of the menu', dir() + clean({type: 'auto'})],
	])('is a missing answer in %s', async ([, menu], {here}) => {
		expect(await unattended(here, menu)).toMatchObject({
			status: 2,
			stdout: '',
			stderr: expect.stringContaining('dir: An answer is needed'),
		});
	});

	test.for([
		[{default: '/d'}, [], '/d/cache\n'],
		[{type: 'var | optional'}, [], '/cache\n'],
		[{}, ['--set', 'dir=/s'], '/s/cache\n'],
	])('is none with %j %j', async ([keys, flags, stdout], {here}) => {
		expect(await unattended(here, wizard(dir(keys), clean()), ...flags)).toMatchObject({status: 0, stdout});
	});

	test('does not hold up a command that has no use for it', async ({here}) => {
		expect(await unattended(here, dir() + item({type: 'auto', command: 'echo hi'}))).toMatchObject({status: 0});
	});

	test('is asked for in a wizard that is run by name', async ({here}) => {
		here.write('m.conf', block('wizard', {name: 'w'}, dir(), clean()));
		const pty = here.script('inkmenu m.conf w');
		await pty.shows('An answer is needed');
		await pty.press('/t', 'Enter').shows('/t/cache');
	});
});

describe.concurrent('rules', () => {
	test.for([{range: '1..4094'}, {pattern: '[0-9]+'}, {validate: '[ "$RM_INPUT" -gt 0 ]'}])(
		'optional lets only a blank pass %j',
		async (rule, {here}) => {
			const menu = type => wizard(item({name: 'vlan', type, ...rule}));
			expect((await unattended(here, menu('var'))).status).toBe(2);
			expect((await unattended(here, menu('var | optional'))).status).toBe(0);
			expect((await unattended(here, menu('var | optional'), '--set', 'vlan=x')).status).toBe(2);
		},
	);

	const agree = wizard(
		item({name: 'ok', label: 'Right?', type: 'var | ask', validate: '[ "$RM_INPUT" = yes ]', error: 'It must be.'}),
		item({command: 'echo "$RM_ok" > out'}),
	);

	test('validate checks a yes or no', async ({here}) => {
		expect(await warnings(here, agree)).not.toContain('warning');
		expect(await unattended(here, agree)).toMatchObject({status: 2, stderr: expect.stringContaining('It must be.')});
		const pty = await here.open(agree);
		await pty.press('n').shows('It must be.');
		pty.press('y');
		expect(await here.line('out')).toBe('yes');
	});

	test('an auto item whose when fails starts no chain', async ({here}) => {
		const menu = fact =>
			item({name: 'installed', type: 'ask', valuefrom: fact}) +
			item({type: 'auto | chain', when: '!installed', command: 'echo FIRST'}) +
			item({type: 'ask', command: 'echo NEXT'});
		expect(await unattended(here, menu('true'))).toMatchObject({status: 0, stdout: ''});
		expect((await unattended(here, menu('false'), '--yes')).stdout).toBe('FIRST\nNEXT\n');
	});

	test.for([
		[{default: '0'}, 'card', 'write card != ""'],
		[{range: '0..9'}, '!card', 'write card == ""'],
		[{range: '1..9'}, 'card', undefined],
		[{default: '0'}, 'card != ""', undefined],
	])('--check on %j with when = %s', async ([keys, when, advice], {here}) => {
		const said = await warnings(here, item({name: 'card', type: 'var', ...keys}) + item({when, command: ':'}));
		expect(/write card .= ""/.exec(said)?.[0]).toBe(advice);
	});
});
