import {expect} from 'vitest';
import {bin, block, item, test} from '../support/workspace.js';

const wizard = (...steps) =>
	`exitafterauto\n${block('wizard', {type: 'auto', onfail: 'echo undone >> log'}, ...steps)}`;
const field = (name, keys) => item({name, label: name[0].toUpperCase() + name.slice(1), type: 'var', ...keys});
const host = field('host', {default: 'box'});
const network = block(
	'menu',
	{label: 'Network'},
	field('address', {type: 'var | notempty', pattern: '[\\d.]+', error: 'Digits and dots.', flag: 'address'}),
	field('gateway', {defaultfrom: 'echo "$RM_address" | sed "s/[0-9]*$/1/"', flag: 'gateway'}),
	field('proxied', {type: 'checkbox', default: 'yes'}),
	field('proxy', {when: 'proxied', validate: 'test "$RM_INPUT" != bad || { echo No such proxy; false; }'}),
	item({label: 'Test it', type: 'progress', command: 'echo "test $RM_address $RM_gateway" >> log'}),
);
const review = item({name: 'go', label: 'Ready?', type: 'review'});
const install = item({label: 'Install', command: 'echo "install $RM_address $RM_gateway $RM_proxy" >> log'});
const installer = wizard(host, network, review, install);
const ending = async (here, pty) => [await pty.status(), here.read('log')];

test.concurrent('Esc on a page goes back, and only Continue goes on', async ({here}) => {
	const users = block('menu', {label: 'Users'}, 'item Add a user: echo added >> log\n');
	const pty = await here.open(wizard(host, users, 'item Install: echo installed >> log\n'));
	await pty.press('Enter').shows(/Add a user.*Continue.*Esc back/s);
	await pty.press('Esc').hides('Add a user');
	await pty.press('Enter', 'Down', 'Enter').shows('Press any key');
	expect(await ending(here, pty.press('Enter'))).toEqual([0, 'installed\n']);
});

test.concurrent('a wizard that is run by its name shows its page whole', async ({here}) => {
	here.write('m.conf', block('wizard', {name: 'setup'}, network, install));
	const pty = here.terminal(['inkmenu', 'm.conf', 'setup']);
	await pty.shows(/Address.*Gateway.*Proxied.*Continue/s);
	await pty.press('10.0.0.7', 'Enter').shows(/❯ Gateway +10\.0\.0\.1/);
	expect(await ending(here, pty.press('PageDown', 'Enter'))).toEqual([0, 'install 10.0.0.7 10.0.0.1 \n']);
});

test.concurrent.for([[[]], [['--inline']], [['-c', '1']]])(
	'fields are edited in their rows, follow each other, and are checked by Continue: %j',
	async ([words], {here}) => {
		const pty = await here.open(installer, words);
		await pty.press('Enter').shows(/Address.*Gateway.*Proxied.*Test it.*Continue/s);
		await pty.press('PageDown', 'Enter').shows(/❯ Address.*An answer is needed/);
		await pty.press('qj', 'Tab').shows(/Address +qj +✗ Digits and dots/);
		await pty.press('Up', '\x15', '\x1b[200~10.0.0.7\n\x1b[201~', 'Enter').shows(/❯ Gateway +10\.0\.0\.1/);
		await pty.press('Down', ' ', 'Enter', 'bad', 'Down', 'Down', 'Enter').shows(/❯ Proxy +bad +✗ No such proxy/);
		await pty.press('ge', 'Enter', 'Down', 'Enter').shows(/Ready\?.*Gateway +10\.0\.0\.1.*Proxy +badge/s);
		// The review opens the page at that answer, and Continue returns.
		await pty.press('Up', 'Up', 'Up', 'Up', 'Enter').shows(/❯ Address +10\.0\.0\.7.*Continue/s);
		await pty.press('\x15', '10.9.9.9', 'PageDown').shows(/Gateway +10\.9\.9\.1/);
		await pty.press('PageDown', 'Enter').shows(/Ready\?.*Gateway +10\.9\.9\.1/s);
		expect(await ending(here, pty.press('y'))).toEqual([0, 'install 10.9.9.9 10.9.9.1 badge\n']);
	},
);

test.concurrent('a command gets the rows, leaves Esc its way back, and calls for no rollback', async ({here}) => {
	const pty = await here.open(installer);
	await pty.press('Enter', 'Down', 'Down', 'Down', 'Enter').shows(/❯ Address.*An answer is needed/);
	await pty.press('10.1.1.5', 'Enter', 'Enter', 'Enter', 'Enter').shows(/Test it.*✓/);
	await pty.press('Up', 'Up', '10.1.1.', 'Esc').hides('Gateway');
	await pty.press('Enter').shows(/Address +10\.1\.1\.5.*Gateway +10\.1\.1\.\n/s);
	await pty.press('Esc').hides('Gateway');
	await pty.press('Esc').shows('Leave without finishing?');
	expect(await ending(here, pty.press('y'))).toEqual([1, 'test 10.1.1.5 10.1.1.1\n']);
});

test.concurrent('each kind of field works on a small page, also in a page inside it', async ({here}) => {
	const page = block(
		'menu',
		{label: 'All'},
		field('secret', {type: 'var | password | confirm'}),
		'br Kinds\n',
		field('size', {type: 'select', choices: 's | m | l'}),
		field('tls', {type: 'var | ask'}),
		field('mode', {type: 'radio | selected', label: 'Slow', default: 'slow'}),
		field('mode', {type: 'radio', label: 'Fast', default: 'fast'}),
		field('folder', {type: 'directory', default: '/srv'}),
		field('notes', {type: 'multiline'}),
		block('menu', {label: 'More'}, field('user', {type: 'var | notempty'})),
	);
	const save = item({command: 'printf %s "$RM_secret" > log'});
	const pty = await here.open(wizard(page, save), ['--save', 'a.json'], {columns: 40, rows: 12});
	await pty.press('hunter2', 'Enter', 'hunter3', 'Enter').shows('did not match');
	expect(pty.screen).not.toContain('hunter');
	await pty.press('Up', 'hunter2', 'Enter', 'Right', 'Enter').shows(/❯ m\b/);
	await pty.press('Down', 'Enter', 'y', 'Enter', 'Down', 'Enter', '/opt/x/', 'Enter', 'Enter').hides('Folder');
	await pty.press('hi', 'Enter', 'Down', 'Enter').shows(/More.*❯ User.*An answer is needed/s);
	await pty.press('me', 'Enter', 'Enter').shows(/More ›.*Enter continue/s);
	expect(await ending(here, pty.press('Enter'))).toEqual([0, 'hunter2']);
	const saved = {size: 'l', tls: 'yes', mode: 'fast', folder: '/opt/x', notes: 'hi', user: 'me'};
	expect(JSON.parse(here.read('a.json'))).toEqual(saved);
});

test.concurrent('a click on Continue stays on the page if the typed text changes another row', async ({here}) => {
	const pty = await here.open(wizard(network, install), ['--mouse']);
	await pty.press('10.2.2.2').shows('10.2.2.2');
	const lines = pty.screen.split('\n');
	const row = lines.findIndex(line => line.includes('Continue'));
	const click = `\x1b[<0;${lines[row].indexOf('Continue') + 1};${row + 1}M`;
	await pty.press(click).shows(/Gateway +10\.2\.2\.1.*Enter continue/s);
	expect(await ending(here, pty.press(click))).toEqual([0, 'install 10.2.2.2 10.2.2.1 \n']);
});

test.concurrent('--plain asks the fields in turn, goes back among them, and offers the commands', async ({here}) => {
	here.write('m.conf', wizard(network, install));
	const pty = here.terminal([process.execPath, bin, 'm.conf', '--plain']);
	await pty.shows('Address:');
	await pty.press('10.0.0.7', 'Enter').shows('Gateway [10.0.0.1]');
	await pty.press('Esc').shows('Address [10.0.0.7]');
	await pty.press('10.3.3.3', 'Enter', 'Enter', 'n', 'Enter').shows(/1\. Continue.*2\. Test it/s);
	await pty.press('2', 'Enter').shows(/Ctrl-C stops it.*1\. Continue/s);
	expect(await ending(here, pty.press('Enter'))).toEqual([0, 'test 10.3.3.3 10.3.3.1\ninstall 10.3.3.3 10.3.3.1 \n']);
});

test.concurrent('an unattended run checks the fields, and runs no command of the page', async ({here}) => {
	const refused = await here.open(installer, ['--unattended', '--yes']);
	await refused.shows('address: An answer is needed. (--address)');
	expect(await refused.status()).toBe(2);
	const pty = await here.open(installer, ['--unattended', '--yes', '--address', '10.4.4.4']);
	expect(await ending(here, pty)).toEqual([0, 'install 10.4.4.4 10.4.4.1 \n']);
});

test.concurrent('--skip-answered passes a page whose answers are right, and shows a wrong one', async ({here}) => {
	here.write('right.env', 'address=10.5.5.5\ngateway=10.5.5.9\nproxied=no\n');
	here.write('wrong.env', 'address=10.x\ngateway=10.5.5.9\nproxied=no\n');
	const run = file => here.open(wizard(network, install), ['--answers', file, '--skip-answered']);
	expect(await (await run('right.env')).status()).toBe(0);
	const pty = await run('wrong.env');
	await pty.shows(/❯ Address +10\.x +✗ Digits and dots/);
	pty.press('Backspace', '6', 'PageDown', 'Enter');
	expect(await ending(here, pty)).toEqual([0, 'install 10.5.5.5 10.5.5.9 \ninstall 10.6 10.5.5.9 \n']);
});
