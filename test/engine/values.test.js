// One test for each rule of `engine/values/` that the random walks do not pin.
import {describe, expect, test} from 'vitest';
import {cancel} from '../../source/engine/front-end.js';
import {block, item} from '../support/menu-text.js';
import {column, command, machine, review, setup, text, value, wizard, work} from '../support/values.js';
import {enter, played, secretsInMemory, walk} from '../support/walk.js';

describe('a computed value', () => {
	test('gets the named values above it, and those below that it names', async () => {
		const menu = value('a', 'x') + value('b', 'hidden:a+$RM_c') + value('c', 'y') + command('run');
		expect((await played(menu, [], {picks: ['run'], ...machine()})).ran[0].b).toBe('x+y');
	});

	test('gets a derived default, also if another default is made from it', async () => {
		const menu =
			text('a', {defaultfrom: 'x'}) + value('b', 'hidden:a!') + text('c', {defaultfrom: '$RM_b'}) + command('run');
		expect((await played(menu, [], {picks: ['run'], ...machine()})).ran[0]).toMatchObject({b: 'x!', c: 'x!'});
	});

	test('with no name is not read for a command', async () => {
		const host = machine();
		await played(`exitafterauto\n${item({valuefrom: 'row'})}${command('run', {type: 'auto'})}`, [], host);
		expect(host.readings).toEqual([]);
	});

	test('that only its label names goes only to a command that names it', async () => {
		const host = machine();
		const commands =
			command('run', {type: 'auto'}) + item({type: 'auto', command: 'use $RM_load'}) + command('more', {type: 'auto'});
		const {ran} = await played(`exitafterauto\nitem load\n  valuefrom = count\n${commands}`, [], host);
		expect([column(ran, 'load'), host.readings]).toEqual([[undefined, '1', undefined], ['count']]);
	});

	test('that is no row goes to every command, although only its label names it', async () => {
		const short = (name, type) => `item ${name}\n  type = ${type}\n  valuefrom = x\n`;
		const menu =
			short('key', 'once | password') + short('fact', 'hidden') + wizard('item inner\n  valuefrom = x\n', work);
		expect((await played(menu, [])).ran[0]).toMatchObject({key: 'x', fact: 'x', inner: 'x'});
	});

	test('has no colours', async () => {
		const {ran} = await played(value('a', 'x') + command('run'), [], {
			picks: ['run'],
			read: () => '\x1b[31mdown\x1b(B\x1b[m\n',
		});
		expect(ran[0].a).toBe('down');
	});

	test('of a pick is given to a command outside it only while it is fresh', async () => {
		const menu = block('menu', {name: 'unit', choices: 'a'}, value('state', 'count'), command('act')) + command('run');
		const {ran} = await played(menu, ['a', cancel], {picks: ['unit', 'act', 'back', 'run', 'run'], ...machine()});
		expect(column(ran, 'state')).toEqual(['0', '1', '']);
	});

	test('comes to an end in a circle that never agrees', async () => {
		const menu =
			value('a', 'random') +
			text('b', {defaultfrom: 'hidden:a'}) +
			text('c', {defaultfrom: '$RM_d+'}) +
			text('d', {defaultfrom: '$RM_c+'});
		expect((await played(menu + command('run'), [], {picks: ['run'], ...machine()})).ran).toHaveLength(1);
	});
});

describe('once', () => {
	const once = (name, script) => value(name, script, {type: 'once'});
	const afterBack = async script => {
		const {ran} = await played(wizard(text('a'), once('fact', script), work), ['1', 'back', '2'], machine([true]));
		return ran[0].fact;
	};

	test('follows a step above it until a command has had it', async () => {
		const menu = wizard(text('a'), once('fact', 'hidden:a'), text('b', {label: '{{RM_fact}}'}), work);
		expect((await played(menu, ['1', cancel, '2', enter], machine())).ran[0].fact).toBe('2');
		expect(await afterBack('count')).toBe('0');
	});

	test('then still follows what it names, or a script that it calls may read', async () => {
		expect([await afterBack('$RM_a'), await afterBack('./hidden:a')]).toEqual(['2', '2']);
	});

	test('stays if it is random', async () => {
		const menu = wizard(text('a'), once('id', 'random'), text('b', {label: '{{RM_id}}'}), work);
		expect((await played(menu, ['1', cancel, '2', enter], machine())).ran[0].id).toBe('r1');
	});

	test('is not read for a check above it, or while its wizard is closed', async () => {
		const host = machine();
		const menu = command('run') + setup(text('a', {validate: 'check'}), once('fact', 'hidden:a'), work);
		await played(menu, ['1'], {picks: ['run', 'setup'], ...host});
		expect(host.readings).toEqual(['check', 'hidden:a']);
	});
});

describe('a generated secret', () => {
	const secret = (script = 'random', keys) => value('key', script, {type: 'once | password', ...keys});

	test('stays once a command has had it, whatever it names', async () => {
		const {ran} = await played(wizard(text('a'), secret('k$RM_a'), work), ['1', 'back', '2'], machine([true]));
		expect(ran[0].key).toBe('k1');
	});

	test('that could not be made is tried again on Retry', async () => {
		const outputs = [undefined, 'made'];
		const menu = wizard(secret(), item({type: 'progress', command: 'use $RM_key'}));
		expect((await played(menu, ['retry'], {read: () => outputs.shift()})).ran[0].key).toBe('made');
	});

	test('is kept apart for each pick, until that pick succeeds', async () => {
		const menu = block('menu', {name: 'host', choices: 'a | b'}, setup(secret(), work));
		const keys = [];
		const host = machine([true]);
		const fails = (_, {key}) => keys.push(key) && host.fails();
		const picks = ['host', 'setup', 'back', 'setup', 'back', 'setup'];
		await played(menu, ['a', 'quit', 'b', 'a'], {picks, read: host.read, fails, keptSecrets: secretsInMemory()});
		expect(keys).toEqual(['r1', 'r2', 'r1']);
	});

	test('that was kept exists in the next run, although the failed run has flipped its when', async () => {
		const menu = value('fresh', 'count', {type: 'once'}) + wizard(secret('random', {when: 'fresh == 0'}), work);
		const options = {...machine([true]), keptSecrets: secretsInMemory()};
		await played(menu, ['quit'], options);
		expect((await played(menu, [], options)).ran[0]).toMatchObject({fresh: '1', key: 'r2'});
	});
});

describe('a derived default in a menu', () => {
	const picks = () => ['run', 'a', 'run'];

	test('follows an answer that it does not name', async () => {
		const menu = text('a') + text('b', {defaultfrom: 'hidden:a'}) + command('run');
		expect(column((await played(menu, ['1'], {picks: picks(), ...machine()})).ran, 'b')).toEqual(['', '1']);
	});

	test('does not follow the machine, unless it is opened or shows a state', async () => {
		const menu =
			text('b', {defaultfrom: 'count'}) + text('c', {defaultfrom: 'count', onchange: 'apply'}) + command('run');
		const {ran, offered} = await played(menu, [cancel], {picks: ['run', 'run', 'b'], ...machine()});
		expect([column(ran, 'b'), column(ran, 'c'), offered]).toEqual([['0', '0'], ['0', '1'], ['b=2']]);
	});

	test('that was accepted and used is not changed by another answer', async () => {
		const menu = text('a') + text('b', {defaultfrom: 'count'}) + command('run');
		expect(column((await played(menu, [enter, '1'], {picks: ['b', ...picks()], ...machine()})).ran, 'b')).toEqual([
			'0',
			'0',
		]);
	});

	test('does not get its own last output', async () => {
		const menu = text('a') + text('b', {defaultfrom: '$RM_b$RM_a+'}) + command('run');
		expect(column((await played(menu, ['1'], {picks: picks(), ...machine()})).ran, 'b')).toEqual(['+', '1+']);
	});

	test("stands still while a wizard's commands run", async () => {
		const fields = text('b', {defaultfrom: 'count'}) + text('c', {defaultfrom: 'count', onchange: 'apply'});
		const {ran} = await played(setup(work, text('a'), work) + fields, ['1'], {picks: ['setup'], ...machine()});
		expect(ran[1]).toMatchObject({b: '0', c: '0'});
	});
});

describe('a step', () => {
	test('keeps its derived default once it is passed', async () => {
		const menu = text('a', {default: '1'}) + setup(text('b', {defaultfrom: '$RM_a'})) + command('run');
		expect((await played(menu, [enter, '2'], {picks: ['setup', 'a', 'run'], ...machine()})).ran[0].b).toBe('1');
	});

	test('has no derived default before its turn, nor after going back from it', async () => {
		const menu = wizard(text('a', {onchange: 'apply'}), text('b', {defaultfrom: 'x'}));
		expect(column((await played(menu, ['1', cancel, '2', enter], machine())).ran, 'b')).toEqual(['', '']);
	});

	test('that is run by name has its derived default', async () => {
		const menu = setup(text('b', {defaultfrom: 'x'}));
		expect((await played(menu, [enter], {names: ['b'], ...machine()})).offered).toEqual(['b=x']);
	});

	test('has it too after its wizard was left before its turn', async () => {
		const menu = setup(text('a'), text('b', {defaultfrom: 'x'}));
		expect((await played(menu, [cancel, enter], {names: ['setup', 'b'], ...machine()})).offered).toEqual(['a=', 'b=x']);
	});

	test('keeps an answer that has turned its own question off', async () => {
		const menu = setup(text('token', {askwhen: '!token'}), text('b'));
		expect((await played(menu, ['t', enter, enter], {picks: ['setup', 'setup']})).answers.token).toBe('t');
	});

	test('counts in the order of the steps if two set one variable', async () => {
		const menu = wizard(text('a'), text('a'), work);
		const {offered, ran} = await played(wizard(text('a'), text('a'), text('b'), work), [
			'1',
			'2',
			cancel,
			cancel,
			'3',
			enter,
			enter,
		]);
		expect([offered.slice(4, 6), ran[0].a]).toEqual([['a=1', 'a=2'], '2']);
		expect((await played(menu, ['1', enter])).ran[0].a).toBe('1');
	});

	test("of a failed run does not give its answer to the next run's earlier commands", async () => {
		const {ran} = await played(setup(command('first'), text('a'), work), ['1', 'quit', enter], {
			picks: ['setup', 'setup'],
			...machine([false, true]),
		});
		expect(column(ran, 'a')).toEqual(['', '', '1']);
	});

	test('is not resumed with an accepted default whose source has changed', async () => {
		const menu = wizard(text('a'), text('x'), text('b', {defaultfrom: '$RM_a'}), text('c'));
		const replies = ['1', enter, enter, cancel, cancel, cancel, '2', cancel, cancel, 'yes'];
		expect((await played(menu, replies, machine())).given).toBe("RM_a='2'\nRM_x=''\n");
	});
});

describe('a setting', () => {
	const setting = text('mode', {defaultfrom: 'state', onchange: 'apply'});
	function settings(onApply) {
		let state = 'a';
		const fails = (script, {mode}) => {
			state = script === 'apply' ? onApply(mode) : 'reset';
		};
		return {read: () => state, fails};
	}

	test("shows the machine's state again, and keeps that when it is accepted", async () => {
		const {offered, ran} = await played(setting + command('run'), ['b', enter, enter], {
			picks: ['mode', 'run', 'mode', 'mode'],
			...settings(String),
		});
		expect([offered, column(ran, 'script')]).toEqual([
			['mode=a', 'mode=reset', 'mode=reset'],
			['apply', 'run'],
		]);
	});

	test('keeps its answer while its defaultfrom prints the same', async () => {
		expect((await played(setting, ['b', enter], {picks: ['mode', 'mode'], ...settings(() => 'a')})).offered[1]).toBe(
			'mode=b',
		);
	});
});

describe('a hub', () => {
	const required = (name, keys) => text(name, {type: 'var | notempty', ...keys});
	const erase = item({type: 'progress', command: 'erase $RM_disk'});
	const fields = required('disk') + required('host') + text('note', {default: 'n'});
	const install = {picks: ['setup']};
	const run = (menu, replies, options) => played(menu, replies, {...options, picks: [...(options ?? install).picks]});

	test('is asked for the required fields that the commands name, after the steps before those', async () => {
		const {offered, ran} = await run(fields + setup(text('user'), review, erase), ['u', '', 'sda', 'yes']);
		expect([offered, ran[0].disk]).toEqual([['user=', 'disk=', 'disk=', 'go='], 'sda']);
	});

	test('is asked for one that a value names, but not for one that is filled or ruled out', async () => {
		const menu =
			required('a') +
			required('b', {default: 'x'}) +
			required('c', {when: 'a == no'}) +
			value('disk', '$RM_a$RM_b$RM_c');
		expect((await run(menu + setup(text('user'), erase), [enter, '1'])).ran[0].disk).toBe('1x');
	});

	test('is asked for all of them if the wizard asks nothing, whose review lists and edits the menu', async () => {
		const more =
			block('menu', {name: 'more'}, required('zone', {when: 'note == z'})) + text('secret', {type: 'var | hidden'});
		const rows = [];
		const replies = ['sda', 'h', '2', 'z', 'eu', 'yes'];
		const ask = ({answers}) => rows.push(answers?.map(row => row.join('='))) && replies.shift();
		const {ran} = await walk(required('disk') + required('host') + more + text('note') + setup(review, erase), {
			ask,
			picks: ['setup'],
		});
		expect(rows.filter(Boolean)).toEqual([
			['disk=sda', 'host=h', 'note='],
			['disk=sda', 'host=h', 'zone=eu', 'note=z'],
		]);
		expect(ran[0]).toMatchObject({disk: 'sda', host: 'h', zone: 'eu', note: 'z'});
	});

	test('leads back to a field with Esc, and keeps it when the wizard is left', async () => {
		const {offered, answers} = await run(fields + setup(review, erase), ['sda', cancel, enter, 'h', 'no']);
		expect([offered.slice(2, 4), answers]).toEqual([['disk=sda', 'host='], {disk: 'sda', host: 'h', note: 'n'}]);
	});

	test('has missing answers unattended', async () => {
		const menu = `${fields}${block('wizard', {type: 'auto'}, review, erase)}`;
		await expect(walk(menu, {answers: 'host=h'})).rejects.toThrow(/disk: An answer is needed/);
		expect((await walk(menu, {answers: 'host=h\ndisk=sda'})).ran).toHaveLength(1);
	});
});
