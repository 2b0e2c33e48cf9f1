import {describe, expect, test} from 'vitest';
import {KeyDecoder} from '../../source/text/keys.js';
import {edit} from '../../source/text/line-editor.js';

function decoded(text) {
	const decoder = new KeyDecoder();
	const keys = [...[...text].flatMap(character => decoder.feed(character)), ...decoder.flush()];
	return keys.map(({name, text: typed}) => typed || name).join(' ');
}

test.for([
	['xterm', '\x1b[A\x1bOB\x1b[H\x1bOF\x1b[21~\x1b[1;5C', 'up down home end f10 word-right'],
	['the Linux console, screen and tmux', '\x1b[1~\x1b[4~\x1b[5~\x1b[[E\x1b[3~', 'home end page-up delete'],
	['rxvt', '\x1b[7~\x1b[8~\x1b[7$\x1b[11^\x1bOa\x1bOM', 'home end enter'],
	['plain bytes', 'a\r\n\b\x7f\0\x15', 'a enter enter backspace backspace ctrl-u'],
	[
		'Alt',
		'\x1bq\x1b\x7f\x1bb\x1bF\x1bd\x1b\r\x1bé',
		'alt-q word-backspace word-left word-right word-delete alt-enter alt-é',
	],
	[
		'Alt and an arrow',
		'\x1b[1;3D\x1b\x1b[C\x1b[1;9D\x1b[1;3A\x1b[3;5~',
		'word-left word-right word-left alt-up word-delete',
	],
	['Esc twice, and then more', '\x1b\x1bq\x1b\x1b\x1b[A\x1b', 'escape escape q escape escape up escape'],
	['Esc and Ctrl-C', '\x1b\x03', 'escape ctrl-c'],
	['modes left on', '\x1b[27u\x1b[99;5u\x1b[27;5;99~\x1b[9;2u\x1bOq', 'escape ctrl-c ctrl-c shift-tab 1'],
	["a terminal's replies", '\x1b[?2026;2$y\x1b[12;1R\x1b[M !!\x1b[Ix', 'x'],
	['a paste', '\x1b[200~a\x1b[2\x1b\x1b[201~b', 'a\x1b[2\x1b b'],
])('keys from %s', ([, bytes, expected]) => {
	expect(decoded(bytes)).toBe(expected);
});

test('a paste beyond the limit is refused whole', () => {
	const pasted = length => new KeyDecoder().feed(`\x1b[200~${'x'.repeat(length)}\x1b[201~`);
	expect(pasted(4_000_000)[0].text).toHaveLength(4_000_000);
	expect(pasted(4_000_001)).toEqual([{name: 'oversized-paste', text: ''}]);
});

test('line ends around a paste are dropped, and spaces are not', () => {
	expect(edit({before: '', after: ''}, {name: 'paste', text: '\r\n a\nb \n\n'}).before).toBe(' a b ');
});

describe('editing, with | as the cursor', () => {
	test.for([
		['a👨‍👩‍👧|b', 'backspace', 'a|b'],
		['a|e\u0301b', 'delete', 'a|b'],
		['🇸🇪🇳🇴|', 'left', '🇸🇪|🇳🇴'],
		['|🚀x', 'right', '🚀|x'],
		['ab|c', 'home', '|abc'],
		['ab|c', 'ctrl-a', '|abc'],
		['a|bc', 'end', 'abc|'],
		['a|bc', 'ctrl-e', 'abc|'],
		['ab|cd', 'ctrl-u', '|cd'],
		['ab|cd', 'ctrl-k', 'ab|'],
		['one t/wo  |x', 'ctrl-w', 'one |x'],
		['|', 'backspace', '|'],
		['แก้|', 'backspace', 'แก|'],
		['น้ำ|', 'backspace', 'น้|'],
		['कि|', 'backspace', 'क|'],
		['क्ष|', 'backspace', 'क्|'],
		['แก้|', 'left', 'แ|ก้'],
		['a1️⃣|', 'backspace', 'a|'],
		['a👍🏽|', 'backspace', 'a|'],
		['/opt/größe/|x', 'word-backspace', '/opt/|x'],
		['one two|', 'word-left', 'one |two'],
		['one| two three', 'word-right', 'one two| three'],
		['|, one two', 'word-delete', '| two'],
	])('%s, %s', ([start, name, expected]) => {
		const [before, after] = start.split('|');
		const line = edit({before, after}, {name, text: ''});
		expect(`${line.before}|${line.after}`).toBe(expected);
	});
});
