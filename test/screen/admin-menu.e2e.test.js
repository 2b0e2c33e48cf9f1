import {expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const review = item({label: 'Go on?', type: 'review'});
const login = item({name: 'user', label: 'Login', type: 'var'});
const services = (...inner) => block('menu', {name: 'unit', label: 'Services', choices: 'nginx | redis'}, ...inner);
const addUser = (...steps) => block('wizard', {label: 'Add a user', key: 'a'}, ...steps);

for (const flags of [[], ['--inline'], ['-c', '1']]) {
	test(`the list of a submenu says that Esc goes back ${flags.join(' ')}`, async ({here}) => {
		const pty = await here.open(services(login), flags);
		await pty.press('Enter').shows(/redis.*Esc back/s);
	});

	test(`a stopped progress item returns to the menu ${flags.join(' ')}`, async ({here}) => {
		const slow = item({label: 'Reindex', type: 'progress', command: 'echo working; sleep 600'});
		const pty = await here.open(`${slow}item Next: echo yes > ran\n`, flags);
		await pty.press('Enter').shows('working');
		await pty.press('Ctrl-C').shows(/Next.*Reindex was stopped/s);
		pty.press('Down', 'Enter');
		expect(await here.line('ran')).toBe('yes');
	});
}

test('a QUIT step is listed and counted only if it asks', async ({here}) => {
	const quit = keys => addUser(login, item({name: 'QUIT', label: 'Nothing to do', ...keys}), review);
	const silent = await here.open(quit({when: 'user != ada'}));
	await silent.press('a').shows(/Login.*Go on\?/s);
	expect(silent.screen).not.toContain('Nothing to do');
	await silent.press('root', 'Enter').shows('Nothing to do');
	expect(await silent.status()).toBe(0);

	const counted = await here.open(quit({}), ['-c', '1']);
	await counted.press('a').shows('Step 1 of 2');
	const asking = await here.open(quit({type: 'ask'}));
	await asking.press('a').shows(/Login.*Nothing to do.*Go on\?/s);
});

test("a wizard's review leaves out what was picked in another submenu", async ({here}) => {
	const pty = await here.open(services(item({label: 'Status', command: 'true'})) + addUser(login, review));
	await pty.press('Enter').shows('redis');
	await pty.press('Enter').shows('Status');
	await pty.press('Left').shows('redis');
	await pty.press('Esc').shows('Add a user');
	await pty.press('a', 'ada', 'Enter').shows(/Login +ada.*Yes/s);
	expect(pty.screen).not.toContain('nginx');
});

test("a wizard's review shows the pick that it acts on", async ({here}) => {
	const pty = await here.open(services(addUser(login, review)));
	await pty.press('Enter').shows('redis');
	await pty.press('Enter').shows('Add a user');
	await pty.press('a', 'ada', 'Enter').shows(/Services +nginx.*Login +ada/s);
});
