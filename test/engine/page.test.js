import {expect, test} from 'vitest';
import {cancel} from '../../source/engine/front-end.js';
import {block, item} from '../support/menu-text.js';
import {walk} from '../support/walk.js';

const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps, 'item Install: install\n')}`;
const page = (...items) => block('menu', {name: 'page'}, ...items);
const field = (name, keys) => item({name, type: 'var', ...keys});

/** A user who makes each move in turn: `[name]` chooses that row, and `[name, text]` types there. `seen` is each showing. */
function user(...moves) {
	const seen = [];
	function fill({rows, cursor}) {
		const [name, typed] = moves[0];
		const row = rows.findIndex(each => each.item.name === name);
		seen.push({names: rows.map(each => each.item.name), at: rows[cursor].item.name, refusal: rows[cursor].refusal});
		if (typed !== undefined && row !== cursor) return {action: 'move', row};
		moves.shift();
		return typed === undefined ? {action: 'open', row} : {action: 'enter', typed};
	}
	return {fill, seen, ask: ({kind, value}) => (kind === 'text' ? value || 'asked' : 'yes')};
}

test('an answer stops counting when its askwhen fails, and counts again when that holds', async () => {
	const text = wizard(
		page(
			field('more', {type: 'checkbox', default: 'yes'}),
			field('port', {default: 80, askwhen: 'more'}),
			item({name: 'try', command: 'try'}),
		),
	);
	const {ran} = await walk(text, user(['more'], ['port', '81'], ['more'], ['try'], ['more'], ['page']));
	expect(ran).toEqual([
		{script: 'try', port: '80'},
		{script: 'install', more: 'yes', port: '81'},
	]);
});

test('a later command neither drops nor adds the answers of a page', async () => {
	const text = wizard(
		item({name: 'state', type: 'hidden', valuefrom: 'state'}),
		page(field('user', {when: 'state == new'}), field('backup', {default: 'x', when: 'state == old'})),
		'item First: first\n',
	);
	let state = 'new';
	function fails() {
		state = 'old';
	}
	const {ran} = await walk(text, {...user(['user', 'me'], ['page']), read: () => state, fails});
	expect(ran.at(-1)).toEqual({script: 'install', state: 'old', user: 'me'});
});

test('an onchange runs as its row is left, once, and never for a wrong text', async () => {
	const text = wizard(page(field('keymap', {default: 'us', pattern: '..', onchange: 'load'})));
	const {ran} = await walk(text, user(['keymap', 'german'], ['keymap', 'de'], ['page']));
	expect(ran).toEqual(['load', 'install'].map(script => ({script, keymap: 'de'})));
});

test('a command waits for a wrong field, and for an empty one only if it uses that', async () => {
	const commands = [item({name: 'scan', command: 'scan'}), item({name: 'ping', command: 'ping $RM_host'})];
	const text = wizard(page(...commands, field('host', {type: 'var | notempty', pattern: '\\w+'})));
	const one = user(['ping'], ['scan'], ['host', 'a b'], ['scan'], ['host', 'ab'], ['ping'], ['page']);
	const {ran} = await walk(text, one);
	expect(ran.map(({script, host}) => `${script}:${host}`)).toEqual(['scan:', 'ping $RM_host:ab', 'install:ab']);
	expect(one.seen[1]).toMatchObject({at: 'host', refusal: 'An answer is needed.'});
});

test('Continue insists on the required answers of a wizard on the page', async () => {
	const text = wizard(page(block('wizard', {name: 'account'}, field('user', {type: 'var | notempty'}))));
	const one = user(['page'], ['account'], ['page']);
	expect((await walk(text, one)).ran).toEqual([{script: 'install', user: 'asked'}]);
	expect(one.seen[1]).toMatchObject({at: 'account', refusal: 'user: An answer is needed.'});
	await expect(walk(text, {})).rejects.toThrow('An answer is needed');
});

test('a resumed run passes a page that was finished, and a picking menu stays a menu', async () => {
	const text = wizard(page(field('host'), field('port', {default: 80}), field('tls', {type: 'checkbox'})));
	const {given} = await walk(text, user(['host', 'a'], ['page']));
	const again = user();
	expect((await walk(text, {...again, answers: given, isResumed: true})).ran).toEqual([
		{script: 'install', host: 'a', port: '80'},
	]);
	expect(again.seen).toEqual([]);

	const picking = wizard(block('menu', {name: 'disk', choices: 'a | b'}, item({name: 'wipe', command: 'wipe'})));
	const replies = ['b'];
	const ask = () => replies.shift() ?? cancel;
	const {ran} = await walk(picking, {ask, fill: again.fill, picks: ['wipe', 'back']});
	expect(ran.map(({script, disk}) => `${script}:${disk}`)).toEqual(['wipe:b', 'install:b']);
});
