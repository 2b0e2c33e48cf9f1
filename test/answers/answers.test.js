import {readdirSync} from 'node:fs';
import fc from 'fast-check';
import {describe, expect} from 'vitest';
import {formatAnswers} from '../../source/answers/answers.js';
import {parseAnswers} from '../../source/answers/read.js';
import {seeded} from '../support/seeded.js';
import {bin, block, item, test} from '../support/workspace.js';

const read = text => Object.fromEntries(parseAnswers(text, 'a').map(({name, value}) => [name, value]));
const nasty = fc
	.array(
		fc.oneof(
			fc.constantFrom(
				"'",
				'"',
				'\\',
				'$(touch run)',
				'`touch run`',
				'-n',
				'\n',
				'\r',
				'\r\n',
				' ',
				'#',
				'=',
				'$HOME',
				'Ж日🚀',
			),
			fc.string(),
		),
	)
	.map(parts => parts.join(''));

describe('answer files', () => {
	test.for([
		['# note\n\n a = one two  # why\r\nb=\r\n', {a: 'one two', b: ''}],
		[`export RM_a='it'\\''s'\nb="x \\"$HOME\\""\nunset RM_c d`, {RM_a: "it's", b: 'x "$HOME"', RM_c: null, d: null}],
		["a=$'x\\ny\\303\\251'\nb=$(touch run)\nc=#fff\nd=x\\ y", {a: 'x\nyé', b: '$(touch run)', c: '#fff', d: 'x y'}],
		['a=1\rb=2\r', {a: '1', b: '2'}],
		['# note\n{"a": 1.10, // why\n"b": true, "c": ["x", 2],}', {a: '1.10', b: true, c: ['x', '2']}],
	])('%j', ([text, answers]) => {
		expect(read(text)).toEqual(answers);
	});

	test.for([
		['a=1\nsecret\n', 'a:2: expected name=value'],
		["a=1\n\nb='secret\n", "a:3: this ' is never closed"],
		['{\n"a": secret\n}', 'a:2: not valid JSON: invalid symbol'],
		['{\n"a": {}\n}', 'a:2: an answer is a string, a number, true, false, or an array of strings'],
		["a=O'Brien\nb=it's\n", "a:1: this ' is not closed on its line. Put the whole value in quotes"],
		['[]', 'a:1: answers in JSON are one object, keyed by item name'],
	])('%j is named with its line', ([text, message]) => {
		expect(() => read(text)).toThrow(expect.objectContaining({message, status: 2}));
	});

	test('any value is read back as it was written, in both formats', () => {
		const property = fc.property(nasty, value => {
			expect(read(formatAnswers({v: value}, 'env'))).toEqual({RM_v: value});
			expect(read(formatAnswers({v: value}, 'json'))).toEqual({v: value});
		});
		fc.assert(property, seeded(500));
	});
});

test('any value reaches commands unchanged through --set, --save, --answers and eval, and is never run', async ({
	here,
}) => {
	const values = fc.sample(nasty, {seed: 4, numRuns: 60});
	const show = `printf '%s\\0' ${values.map((_, index) => `"$RM_v${index}"`).join(' ')}`;
	const expected = values.map(value => `${value}\0`).join('');
	here.write(
		'm.conf',
		values.map((_, index) => item({name: `v${index}`, type: 'var'})).join('') + item({name: 'show', command: show}),
	);
	const sets = values.flatMap((value, index) => ['--set', `v${index}=${value}`]);
	for (const file of ['saved.env', 'saved.json']) {
		expect((await here.run(['m.conf', '--run', 'show', '--save', file, ...sets])).stdout).toBe(expected);
		expect((await here.run(['m.conf', '--run', 'show', '--answers', file])).stdout).toBe(expected);
	}
	for (const shell of ['sh', 'bash']) {
		const script = `eval "$(inkmenu m.conf --unattended --answers saved.json --print env)"; ${show}`;
		expect((await here.exec([shell, '-c', script])).stdout).toBe(expected);
	}
	expect(here.has('run')).toBe(false);
});

const form = [
	item({name: 'port', type: 'var', default: 80, pattern: '\\d+', error: 'Digits only.'}),
	item({name: 'db', type: 'select', choices: 'lite | pg'}),
	item({name: 'parts', type: 'multiselect', choices: 'a | b | c'}),
	item({name: 'docs', type: 'checkbox | selected', default: '--docs'}),
	item({name: 'size', type: 'radio', default: 's'}),
	item({name: 'size', type: 'radio', default: 'l'}),
	item({name: 'pw', type: 'var | password', pattern: '.{4,}|'}),
].join('');

describe.concurrent('the answer flags', () => {
	test('each kind has its form in JSON; --set beats --answers; only --save leaves passwords out', async ({here}) => {
		here.write('m.conf', form);
		here.write('a.json', Buffer.from('\ufeff{"port": 1, "parts": ["a", "c"], "docs": "off", "size": "l"}', 'utf16le'));
		const flags = [
			'--set',
			'port=2',
			'--answers',
			'a.json',
			'--set',
			'pw=secret',
			'--print',
			'json',
			'--save',
			's.json',
		];
		const {stdout} = await here.run(['m.conf', '--unattended', ...flags]);
		const saved = {port: '2', db: 'lite', parts: ['a', 'c'], docs: false, size: 'l'};
		expect([JSON.parse(stdout), JSON.parse(here.read('s.json'))]).toEqual([{...saved, pw: 'secret'}, saved]);
	});

	test('unset unticks a checkbox, and empties a text', async ({here}) => {
		here.write('m.conf', item({name: 'c', type: 'checkbox | selected'}) + item({name: 'v', type: 'var', default: 'x'}));
		const {stdout} = await here.run(['m.conf', '--unattended', '--answers=-', '--print=env'], {
			input: 'unset RM_c RM_v',
		});
		expect(stdout).toBe("unset RM_c\nRM_v=''\n");
	});

	test('all wrong answers are named at once, before any command', async ({here}) => {
		const steps = [
			item({name: 'user', type: 'var', validate: 'echo "no user $RM_INPUT"; false'}),
			item({command: 'touch ran'}),
			item({name: 'host', type: 'var | notempty'}),
			item({name: 'sure', type: 'ask'}),
		];
		here.write('m.conf', form + block('wizard', {type: 'auto'}, ...steps));
		const sets = ['prot=1', 'port=x', 'db=my', 'parts=a|z', 'docs=maybe', 'size=m', 'pw=Zz', 'user=bob'];
		const {status, stderr} = await here.run(['m.conf', '--unattended', ...sets.map(set => `--set=${set}`)]);
		const named = [...stderr.matchAll(/^ {2}(\w+):/gm)].map(match => match[1]);
		expect(named.sort()).toEqual(['db', 'docs', 'host', 'parts', 'port', 'prot', 'pw', 'size', 'sure', 'user']);
		expect([status, here.has('ran'), stderr.includes('Zz')]).toEqual([2, false, false]);
	});

	test('a check that depends on an earlier command runs after it, and once', async ({here}) => {
		const steps = [
			item({command: 'touch made'}),
			item({name: 'v', type: 'var', validate: 'echo >> checks; test -f made'}),
		];
		here.write('m.conf', block('wizard', {type: 'auto'}, ...steps));
		expect([(await here.run(['m.conf', '--unattended', '--set=v=1'])).status, here.read('checks')]).toEqual([0, '\n']);
	});

	test('a preset that nothing asks for is validated too', async ({here}) => {
		here.write(
			'm.conf',
			item({name: 'disk', type: 'select', choicesfrom: 'echo sda'}) + item({name: 'go', command: 'echo $RM_disk'}),
		);
		expect(await here.run(['m.conf', '--run=go', '--set=disk=sda'])).toMatchObject({status: 0, stdout: 'sda\n'});
		expect(await here.run(['m.conf', '--run=go', '--set=disk=sdb'])).toMatchObject({status: 2, stdout: ''});
	});

	test.for([
		[[], {}, 2, ''],
		[['--yes'], {}, 0, 'ran\n'],
		[[], {default: 'yes'}, 0, 'ran\n'],
		[['--set=go=yes'], {}, 0, 'ran\n'],
		[['--yes', '--set=go=no'], {}, 0, ''],
	])('a confirmation with %j and %j', async ([flags, keys, status, stdout], {here}) => {
		here.write('m.conf', block('menu', {}, item({name: 'go', type: 'ask | pause', command: 'echo ran', ...keys})));
		expect(await here.run(['m.conf', '--run', 'go', ...flags])).toMatchObject({status, stdout});
	});

	test('the first failing command ends the run, with no runonexit, and the old saved file stays', async ({here}) => {
		here.write(
			'm.conf',
			`runonexit = echo hook\n${item({type: 'auto | chain', command: 'exit 9'})}${item({command: 'echo later'})}`,
		);
		here.write('s.env', 'old');
		expect(await here.run(['m.conf', '--unattended', '--save=s.env', '--print=env'])).toMatchObject({
			status: 9,
			stdout: '',
		});
		expect([here.read('s.env'), readdirSync(here.folder)]).toEqual(['old', ['m.conf', 's.env']]);
	});

	test('a save that fails halfway keeps the old file', async ({here}) => {
		here.write('m.conf', item({name: 'v', type: 'var', default: 'x'.repeat(9000)}));
		here.write('s.env', 'old');
		const script = `trap '' XFSZ; ulimit -f 1; exec "$0" "$1" m.conf --unattended --save s.env`;
		const {status, stderr} = await here.exec(['sh', '-c', script, process.execPath, bin]);
		expect([status, here.read('s.env'), readdirSync(here.folder)]).toEqual([1, 'old', ['m.conf', 's.env']]);
		expect(stderr).toContain('cannot save to s.env');
	});

	test.for([
		['--save=no/such/file', 'cannot save to no/such/file'],
		['--save=.', 'it is a folder'],
		['--print=env', 'cannot print "rc.sshd"'],
		['--answers=none', 'cannot read none'],
	])('%s is refused at the start', async ([flag, message], {here}) => {
		here.write('m.conf', item({name: 'rc.sshd', type: 'var'}) + item({type: 'auto', command: 'echo ran'}));
		expect(await here.run(['m.conf', '--unattended', flag])).toMatchObject({
			status: 2,
			stdout: '',
			stderr: expect.stringContaining(message),
		});
	});

	test('SIGTERM reaches the command, and ends the run', async ({here}) => {
		here.write(
			'm.conf',
			item({name: 'a', type: 'chain', command: 'echo > started; sleep 600'}) + item({command: 'echo later'}),
		);
		const running = here.run(['m.conf', '--run=a']);
		await here.line('started');
		running.child.kill('SIGTERM');
		expect(await running).toMatchObject({status: 143, stdout: ''});
	});
});
