import {existsSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const real = name => `touch real-${name}`;
const realOnes = here => readdirSync(here.folder).filter(name => name.startsWith('real-'));
const wizard = (keys, ...steps) => `exitafterauto\n${block('wizard', {type: 'auto', ...keys}, ...steps)}`;

/** An installer that needs a program which no machine has. `demos` are its stand-ins, by item. */
const needsMachine = (demos = {}) => {
	const step = keys => item({...keys, ...(demos[keys.name] && {demo: demos[keys.name]})});
	return wizard(
		{},
		step({name: 'installed', type: 'ask', valuefrom: 'widgetctl status'}),
		step({label: 'Upgrade it', type: 'ask', when: 'installed'}),
		step({name: 'disk', label: 'Disk', type: 'select', choicesfrom: 'widgetctl disks'}),
		step({name: 'key', label: 'Key', type: 'var', validate: 'widgetctl check "$RM_INPUT"'}),
		step({name: 'install', label: 'Install', type: 'progress', command: real('install')}),
	);
};
const standIns = {
	installed: 'false',
	disk: String.raw`printf 'sda\nnvme0n1\n'`,
	key: 'true',
	install: 'echo "got $RM_installed $RM_disk $RM_key"',
};
const unattended = ['m.conf', '--demo', '--unattended', '--set=disk=sda', '--set=key=abc'];

test.concurrent('stand-ins lead through an installer that needs its machine, on either branch', async ({here}) => {
	here.write('m.conf', needsMachine(standIns));
	expect(await here.run(unattended)).toMatchObject({status: 0, stdout: 'got no sda abc\n', stderr: '[Demo]\n'});
	const upgrade = [...unattended, '--set=installed=true'];
	expect(await here.run(upgrade)).toMatchObject({status: 2, stdout: '', stderr: expect.stringContaining('go-ahead')});
	expect(await here.run([...upgrade, '--yes'])).toMatchObject({status: 0, stdout: 'got yes sda abc\n'});
	expect(await here.run(['m.conf', '--check'])).toMatchObject({status: 0, stderr: ''});

	const pty = here.terminal(['inkmenu', 'm.conf', '--demo', '--set=installed=yes']);
	await pty.shows(/Demo.*Upgrade it/s);
	await pty.press('y').shows('nvme0n1');
	expect(await pty.press('Down', 'Enter', 'abc', 'Enter').status()).toBe(0);
	await pty.shows('only a demo');
	expect(pty.output).not.toMatch(/Would run|Dry run|touch|echo/);
	expect(realOnes(here)).toEqual([]);
});

test.concurrent.for([
	['installed', /valuefrom failed with status 127.*demo = /],
	['disk', /choicesfrom failed with status 127.*demo = /s],
	['key', /widgetctl.*demo = true/s],
])('a reading command that fails without a stand-in suggests one: %s', async ([name, message], {here}) => {
	here.write('m.conf', needsMachine({...standIns, [name]: undefined}));
	expect((await here.run(unattended)).stderr).toMatch(message);
});

test.concurrent.for([[[]], [['--inline']], [['-c', '1']]])(
	"a wizard's bar has it until the next key: %j",
	async ([words], {here}) => {
		here.write('m.conf', needsMachine({...standIns, installed: undefined}));
		const pty = here.terminal(['inkmenu', 'm.conf', '--demo', ...words]);
		await pty.shows(/nvme0n1.*installed: valuefrom failed/s);
		await pty.press('Down').hides('valuefrom failed');
	},
);

test.concurrent('any failure of a value suggests one, but a plain No does not', async ({here}) => {
	const values = item({name: 'model', valuefrom: 'cat missing'}) + item({name: 'old', type: 'ask', valuefrom: 'false'});
	here.write('m.conf', wizard({}, values, item({label: 'Install', command: real('install')})));
	const {stderr} = await here.run(['m.conf', '--demo', '--unattended']);
	expect(stderr).toMatch(/model: valuefrom failed with status 1\. .*demo = /);
	expect(stderr).not.toContain('old');
});

test.concurrent('the full screen leaves that suggestion behind, if the demo went on', async ({here}) => {
	here.write('m.conf', needsMachine({...standIns, installed: undefined}));
	const pty = here.terminal(['inkmenu', 'm.conf', '--demo']);
	await pty.shows('nvme0n1');
	expect(await pty.press('Enter', 'Enter').status()).toBe(0);
	await pty.shows('installed: valuefrom failed');
});

test.concurrent('a demo neither uses nor replaces the kept secret of a real run', async ({here}) => {
	const secret = item({name: 'secret', type: 'once | password | hidden', valuefrom: 'cat next', demo: 'echo staged'});
	const command = 'echo "$RM_secret" > seen; exit 1';
	here.write('m.conf', wizard({}, secret, item({type: 'progress', command, demo: command})));
	const seen = [];
	for (const [index, flags] of [[], ['--demo'], []].entries()) {
		here.write('next', `secret${index}`);
		await here.run(['m.conf', '--unattended', ...flags]);
		seen.push(here.read('seen'));
	}
	expect(seen).toEqual(['secret0\n', 'staged\n', 'secret0\n']);
});

test.concurrent('a stand-in runs only in a demo, and only a demo or a dry run sets a computed value', async ({
	here,
}) => {
	const fact = item({name: 'fact', valuefrom: 'touch read; echo real', demo: 'echo staged'});
	const step = item({type: 'progress', when: 'fact == given', command: 'echo work', demo: 'touch staged'});
	here.write('m.conf', wizard({}, fact, step));
	const run = (...flags) => here.run(['m.conf', '--unattended', '--set=fact=given', ...flags]);
	expect(await run('--dry-run')).toMatchObject({status: 0, stdout: expect.stringContaining('#   echo work')});
	expect(readdirSync(here.folder)).toEqual(['m.conf']);
	expect(await run('--demo')).toMatchObject({status: 0});
	expect(readdirSync(here.folder)).toEqual(['m.conf', 'staged']);
	expect(await run()).toMatchObject({status: 2, stderr: expect.stringContaining('Only a demo or a dry run')});
	for (const flag of ['--dry-run', '--last'])
		expect(await here.run(['m.conf', '--demo', flag])).toMatchObject({status: 2, stdout: ''});
});

const failsOnce = wizard(
	{onfail: real('onfail')},
	item({name: 'secret', type: 'once | password | hidden', valuefrom: 'echo s3cret'}),
	item({name: 'port', label: 'Port', type: 'var', default: 80}),
	item({label: 'Fetch', type: 'progress', command: real('fetch')}),
	item({
		label: 'Build',
		type: 'progress',
		command: real('build'),
		demo: 'echo no space; [ "$INKMENU_TRY" = 2 ] || exit 7',
	}),
);

test.concurrent.for([[[]], [['--inline']], [['--plain']], [['-c1']]])(
	'a staged failure is retried or rolled back, and nothing is kept: %j',
	async ([flags], {here}) => {
		here.write('m.conf', `log = real-log\nremember = real-answers\nrequire = ${real('require')}; false\n${failsOnce}`);
		const isPlain = flags.includes('--plain');
		for (const [key, status] of [
			['r', 0],
			['q', 7],
		]) {
			const pty = here.terminal(['inkmenu', 'm.conf', '--demo', ...flags], {env: {XDG_STATE_HOME: here.path('state')}});
			await pty.shows(/Demo.*Port/s);
			await pty.press('Enter').shows(/no space.*Retry/is);
			pty.press(key, ...(isPlain ? ['Enter'] : []));
			expect(await pty.status()).toBe(status);
			expect(pty.output.includes('Rolling back')).toBe(key === 'q');
			expect(pty.output).not.toMatch(/Would run|touch|exit 0|--answers/);
		}
		expect(readdirSync(here.folder)).toEqual(['m.conf']);
	},
);

const everyWay = [
	`runonexit = ${real('runonexit')}\n`,
	item({name: 'plain', label: 'Plain', key: 'p', command: real('plain')}),
	item({name: 'beside', label: 'Beside', key: 'b', type: 'background', command: real('beside'), demo: 'echo serving'}),
	item({name: 'both', label: 'Both', together: 'plain | beside'}),
	item({name: 'tick', label: 'Tick', key: 't', type: 'checkbox', onchange: real('onchange')}),
	item({name: 'log', label: 'Log', key: 'l', type: 'view', command: real('view'), demo: 'echo staged lines'}),
	block(
		'menu',
		{name: 'host', choicesfrom: real('list'), demo: 'echo web'},
		item({name: 'ping', command: real('ping')}),
	),
	'findtasks\n',
	item({name: 'QUIT', label: 'Leave', key: 'x', type: 'runonexitlast', command: real('quit')}),
].join('');

test.concurrent('no way of starting a command starts a real one', async ({here}) => {
	here.writeAll({'m.conf': everyWay, Makefile: `found:\n\t${real('found')}\n`});
	here.env.XDG_STATE_HOME = here.path('state');
	const run = (...words) => here.run(['m.conf', '--demo', '--set=host=web', '--set=tick=yes', ...words]);
	for (const words of [
		['plain'],
		['both'],
		['found'],
		['ping'],
		['QUIT'],
		['--run=tick,log'],
		['--together=plain,found'],
	])
		expect(await run(...words), words[0]).toMatchObject({status: 0});
	expect((await run('both')).stdout).toMatch(/Beside.*serving/);

	const pty = here.terminal(['inkmenu', 'm.conf', '--demo']);
	await pty.shows('Leave');
	await pty.press('Down', 'Enter').shows(/Beside.*✓|✓.*Beside/);
	await pty.press('Down', 'Down', 'Enter').shows(/(?:\[x\]|■) Tick/);
	await pty.press('Down', 'Enter').shows('staged lines');
	await pty.press('Enter').shows('Leave');
	expect(await pty.press('End', 'Enter').status()).toBe(0);
	expect(readdirSync(here.folder).sort()).toEqual(['Makefile', 'm.conf']);
});

test.concurrent('a packed script has the files of its stand-ins', async ({here}) => {
	const step = item({type: 'progress', command: real('step'), demo: 'cat "$INKMENU_DIR/show.txt"'});
	here.writeAll({'src/m.conf': wizard({}, step), 'src/show.txt': 'from the script\n'});
	expect(await here.run(['src/m.conf', '--pack', 'out.sh'])).toMatchObject({status: 0});
	const shown = await here.exec(['sh', 'out.sh', '--demo', '--unattended']);
	expect(shown).toMatchObject({status: 0, stdout: 'from the script\n'});
	expect(realOnes(here)).toEqual([]);
});

test.concurrent.for(["args: ['--demo']", 'demo: true'])(
	'the library calls reading handlers, and no run or onfail handler: %s',
	async (option, {here}) => {
		const steps = [
			item({name: 'fact', type: 'var'}),
			item({name: 'text', type: 'view'}),
			item({name: 'tick', type: 'checkbox'}),
			item({name: 'first', type: 'progress'}),
			item({name: 'second', type: 'progress', demo: 'echo "staged $RM_fact"; exit 5'}),
		];
		here.write(
			'main.mjs',
			`import {writeFileSync} from 'node:fs';
			import {parseMenufile, runMenu} from '${pathToFileURL(join(root, 'dist/index.js'))}';
			const run = () => writeFileSync('called', '');
			const {menu} = parseMenufile(${JSON.stringify(wizard({name: 'setup'}, ...steps))});
			const handlers = {setup: {onfail: run}, fact: {value: () => 'read'}, text: {run}, tick: {run}, first: {run}, second: {run}};
			process.exitCode = (await runMenu(menu, {${option}, unattended: true, answers: {tick: true}, handlers})).status;`,
		);
		const {status, stdout} = await here.exec([process.execPath, 'main.mjs']);
		expect([status, stdout]).toEqual([5, expect.stringMatching(/staged read\n.*Rolling back/)]);
		expect(existsSync(here.path('called'))).toBe(false);
	},
);

test.concurrent('--check warns of a stand-in that has nothing to replace', async ({here}) => {
	here.write('m.conf', item({name: 'port', type: 'var', demo: 'echo 80'}));
	expect((await here.run(['m.conf', '--check'])).stderr).toContain('this demo is never used');
});
