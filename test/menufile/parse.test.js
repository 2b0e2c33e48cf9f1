import {describe, expect} from 'vitest';
import {formatDiagnostic} from '../../source/menufile/diagnostics.js';
import {parse} from '../../source/menufile/parse.js';
import {block, item, test} from '../support/workspace.js';

const read = (text, file = 'm.conf') => parse(text, {file, warnings: true});
const only = text => read(text).menu.items[0];
const complaints = (text, file) =>
	read(text, file).diagnostics.map(({line, column, message}) => `${line}:${column}: ${message}`);

describe('values', () => {
	test.for([
		['command = a \\\n   b\\\nc', 'command', 'a b c'],
		['command = echo \\\\', 'command', 'echo \\\\'],
		['command = <<END\n    if x\n\n      # y\n    end\n  END', 'command', 'if x\n\n  # y\nend'],
		['command = cat <<END', 'command', 'cat <<END'],
		['label = a\\', 'label', 'a\\'],
		['default = <<END', 'default', '<<END'],
		['LABEL\u00a0=\u00a0"x" # y ', 'label', '"x" # y'],
		['bullet =', 'bullet', ''],
		[
			'type = select\nchoices = a | b: The B | http://c:80',
			'choices',
			[
				{value: 'a', label: 'a'},
				{value: 'b', label: 'The B'},
				{value: 'http://c:80', label: 'http://c:80'},
			],
		],
		[
			"when = a && !b || c == 'x y'",
			'when',
			[
				[
					{name: 'a', negated: false},
					{name: 'b', negated: true},
				],
				[{name: 'c', value: 'x y', negated: false}],
			],
		],
	])('%j', ([lines, key, value]) => {
		expect(only(`begin item\n${lines}\nend`)[key]).toEqual(value);
	});

	test.for([
		['a|b', ['a', 'b'], ['ab', 'xa', '']],
		['[[:digit:]]+', ['42'], ['d]']],
		['[a-z\\_]+', ['a_b'], ['a\nb']],
		['.', ['🚀'], ['ab']],
	])('the pattern %s matches whole texts', ([pattern, good, bad]) => {
		const expression = only(item({type: 'var', pattern})).field.rules.pattern;
		expect([...good, ...bad].filter(text => expression.test(text))).toEqual(good);
	});
});

describe('errors', () => {
	test.for([
		[item({type: 'var | chekbox'}), '2:14: unknown type "chekbox". Did you mean "checkbox"?'],
		['  captoin = x', '1:3: unknown key "captoin". Did you mean "caption"?'],
		['begin item\nlabel = x', '1:1: this item has no "end".'],
		['begin wizard\nbegin item\nend', '1:1: this wizard has no "end".'],
		['end', '1:1: this "end" closes nothing'],
		['label = x', '1:1: "label" belongs to an item'],
		['begin itme\nend', '1:7: "begin" must be followed by item, menu, wizard or choice. Did you mean "item"?'],
		['colorscheme = 12', '1:15: colorscheme takes a whole number from 0 to 9'],
		['timeout = soon', '1:11: timeout takes seconds'],
		['text = <<END\nx', '1:8: this value never ends'],
		[`startat = tow\n${item({name: 'two'})}`, '1:11: no item is named "tow". Did you mean "two"?'],
		[item({type: 'var', pattern: 'a)(b'}), '3:11: this pattern is not a regular expression'],
		[item({when: 'INPUT = b'}), '2:14: this "when" goes wrong at "= b"'],
		[item({when: 'INPUT &&'}), '2:16: this "when" stops short'],
		[item({key: 'ab'}), '2:7: a hotkey is one character'],
		[item({type: 'select'}), '2:1: a select needs "choices"'],
		[block('menu', {type: 'var'}), '2:8: a menu cannot have the type "var"'],
		['include = nowhere.conf', '1:11: cannot read nowhere.conf: no such file'],
		['begin menu\n'.repeat(40), '33:1: blocks are nested more than 32 deep'],
	])('%j', ([text, message]) => {
		expect(read(text).ok).toBe(false);
		expect(complaints(text)).toEqual([expect.stringContaining(message)]);
	});

	test('a bad pattern is one, even where it is never used', () => {
		expect(read(item({pattern: '[a'})).diagnostics.map(({severity}) => severity)).toEqual(['error', 'warning']);
	});

	test('all come in one run, up to a limit', () => {
		expect(complaints('one\ntwo\nthree')).toHaveLength(3);
		expect(complaints('what\n'.repeat(1000))).toHaveLength(51);
	});

	test.for(['x', '<<END\n', '\\\n'])('a value of more than 4 MB that starts %j is refused', start => {
		const filler = start === 'x' ? 'x'.repeat(1000) : `${'x'.repeat(1000)}\\\n`;
		expect(complaints(`text = ${start}${filler.repeat(4300)}\nEND`)).toEqual(['1:1: this value is larger than 4 MB.']);
	});

	test('too many items are refused', () => {
		expect(complaints('br\n'.repeat(250_001))).toEqual(['250001:1: more than 250000 items.']);
	});

	test('the line is shown with a mark, and without its control sequences', () => {
		const [diagnostic] = read('begin item\n\ttype = \x1b]0;x\x07\nend').diagnostics;
		expect(formatDiagnostic(diagnostic)).toBe('m.conf:2:9: unknown type "".\n     type = \n            ^\n');
	});
});

describe('include', () => {
	test('reads relative to the including file, inside blocks too', ({here}) => {
		here.write('parts/a.conf', `${item({name: 'a'})}include = b.conf`);
		here.write('parts/b.conf', item({name: 'b'}));
		const {menu} = read(block('menu', {include: 'parts/a.conf'}), here.path('m.conf'));
		expect(menu.items[0].items.map(({name}) => name)).toEqual(['a', 'b']);
	});

	test('a cycle is an error in the file that closes it', ({here}) => {
		here.write('m.conf', 'include = a.conf');
		here.write('a.conf', '\ninclude = ./m.conf');
		const {diagnostics} = read(here.read('m.conf'), here.path('m.conf'));
		expect(diagnostics).toMatchObject([
			{file: here.path('a.conf'), line: 2, message: expect.stringContaining('circular')},
		]);
	});

	test('includes that multiply are stopped', ({here}) => {
		for (let depth = 0; depth < 25; depth++) here.write(`${depth}`, `include = ${depth + 1}\n`.repeat(2));
		here.write('25', '');
		expect(complaints('include = 0', here.path('m.conf'))).toEqual([
			expect.stringContaining('more than 10000 includes'),
		]);
	});
});

describe('warnings', () => {
	test.for([
		[item({type: 'var', command: 'x'}), '3:11: this command never runs'],
		[item({type: 'ask | chain'}) + item({}), '2:8: this chain goes on even after No'],
		[item({type: 'chain'}), '2:8: this chain leads nowhere'],
		[item({name: 'rc.sshd', type: 'checkbox'}), '2:8: /bin/sh may drop the variable "RM_rc.sshd"'],
		[item({key: 'b'}) + item({key: 'b'}), '5:7: the hotkey "b" is used twice'],
		[
			item({name: 'port', type: 'var'}) + item({when: 'prot'}),
			'6:8: no item sets "prot", which this "when" tests. Did you mean "port"?',
		],
	])('%j', ([text, message]) => {
		expect(read(text).ok).toBe(true);
		expect(complaints(text)).toEqual([expect.stringContaining(message)]);
	});

	test('bash keeps odd names, and each submenu has its own hotkeys', () => {
		expect(
			complaints(`shell = bash\n${item({name: 'a.b', type: 'var', key: 'b'})}${block('menu', {}, item({key: 'b'}))}`),
		).toEqual([]);
	});
});
