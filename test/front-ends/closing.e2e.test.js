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

test.concurrent('a licence that is wrapped at 78 columns shows line for line at 80', async ({here}) => {
	const lineOf = number => `${number} ${'licence '.repeat(9)}ends`.slice(0, 78);
	here.write('licence', Array.from({length: 200}, (_, number) => `${lineOf(number)}\n`).join(''));
	const pty = await here.open(
		wizard(item({label: 'Licence', type: 'view | ask', command: 'cat licence'}), install),
		[],
		{columns: 80},
	);
	await pty.shows(lineOf(9));
	expect(pty.screen).toContain(lineOf(0));
});
