import {expect} from 'vitest';
import {bin, item, test} from '../support/workspace.js';

const restart = type => item({label: 'Restart', icaption: 'Host:', type, command: 'true'}) + item({label: 'Other'});
const start = (here, text, ...flags) => {
	here.write('m.conf', text);
	return here.terminal([process.execPath, bin, 'm.conf', ...flags], {rows: 24});
};

test.for([[], ['--inline']])('a confirmation shows the menu and the typed text %s', async (flags, {here}) => {
	const pty = start(here, restart('input | ask'), ...flags);
	await pty.shows('Other');
	await pty.press('Enter', 'web1', 'Enter').shows(/❯ 1\. Restart.*Other.*Restart: web1\?.*\n +Yes {6}No\n/s);
});

test.for([[], ['--inline']])('a long menu keeps its row in view above a confirmation %s', async (flags, {here}) => {
	const pty = start(
		here,
		item({label: 'Filler'}).repeat(40) + item({label: 'Wipe', icaption: 'Sure?', type: 'ask', command: 'true'}),
		...flags,
	);
	await pty.shows('Filler');
	await pty.press('End', 'Enter').shows(/❯ 41\. Wipe.*Sure\?.*Yes {6}No.*Esc cancel/s);
});

test('a confirmation does not show a password', async ({here}) => {
	const pty = start(here, restart('input | password | ask'));
	await pty.shows('Other');
	await pty.press('Enter', 'hunter2', 'Enter').shows(/Restart: \*+\?.*Yes/s);
	expect(pty.output).not.toContain('hunter2');
});

test('a list of files fills the screen', async ({here}) => {
	for (let number = 10; number < 40; number++) here.write(`file${number}`, '');
	const pty = start(here, item({name: 'f', label: 'Pick', type: 'file'}));
	await pty.shows('Pick');
	await pty.press('Enter').shows('file22');
});

test("Enter alone leads through the tour's installer", async ({here}) => {
	const pty = here.terminal([process.execPath, bin, '--demo'], {rows: 24, env: {HOME: here.path('.')}});
	await pty.shows('An installer');
	for (const text of [
		'Accept',
		'Where shall',
		'Which parts',
		'Which port',
		'At least 6',
		'Enter continue',
		'Ready to install',
		'only a demo',
	])
		await pty.press('Enter').shows(text);
});

test("the tour's failing step passes on Retry, and shows nothing internal", async ({here}) => {
	const pty = here.terminal([process.execPath, bin, '--demo'], {rows: 24, env: {HOME: here.path('.')}});
	await pty.shows('A step that fails');
	await pty.press('Down', 'Enter').shows('Ready to install');
	expect(pty.screen).not.toMatch(/fail|tour/i);
	await pty.press('Enter').shows(/did not light.*r Retry/s);
	await pty.press('r').shows(/Lantern is ready.*only a demo/s);
	expect(pty.output).not.toMatch(/Would run|install\.mjs/);
	expect([here.has('lantern'), here.has('lantern-install.log')]).toEqual([false, false]);
});
