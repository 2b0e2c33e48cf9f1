import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;
const saving = ['--save', 'a.json'];
const saved = async (here, pty) => [await pty.status(), JSON.parse(here.read('a.json'))];

test.concurrent('the review asks one answer again, then what has become due, and returns', async ({here}) => {
	const pty = await here.open(
		wizard(
			item({name: 'tls', label: 'Encrypt', type: 'var | ask'}),
			item({name: 'cert', label: 'Certificate', type: 'var', when: 'tls'}),
			item({name: 'port', label: 'Port', type: 'var', default: 80}),
			item({label: 'Ready?', type: 'review', title: 'Last look', buttons: 'Install | Leave'}),
		),
		saving,
	);
	await pty.press('n', 'Enter', 'Enter').shows(/Last look.*Install.*Leave/s);
	await pty.press('Up', 'Up', 'Enter', 'y', 'my.pem', 'Enter').shows(/Ready\?.*Certificate +my\.pem/s);
	expect(await saved(here, pty.press('y'))).toEqual([0, {tls: 'yes', cert: 'my.pem', port: '80'}]);
});

test.concurrent('a range takes whole numbers only, and a placeholder is no answer', async ({here}) => {
	const pty = await here.open(wizard(item({name: 'n', type: 'var', range: '1..99', placeholder: 'such as 7'})), saving);
	await pty.shows('such as 7');
	await pty.press('Enter').shows('from 1 to 99');
	expect(await saved(here, pty.press('1.5', 'Enter', '\x15', '100', 'Enter', 'Backspace', 'Enter'))).toEqual([
		0,
		{n: '10'},
	]);
});

test.concurrent('a timeout takes the present value, and any key ends it', async ({here}) => {
	const timed = (name, timeout) => item({name, type: 'var', default: 'x', timeout});
	const pty = await here.open(wizard(timed('a', 0.1), timed('b', 600)), saving);
	await pty.shows(/Goes on in \d{3} s/);
	await pty.press('y').hides('Goes on');
	expect(await saved(here, pty.press('Enter'))).toEqual([0, {a: 'x', b: 'y'}]);
});

test.concurrent('a multiline answer keeps pasted line ends, and opens the editor', async ({here}) => {
	const env = {EDITOR: 'sh -c \'echo edited >> "$0"\''};
	const pty = await here.open(wizard(item({name: 'key', type: 'multiline'})), saving, {env});
	await pty.press('\x1b[200~one\r\ttwo\x1b[201~', '\x1b\r', 'three', '\x0f').shows('edited');
	expect(await saved(here, pty.press('Enter'))).toEqual([0, {key: 'one\n\ttwo\nthree\nedited'}]);
});

const parts = item(
	{name: 'parts', type: 'multiselect', choicesfrom: "printf 'late\\tLate\\tFrom a command'"},
	'br Basics\n',
	block('choice', {value: 'old', disabled: 'Retired'}),
	block('choice', {value: 'web', label: 'Web', help: 'Serves pages'}),
	block('choice', {value: 'never', when: 'parts == x'}),
	block('choice', {value: 'db'}),
);

test.concurrent('a list has headings, help and reasons, and Ctrl-A ticks what can be', async ({here}) => {
	const pty = await here.open(wizard(parts), saving);
	await pty.shows(/Basics.*old +\(?Retired.*❯ □ Web +Serves pages.*Late +From a command/s);
	expect(pty.screen).not.toContain('never');
	await pty.press('\x01').shows('3 ticked');
	expect(await saved(here, pty.press('db', '\x01', 'Enter'))).toEqual([0, {parts: ['web', 'late']}]);
	expect(await here.run(['m.conf', '--unattended', '--set', 'parts=old'])).toMatchObject({
		status: 2,
		stderr: expect.stringContaining('Retired'),
	});
});

test.concurrent('a translation replaces the words, and its letters press the buttons', async ({here}) => {
	const menu = `include = ${root}menus/words/de.conf\n${wizard(item({name: 'a', type: 'var | ask'}), item({name: 'b', type: 'var | ask'}))}`;
	const pty = await here.open(menu);
	await pty.shows(/Ja.*Nein.*bestätigen/s);
	await pty.press('j').shows('zurück');
	await pty.press('Esc', 'Esc').shows('Vorzeitig verlassen?');
	await pty.press('j').shows('Abgebrochen bei');
});
