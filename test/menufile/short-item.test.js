import {readFileSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {parse} from '../../source/menufile/parse.js';
import {seeded} from '../support/seeded.js';

const read = (text, warnings = true) => parse(text, {file: 'menu.conf', warnings});
const messages = text => read(text).diagnostics.map(({line, message}) => `${line}: ${message}`);
const itemsOf = text => {
	expect(messages(text)).toEqual([]);
	expect(read(text, false).menu).toEqual(read(text).menu);
	return read(text).menu.items;
};

test('indented keys belong to the item, whose command is optional', () => {
	const text = `item Restart: restart web
  type = ask

item Port
  name = port
  # A comment and a blank line end nothing.

  type = var
  default = 8080
begin item
  command = last
end
`;
	const [restart, port, last] = itemsOf(text);
	expect(restart).toMatchObject({name: 'Restart', command: 'restart web', confirm: true, isNamedByLabel: true});
	expect(port).toMatchObject({kind: 'text', name: 'port', label: 'Port', default: '8080'});
	expect([port.isNamedByLabel, last.command]).toEqual([undefined, 'last']);
});

test('an indented timeout is not the global one', () => {
	const text = 'item wipe: echo WIPED\nitem backup: sleep 1\n  timeout = 2';
	expect(read(text).menu).toMatchObject({timeout: undefined, items: [{name: 'wipe'}, {timeout: 2}]});
	expect(messages(text)).toEqual([expect.stringContaining('3: this timeout is never used')]);
	expect(read(text.replace('  ', '')).menu.timeout).toBe(2);
});

test('in a block, the indent tells its keys from those of its item', () => {
	const [wizard] = itemsOf('begin wizard\n  item a: x\n    help = inner\n  help = outer\n    label = Setup\nend');
	expect(wizard).toMatchObject({help: 'outer', label: 'Setup', items: [{label: 'a', help: 'inner'}]});
});

test.each([
	['item a: x\n  help = h', true],
	['item a: x\n  type = ask', true],
	['item a\n  command = <<END\nx\ny\nEND\n  help = h', true],
	['item a: x\n  type = progress', false],
	['item a: x\n  type = progress | pause', true],
	['item a: x\n  type = regular', false],
	['item Go on?\n  type = ask', false],
])('whether %j pauses', (text, pauses) => {
	expect(Boolean(itemsOf(text)[0].pause)).toBe(pauses);
});

test('a colon may end a label, and a label key leaves the name', () => {
	expect(itemsOf('item Port:\n  type = var\nitem up: x\n  label = Start it')).toMatchObject([
		{name: 'Port', label: 'Port'},
		{name: 'up', label: 'Start it'},
	]);
});

test('a list takes headings and choices', () => {
	const text =
		'item db\n  type = select\n  br Servers\n  begin choice\nvalue = pg\nend\n  help = h\nbr Next\nitem b: x';
	expect(itemsOf(text)).toMatchObject([
		{choices: [{value: 'pg', group: 'Servers'}], help: 'h'},
		{kind: 'separator'},
		{name: 'b'},
	]);
});

test('what is no key of an item means the same at any indent', () => {
	const lines = ['caption = C', 'br Heading', 'item b: y', 'begin item', 'label = c', 'end', 'timeout = 2', 'nocls'];
	const indented = `item a: x\n${lines.map(line => `  ${line}\n`).join('')}`;
	expect(read(indented).menu).toEqual(read(`item a: x\n${lines.join('\n')}`).menu);
	expect(read(indented).menu).toMatchObject({caption: 'C', timeout: 2, items: {length: 4}});
});

test.each([
	['item a: x\ndefault = 1', '2: "default" belongs to an item'],
	['item a\n  tpye = var', '2: unknown key "tpye". Did you mean "type"?'],
	['item a\n  text = Hello', '2: an item has no "text"'],
	['item a: x\n  command = y', '1: this "command" is never used'],
	['\titem a: x\n    timeout = 2\n    type = ask', '2: this line and the "item" on line 1 mix tabs and spaces'],
	['item a\n  type = select\n  begin choice\n  value = a', '3: this choice has no "end"'],
])('%j', (text, message) => {
	expect(messages(text)).toEqual([expect.stringContaining(message)]);
});

test('the short form means what the long one does, however the file is indented', () => {
	const blanks = fc.string({unit: fc.constantFrom(' ', '\t', '\u00a0'), maxLength: 3});
	const keys = fc.subarray(['type = ask', 'help = h', 'timeout = 2', 'key = k', 'when = !x', 'title = T']);
	const property = fc.property(blanks, blanks, fc.array(keys, {minLength: 1}), (margin, step, items) => {
		const short = items.flatMap(lines => ['item A b: x', ...lines.map(line => `${step} ${line}`)]);
		const long = items.flatMap(lines => ['begin item', 'label A b', 'command x', 'type pause', ...lines, 'end']);
		const meaning = lines => read(['begin menu', ...lines, 'end'].map(line => margin + line).join('\r\n'), false);
		expect(meaning(long).menu.items[0].items).toHaveLength(items.length);
		expect(meaning(short)).toEqual(meaning(long));
	});
	fc.assert(property, seeded(100));
});

test('indents mean nothing in the long form', () => {
	const text = readFileSync('test/fixtures/v1/form.conf', 'utf8');
	const stairs = text.split('\n').map((line, index) => ' '.repeat(index) + line.trim());
	expect(read(text).ok).toBe(true);
	expect(read(stairs.join('\n')).menu).toEqual(read(text).menu);
});
