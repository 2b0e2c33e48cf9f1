import {describe, expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const wizard = (keys, ...steps) => `exitafterauto\n${block('wizard', {type: 'auto', ...keys}, ...steps)}`;
const unattended = (here, menu, ...flags) => {
	here.write('m.conf', menu);
	return here.run(['m.conf', '--unattended', ...flags]);
};

describe.concurrent('valuefrom', () => {
	const occupied = item({name: 'occupied', type: 'ask', valuefrom: '[ -n "$(ls -A "$RM_dir" 2>/dev/null)" ]'});
	const overwrite = wizard(
		{},
		item({name: 'dir', type: 'var'}),
		item({label: 'Overwrite?', type: 'ask', when: 'occupied'}),
	);

	test('is fresh after an answer, and is no step', async ({here}) => {
		here.write('full/x', '');
		const pty = await here.open(occupied + overwrite);
		await pty.press('full', 'Enter').shows(/✓ dir .*\n ❯ Overwrite\? .*\n +│/);
	});

	test('decides which go-ahead an unattended run needs', async ({here}) => {
		here.write('full/x', '');
		expect((await unattended(here, occupied + overwrite, '--set', 'dir=new')).status).toBe(0);
		expect(await unattended(here, occupied + overwrite, '--set', 'dir=full')).toMatchObject({
			status: 2,
			stderr: expect.stringContaining('needs a go-ahead'),
		});
	});

	test('is never saved or preset, and is empty if it fails', async ({here}) => {
		const menu =
			item({name: 'fresh', valuefrom: '[ -e installed ] && echo no || echo yes'}) +
			item({name: 'broken', valuefrom: 'echo half; exit 1'}) +
			item({type: 'auto', command: 'echo "$RM_fresh/$RM_broken"'});
		expect((await unattended(here, menu, '--save', 'a.env')).stdout).toBe('yes/\n');
		expect(here.read('a.env')).toBe('');
		here.write('installed', '');
		expect((await unattended(here, menu, '--answers', 'a.env')).stdout).toBe('no/\n');
		expect((await unattended(here, menu, '--set', 'fresh=yes')).status).toBe(2);
	});

	test('is a live row, and one that hangs holds up no key', async ({here}) => {
		const pty = await here.open(
			item({label: 'Hangs', valuefrom: 'sleep 600'}) +
				item({label: 'Count', valuefrom: 'cat count || echo nothing'}) +
				item({label: 'First'}) +
				item({label: 'Add', command: 'echo plenty > count'}),
		);
		await pty.shows(/Hangs.*\.\.\.\n.*Count.*nothing/);
		await pty.press('Down', 'Enter').shows(/Count.*plenty/);
		expect(await pty.press('q').status()).toBe(0);
	});
});

describe.concurrent('onchange', () => {
	const toggle = item({
		name: 'spi',
		label: 'SPI',
		type: 'checkbox',
		defaultfrom: 'cat state',
		onchange: '[ -e locked ] && { echo "It is locked."; exit 3; }; echo "${RM_spi:-no}" | tee -a log > state',
	});

	test('acts on a toggle, which returns if that fails', async ({here}) => {
		here.write('state', 'yes\n');
		const pty = await here.open(toggle);
		await pty.shows('■ SPI');
		await pty.press('Space').shows('□ SPI');
		expect(await here.line('log')).toBe('no');
		here.write('locked', '');
		await pty.press('Space').shows(/failed with status 3.*It is locked/s);
		await pty.press('Enter').shows('□ SPI');
	});

	test('runs unattended only for a preset that differs from the state', async ({here}) => {
		here.write('state', 'yes\n');
		await unattended(here, toggle, '--set', 'spi=yes');
		expect(here.read('log')).toBe('');
		await unattended(here, toggle, '--set', 'spi=no');
		expect(here.read('log')).toBe('no\n');
	});

	test('and the settings example works', async ({here}) => {
		const run = (...flags) => here.run([`${root}menus/settings.conf`, '--unattended', ...flags]);
		expect((await run('--dry-run', '--backups')).stdout).toContain('# Would run (Nightly backups)');
		expect(here.has('lantern-settings')).toBe(false);
		expect((await run('--backups', '--level', 'debug')).status).toBe(0);
		expect([here.has('lantern-settings/backups'), here.read('lantern-settings/level')]).toEqual([true, 'debug\n']);
		expect((await run('--sharing')).status).toBe(1);
	});
});

test.concurrent('defaultfrom marks a radio button, and a label shows no value before it is read', async ({here}) => {
	const radios = ['s', 'l'].map(size =>
		item({name: 'size', label: size, type: 'radio', default: size, defaultfrom: 'echo l'}),
	);
	const ssh = block(
		'wizard',
		{label: 'SSH [{{RM_ssh}}]'},
		item({name: 'ssh', type: 'var | ask', defaultfrom: 'echo yes'}),
	);
	const pty = await here.open(radios.join('') + ssh);
	await pty.shows(/○ s.*● l.*SSH \[yes\]/s);
	expect(pty.output).not.toContain('[no]');
});

test.concurrent('askwhen keeps the values of a group that is not asked', async ({here}) => {
	const advanced = block(
		'wizard',
		{askwhen: 'advanced'},
		item({name: 'port', label: 'Which port', type: 'var', default: 80}),
	);
	const menu = wizard(
		{},
		item({name: 'advanced', type: 'var | ask'}),
		advanced,
		item({command: 'echo "$RM_port" >> log'}),
	);
	expect(await (await here.open(menu)).press('n').status()).toBe(0);
	expect(await (await here.open(menu)).press('y', 'End', '1', 'Enter').status()).toBe(0);
	expect(here.read('log')).toBe('80\n801\n');
});

test.concurrent('a failed require ends the run before anything is drawn, but not a dry run', async ({here}) => {
	const menu = `require = true\nrequire = echo "Run this as root."; exit 5\n${item({type: 'auto', command: 'touch ran'})}`;
	const pty = await here.open(menu);
	expect(await pty.status()).toBe(1);
	await pty.shows('Run this as root.');
	expect(pty.output).not.toContain('\x1b');
	expect(await unattended(here, menu, '--dry-run')).toMatchObject({
		status: 0,
		stdout: expect.stringContaining('touch ran'),
	});
	expect(here.has('ran')).toBe(false);
});

test.concurrent('a dry run goes on past a reading command that needs an earlier step', async ({here}) => {
	const menu = wizard({}, item({command: 'echo done > summary'}), item({type: 'view', command: 'cat summary'}));
	expect(await unattended(here, menu, '--dry-run')).toMatchObject({
		status: 0,
		stderr: expect.stringContaining('goes on'),
	});
});

test.concurrent.for([
	['touch folder', [], {}],
	['rm folder', ['--set', 'way=keep'], {way: 'keep'}],
])('a step keeps its answer, or its lack of one, after "%s"', async ([command, presets, answers], {here}) => {
	if (presets.length > 0) here.write('folder', '');
	const steps = [
		item({name: 'full', type: 'ask', valuefrom: 'test -e folder'}),
		item({name: 'way', type: 'select', choices: 'remove | keep', when: 'full'}),
		item({command}),
	];
	here.write('m.conf', block('wizard', {type: 'auto'}, ...steps));
	const {stdout, stderr} = await here.run(['m.conf', '--unattended', '--print', 'json', ...presets]);
	expect([JSON.parse(stdout), stderr]).toEqual([answers, '']);
});

test.concurrent('a toggle follows the machine, and defaults do not read a value again', async ({here}) => {
	const state = 'test -e on && echo yes || echo no';
	const pty = await here.open(
		item({name: 'ssh', label: 'SSH', type: 'checkbox', defaultfrom: state, onchange: 'touch on'}) +
			item({label: 'Reset', command: 'rm on'}),
	);
	await pty.press('Space').until(() => here.has('on') && pty.screen.includes('■'));
	await pty.press('Down', 'Enter').shows('□ SSH');

	const defaults = ['a', 'b'].map(name => item({name, type: 'var', defaultfrom: 'echo x'}));
	here.write('n.conf', item({name: 'v', valuefrom: 'echo read >> log'}) + defaults.join(''));
	await here.run(['n.conf', '--unattended']);
	expect(here.read('log')).toBe('read\n');
});
