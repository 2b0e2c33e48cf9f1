import {mkdirSync, symlinkSync} from 'node:fs';
import {describe, expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;
const drawn = [[[]], [['-c', '4']], [['--inline']]];
const everywhere = [...drawn, [['--plain']]];
const pasted = text => `\x1b[200~${text}\x1b[201~`;

/** Starts a menu that saves its answers, and waits for a text. */
async function start(here, menu, words, text) {
	here.write('m.conf', menu);
	const pty = here.terminal(['inkmenu', 'm.conf', '--save', 'a.json', ...words]);
	await pty.shows(text);
	return pty;
}

async function saved(here, pty) {
	expect(await pty.status()).toBe(0);
	return JSON.parse(here.read('a.json'));
}

describe.concurrent('the keys after a button’s letter', () => {
	const backup = keys => item({name: 'backup', label: 'Keep a backup?', type: 'var | ask', ...keys});
	const host = item({name: 'host', label: 'Host', type: 'var'});

	test.for(drawn)('do not accept the review: %s', async ([words], {here}) => {
		const steps = [backup(), item({label: 'Install now?', type: 'review'}), item({command: 'touch installed'})];
		const pty = await start(here, wizard(...steps), words, 'Keep a backup?');
		await pty.press('n', 'Enter').shows(/change/);
		expect([await pty.press('n').status(), here.has('installed')]).toEqual([1, false]);
	});

	test.for([
		['yes\rdb\r', {}, 'yes', 'db'],
		['YESdb\r', {}, 'yes', 'db'],
		['no\r\r', {}, 'no', ''],
		['yedge\r', {}, 'yes', 'edge'],
		['nein\rdb\r', {buttons: 'Ja | Nein'}, 'no', 'db'],
		['yes\rdb\r', {buttons: 'Keep | Drop'}, 'yes', 'db'],
	])('%j, with %j', async ([keys, own, answer, text], {here}) => {
		const pty = await start(here, wizard(backup(own), host), [], 'Keep a backup?');
		expect(await saved(here, pty.press(keys))).toEqual({backup: answer, host: text});
	});

	test('count once the next question shows', async ({here}) => {
		const pty = await start(here, wizard(backup(), host), [], 'Keep a backup?');
		await pty.press('y').shows('Ctrl-U');
		expect(await saved(here, pty.press('es', 'Enter'))).toEqual({backup: 'yes', host: 'es'});
	});

	test('reach neither a command nor the calling shell', async ({here}) => {
		const asking = item({label: 'Run it?', type: 'ask', command: 'echo Name:; read name; echo "$name" > name'});
		here.write('m.conf', wizard(asking, backup()));
		const pty = here.script('inkmenu m.conf; echo Rest:; read rest; echo "$rest" > rest');
		await pty.shows('y Yes');
		await pty.press('yes', 'Enter').shows('Name:');
		await pty.press('ada', 'Enter').shows(/Keep a backup\?.*y Yes/s);
		await pty.press('yes', 'Enter').shows('Rest:');
		pty.press('more', 'Enter');
		expect([await here.line('name'), await here.line('rest')]).toEqual(['ada', 'more']);
	});

	test('act at once outside a wizard', async ({here}) => {
		const menu = `exitafterauto\n${backup({type: 'var | ask | auto'})}${item({name: 'host', type: 'var | auto'})}`;
		const pty = await start(here, menu, [], 'Keep a backup?');
		expect(await saved(here, pty.press('yes', 'Enter'))).toEqual({backup: 'yes', host: 'es'});
	});
});

describe.concurrent('a path box', () => {
	const asking = (type, keys) => wizard(item({name: 'path', label: 'Where', type, ...keys}));

	test.for(everywhere)('takes a dragged folder: %s', async ([words], {here}) => {
		mkdirSync(here.path('Old Photos'));
		const pty = await start(here, asking('directory'), words, 'Where');
		pty.press(pasted(`${here.folder}/Old\\ Photos `), 'Enter');
		expect(await saved(here, pty)).toEqual({path: here.path('Old Photos')});
	});

	test('shows a dragged path in place of its text, so that typing can go on', async ({here}) => {
		mkdirSync(here.path('Old Photos'));
		const pty = await start(here, asking('directory', {default: '/srv'}), [], 'Where');
		pty.press('End', pasted(`'${here.path('Old Photos')}' `), '/new', 'Enter');
		expect(await saved(here, pty)).toEqual({path: here.path('Old Photos/new')});
	});

	test('completes a name beyond its space', async ({here}) => {
		here.writeAll({Old: '', 'Old notes': ''});
		const pty = await start(here, asking('file'), [], 'Where');
		expect(await saved(here, pty.press('Old ', 'Tab', 'Enter'))).toEqual({path: 'Old notes'});
	});

	test.for(drawn)('lists and completes decomposed names: %s', async ([words], {here}) => {
		here.write('Ko\u0308ln/Bru\u0308cke.txt', '');
		const pty = await start(here, asking('file', {filter: '*ücke.txt'}), words, 'Where');
		await pty.press('Köln/Brü').shows(/Bru\u0308cke\.txt/);
		expect(await saved(here, pty.press('Tab', 'Enter'))).toEqual({path: 'Ko\u0308ln/Bru\u0308cke.txt'});
	});

	test.for(everywhere)('keeps the last slash of a preset: %s', async ([words], {here}) => {
		const pty = await start(here, asking('directory'), ['--set', 'path=/srv/www/', ...words], 'Where');
		expect(await saved(here, pty.press('Enter'))).toEqual({path: '/srv/www/'});
	});

	test('drops a last slash that was typed', async ({here}) => {
		const pty = await start(here, asking('directory'), ['--set', 'path=/srv/www/'], 'Where');
		expect(await saved(here, pty.press('/srv/ftp/', 'Enter'))).toEqual({path: '/srv/ftp'});
	});
});

describe.concurrent('outer spaces', () => {
	test.for(everywhere)('are dropped in a wizard: %s', async ([words], {here}) => {
		const menu = wizard(
			item({name: 'project', label: 'Project', type: 'var | notempty'}),
			item({name: 'port', type: 'var', range: '1..65535'}),
		);
		const pty = await start(here, menu, words, 'Project');
		await pty.press(' ', 'Enter').shows('An answer is needed.');
		expect(await saved(here, pty.press(' a b ', 'Enter', '80 ', 'Enter'))).toEqual({project: 'a b', port: '80'});
	});

	test.for([[[]], [['--plain']]])('stay in a password and a preset: %s', async ([words], {here}) => {
		const menu = wizard(
			item({name: 'secret', label: 'Secret', type: 'var | password'}),
			item({name: 'given', type: 'var'}),
			item({command: 'echo "[$RM_secret][$RM_given]" > log'}),
		);
		const pty = await start(here, menu, ['--set', 'given= g ', ...words], 'Secret');
		pty.press(' pw ', 'Enter', 'Enter');
		expect(await here.line('log')).toBe('[ pw ][ g ]');
	});

	test('stay in several lines', async ({here}) => {
		const pty = await start(here, wizard(item({name: 'a', label: 'Notes', type: 'var | multiline'})), [], 'Notes');
		expect(await saved(here, pty.press(' a ', 'Enter'))).toEqual({a: ' a '});
	});

	test('stay in a menu’s box, unless that has a range or a pattern', async ({here}) => {
		const box = (name, keys) => item({name, label: 'Value', type: 'var | auto', ...keys});
		const menu = `exitafterauto\n${box('a')}${box('b', {pattern: '[a-z]+'})}${box('c', {range: '1..9'})}`;
		const pty = await start(here, menu, [], 'Value');
		expect(await saved(here, pty.press(' a \r b \r 3 \r'))).toEqual({a: ' a ', b: 'b', c: '3'});
	});
});

test.concurrent('the colours of choicesfrom colour the row, and stay out of the answer', async ({here}) => {
	const choicesfrom = String.raw`printf 'topic\n\033[32mmain\033[m\n'`;
	const pty = await start(here, wizard(item({name: 'branch', type: 'select', choicesfrom})), [], 'main');
	const row = pty.lines.findIndex(line => line.includes('main'));
	expect(pty.terminal.buffer.active.getLine(row).getCell(pty.lines[row].indexOf('main')).getFgColor()).toBe(2);
	expect(await saved(here, pty.press('Down', 'Enter'))).toEqual({branch: 'main'});
});

describe.concurrent('an empty select', () => {
	const disk = keys => item({name: 'disk', label: 'Disk', type: 'select', choicesfrom: 'cat disks', ...keys});

	test.for(everywhere)('says so, and leads back: %s', async ([words], {here}) => {
		here.write('disks', '');
		const pty = await start(here, wizard(item({name: 'host', label: 'Host', type: 'var'}), disk()), words, 'Host');
		await pty.press('Enter').shows(/Nothing to choose from.*(Esc|Enter:) back/s);
		expect(pty.screen).not.toMatch(/Enter (select|choose)|Number/);
		here.write('disks', 'sda\n');
		await pty.press('\x1b').until(() => /Ctrl-U|Host:\s*$/.test(pty.screen));
		await pty.press('db', 'Enter').shows('sda');
		expect(await saved(here, pty.press('Enter'))).toEqual({host: 'db', disk: 'sda'});
	});

	test.for([[[]], [['--plain']]])('is read again where no step lies behind it: %s', async ([words], {here}) => {
		const pty = await start(here, wizard(item({command: ': > disks'}), disk()), words, /Enter:? Retry/);
		here.write('disks', 'sda\n');
		await pty.press('Enter').shows('sda');
		expect(await saved(here, pty.press('Enter'))).toEqual({disk: 'sda'});
	});

	test.for([[[]], [['--plain']]])('goes on if it is optional: %s', async ([words], {here}) => {
		here.write('disks', '');
		const pty = await start(here, wizard(disk({type: 'select | optional'})), words, /Enter:? continue/);
		expect(await saved(here, pty.press('Enter'))).toEqual({disk: ''});
	});

	test('says so unattended', async ({here}) => {
		here.writeAll({disks: '', 'm.conf': wizard(disk())});
		const {status, stderr} = await here.run(['m.conf', '--unattended']);
		expect([status, stderr]).toEqual([2, expect.stringContaining('Nothing to choose from')]);
	});
});

test.concurrent('the transcript of a pick shows the pick', async ({here}) => {
	const hosts = {name: 'host', label: 'Hosts', choices: 'prod | test: Test rig'};
	here.write('m.conf', block('menu', hosts, 'item greet: echo hello "$RM_host"\n'));
	const pty = here.script('inkmenu m.conf greet');
	await pty.shows('Test rig');
	await pty.press('Down', 'Enter').shows(/Hosts +Test rig\n.*hello test/s);
});

test.concurrent('a pick between a wizard’s steps joins its transcript, and repeats nothing', async ({here}) => {
	const hosts = block('menu', {name: 'host', label: 'Hosts', choices: 'prod | test'}, 'item greet: true\n');
	const text = name => item({name, type: 'var'});
	const pty = await start(here, wizard(text('first'), hosts, text('last')), ['--inline'], 'first');
	await pty.press('one', 'Enter', 'Down', 'Enter').shows('greet');
	await pty.press('Left').shows('❯ test');
	await pty.press('\x1b').shows(/Hosts +test.*last/s);
	expect(pty.screen.match(/first +one/g)).toHaveLength(1);
});

describe.concurrent('an automatic box', () => {
	const box = item({name: 'QUIT', label: 'No picture', type: 'msgbox | auto | hidden'});

	test.for([...everywhere, [['--unattended']]])('leaves the br text in view: %s', async ([words], {here}) => {
		here.write('m.conf', `exitafterauto\nbr Check the cable, then restart.\n${box}`);
		await here.script(`inkmenu m.conf ${words.join(' ')}`).shows(/Check the cable, then restart\..*No picture/s);
	});

	test('moves down for a long br text in a classic scheme', async ({here}) => {
		const lines = Array.from({length: 11}, (_, index) => `br Reason ${index + 1}\n`).join('');
		await start(here, lines + box, ['-c', '4'], /Reason 1\b.*Reason 9.*Reason 11.*No picture/s);
	});

	test.for([[[]], [['-c', '4']]])('shows headings with their items: %s', async ([words], {here}) => {
		await start(here, `br Network\nitem ping: true\n${box}`, words, /Network.*ping.*No picture/s);
	});
});

test.concurrent('the library takes answers in the same way', async ({here}) => {
	mkdirSync(here.path('node_modules'));
	symlinkSync(root, here.path('node_modules/inkmenu'));
	const steps = {go: 'var | ask', text: 'var', branch: 'select', source: 'directory'};
	const menu = wizard(...Object.entries(steps).map(([name, type]) => item({name, type})));
	here.write(
		'use.mjs',
		`import {writeFileSync} from 'node:fs';
		import {parseMenufile, runMenu} from 'inkmenu';
		const handlers = {branch: {choices: () => ['\\x1b[32mmain\\x1b[0m']}};
		const {answers} = await runMenu(parseMenufile(${JSON.stringify(menu)}).menu, {handlers, answers: {source: '/srv/'}});
		writeFileSync('a.json', JSON.stringify(answers));`,
	);
	const pty = here.terminal([process.execPath, 'use.mjs']);
	await pty.shows('y Yes');
	await pty.press('yes\r a \r').shows('main');
	expect(await saved(here, pty.press('\r\r'))).toEqual({go: 'yes', text: 'a', branch: 'main', source: '/srv/'});
});
