import {describe, expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const [green, magenta] = [2, 5];

/** The cell at which a text starts on the screen. */
function cellAt(pty, text) {
	const row = pty.lines.findIndex(line => line.includes(text));
	const buffer = pty.terminal.buffer.active;
	return buffer.getLine(buffer.baseY + row).getCell(pty.lines[row].indexOf(text));
}

const login = item({name: 'user', label: 'Login', type: 'var'});
const add = command => item({label: 'Add {{RM_user}}?', type: 'progress', command});

describe.concurrent.for(['-c0', '--inline'])('with %s', look => {
	const reset = item({label: 'Reset a password', icaption: 'Login name', type: 'input | ask', command: 'true'});

	test('a confirmation names its action, and its button has one cue', async ({here}) => {
		const colored = await here.open(`accent = magenta\n${reset}`, [look]);
		await colored.press('Enter', 'bob', 'Enter').shows(/Reset a password: bob\?\n+ +Yes {6}No\n/);
		const [yes, no] = [cellAt(colored, 'Yes  '), cellAt(colored, 'No')];
		expect([Boolean(yes.isInverse()), Boolean(no.isInverse()), no.getFgColor()]).toEqual([false, true, magenta]);

		const plain = await here.open(reset, [look], {env: {NO_COLOR: '1'}});
		await plain.press('Enter', 'bob', 'Enter').shows(/\n +Yes {4}❯ No\n/);
		expect(cellAt(plain, 'No').isAttributeDefault()).toBe(true);
	});

	test('a heading has air, which the numbers leave out', async ({here}) => {
		const box = item({name: 'b', label: 'Backups', type: 'checkbox'});
		const rows = [item({label: 'One'}), box, item({label: 'Two', command: 'touch two'})].join('');
		const menu = `br Status\n${item({label: 'Disk', valuefrom: 'echo 31%'})}br Actions\nbr and more\n${rows}br ----\n`;
		const pty = await here.open(menu, [look]);
		await pty.shows(/\n\n +Status\n +Disk +31%\n\n +Actions\n +and more\n.*1\. One\n +□ Backups\n +2\. Two\n +----/);
		await pty.press('2', 'Enter').until(() => here.has('two'));

		const ascii = await here.open(menu, [look], {env: {LANG: 'C'}});
		await ascii.shows(/ 1\. One\n +\[ \] Backups/);
	});

	test("a wizard leaves its result on its row, in green, and offers its command's output", async ({here}) => {
		const wizard = block('wizard', {label: 'New user'}, login, add('echo added; test "$RM_user" = bob || exit 3'));
		const pty = await here.open(`accent = magenta\n${wizard}${item({label: 'Other'})}`, [look]);
		await pty.press('Enter').shows('Login');
		await pty.press('Esc').shows(/New user › +- cancelled\n/);
		await pty.press('Enter', 'bob', 'Enter').shows(/New user › +✓ done\n.*Ctrl-T output/s);
		expect(cellAt(pty, '✓ done').getFgColor()).toBe(green);
		await pty.press('\x14').shows(/added.*Esc close/s);
		await pty.press('Esc').shows('Ctrl-T output');
		await pty.press('Down').hides('Ctrl-T');
		await pty.press('Up', 'Enter', '\x15', 'eve', 'Enter').shows('Retry');
		await pty.press('q').shows(/New user › +✗ failed \(3\)\n/);
	});

	test('an outro wraps a long line inside its frame', async ({here}) => {
		const outro = 'outro = All is set up now, and you can go on to start it.\n';
		const menu = `exitafterauto\n${outro}${block('wizard', {type: 'auto'}, login)}`;
		const pty = await here.open(menu, [look], {columns: 40});
		await pty.press('Enter').status();
		expect(pty.history).toMatch(/╭─{35}╮\n│ All is set up now, and you can go │\n│ on to start it\. +│\n╰─{35}╯/);
	});
});

test.concurrent('air does not make a list scroll', async ({here}) => {
	const pty = await here.open(`${`br Group\n${item({label: 'Row'})}`.repeat(9)}`, [], {rows: 24});
	await pty.shows(/1\. Row\n +Group.*9\. Row/s);
});

test.concurrent("a value without help does not move another row's help", async ({here}) => {
	const pty = await here.open(
		item({label: 'Web', valuefrom: 'echo active, and busy'}) + item({label: 'Log', help: 'Live'}),
	);
	await pty.shows(/Web {2}active, and busy\n.*Log {2}Live/);
});

test.concurrent('the step list has no hole in a title, and is as wide as it needs', async ({here}) => {
	const steps = [login, item({label: 'Really add {{RM_user}}?', type: 'ask', command: 'true'})];
	const pty = await here.open(block('wizard', {type: 'auto'}, ...steps), [], {columns: 160, rows: 45});
	await pty.shows(/\n ❯ Login {13}│ {2}Login\n {3}Really add \.\.\.\? +│/);
	await pty.press('Enter').shows(/❯ Really add\? +│/);
});

test.concurrent('the count of steps changes only with an answer that changes the steps', async ({here}) => {
	const steps = [
		item({name: 'kind', label: 'Kind', type: 'var', default: 'small'}),
		item({name: 'found', type: 'ask', valuefrom: 'test "$RM_kind" = old'}),
		item({name: 'upgrade', label: 'Upgrade', type: 'var', when: 'found'}),
		login,
		item({name: 'size', label: 'Size', type: 'var', when: 'kind == large'}),
		item({name: 'port', label: 'Port', type: 'var'}),
	];
	const pty = await here.open(block('wizard', {type: 'auto'}, ...steps), [], {columns: 40, rows: 12});
	await pty.shows('Step 1 of 3');
	await pty.press('Enter').shows('Step 2 of 3');
	await pty.press('Enter').shows('Step 3 of 3');
	await pty.press('Shift-Tab', 'Shift-Tab', '\x15', 'large', 'Enter').shows('Step 2 of 4');
});

test.concurrent('a review has no row for a hidden item with no label', async ({here}) => {
	const hidden = keys => item({type: 'checkbox | hidden', default: 'yes', ...keys});
	const review = block('wizard', {type: 'auto'}, item({label: 'Go on?', type: 'review'}));
	const menu = hidden({name: 'internal'}) + hidden({name: 'force', label: 'Overwrite'}) + review;
	const pty = await here.open(menu, ['--set', 'internal=yes', '--set', 'force=yes']);
	await pty.shows(/Overwrite +yes.*Esc/s);
	expect(pty.screen).not.toContain('internal');
});

test.concurrent('a refusal by a pattern starts with plain words', async ({here}) => {
	const pty = await here.open(item({label: 'Customer number', type: 'input', pattern: '[0-9]{6}', command: 'true'}));
	await pty.press('Enter', '12', 'Enter').shows('✗ That is not in the right form. The answer must match [0-9]{6}');
});
