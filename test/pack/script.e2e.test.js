import {spawnSync} from 'node:child_process';
import {chmodSync, readdirSync, rmSync, statSync, symlinkSync} from 'node:fs';
import {describe, expect} from 'vitest';
import {leftovers, pack} from '../support/pack.js';
import {until} from '../support/pty.js';
import {block, item, lacks, test} from '../support/workspace.js';

const record = 'echo "$RM_port" > port';

describe.concurrent.for(['dash', 'bash', 'busybox sh', 'zsh'])('a packed script under %s', shell => {
	const words = shell.split(' ');
	const check = test.skipIf(lacks(words[0]));

	check('runs from a file, a pipe and a redirection, with the status of the installer', async ({here}) => {
		await pack(here, 'echo "port $RM_port"; ls -ld "$INKMENU_DIR/.."; exit 7');
		for (const way of [`${shell} out.sh`, `cat out.sh | ${shell} -s --`, `<out.sh ${shell} -s --`]) {
			const result = await here.exec(['sh', '-c', `${way} --unattended --port 80`]);
			expect(result).toMatchObject({status: 7, stdout: expect.stringMatching(/port 80\ndrwx------/)});
			expect(leftovers(here)).toEqual([]);
		}
	});

	check('asks on the terminal, though it comes through a pipe', async ({here}) => {
		await pack(here, record);
		const pty = here.script(`cat out.sh | ${shell}`);
		await pty.shows('Which port');
		await pty.press('Enter').shows('[ended 0]');
		expect([here.read('port'), leftovers(here)]).toEqual(['8080\n', []]);
	});

	check('refuses answers from the stdin that it came through, and says how to pass flags', async ({here}) => {
		await pack(here, record);
		const piped = (...flags) => here.exec([...words, '-s', '--', ...flags], {input: here.read('out.sh')});
		const {status, stderr} = await piped('--unattended', '--answers', '-');
		expect([status, here.has('port')]).toEqual([2, false]);
		expect(stderr).toMatch(/cannot read stdin.*\nSee \.{3} \| sh -s -- --help/);
		expect((await piped('--help')).stdout).toContain('Usage: ... | sh -s -- [flags]');
		await here.exec([...words, 'out.sh', '--unattended', '--answers', '-'], {input: 'port=81'});
		expect(here.read('port')).toBe('81\n');
	});

	check('runs nothing if it is cut short', async ({here}) => {
		await pack(here, record);
		const script = here.read('out.sh');
		const data = script.indexOf("<<'END_OF_DATA'");
		const lineEnds = [...script.slice(0, data).matchAll(/^\}\n/gm)].map(({index}) => index + 2);
		const ends = [20, ...lineEnds, data + 9, data + 5000, ...[3, 4, 9, 14, 16, 18, 24].map(n => script.length - n)];
		for (const end of ends) {
			const {status} = await here.exec([...words, '-s', '--', '--unattended'], {input: script.slice(0, end)});
			expect([end, status === 0, here.has('port'), leftovers(here)]).toEqual([end, false, false, []]);
		}
	});
});

describe.concurrent('a packed script', () => {
	test("speaks as the author's program, and leaves stdin to it", async ({here}) => {
		await pack(here, record);
		const run = (...words) => here.exec(['sh', 'out.sh', ...words], {input: 'port=81'});
		const {stdout} = await run('--help');
		expect(stdout).toMatch(/^Usage: out.sh \[flags\]\n\n {2}--port N/);
		expect(stdout).not.toMatch(/inkmenu|--pack/);
		expect(await run('--init')).toMatchObject({
			status: 2,
			stderr: expect.stringMatching(/^out.sh: .*\nSee out.sh --help/),
		});
		expect((await here.exec(['sh', '-s', '--', '--port'], {input: here.read('out.sh')})).stderr).toMatch(/^setup: /);
		await run('--unattended', '--answers', '-');
		expect(here.read('port')).toBe('81\n');
	});

	test('says so if it is damaged', async ({here}) => {
		await pack(here, record);
		here.write('out.sh', here.read('out.sh').replace(/^.{1000}\n(?=.{0,1000}\nEND_OF_DATA)/m, ''));
		const result = await here.exec(['sh', 'out.sh', '--unattended']);
		expect(result).toMatchObject({status: 1, stderr: expect.stringContaining('damaged')});
		expect([here.has('port'), leftovers(here)]).toEqual([false, []]);
	});

	test.for(['SIGINT', 'SIGTERM', 'SIGHUP'])('ends on %s as the menufile itself does', async (signal, {here}) => {
		await pack(here, 'echo > started; exec sleep 100');
		const endings = [];
		for (const start of [
			['inkmenu', 'src/setup.conf'],
			['sh', 'out.sh'],
		]) {
			const running = here.exec([...start, '--unattended']);
			await here.line('started');
			rmSync(here.path('started'));
			running.child.kill(signal);
			endings.push(await running.then(ended => [ended.status, ended.signal]));
		}
		expect(endings[1]).toEqual(endings[0]);
		await until(
			() => leftovers(here).length === 0,
			() => 'the folder to go',
		);
	});

	test('cleans up even when it is killed', async ({here}) => {
		await pack(here, record);
		const pty = here.terminal(['sh', 'out.sh']);
		await pty.shows('Which port');
		expect(leftovers(here)).toHaveLength(1);
		pty.kill('SIGKILL');
		await until(
			() => leftovers(here).length === 0,
			() => 'the folder to go',
		);
	});

	test('offers a resume command that works after the script has gone', async ({here}) => {
		here.write('src/step.sh', `test -f mended && ${record}`);
		await pack(here, 'sh "$INKMENU_DIR/step.sh"');
		const pty = here.script('cat out.sh | sh -s -- --port 81', {columns: 250});
		await pty.shows('Retry');
		await pty.press('q').shows('[ended 1]');
		const [command] = pty.screen.match(/sh \/.*--skip-answered/);
		for (const name of ['src', 'out.sh']) rmSync(here.path(name), {recursive: true});
		expect(leftovers(here)).toEqual([]);
		here.write('mended', '');
		await here.script(command).shows('[ended 0]');
		expect(here.read('port')).toBe('81\n');
		expect(readdirSync(here.path('../.local/state/inkmenu')).join()).not.toContain('packed');
	});

	const withPath = `exitafterauto\n${block(
		'wizard',
		{type: 'auto'},
		item({name: 'cert', label: 'Which file', type: 'file', defaultfrom: 'echo "$INKMENU_DIR/certs/default.pem"'}),
		item({name: 'real', type: 'file', defaultfrom: 'cd "$INKMENU_DIR/../common" && echo "$PWD/a.pem"'}),
		item({label: 'Install', type: 'progress', command: 'cat "$RM_cert" "$RM_real" > got && test -e mended'}),
	)}`;

	async function packWithPath(here) {
		await pack(here, 'true');
		here.writeAll({'src/setup.conf': withPath, 'src/certs/one.pem': 'one\n', 'common/a.pem': 'a\n'});
		symlinkSync('one.pem', here.path('src/certs/default.pem'));
		chmodSync(here.path('src/certs'), 0o750);
		await here.run(['src/setup.conf', '--pack', 'out.sh', '--with', 'src/certs']);
	}

	test('resumes with answers that are paths into its folder, and with its links and modes', async ({here}) => {
		await packWithPath(here);
		let command = 'sh out.sh';
		for (const keys of [['Enter', 'Enter'], []]) {
			const pty = here.script(command, {columns: 250});
			if (keys.length > 0) await pty.shows('default.pem');
			await pty.press(...keys).shows('Retry');
			await pty.press('q').shows('[ended 1]');
			[command] = pty.screen.match(/sh \/.*--skip-answered/);
		}
		expect(statSync(command.split(' ')[1].replace('resume.sh', 'files/src/certs')).mode & 0o777).toBe(0o750);
		here.writeAll({mended: '', got: ''});
		await here.script(command).shows('[ended 0]');
		expect(here.read('got')).toBe('one\na\n');
	});

	test.for(['a.env', 'a.json'])('saves such answers in %s, for itself and for its menufile', async (file, {here}) => {
		await packWithPath(here);
		here.write('mended', '');
		expect(await here.exec(['sh', 'out.sh', '--unattended', '--save', file])).toMatchObject({status: 0});
		for (const start of ['sh out.sh', 'inkmenu src/setup.conf']) {
			here.write('got', '');
			const {status} = await here.exec([...start.split(' '), '--unattended', '--answers', file]);
			expect([status, here.read('got')]).toEqual([0, 'one\na\n']);
		}
	});

	const canMount = spawnSync('unshare', ['--map-root-user', '--mount', 'true']).status === 0;
	test.skipIf(!canMount)('runs its files where the temporary folder is noexec', async ({here}) => {
		here.write('src/run', `#!/bin/sh\n${record}; echo "$INKMENU_DIR" > folder\n`);
		chmodSync(here.path('src/run'), 0o755);
		await pack(here, '"$INKMENU_DIR/run"');
		const script =
			'mount -t tmpfs -o noexec none tmp && sh out.sh --unattended && ! ls "$(cat folder)" && ls -A tmp >left';
		expect(await here.exec(['unshare', '--map-root-user', '--mount', 'sh', '-c', script])).toMatchObject({status: 0});
		expect([here.read('port'), here.read('left')]).toEqual(['8080\n', '']);
	});
});
