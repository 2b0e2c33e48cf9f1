import {cleanup} from 'ink-testing-library';
import {afterEach, describe, expect, test} from 'vitest';
import {cancel} from '../../source/engine/front-end.js';
import {sessionOf, show} from '../support/screen.jsx';
import {block, item} from '../support/workspace.js';

afterEach(cleanup);

const menuOf = (menu, overrides) => show(sessionOf(menu).page(), choose => ({kind: 'menu', choose}), overrides);
function boxOf(question) {
	const page = sessionOf(item({type: 'hidden'})).page();
	return show(page, reply => ({kind: 'question', reply, question: {page, text: 'Well?', value: '', ...question}}));
}
const named = (...names) => names.map(name => item({name, label: name})).join('');

describe('the menu', () => {
	test('lines up the bullets of every kind of item, with values beside their labels', () => {
		const menu = [
			item({label: 'Run'}),
			item({name: 'c', label: 'Tick', type: 'checkbox | selected'}),
			item({name: 'r', label: 'Mark', type: 'radio'}),
			'br Heading\n',
			item({label: 'Unseen', type: 'hidden'}),
			item({name: 'v', label: 'Name', type: 'var', default: 'Ada'}),
			item({name: 'p', label: 'Password', type: 'var | password', default: 'x'}),
			block('menu', {label: 'More', key: 'z'}),
			item({label: 'Back', bullet: '<---'}),
		].join('');
		const rows = menuOf(menu)
			.frame()
			.split('\n')
			.slice(1, -1)
			.filter(line => line.trim());
		const margin = rows[0].indexOf('❯');
		expect(rows.map(row => row.slice(margin).trimEnd())).toEqual([
			'❯   1. Run',
			'   [x] Tick',
			'   (•) Mark',
			'  Heading',
			'    2. Name ······ Ada',
			'    3. Password ·· ********',
			'    4. More (z) ›',
			'  <--- Back',
		]);
	});

	test('moves with j, k and numbers of several digits', () => {
		const view = menuOf(named(...'abcdefghijklm'));
		expect(view.press('j', 'j', 'k').highlighted()).toBe('2. b');
		expect(view.press('1', '2').highlighted()).toBe('12. l');
		expect(view.press('5').highlighted()).toBe('5. e');
		expect(view.results).toEqual([]);
	});

	test('a hotkey beats the built-in keys, but not q', () => {
		const view = menuOf(['j', '1', 'q'].map(key => item({name: `on ${key}`, key})).join(''));
		expect(view.press('j', '1', 'q').results).toEqual(['on j', 'on 1', 'quit']);
	});

	test('shows the help of the highlighted item only', () => {
		const view = menuOf(item({help: 'First help'}) + item({help: 'Second help'}));
		expect(
			view
				.press('down')
				.frame()
				.match(/\w+ help/g),
		).toEqual(['Second help']);
	});

	test('/ filters through submenus, where q is text, and Enter runs the best match', () => {
		const view = menuOf(
			named('quiet build') + block('menu', {label: 'Tools'}, named('sql'), item({label: 'sq', type: 'hidden'})),
		);
		expect(view.press('/', 's', 'q').highlighted()).toBe('Tools › sql');
		expect(view.press('enter').results).toEqual(['sql']);
	});

	test('? lists the keys; quit-lock takes q from the list, the bar and the keyboard', () => {
		expect(menuOf(named('a')).press('?').frame()).toMatch(/q, F10 +Quit/);
		const locked = menuOf(named('a'), {isLocked: true});
		expect(locked.press('q', 'f10').frame() + locked.press('?').frame()).not.toMatch(/quit/i);
		expect(locked.results).toEqual([]);
	});
});

const choices = ['apple', 'banana', 'cherry'].map(value => ({value, label: value}));

test.for([
	[{kind: 'message'}, ['x', 'o'], ''],
	[{kind: 'confirm'}, ['enter'], 'no'],
	[{kind: 'yesno', value: 'YES'}, ['up', 'enter'], 'no'],
	[{kind: 'text', value: 'ab'}, ['home', 'q', 'enter'], 'qab'],
	[{kind: 'text', value: 'ab'}, ['escape'], cancel],
	[{kind: 'select', choices, value: 'banana'}, ['down', 'enter'], 'cherry'],
	[{kind: 'select', choices}, ['z', 'enter', 'backspace', 'n', 'enter'], 'banana'],
	[{kind: 'multiselect', choices, value: 'banana'}, ['c', ' ', 'ctrl-u', 'p', ' ', 'enter'], 'apple\nbanana\ncherry'],
	[{kind: 'directory', folder: '/', value: '/et'}, ['tab', 'enter'], '/etc'],
	[{kind: 'view', output: 'terms', confirm: true}, ['left', 'enter'], 'yes'],
	[{kind: 'review', answers: [['Port', '80']], editable: []}, ['enter'], 'yes'],
])('the box for %j', ([question, keys, reply]) => {
	const view = boxOf(question);
	expect(view.frame()).toMatch(/╭─+╮.*│ +Well\? +│.*╰/s);
	expect(view.press(...keys).results).toEqual([reply]);
});

test('a refusal appears inside the box', () => {
	expect(boxOf({kind: 'text', refusal: 'Not that.'}).frame()).toMatch(/│ +Not that\. +│/);
});

test('a long text wraps, and scrolls to its end', () => {
	const view = boxOf({kind: 'view', output: `first ${'word '.repeat(2000)}last`});
	expect(view.frame().match(/first|last/g)).toEqual(['first']);
	expect(
		view
			.press('end')
			.frame()
			.match(/first|last/g),
	).toEqual(['last']);
	expect(view.press('up').frame()).not.toContain('last');
});
