import {describe, expect, test} from 'vitest';
import {KeyDecoder} from '../../source/text/keys.js';
import {edit} from '../../source/text/line-editor.js';

function decoded(text) {
	const decoder = new KeyDecoder();
	const keys = [...[...text].flatMap(character => decoder.feed(character)), ...decoder.flush()];
	return keys.map(({name, text: typed}) => typed || name).join(' ');
}

test.for([
	['xterm', '\x1b[A\x1bOB\x1b[H\x1bOF\x1b[21~\x1b[1;5C', 'up down home end f10 right'],
	['the Linux console, screen and tmux', '\x1b[1~\x1b[4~\x1b[5~\x1b[[E\x1b[3~', 'home end page-up delete'],
	['rxvt', '\x1b[7~\x1b[8~\x1b[7$\x1b[11^\x1bOa\x1bOM', 'home end enter'],
	['plain bytes', 'a\r\n\b\x7f\0\x15', 'a enter enter backspace backspace ctrl-u'],
	['Esc and then text', '\x1bq\x1bPa\r\x1b\x1b[A', 'escape q escape P a enter escape up'],
	["a terminal's replies", '\x1b[?2026;2$y\x1b[12;1R\x1b[M !!\x1b[Ix', 'x'],
	['a paste', '\x1b[200~a\x1b[2\x1b\x1b[201~b', 'a\x1b[2\x1b b'],
])('keys from %s', ([, bytes, expected]) => {
	expect(decoded(bytes)).toBe(expected);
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
	])('%s, %s', ([start, name, expected]) => {
		const [before, after] = start.split('|');
		const line = edit({before, after}, {name, text: ''});
		expect(`${line.before}|${line.after}`).toBe(expected);
	});
});
