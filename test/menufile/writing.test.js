import {describe, expect, test} from 'vitest';
import {parse} from '../../source/menufile/parse.js';

const read = text => parse(text, {file: 'menu.conf', warnings: true});
const messages = text => read(text).diagnostics.map(({message}) => message);

describe('an item in one line', () => {
	test.each([
		['item Disk space: df -h', 'GENERIC', 'Disk space', 'df -h'],
		['ITEM = Uptime:\tuptime', 'Uptime', 'Uptime', 'uptime'],
		['item db:seed: echo a: b', 'db:seed', 'db:seed', 'echo a: b'],
		['item At 10:30 : date', 'GENERIC', 'At 10:30', 'date'],
		['item Two: echo a \\\n  b', 'Two', 'Two', 'echo a b'],
		['item Two: <<END\n  echo a: b\n  echo c\nEND', 'Two', 'Two', 'echo a: b\necho c'],
	])('%j', (text, name, label, command) => {
		expect(messages(text)).toEqual([]);
		expect(read(text).menu.items).toMatchObject([{kind: 'command', name, label, command, pause: true}]);
	});

	test('stands in a submenu and in a wizard, among other items', () => {
		const {items} = read('begin menu\nitem a: x\nend\nitem b: y\nbegin wizard\nitem c: z\nend\n').menu;
		expect(items).toMatchObject([{items: [{name: 'a'}]}, {name: 'b'}, {items: [{name: 'c'}]}]);
	});

	test.each(['item', 'item Disk', 'item Disk:', 'item Disk:df', 'item : df'])('%j shows the form', text => {
		expect(read(text).ok).toBe(false);
		expect(messages(text)).toEqual([expect.stringContaining('item LABEL: COMMAND')]);
	});

	test('inside an item, it asks for the missing end', () => {
		expect(messages('begin item\nitem a: b\nend')).toEqual([expect.stringContaining('Is an "end" missing')]);
	});
});

describe('a guessed word stays an error, and leads to the real one', () => {
	test.each([
		['type = text', '"type = var"'],
		['type = Number', '"range"'],
		['type = var | required', '"type = notempty"'],
		['required = yes', '"type = notempty"'],
		['text = Hello', '"icaption"'],
		['description = Hello', '"help"'],
		['run = ls', '"command"'],
		['options = a | b', '"choices"'],
		['confirm', '"type = ask"'],
		['pause', '"type = pause"'],
	])('%s', (line, real) => {
		const text = `begin item\n${line}\nend`;
		expect([read(text).ok, messages(text)]).toEqual([false, [expect.stringContaining(real)]]);
	});
});

test('the type confirm, alone, keeps its meaning and leads to ask', () => {
	const text = 'begin item\nname = wipe\ntype = confirm\ncommand = echo deleted\nend';
	expect(read(text).menu.items[0].kind).toBe('text');
	expect(messages(text)).toEqual([expect.stringContaining('write "ask"')]);
});

test.each([
	['', 'echo "$RM_tls"', 1],
	['', 'echo "${RM_tls:+--tls}"', 1],
	['default = yes', 'echo "$RM_tls"', 0],
	['', 'echo "${RM_tls+--tls}"', 0],
	['', 'echo "$RM_tls_port"', 0],
])('a checkbox with %j, and the command %s', (line, command, count) => {
	const found = messages(`begin item\nname = tls\ntype = checkbox\n${line}\nend\nitem Show: ${command}`);
	expect(found).toEqual(Array(count).fill(expect.stringContaining('Add "default = yes"')));
});
