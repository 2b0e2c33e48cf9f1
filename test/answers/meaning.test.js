import {describe, expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

async function unattended(here, menu, ...flags) {
	here.write('m.conf', menu);
	const result = await here.run(['m.conf', '--unattended', '--print=json', ...flags]);
	return {...result, answers: result.status === 0 && JSON.parse(result.stdout)};
}
const wizard = (...steps) => block('wizard', {type: 'auto'}, ...steps);

describe.concurrent('yes and no', () => {
	test.for(['no', 'false', 'OFF', '0'])('a typed %s never ticks a box whose own value it is', async (own, {here}) => {
		const menu = item({name: 'wipe', type: 'checkbox', default: own});
		const refused = await unattended(here, menu, `--set=wipe=${own}`);
		expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('also the value of this checkbox')]);
		expect((await unattended(here, menu, '--set=wipe=n')).answers).toEqual({wipe: false});
		expect((await unattended(here, menu, '--set=wipe=yes')).answers).toEqual({wipe: own});
	});

	test.for(['a.env', 'a.json'])('what was saved as %s still ticks it, with a warning', async (file, {here}) => {
		const menu = item({name: 'wipe', type: 'checkbox', default: 'no'});
		await unattended(here, menu, '--set=wipe=yes', `--save=${file}`);
		const {answers, stderr} = await unattended(here, menu, `--answers=${file}`);
		expect([answers, stderr]).toEqual([{wipe: 'no'}, expect.stringContaining('this ticks the box')]);
	});

	test('a default can be any word for yes', async ({here}) => {
		const steps = [
			item({name: 'tls', type: 'var | ask', default: 'true'}),
			item({type: 'ask', default: 'on', command: 'touch ran'}),
		];
		expect([(await unattended(here, wizard(...steps))).answers, here.has('ran')]).toEqual([{tls: 'yes'}, true]);
	});
});

test.concurrent('a preset that a when drops gets a warning', async ({here}) => {
	const menu = wizard(item({name: 'more', type: 'var | ask'}), item({name: 'host', type: 'var', when: 'more'}));
	expect((await unattended(here, menu, '--set=host=web')).stderr).toContain('the answer to host was not used');
	expect((await unattended(here, menu, '--set=host=web', '--set=more=yes')).stderr).toBe('');
});

test.concurrent('~ is the home folder in a default, a derived default and a preset', async ({here}) => {
	const menu = wizard(
		item({name: 'a', type: 'directory', default: '~/app'}),
		item({name: 'b', type: 'file', defaultfrom: "echo '~/b'"}),
		item({name: 'c', type: 'directory'}),
		item({name: 'd', type: 'var', default: '~/text'}),
	);
	const {HOME} = here.env;
	expect((await unattended(here, menu, '--set=c=~')).answers).toEqual({
		a: `${HOME}/app`,
		b: `${HOME}/b`,
		c: HOME,
		d: '~/text',
	});
});

test.concurrent('a value derived from a password is starred, is not saved, and is derived again', async ({here}) => {
	const url = item({name: 'url', label: 'Address', type: 'var', defaultfrom: 'echo "pg://me:$RM_pw@db"'});
	const menu = `exitafterauto\n${wizard(item({name: 'pw', type: 'var | password'}), url, item({label: 'Use {{RM_url}}?', type: 'review'}))}`;
	const pty = await here.open(menu, ['--save=a.env']);
	await pty.press('Zebra', 'Enter').shows(/\*{16}/);
	await pty.press('Enter').shows('Use ********?');
	await pty.press('Enter').status();
	expect([here.read('a.env'), pty.output.includes('Zebra')]).toEqual(['', false]);
	const {answers} = await unattended(here, menu, '--yes', '--answers=a.env', '--set=pw=other');
	expect(answers.url).toBe('pg://me:other@db');
});

test.concurrent('a pattern that takes for ever is given up, with a message', async ({here}) => {
	const menu = item({name: 'host', type: 'var | auto', pattern: '([a-z0-9]+[.-]?)+'});
	const {status, stderr} = await unattended(here, menu, `--set=host=${'a'.repeat(80)}!`);
	expect([status, stderr]).toEqual([2, expect.stringContaining('The pattern took more than')]);
});

test.concurrent('thousands of unknown names are counted, not listed', async ({here}) => {
	here.write('a.env', Array.from({length: 5000}, (_, index) => `x${index}=1\n`).join(''));
	const {stderr} = await unattended(here, item({name: 'a', type: 'var'}), '--answers=a.env');
	expect(stderr.trim().split('\n')).toHaveLength(12);
	expect(stderr).toMatch(/5000 answers are.*and 4990 more/s);
});

const password = more => item({name: 'pw', label: 'Password', type: 'var | password', ...more});

test.concurrent('a derived secret follows a password that is changed', async ({here}) => {
	const url = item({name: 'url', label: 'Address', type: 'var', defaultfrom: 'echo "pg://$RM_pw"'});
	const use = item({label: 'Go on?', type: 'ask', command: 'echo "$RM_url" > used'});
	const pty = await here.open(`exitafterauto\n${wizard(password(), url, use)}`);
	await pty.press('old', 'Enter').shows(/│ +Address/);
	await pty.press('Enter').shows(/│ +Go on\?/);
	await pty.press('Esc').shows(/│ +Address/);
	await pty.press('Esc').shows(/│ +Password/);
	await pty.press('er', 'Enter').shows(/│ +Address/);
	expect(await pty.press('Enter', 'y').status()).toBe(0);
	expect(here.read('used')).toBe('pg://older\n');
});

test.concurrent('a password in a choice, or in an earlier default, is neither shown nor saved', async ({here}) => {
	const menu = wizard(
		item({name: 'url', type: 'var', defaultfrom: 'echo u:Zebra@h'}),
		password({defaultfrom: 'echo Zebra'}),
		item({name: 'key', type: 'select', choicesfrom: 'echo "k-$RM_pw"'}),
	);
	const wrong = await unattended(here, menu, '--set=key=other');
	expect(wrong.stderr).toContain('They are "k-********"');
	const {stderr} = await unattended(here, menu, '--set=key=k-Zebra', '--save=a.env');
	expect([here.read('a.env'), stderr]).toEqual(['', expect.stringContaining('"key" holds a password')]);
	here.write('b.env', 'pw:Zebra==\n');
	expect((await unattended(here, menu, '--answers=b.env')).stderr).toMatch(/^[^Z]*b.env:1: No item/);
});

test.concurrent('a password is starred where echo has dropped its spaces', async ({here}) => {
	const menu = wizard(password(), item({type: 'progress', command: 'echo "<"$RM_pw">"'}));
	expect((await unattended(here, menu, '--set=pw=a  Zebra ')).stderr).toContain('<********');
});
