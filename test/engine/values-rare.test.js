// The rarer rules of `engine/values/`. Each test fails without its rule.
import {describe, expect, test} from 'vitest';
import {cancel, threw} from '../../source/engine/front-end.js';
import {Session} from '../../source/engine/session.js';
import {parse} from '../../source/menufile/parse.js';
import {block, item} from '../support/menu-text.js';
import {column, command, machine, review, setup, text, value, wizard, work} from '../support/values.js';
import {enter, played} from '../support/walk.js';

const hidden = (name, script, keys) => value(name, script, {type: 'hidden', ...keys});
const firstRun = async menu =>
	(await played(`exitafterauto\n${menu}${command('run', {type: 'auto'})}`, [], machine())).ran[0];

/** A session that can read, with its items by name. */
function sessionOf(menu, runner) {
	const session = new Session(parse(menu, {file: 'm.conf'}).menu, {environment: {}, folder: '/', home: '/'});
	session.connect({asker: {}, runner});
	return [session, Object.fromEntries(session.outline.items.map(each => [each.name, each]))];
}

describe('readings', () => {
	test('a value waits for the one above it, even if only it is shown', async () => {
		const menu = wizard(hidden('a', 'x'), hidden('b', 'hidden:a'), text('c', {label: '{{RM_b}}'}));
		const texts = [];
		await played(menu, [], {ask: question => texts.push(question.text) && '', ...machine()});
		expect(texts).toEqual(['x']);
	});

	test('a default is read only if the value that its when tests allows that', async () => {
		const [host, menu] = [
			machine(),
			['no', 'x'].map(name => text(name, {when: `v == ${name}`, defaultfrom: `${name}!`})),
		];
		const {ran} = await played(
			`exitafterauto\n${value('v', 'x')}${menu.join('')}${command('run', {type: 'auto'})}`,
			[],
			host,
		);
		expect([ran[0].x, host.readings.includes('no!')]).toEqual(['x!', false]);
	});

	test('a random value stays the one that a default was made from', async () => {
		expect(await firstRun(value('v', 'random') + text('a', {defaultfrom: '$RM_v'}))).toMatchObject({v: 'r1', a: 'r1'});
	});

	test('a default follows one above it that it does not name', async () => {
		const menu =
			text('a', {defaultfrom: 'count', onchange: 'apply'}) + text('b', {defaultfrom: 'hidden:a'}) + command('run');
		expect(column((await played(menu, [], {picks: ['run', 'run'], ...machine()})).ran, 'b')).toEqual(['0', '1']);
	});

	test('accepting one default does not read another again', async () => {
		const host = machine();
		await played(text('a', {default: 'x'}) + text('b', {defaultfrom: 'y'}), [enter], {picks: ['a'], ...host});
		expect(host.readings).toEqual(['y']);
	});

	test('a test of an unread value fails, even a negated one', () => {
		const [{variables}, {row}] = sessionOf(value('v', 'x') + command('row', {when: '!v'}));
		expect(variables.exists(row)).toBe(false);
	});

	test('a handler that threw is called again', async () => {
		const statuses = [threw, 0];
		const begin = () => {
			const result = Promise.resolve({status: statuses.shift(), output: 'x', errors: ''});
			return {result, wait: () => result, stop() {}};
		};
		const [{settler, variables}] = sessionOf(value('v', 'x'), {begin});
		await expect(settler.waitFor(['v'])).rejects.toThrow('failed');
		await settler.waitFor(['v']);
		expect(variables.get('v')).toBe('x');
	});

	test('a choice that is made while its default is still read stands', () => {
		const [{answers}, {a}] = sessionOf(text('a', {default: 'x', defaultfrom: 'y'}));
		answers.store(a, 'x');
		expect([answers.has(a), answers.follows(a)]).toEqual([true, false]);
	});

	test('an accepted default keeps the spelling of its box', async () => {
		const menu = item({name: 'dir', type: 'directory', defaultfrom: '/srv/a/'});
		expect((await played(menu, ['/srv/a'], {picks: ['dir']})).answers.dir).toBe('/srv/a');
	});
});

describe('wizards', () => {
	const once = (name, script) => value(name, script, {type: 'once'});

	test('a default that the label of its wizard shows follows the machine', async () => {
		const menu = block('wizard', {label: '{{RM_a}}'}, text('a', {defaultfrom: 'count'})) + command('run');
		expect(column((await played(menu, [], {picks: ['run', 'run'], ...machine()})).ran, 'a')).toEqual(['0', '1']);
	});

	test('once is read anew after a failed run', async () => {
		const {ran} = await played(setup(once('fact', 'count'), work), ['quit'], {
			picks: ['setup', 'setup'],
			...machine([true]),
		});
		expect(ran[0].fact).toBe('1');
	});

	test('a once value whose source has changed since its wizard ran is given to no command', async () => {
		const menu = text('a', {default: '1'}) + setup(once('fact', '$RM_a'), work) + command('run');
		const {ran} = await played(menu, ['2'], {picks: ['setup', 'run', 'a', 'run'], ...machine()});
		expect(column(ran, 'fact')).toEqual(['1', '1', '']);
	});

	test("a command does not drop a step's answer, but the next run tests its when again", async () => {
		const menu = hidden('n', 'count') + setup(text('a', {when: 'n == 0'})) + command('run');
		const {ran} = await played(menu, ['x'], {picks: ['setup', 'run', 'run', 'setup', 'run'], ...machine()});
		expect(column(ran, 'a')).toEqual(['x', 'x', undefined]);
	});

	test('a value is read again when going back takes an answer away', async () => {
		const shown = [];
		const replies = [enter, 'x', cancel, cancel, enter, enter, enter];
		const menu = wizard(
			hidden('v', '[$RM_b]'),
			text('a', {label: '{{RM_v}}'}),
			text('b'),
			text('c', {label: '{{RM_v}}'}),
		);
		const ask = question => {
			shown.push(question.text);
			const reply = replies.shift();
			return reply === enter ? question.value : reply;
		};
		await played(menu, [], {ask, ...machine()});
		expect(shown).toEqual(['[]', 'b', '[x]', 'b', '[]', 'b', '[x]']);
	});

	test('an edit from the review stands after its askwhen has failed', async () => {
		const menu = wizard(text('a', {default: 'on'}), text('b', {askwhen: 'a == on'}), review, work);
		expect((await played(menu, [enter, enter, '1', 'x', '0', 'off', 'yes'])).ran[0].b).toBe('x');
	});

	test("a radio group's answer outlasts its further buttons", async () => {
		const buttons = ['s', 'l'].map(size => item({name: 'size', type: 'radio', default: size}));
		expect((await played(wizard(...buttons, work), ['l'])).ran[0].size).toBe('l');
	});

	test("a hub's form keeps its answers", async () => {
		const form = block('wizard', {name: 'form'}, text('a', {type: 'var | notempty'}));
		expect((await played(form + setup(work), ['x'], {picks: ['form', 'setup']})).ran[0].a).toBe('x');
	});
});

describe('picks', () => {
	const picker = (...items) => block('menu', {name: 'unit', choices: 'a | b'}, ...items);

	test('the same pick starts afresh too', async () => {
		const menu = picker(text('note'), command('act'));
		expect((await played(menu, ['a', 'x', 'a'], {picks: ['unit', 'note', 'back', 'act']})).ran[0].note).toBe('');
	});

	test('so does one that is given, as by --last', () => {
		const [{answers}, {unit, note}] = sessionOf(picker(text('note')));
		for (const [each, answer] of [
			[unit, 'a'],
			[note, 'x'],
			[unit, 'b'],
		])
			answers.store(each, answer);
		expect(answers.has(note)).toBe(false);
	});

	test('an onchange runs for each pick', async () => {
		const {ran} = await played(picker(text('mode', {onchange: 'apply'})), ['a', 'x', 'b', 'x'], {
			picks: ['unit', 'mode', 'back', 'mode'],
		});
		expect(column(ran, 'unit')).toEqual(['a', 'b']);
	});

	test("a step's when is tested for each pick", async () => {
		const menu = picker(hidden('v', '$RM_unit'), setup(text('only', {when: 'v == a'})), command('act'));
		const {ran} = await played(menu, ['a', enter, 'b'], {picks: ['unit', 'setup', 'back', 'act'], ...machine()});
		expect(ran[0]).not.toHaveProperty('only');
	});
});
