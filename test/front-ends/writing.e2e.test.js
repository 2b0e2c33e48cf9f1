import {expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;
const note = (icaption, keys = {}) => item({type: 'note', icaption, ...keys});
const field = (name, keys = {}) => item({name, label: `Your ${name}`, type: 'var', ...keys});
const noted = wizard(
	note('Keep this in mind.', {label: 'Heads up'}),
	field('a'),
	note('Hello, {{RM_a}}.', {when: 'a != nobody'}),
	field('b'),
	note('That was all.'),
);

for (const [look, top] of Object.entries({default: '', classic: 'colorscheme = 1\n'})) {
	test.concurrent(`a note stands on the next step's screen in the ${look} look`, async ({here}) => {
		const pty = await here.open(top + noted);
		await pty.shows(/Heads up.*Keep this in mind\..*Your a/s);
		await pty.press('Ann', 'Enter').shows('Hello, Ann.');
		await pty.hides('Keep this in mind.');
		await pty.press('Esc').shows('Keep this in mind.');
		await pty.press('\x15', 'nobody', 'Enter').hides('Keep this in mind.');
		expect(pty.screen).not.toContain('Hello');
		expect(await pty.press('Enter').status()).toBe(0);
		await pty.shows('That was all.');
	});
}

test.concurrent('a note stays in an inline transcript, once', async ({here}) => {
	const pty = await here.open(`inline\n${noted}`);
	await pty.press('Bob', 'Enter').shows('Hello, Bob.');
	await pty.press('Esc').hides('Hello, Bob.');
	await pty.press('by', 'Enter').shows('Hello, Bobby.');
	expect(await pty.press('Enter').status()).toBe(0);
	await pty.shows(/Keep this in mind\..*Your a.*Hello, Bobby\..*Your b.*That was all\./s);
	expect(pty.history.match(/Hello|Keep this/g)).toHaveLength(2);
});

test.concurrent('a run by name shows a note once', async ({here}) => {
	here.write('m.conf', block('wizard', {name: 'setup'}, note('Keep this in mind.'), field('a')));
	const pty = here.script('inkmenu m.conf setup');
	await pty.shows('Your a');
	await pty.press('Ann', 'Enter').shows('[ended 0]');
	expect(pty.history.match(/Keep this/g)).toHaveLength(1);
});

test.concurrent('a note is printed in a plain and in an unattended run', async ({here}) => {
	here.write('m.conf', noted);
	const {stderr, status} = await here.run(['m.conf', '--unattended', '--set', 'a=Ann']);
	expect([status, stderr]).toEqual([0, 'Heads up\nKeep this in mind.\nHello, Ann.\nThat was all.\n']);
	await here.script('inkmenu m.conf --plain').shows(/Keep this in mind\..*Your a/s);
});

test.concurrent("a note stands above a command's output, and below a menu", async ({here}) => {
	const step = await here.open(wizard(note('Before.'), item({command: 'echo after'})));
	await step.shows(/Before\..*after/s);
	const menu = await here.open(note('Open all night.', {label: 'Hours'}));
	await menu.press('Enter').shows('Open all night.');
});

test.concurrent('a QUIT step ends a wizard quietly, with its label', async ({here}) => {
	const quit = item({name: 'QUIT', label: 'Nothing to do.', when: '!a'});
	here.write('m.conf', `outro = Done\n${wizard(field('a'), quit, item({command: 'echo ran'}))}`);
	expect(await here.run(['m.conf', '--unattended'])).toMatchObject({status: 0, stdout: '', stderr: 'Nothing to do.\n'});
	expect((await here.run(['m.conf', '--unattended', '--set', 'a=1'])).stdout).toBe('ran\nDone\n');
});

test.concurrent('--answers may name the file that --save is yet to write, and no other', async ({here}) => {
	here.write('m.conf', wizard(field('a')));
	const run = (...words) => here.run(['m.conf', '--unattended', '--save', './s.env', ...words]);
	expect((await run('--answers', 'other.env')).status).toBe(2);
	expect((await run('--answers', 's.env', '--set', 'a=1')).status).toBe(0);
	expect([(await run('--answers', 's.env')).status, here.read('s.env')]).toEqual([0, "RM_a='1'\n"]);
});

test.concurrent('quitting with --save names each empty notempty field', async ({here}) => {
	const needed = (name, keys) => field(name, {type: 'var | notempty', ...keys});
	const form = needed('mail') + needed('town') + needed('set', {default: 'x'}) + needed('off', {when: 'mail'});
	const pty = await here.open(form, ['--save', 's.env']);
	expect([await pty.press('q').status(), here.has('s.env')]).toEqual([0, true]);
	await pty.shows('"town" needs');
	expect(pty.screen.match(/\w+(?=" needs an answer)/g)).toEqual(['mail', 'town']);
});

test.concurrent('help and init lead to their flags', async ({here}) => {
	expect(await here.run(['init'])).toMatchObject({status: 1, stderr: expect.stringContaining('inkmenu --init')});
	here.write('menu.conf', 'item Date: date\n');
	expect(await here.run(['help'])).toMatchObject({status: 1, stderr: expect.stringContaining('inkmenu --help')});
});

test.concurrent('a step with no name or label is called by its command', async ({here}) => {
	for (const keys of [{}, {type: 'ask'}, {type: 'progress'}]) {
		here.write('m.conf', wizard(item({command: 'exit 3', ...keys})));
		const {stderr} = await here.run(['m.conf', '--unattended']);
		expect([stderr.includes('exit 3'), stderr.includes('GENERIC')]).toEqual([true, false]);
	}
});
