import {setImmediate as nextTurn} from 'node:timers/promises';
import {expect, test, vi} from 'vitest';
import {Renderer} from '../../source/screen/output/renderer.js';
import {keyOf, looks, sessionOf} from '../support/screen.jsx';

/** A renderer that shows one question, with the keys that its components get and their replies. */
function asking(details) {
	const session = sessionOf('item a: true');
	const page = session.page();
	const terminal = {size: {columns: 80, rows: 24}, interrupt: error => expect.unreachable(error)};
	const renderer = new Renderer(terminal, {environment: {}, say: session.display.say});
	const replies = [];
	const activity = {
		kind: 'question',
		question: {page, text: 'Q', value: '', ...details},
		reply: reply => replies.push(reply),
	};
	renderer.show({page, activity}, {look: looks.default, surface: {paint() {}}});
	const dispatch = vi.spyOn(renderer.screen.keys, 'dispatch');
	return {
		replies,
		keys: () => dispatch.mock.calls.map(([{name, text}]) => text || name),
		press(...names) {
			for (const name of names) renderer.press(keyOf(name));
		},
	};
}

const choices = ['alpha', 'beta', 'gamma'].map(value => ({value, label: value}));

test('letters that arrive together are drawn once', async () => {
	const list = asking({kind: 'select', choices});
	list.press(...'gam');
	await nextTurn();
	expect(list.keys()).toEqual(['gam']);
});

test('a key behind them acts on what they have typed', () => {
	const list = asking({kind: 'multiselect', choices});
	list.press(...'bet', ' ', 'enter');
	expect([list.keys(), list.replies]).toEqual([['bet', ' ', 'enter'], ['beta']]);
});

test('a letter that is a command acts at once', () => {
	const box = asking({kind: 'yesno'});
	box.press('y');
	expect(box.replies).toEqual(['yes']);
});
