import {statSync} from 'node:fs';
import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const wizard = (keys, ...steps) => `exitafterauto\n${block('wizard', {type: 'auto', ...keys}, ...steps)}`;
const question = item({name: 'q', label: 'Query', type: 'var'});
const step = (label, command) => item({label, type: 'progress', command});
const fragile = step('Install', 'echo "ran $RM_q" >> log; [ -e mended ] || { echo "disk full"; exit 7; }');

for (const flags of [[], ['--plain']]) {
	const key = letter => (flags.length > 0 ? [letter, 'Enter'] : [letter]);

	test.concurrent(`a failed step goes back, and is retried ${flags}`, async ({here}) => {
		here.write('m.conf', wizard({onfail: 'echo undone >> log'}, question, fragile));
		const pty = here.terminal(['inkmenu', 'm.conf', ...flags]);
		await pty.shows('Query');
		await pty.press('a', 'Enter').shows(/Retry.*Back.*Quit/);
		await pty.press(...key('b'), ...(flags.length > 0 ? ['ab'] : ['b']), 'Enter');
		await pty.until(() => here.read('log').includes('ab'));
		// The second failure, with the new answer beside it: a key that comes sooner is dropped.
		await pty.shows(flags.length > 0 ? /Quit.*Quit/s : /\bab\b.*disk full.*Retry/s);
		here.write('mended', '');
		expect(await pty.press(...key('r')).status()).toBe(0);
		expect(here.read('log')).toBe('ran a\nran ab\nran ab\n');
	});
}

test.concurrent('Quit rolls back, says why, and gives a command that resumes', async ({here}) => {
	const secret = item({name: 'pw', label: 'Secret', type: 'var | password'});
	const menu = wizard({onfail: 'echo undone >> log'}, question, secret, step('First', 'true'), fragile);
	const pty = await here.open(menu, [], {columns: 200});
	await pty.press("it's", 'Enter', 'hunter2', 'Enter').shows('Retry');
	expect(pty.screen).not.toContain('Back');
	expect(await pty.press('EscEsc', 'Enter').status()).toBe(7);
	await pty.shows(/Install failed with status 7\n {2}disk full\n.*\n.*--skip-answered/);
	expect(here.read('log')).toBe("ran it's\nundone\n");
	const [command, file] = /inkmenu m.conf --answers (\S+) --skip-answered/.exec(pty.screen);
	expect(statSync(file).mode & 0o777).toBe(0o600);
	expect((await here.exec(['cat', file])).stdout).not.toContain('hunter');

	here.write('mended', '');
	const again = here.script(command);
	await again.shows('Secret');
	await again.press('Enter').shows('[ended 0]');
	expect(here.read('log')).toBe("ran it's\nundone\nran it's\n");
});

test.concurrent('onfail runs on Ctrl-C and unattended, but not before any command', async ({here}) => {
	const undo = {onfail: 'echo undone >> log'};
	const early = await here.open(wizard(undo, question, fragile));
	await early.press('Esc').shows('Cancelled at "Query"');
	expect([await early.status(), here.read('log')]).toEqual([1, '']);
	expect((await here.run(['m.conf', '--unattended'])).status).toBe(7);
	expect(here.read('log')).toBe('ran \nundone\n');
	const late = await here.open(wizard({onfail: 'echo late > log'}, step('First', 'true'), question));
	await late.shows('Query');
	expect(await late.press('Ctrl-C').status()).toBe(130);
	expect(here.read('log')).toBe('late\n');
});

test.concurrent('the log has each step and its output, and the outro stays out of --print', async ({here}) => {
	const steps = [item({name: 'pw', label: 'Secret', type: 'var | password'}), step('Install', 'echo "with $RM_pw"')];
	here.write('m.conf', `log = my log\noutro = Enjoy, {{USER}}.\n${wizard({}, ...steps)}`);
	const {stdout, stderr} = await here.run(['m.conf', '--unattended', '--set=pw=hunter2', '--print=json'], {
		env: {USER: 'you'},
	});
	expect([JSON.parse(stdout), stderr]).toEqual([{pw: 'hunter2'}, 'with ********\nEnjoy, you.\n']);
	expect(here.read('my log')).toMatch(
		/^\d{4}-.*Z Secret: answered \*{8}\n.*started\nwith \*{8}\n.*Install: done with status 0/,
	);
});

test.concurrent('progress steps in a row are one list', async ({here}) => {
	const pty = await here.open(wizard({}, step('One', 'sleep 1'), step('Two', 'sleep 600'), step('Three', 'true')));
	await pty.shows(/✓ One +[\d.]+ s.*\n.*Two.*\n.*· Three/);
});

test.concurrent('the example fails once on request, and is rolled back or retried', async ({here}) => {
	const installer = [`${root}menus/installer/install.conf`, '--fail-once', '--folder=app', '--set=password=hunter22'];
	expect(await here.run([...installer, '--unattended', '--yes'])).toMatchObject({status: 7});
	expect(here.has('app')).toBe(false);
	const pty = here.terminal(['inkmenu', ...installer, '--skip-answered', '--parts=server', '--port=9000']);
	await pty.shows('Decline');
	await pty.press('y', 'Enter', 'Enter').shows('Retry');
	expect(await pty.press('r').status()).toBe(0);
	expect(here.read('app/lantern.conf')).toBe('port=9000\n');
});

test.concurrent('unattended, a wrong answer runs no onfail, and logs no step', async ({here}) => {
	here.write('m.conf', `log = steps\n${wizard({onfail: 'echo undone > log'}, item({type: 'ask', command: 'true'}))}`);
	expect((await here.run(['m.conf', '--unattended'])).status).toBe(2);
	expect([here.has('log'), here.read('steps')]).toEqual([false, '']);
});

test.concurrent('the log tells which answer was refused', async ({here}) => {
	const port = item({name: 'port', label: 'Port', type: 'var', range: '1..99'});
	const pty = await here.open(`log = steps\n${wizard({}, port)}`);
	await pty.press('700', 'Enter').shows('from 1 to 99');
	expect(await pty.press('Backspace', 'Enter').status()).toBe(0);
	expect(here.read('steps')).toMatch(/answered 700\n.*Port: refused: .*1 to 99.\n.*answered 70\n$/);
});
