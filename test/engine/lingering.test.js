import {describe, expect, test} from 'vitest';
import {cancel} from '../../source/engine/front-end.js';
import {enter, played, walk} from '../support/walk.js';
import {block, item} from '../support/workspace.js';

const text = (name, keys) => item({name, type: 'var', ...keys});
const work = item({type: 'progress', command: 'work'});
const review = item({name: 'go', type: 'review'});
const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;

test.for([
	['a default loses', {default: '/srv/a/'}, '', '/srv/a'],
	['a derived default loses', {defaultfrom: '/srv/a/'}, '', '/srv/a'],
	['a preset keeps', {}, 'dir=/srv/a/', '/srv/a/'],
])('a folder from %s its last slash, asked or not', async ([, keys, answers, dir]) => {
	const below = text('logs', {defaultfrom: '$RM_dir/logs'});
	for (const askwhen of ['!mode', 'mode']) {
		const menu = wizard(text('mode'), item({name: 'dir', type: 'directory', askwhen, ...keys}), below, work);
		for (const ask of [undefined, ({value}) => value]) {
			expect((await walk(menu, {ask, answers})).ran[0]).toMatchObject({dir, logs: `${dir}/logs`});
		}
	}
});

describe('an abandoned branch', () => {
	const mode = item({name: 'mode', type: 'select', choices: 'default | advanced'});
	const kind = keys => item({name: 'kind', type: 'select', choices: 'safe | privileged | odd', ...keys});
	const branch = (...steps) => block('wizard', {askwhen: 'mode == advanced'}, ...steps);
	const menu = wizard(mode, branch(kind(), text('size', {default: '4'})), review, work);
	const abandon = ['advanced', 'privileged', cancel, cancel, 'default'];

	test.for([
		['gives way to the default', [...abandon, 'yes'], '', 'safe'],
		['gives way to the preset', [...abandon, 'yes'], 'kind=odd', 'odd'],
		['is left from the review too', ['advanced', 'privileged', enter, '0', 'default', 'yes'], '', 'safe'],
		['comes back', [...abandon, cancel, 'advanced', enter, enter, 'yes'], '', 'privileged'],
		['keeps an edit from the review', [...abandon, '1', 'odd', '0', enter, 'yes'], '', 'odd'],
		['is not where Esc leads after an edit', [...abandon, '1', 'odd', cancel, 'default', 'yes'], '', 'odd'],
		['does not come back by a look from the review', [...abandon, '1', enter, 'yes'], '', 'safe'],
	])('%s', async ([, replies, answers, expected]) => {
		const {ran, answers: saved} = await played(menu, [...replies], {answers});
		expect([ran[0].kind, saved.kind]).toEqual([expected, expected]);
	});

	test('keeps the correction of a wrong preset', async () => {
		const strict = wizard(mode, branch(text('size', {validate: 'check'})), review, work);
		const read = (_, {RM_INPUT}) => (RM_INPUT === 'bad' ? undefined : '');
		const {ran} = await played(strict, [enter, 'good', '0', enter, 'yes'], {answers: 'size=bad', read});
		expect(ran[0].size).toBe('good');
	});

	test('is undone by its onchange', async () => {
		const {ran} = await played(wizard(mode, branch(kind({onchange: 'apply'}), text('size'))), [...abandon]);
		expect(ran.map(each => each.kind)).toEqual(['privileged', 'safe']);
	});

	test('does not leak into another branch with the same name', async () => {
		const both = wizard(mode, kind({when: 'mode == default'}), kind({when: 'mode == advanced'}), text('last'));
		expect((await played(both, [...abandon, enter, enter])).answers.kind).toBe('safe');
	});

	test('loses its input', async () => {
		const input = item({name: 'note', type: 'input', default: 'usual', command: 'work', askwhen: 'mode == advanced'});
		const failures = [true];
		const seen = await played(
			wizard(mode, input),
			['advanced', 'typed', 'back', cancel, 'advanced', cancel, 'default'],
			{fails: () => failures.shift()},
		);
		expect([seen.offered.filter(line => line === 'note=typed').length, seen.ran[0].INPUT]).toEqual([2, 'usual']);
	});

	test('has a saved default that is not validated, as it was not when it was saved', async () => {
		const strict = wizard(mode, branch(text('key', {type: 'var | notempty'})), work);
		const {saved, ran} = await played(strict, [enter]);
		expect((await walk(strict, {answers: saved})).ran).toEqual(ran);
	});
});

describe('a derived default', () => {
	const menu = keys => wizard(text('app'), text('dir', {defaultfrom: '/srv/$RM_app', ...keys}), review, work);
	const dirAfter = async (keys, replies, options) => (await played(menu(keys), replies, options)).ran[0].dir;
	const fromReview = () => ['a', enter, '0', 'b', 'yes'];

	test('follows its source if it was accepted', async () => {
		expect(await dirAfter({}, ['a', enter, cancel, cancel, 'b', enter, 'yes'])).toBe('/srv/b');
		expect(await dirAfter({}, fromReview())).toBe('/srv/b');
	});

	test('stays if it was edited or preset', async () => {
		expect(await dirAfter({}, ['a', '/srv/b', '0', 'b', '0', 'c', 'yes'])).toBe('/srv/b');
		expect(await dirAfter({}, fromReview(), {answers: 'dir=/srv/a'})).toBe('/srv/a');
	});

	test('follows although its box respelled it', async () => {
		const keys = {type: 'directory', defaultfrom: '/srv/$RM_app/'};
		expect(await dirAfter(keys, ['a', '/srv/a', '0', 'b', 'yes'])).toBe('/srv/b');
	});

	test('follows a source that its command does not name', async () => {
		const read = (_, {RM_app}) => `/opt/${RM_app}`;
		expect(await dirAfter({defaultfrom: 'suggest'}, fromReview(), {read})).toBe('/opt/b');
	});

	test('stays if it is random', async () => {
		let count = 0;
		expect(await dirAfter({defaultfrom: 'random'}, fromReview(), {read: () => `r${++count}`})).toBe('r1');
	});

	test('is asked again if it has become wrong', async () => {
		expect(await dirAfter({pattern: '[a-z/]+'}, ['a', enter, '0', '7', '/x', 'yes'])).toBe('/x');
	});

	test('follows from a review outside a wizard', async () => {
		const chain = [
			text('app', {type: 'var | auto | chain'}),
			text('dir', {type: 'var | chain', defaultfrom: '/srv/$RM_app'}),
			review,
		];
		expect((await played(`exitafterauto\n${chain.join('')}`, fromReview())).answers.dir).toBe('/srv/b');
	});
});

describe('a second run', () => {
	const questions = [text('user'), text('pw', {type: 'var | password'}), text('id', {defaultfrom: 'next'})];
	const menu = (...steps) => block('wizard', {name: 'add'}, ...questions, ...steps);
	const twice = (conf, replies, options) => {
		let count = 0;
		return played(conf, replies, {picks: ['add', 'add'], read: () => String(++count), ...options});
	};
	const [ann, again] = [
		['ann', 'pw1', enter],
		[enter, enter, enter],
	];

	test('starts afresh, and the last answers are there until then', async () => {
		const {offered, answers} = await twice(menu(work), [...ann, 'bob', 'pw2', enter]);
		expect([offered.slice(3), answers]).toEqual([['user=', 'pw=', 'id=2'], {user: 'bob', id: '2'}]);
	});

	test('starts from the presets', async () => {
		const {offered} = await twice(menu(work), [...ann, ...again], {answers: 'user=root'});
		expect(offered[3]).toBe('user=root');
	});

	test('keeps the values of a form', async () => {
		expect((await twice(menu(), [...ann, ...again])).offered.slice(3)).toEqual(['user=ann', 'pw=pw1', 'id=1']);
	});

	test('keeps the values of a run that failed', async () => {
		const failures = [true];
		const {ran} = await twice(menu(work), [...ann, 'quit', ...again], {fails: () => failures.shift()});
		expect(ran).toEqual([{script: 'work', user: 'ann', pw: 'pw1', id: '1'}]);
	});

	test('keeps the values of a form that is left by going back', async () => {
		const {answers} = await twice(menu(), [...ann, enter, enter, cancel, cancel, cancel]);
		expect(answers).toEqual({user: 'ann', id: '1'});
	});
});
