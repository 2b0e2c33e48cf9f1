import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect} from 'vitest';
import {bin, block, item, root, test} from '../support/workspace.js';

const wizard = (keys, ...steps) => `exitafterauto\n${block('wizard', {type: 'auto', ...keys}, ...steps)}`;
const host = item({name: 'host', label: 'Host', type: 'var'});
const step = command => item({label: 'Install', type: 'progress', command});
const waiting = step('echo > started; sleep 600');
const undo = {onfail: 'echo undoing && echo undone >> log'};
const wide = {columns: 200};

/** Quits at a failure, and gives the command that resumes. */
async function quitFor(pty) {
	await pty.shows('Retry');
	await pty.press('q').shows('--skip-answered');
	await pty.status();
	return /inkmenu \S+ .*--skip-answered.*/.exec(pty.screen)[0];
}

function keptIn(here) {
	const folder = join(here.env.HOME, '.local/state/inkmenu');
	const files = readdirSync(folder).filter(name => name.startsWith('answers-'));
	return files.map(name => readFileSync(join(folder, name), 'utf8'));
}

for (const words of [[], ['--plain'], ['--inline'], ['setup']]) {
	for (const how of ['Ctrl-\\', 'SIGTERM', 'SIGHUP']) {
		test.concurrent(`a wizard that ${how} cuts off fails, saves nothing, and keeps its answers ${words}`, async ({
			here,
		}) => {
			const isAtQuestion = how === 'Ctrl-\\';
			const last = isAtQuestion ? item({name: 'more', label: 'More', icaption: 'Anything else', type: 'var'}) : waiting;
			here.writeAll({'m.conf': wizard({name: 'setup'}, host, last), 's.env': 'host=prod\n'});
			const pty = here.terminal(['inkmenu', 'm.conf', ...words, '--save=s.env', '--print=env']);
			await pty.shows('Host');
			pty.press('web', 'Enter');
			await (isAtQuestion ? pty.shows('Anything else') : here.line('started'));
			if (isAtQuestion) pty.press(how);
			else pty.kill(how);
			expect(await pty.status()).not.toBe(0);
			expect(pty.output).not.toContain('RM_host');
			expect([here.read('s.env'), keptIn(here)]).toEqual(['host=prod\n', ["RM_host='web'\n"]]);
		});
	}
}

test.concurrent('a QUIT step ends a wizard on purpose', async ({here}) => {
	const pty = await here.open(wizard({}, host, item({name: 'QUIT'})), ['--save=s.env']);
	expect([await pty.press('web', 'Enter').status(), here.read('s.env')]).toEqual([0, "RM_host='web'\n"]);
});

const password = {name: 'pw', label: 'Secret', type: 'var | password', default: 'changeme'};
const logged = step('echo "$RM_pw" >> log; test -e ok');
for (const [place, menu] of Object.entries({
	'a step that is not asked': wizard({}, host, item({...password, askwhen: 'host == other'}), logged),
	'an item outside the wizard': item(password) + wizard({}, host, logged),
})) {
	test.concurrent(`resuming asks again for the password of ${place}`, async ({here}) => {
		const first = await here.open(menu, ['--set=pw=S3cret99'], wide);
		const command = await quitFor(first.press('web', 'Enter'));
		expect(keptIn(here)).toEqual(["# Not kept: pw\nRM_host='web'\n"]);
		here.write('ok', '');
		const refused = await here.exec(['sh', '-c', `${command} --unattended`]);
		expect(refused).toMatchObject({status: 2, stderr: expect.stringContaining('pw: This secret was not kept')});
		const file = /--answers (\S+)/.exec(command)[1];
		const kept = readFileSync(file);
		expect((await here.exec(['sh', '-c', `${command} --unattended --set pw=given`])).status).toBe(0);
		expect(keptIn(here)).toEqual([]);
		writeFileSync(file, kept);
		const again = here.script(command);
		await again.shows('was not kept');
		await again.press('typed', 'Enter').shows('[ended 0]');
		expect(here.read('log')).toBe('S3cret99\ngiven\ntyped\n');
	});
}

test.concurrent('two menufiles in one folder have a resume file each', async ({here}) => {
	const commands = [];
	for (const name of ['staging', 'production']) {
		here.write(`${name}.conf`, wizard({}, host, step('echo "$RM_host" > log; test -e ok')));
		const pty = here.terminal(['inkmenu', `${name}.conf`], wide);
		await pty.shows('Host');
		commands.push(await quitFor(pty.press(name, 'Enter')));
	}
	here.write('ok', '');
	await here.script(commands[0]).shows('[ended 0]');
	expect(here.read('log')).toBe('staging\n');
});

test.concurrent('a resume file of format version 2 opens', async ({here}) => {
	here.write('m.conf', wizard({}, host, step('echo "$RM_host" > log')));
	await here.script(`inkmenu m.conf --answers "${root}test/fixtures/v2/resume.env" --skip-answered`).shows('[ended 0]');
	expect(here.read('log')).toBe("it's web\n");
});

test.concurrent('a wizard that is run by name gets Retry and a resume command', async ({here}) => {
	here.write('m.conf', wizard({name: 'setup'}, host, step('echo "$RM_host $1" >> log; test -e ok')));
	const start = () => here.terminal(['inkmenu', 'm.conf', 'setup', '--set=host=web', '--', 'now'], wide);
	const command = await quitFor(start());
	here.write('ok', '');
	await here.script(command).shows('[ended 0]');
	rmSync(here.path('ok'));
	await quitFor(start());
	const pty = start();
	await pty.shows('Retry');
	here.write('ok', '');
	expect(await pty.press('r').status()).toBe(0);
	expect([here.read('log'), keptIn(here)]).toEqual(['web now\n'.repeat(5), []]);
});

test.concurrent.skipIf(process.platform !== 'linux')(
	'a full stream stops neither a step nor onfail',
	async ({here}) => {
		here.write('m.conf', wizard(undo, step('echo working; echo two >> log; exit 7')));
		for (const streams of ['> /dev/full', '> /dev/full 2>&1']) {
			here.write('log', '');
			const {status} = await here.exec(['sh', '-c', `inkmenu m.conf --unattended ${streams}`]);
			expect([status, here.read('log')]).toEqual([7, 'two\nundone\n']);
		}
	},
);

test.concurrent('a closed stdout does not end onfail halfway', async ({here}) => {
	here.write('m.conf', wizard(undo, item({command: 'yes'})));
	await here.exec(['sh', '-c', 'inkmenu m.conf --unattended | true']);
	expect(here.read('log')).toBe('undone\n');
});

test.concurrent('SIGQUIT in an unattended run awaits the step, and runs onfail', async ({here}) => {
	here.write('m.conf', wizard(undo, step("trap 'echo stopped >> log; exit 1' TERM; sleep 600 & echo > started; wait")));
	const run = here.run(['m.conf', '--unattended']);
	await here.line('started');
	run.child.kill('SIGQUIT');
	expect([(await run).status, here.read('log')]).toEqual([131, 'stopped\nundone\n']);
});

test.concurrent('a signal among quick steps does not skip onfail', async ({here}) => {
	here.write(
		'm.conf',
		wizard(undo, item({command: 'echo > started'}), ...Array(300).fill(item({command: 'true'})), waiting),
	);
	const run = here.run(['m.conf', '--unattended']);
	await here.line('started');
	run.child.kill('SIGTERM');
	expect([(await run).status, here.read('log')]).toEqual([143, 'undone\n']);
});

test.concurrent('--save keeps what was typed, and names what it leaves out', async ({here}) => {
	const steps = [
		item({name: 'dir', label: 'Folder', type: 'var', defaultfrom: 'echo /var/lib/postgresql'}),
		item({name: 'pw', type: 'var | password'}),
		item({name: 'url', type: 'var', defaultfrom: 'echo "db://me:$RM_pw@one"'}),
		item({name: 'note', type: 'input', command: 'true'}),
	];
	const pty = await here.open(wizard({}, ...steps), ['--save=s.env'], wide);
	await pty.shows('/var/lib');
	pty.press('\x15/mnt/postgresql', 'Enter', 'postgres', 'Enter', '\x15db://me:postgres@two', 'Enter', 'hi', 'Enter');
	await pty.shows(/"pw" is a password.*\n.*"url" holds a password/);
	expect(here.read('s.env')).toBe("RM_dir='/mnt/postgresql'\nRM_note='hi'\n");
});

test.concurrent('the outro belongs to the auto wizard, and its values keep their line ends', async ({here}) => {
	const next = item({name: 'next', valuefrom: "printf 'Now run:\\n  cd app\\n'"});
	const other = item({name: 'other', command: 'true'});
	here.write('m.conf', `outro = {{RM_next}}\n${wizard({name: 'setup'}, next, step('true'))}${other}`);
	for (const words of [['--unattended'], ['setup']])
		expect((await here.run(['m.conf', ...words])).stdout).toBe('Now run:\n  cd app\n');
	for (const words of [['other'], ['--run=other']])
		expect(await here.run(['m.conf', ...words])).toMatchObject({status: 0, stdout: ''});
});

const held = 'echo > started; until [ -e go ]; do sleep 0.05; done';
for (const [place, menu, words, keys] of [
	[
		'a require',
		`require = ${held}\nexitafterauto\n${item({type: 'auto', command: 'echo ran > log'})}`,
		'',
		['Ctrl-Z', 'Ctrl-C', 'Ctrl-\\'],
	],
	['a named command', item({name: 'work', command: `${held}; echo ran > log`}), 'work', ['Ctrl-Z']],
]) {
	test.concurrent(`-q holds during ${place}`, async ({here}) => {
		here.write('m.conf', menu);
		const pty = await here.shell();
		pty.press(`node "${bin}" -q m.conf ${words}; echo "status $?"`, 'Enter');
		await here.line('started');
		pty.press(...keys);
		here.write('go', '');
		await pty.shows(/status \d/);
		expect([/status \d+/.exec(pty.screen)[0], here.read('log')]).toEqual(['status 0', 'ran\n']);
	});
}
