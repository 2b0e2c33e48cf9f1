import {expect} from 'vitest';
import {parse} from '../../source/menufile/parse.js';
import {block, item, test} from '../support/workspace.js';

const install = item({label: 'Install', type: 'progress', command: 'true'});
const reboot = type => item({name: 'reboot', label: 'Reboot now?', type, command: 'echo rebooted >> log'});
const wizard = (...steps) =>
	`exitafterauto\noutro = Installed.\n${block('wizard', {type: 'auto', onfail: 'echo undone >> log'}, ...steps)}`;

for (const words of [[], ['--inline'], ['--plain'], ['-c', '1']]) {
	test.concurrent(`No to an optional closing question finishes the wizard ${words}`, async ({here}) => {
		here.write('m.conf', wizard(install, reboot('ask | optional')));
		const pty = here.terminal(['inkmenu', 'm.conf', ...words]);
		await pty.until(() => /Yes|y\/N/i.test(pty.screen), 'the question');
		await pty.press('Enter').shows('Installed.');
		expect([await pty.status(), here.read('log')]).toEqual([0, '']);
	});
}

test.concurrent.for([
	['ask | optional', ['--yes', '--set=reboot=no'], 0, 'after\n'],
	['ask | optional', [], 0, 'after\n'],
	['ask | optional', ['--yes'], 0, 'rebooted\nafter\n'],
	['ask', ['--set=reboot=no'], 1, 'undone\n'],
])('unattended, "%s" with %s', async ([type, words, status, log], {here}) => {
	here.write('m.conf', wizard(install, reboot(type), item({label: 'After', command: 'echo after >> log'})));
	expect([(await here.run(['m.conf', '--unattended', ...words])).status, here.read('log')]).toEqual([status, log]);
});

test.concurrent.for([
	['an optional question', [install, reboot('ask | optional')], ''],
	['a last message', [install, item({label: 'Reboot soon.', type: 'msgbox'})], ''],
	['an optional question before more work', [install, reboot('ask | optional'), install], 'undone\n'],
	['a required question', [install, reboot('ask')], 'undone\n'],
])('Ctrl-C at %s rolls back only unfinished work', async ([, steps, log], {here}) => {
	const pty = await here.open(wizard(...steps));
	await pty.shows(/(Reboot now\?|Reboot soon\.).*(Yes|OK)/s);
	expect([await pty.press('Ctrl-C').status(), here.read('log')]).toEqual([130, log]);
});

test.concurrent.for(['SIGTERM', 'SIGHUP'])('the %s of a closing reboot rolls nothing back', async (signal, {here}) => {
	const command = 'echo going down; sleep 600';
	const pty = await here.open(wizard(install, item({label: 'Reboot now?', type: 'ask | optional', command})));
	await pty.shows('Yes');
	await pty.press('y').shows('going down');
	pty.kill(signal);
	await pty.status();
	expect(here.read('log')).toBe('');
});

test.concurrent.for([
	[{}, ''],
	[{when: '!healthy'}, 'undone\n'],
])('a last QUIT rolls back only if it stops early: %j', async ([keys, log], {here}) => {
	const healthy = item({name: 'healthy', type: 'ask', valuefrom: 'false'});
	here.write('m.conf', wizard(healthy, install, item({name: 'QUIT', label: 'Bye', ...keys})));
	expect([(await here.run(['m.conf', '--unattended'])).status, here.read('log')]).toEqual([0, log]);
});

test.concurrent("a hub's outro shows no generated secret that was not installed", async ({here}) => {
	const secret = item({name: 'secret', type: 'once | password | hidden', valuefrom: 'echo s3cret'});
	const hub = `outro = Log in with {{RM_secret}}\n${secret}${block('wizard', {name: 'setup', label: 'Setup'}, install)}`;
	const left = await here.open(hub);
	expect(await left.press('q').status()).toBe(0);
	expect(left.output).not.toContain('Log in');
	const installed = await here.open(hub);
	await installed.press('Enter').shows(/Setup.*done/);
	await installed.press('q').shows('Log in with s3cret');
});

test.concurrent('a step that took under a second shows no time', async ({here}) => {
	const pty = await here.open(wizard(install, item({label: 'Wait', type: 'progress', command: 'sleep 600'})));
	await pty.shows(/✓ Install/);
	expect(pty.output).not.toMatch(/0\.\d s/);
});

test('--check suggests "optional" only where No would undo finished work', () => {
	const warningsOf = text => parse(text, {file: 'm.conf', warnings: true}).diagnostics.map(({message}) => message);
	const suggestion = [expect.stringContaining('write "ask | optional"')];
	expect(warningsOf(wizard(install, reboot('ask')))).toEqual(suggestion);
	expect(warningsOf(wizard(install, block('wizard', {}, reboot('ask'))))).toEqual(suggestion);
	expect(warningsOf(wizard(install, reboot('ask | optional')))).toEqual([]);
	expect(warningsOf(wizard(reboot('ask'), install))).toEqual([]);
	expect(warningsOf(wizard(install, reboot('ask'), item({label: 'More', command: 'true'})))).toEqual([]);
	expect(warningsOf(block('wizard', {label: 'Setup'}, install, reboot('ask')))).toEqual([]);
	expect(warningsOf(reboot('ask | optional'))).toEqual([expect.stringContaining('"optional" does nothing here')]);
});

test.concurrent.for([[[]], [['--inline']]])(
	'a licence of 78 columns shows line for line at 80: %j',
	async ([words], {here}) => {
		const lineOf = number => `${number} ${'licence '.repeat(9)}ends`.slice(0, 78);
		here.write('licence', Array.from({length: 200}, (_, number) => `${lineOf(number)}\n`).join(''));
		const pty = await here.open(
			wizard(item({label: 'Licence', type: 'view | ask', command: 'cat licence'}), install),
			words,
			{columns: 80},
		);
		await pty.shows(lineOf(9));
		expect(pty.screen).toContain(lineOf(0));
	},
);
