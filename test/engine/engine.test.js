import {describe, expect, test} from 'vitest';
import {answersOf} from '../../source/answers/answers.js';
import {runPlan} from '../../source/engine/flow/run-plan.js';
import {cancel} from '../../source/engine/front-end.js';
import {Session} from '../../source/engine/session.js';
import {parse} from '../../source/menufile/parse.js';
import {block, item} from '../support/workspace.js';

/** Plays a menu with scripted replies. A command `exit N` fails, and a reading command prints itself with RM_a filled in. */
async function played(text, replies, environment = {}) {
	const {menu} = parse(text, {file: 'm.conf'});
	const session = new Session(menu, {environment, folder: '/', home: '/home/me', assumeYes: false});
	const record = {asked: [], ran: [], menus: []};
	session.connect({
		asker: {
			async choose(page) {
				record.menus.push(`${page.breadcrumb.join('/')}: ${page.items.map(({name}) => name)}`);
				const name = replies.shift() ?? 'quit';
				return page.items.find(each => each.name === name) ?? name;
			},
			async ask(question) {
				const {
					page: {step},
					item: {name},
					value,
					refusal,
				} = question;
				record.last = question;
				record.asked.push(
					[step && `${step.number}/${step.count}`, `${name}=${value}`, refusal].filter(Boolean).join(' '),
				);
				if (replies.length === 0) throw new Error(`No reply left for ${record.asked}`);
				return replies.shift();
			},
			notify() {},
		},
		runner: {
			async run({script, environment: given}) {
				if (script) record.ran.push(script);
				record.environment = given;
				return {status: Number(/^exit (\d+)/.exec(script)?.[1] ?? 0)};
			},
			begin({script, environment: given}) {
				const result = Promise.resolve({status: 0, output: `${script.replace('$RM_a', given.RM_a)}\n`, errors: ''});
				return {result, wait: () => result, stop() {}};
			},
		},
	});
	const {status} = await runPlan(session, {names: [], exitAfterAuto: menu.exitAfterAuto, unattended: false});
	return {...record, status, answers: answersOf(session.answers, {passwords: true})};
}

const text = (name, keys) => item({name, type: 'var', ...keys});
const wizard = (...steps) => `exitafterauto\nrunonexit = hook\n${block('wizard', {type: 'auto'}, ...steps)}`;

describe('a wizard', () => {
	test('goes back with Esc, keeps the answers, and is never blocked by validation', async () => {
		const {asked, answers} = await played(wizard(text('a'), text('b', {pattern: '\\d', error: 'Digit!'})), [
			'A',
			'x',
			cancel,
			'AA',
			'7',
		]);
		expect(asked).toEqual(['1/2 a=', '2/2 b=', '2/2 b=x Digit!', '1/2 a=A', '2/2 b=x']);
		expect(answers).toEqual({a: 'AA', b: '7'});
	});

	test('counts, asks and exports a step only while its when holds', async () => {
		const menu = wizard(text('a'), text('b', {when: 'a == on'}), text('c'));
		const {asked, answers, environment} = await played(menu, ['on', 'B', cancel, cancel, 'off', 'C'], {
			RM_b: 'inherited',
		});
		expect(asked).toEqual(['1/2 a=', '2/3 b=', '3/3 c=', '2/3 b=B', '1/3 a=on', '2/2 c=']);
		expect(answers).toEqual({a: 'off', c: 'C'});
		expect(environment).not.toHaveProperty('RM_b');
	});

	test('keeps what was typed but not sent, without making it the answer', async () => {
		const menu = wizard(text('a'), text('b', {default: 'old'}));
		const {asked, answers} = await played(menu, ['A', {unsent: 'half'}, 'A', cancel, cancel, 'yes']);
		expect([asked[3], answers.b]).toEqual(['2/2 b=half', 'old']);
	});

	test('asks before it leaves, if something was typed', async () => {
		const {asked, status} = await played(wizard(text('a')), [{unsent: 'half'}, 'no', cancel, cancel, cancel, 'yes']);
		expect([asked.filter(line => line.includes('a=')), status]).toEqual([['1/1 a=', '1/1 a=half', '1/1 a=half'], 1]);
	});

	test('never goes back past a command', async () => {
		const {asked, ran} = await played(wizard(text('a'), item({command: 'work'}), text('b')), ['A', cancel, 'B']);
		expect([asked, ran]).toEqual([
			['1/3 a=', '3/3 b=', '3/3 b='],
			['work', 'hook'],
		]);
	});

	test.for([
		['Esc on the first step', text('a'), [cancel], 1],
		['No', item({type: 'ask', command: 'never'}), ['no'], 1],
		['No to a review', item({type: 'review'}), ['no'], 1],
		['Decline', item({type: 'view | ask', command: 'terms'}), ['no'], 1],
		['a failed command', item({command: 'exit 7'}), ['quit'], 7],
	])('ends at %s, with no runonexit', async ([, step, replies, expected]) => {
		const {status, ran} = await played(wizard(step, item({command: 'later'})), [...replies]);
		expect([status, ran.filter(script => script !== 'exit 7')]).toEqual([expected, []]);
	});

	test('asks a checkbox as yes or no, and a radio group as one list', async () => {
		const radios = ['s', 'l'].map(size => item({name: 'size', type: 'radio', default: size}));
		const {asked, answers} = await played(wizard(item({name: 'c', type: 'checkbox | selected'}), ...radios), [
			'no',
			'l',
		]);
		expect([asked, answers]).toEqual([['1/2 c=yes', '2/2 size=s'], {c: false, size: 'l'}]);
	});

	test('reviews the answers so far, by their labels', async () => {
		const steps = [
			item({name: 'db', label: 'DB', type: 'select', choices: 'pg: Postgres'}),
			text('pw', {type: 'var | password'}),
		];
		const {last} = await played(wizard(...steps, item({type: 'review'}), text('later')), ['pg', 'secret', 'no']);
		expect(last.answers).toEqual([
			['DB', 'Postgres'],
			['pw', '********'],
		]);
	});

	test('takes a default from earlier answers, until the user gives one', async () => {
		const menu = wizard(text('a'), text('b', {defaultfrom: '/opt/$RM_a'}), text('c'));
		const {asked} = await played(menu, ['x', cancel, 'y', 'mine', cancel, cancel, 'z', 'mine', '']);
		expect(asked.filter(line => line.includes('b='))).toEqual([
			'2/3 b=/opt/x',
			'2/3 b=/opt/y',
			'2/3 b=mine',
			'2/3 b=mine',
		]);
	});
});

describe('when', () => {
	const variables = [
		item({name: 'ticked', type: 'checkbox | selected', default: ''}),
		item({name: 'unticked', type: 'checkbox', default: 'x'}),
		item({name: 'no', type: 'var | ask'}),
		item({name: 'tls', type: 'var | ask', default: 'On'}),
		item({name: 'odd', type: 'checkbox | selected', default: 'no'}),
		text('off', {default: 'False'}),
		text('count', {default: '1'}),
		text('empty'),
		text('words', {default: 'two words'}),
		item({name: 'many', type: 'multiselect', choices: 'a | b | ab', default: 'a | b'}),
		text('gone', {default: 'x', when: 'no'}),
		item({name: 'raid', type: 'select', choices: '0 | 1 | 5'}),
		item({name: 'switch', type: 'select', choices: 'off | on'}),
		item({name: 'mode', type: 'select', choices: 'no | some | all'}),
	].join('');
	test.for([
		['ticked', true],
		['unticked || no || empty || unknown || gone', false],
		['!no && words', true],
		['words == "two words"', true],
		['words != two', true],
		['many == b && many != ab', true],
		['ticked || no && empty', true],
		['inherited == 1', true],
		['tls == true && tls == 1 && tls != no && no == false', true],
		['off || off == yes', false],
		['off == no', true],
		['count == yes || count == on', false],
		['ticked == true && unticked == no && unticked != yes', true],
		['odd && odd == no', true],
		['raid', true],
		['switch || mode', false],
	])('%s is %s', async ([when, holds]) => {
		const {ran} = await played(variables + item({when, type: 'auto', command: 'ran'}), [], {RM_inherited: '1'});
		expect(ran).toEqual(holds ? ['ran'] : []);
	});

	test('conditions that lead to each other end', async () => {
		const {answers} = await played(text('a', {when: 'b', default: 1}) + text('b', {when: 'a', default: 1}), []);
		expect(answers).toEqual({a: '1', b: '1'});
	});
});

test('submenus nest, and startat opens the way to its item', async () => {
	const menu = `caption = Top\nstartat = deep\n${block('menu', {name: 'sub', label: 'Sub'}, item({name: 'deep', command: 'x'}))}`;
	const {menus, ran} = await played(menu, ['deep', 'back', 'sub']);
	expect([menus, ran]).toEqual([['Top/Sub: deep', 'Top/Sub: deep', 'Top: sub', 'Top/Sub: deep'], ['x']]);
});

test('shown text expands once: nothing in a value is markup', async () => {
	const menu = item({name: 'm', type: 'msgbox | auto', icaption: '\\u00e9 \\d {{RM_v}}\\\\n{{HOME}}{{NONE}}'});
	const {last} = await played(menu + text('v', {default: '{{HOME}}\\n\\u0041'}), [''], {HOME: '/home'});
	expect(last.text).toBe('é \\d {{HOME}}\\n\\u0041\n/home');
});

test('a password that is an input shows as stars too', async () => {
	const {last} = await played(item({type: 'input | password | ask | auto', label: 'Use {{RM_INPUT}}?'}), [
		'secret',
		'no',
	]);
	expect(last.text).toBe('Use ********?');
});

test('a cancelled notempty keeps its old value, and RM_INPUT does not outlive a No', async () => {
	const menu = text('v', {type: 'var | notempty', default: 'old'}) + item({name: 'i', type: 'input | ask'});
	const {environment} = await played(menu, ['v', '', cancel, 'i', 'typed', 'no']);
	expect([environment.RM_v, environment.RM_INPUT]).toEqual(['old', undefined]);
});
