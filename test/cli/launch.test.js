import {chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync} from 'node:fs';
import {expect} from 'vitest';
import {bin, item, root, test} from '../support/workspace.js';

function cacheOf(here) {
	const env = {XDG_CACHE_HOME: here.path('cache')};
	const file = () => here.path(`cache/inkmenu/${readdirSync(here.path('cache/inkmenu'))[0]}`);
	return {
		env,
		file,
		version: async (program = bin) => (await here.exec([process.execPath, program, '-V'], {env})).stdout,
	};
}

test.concurrent('a good cache is private, and is used rather than written again', async ({here}) => {
	const {file, version} = cacheOf(here);
	await version();
	const first = statSync(file());
	await version();
	expect([first.mode & 0o777, statSync(here.path('cache/inkmenu')).mode & 0o777]).toEqual([0o600, 0o700]);
	expect(statSync(file()).ino).toBe(first.ino);
});

const damages = {
	cut: file => writeFileSync(file, readFileSync(file).subarray(0, 5000)),
	scrambled: file => writeFileSync(file, readFileSync(file).fill(0xa5, 200, 4000)),
	'writable by others': file => chmodSync(file, 0o666),
};
for (const [name, damage] of Object.entries(damages)) {
	test.concurrent(`a cache that is ${name} is replaced, and changes nothing`, async ({here}) => {
		const {file, version} = cacheOf(here);
		const expected = await version();
		damage(file());
		const damaged = statSync(file()).ino;
		expect(await version()).toBe(expected);
		expect(statSync(file()).ino).not.toBe(damaged);
	});
}

test.concurrent('a cache of other code of the same length is not used', async ({here}) => {
	cpSync(`${root}/dist`, here.path('dist'), {recursive: true});
	const {version} = cacheOf(here);
	await version(here.path('dist/bin.cjs'));
	here.write('dist/cli.cjs', here.read('dist/cli.cjs').replaceAll('`inkmenu ${', '`INKMENU ${'));
	expect(await version(here.path('dist/bin.cjs'))).toMatch(/^INKMENU/);
});

test.concurrent('with nowhere to keep a cache, it runs all the same', async ({here}) => {
	here.write('cache', 'a file');
	expect(await here.run(['-V'], cacheOf(here))).toMatchObject({
		status: 0,
		stderr: '',
		stdout: expect.stringMatching(/^inkmenu \d/),
	});
});

test.concurrent('runs that draw nothing work without Ink and React', async ({here}) => {
	cpSync(`${root}/dist`, here.path('dist'), {recursive: true});
	rmSync(here.path('dist/ink.cjs'));
	here.write('menu.conf', item({name: 'a', command: 'true'}));
	for (const flag of ['--version', '--check', '--list', '--run=a']) {
		expect(await here.exec([process.execPath, 'dist/bin.cjs', flag])).toMatchObject({status: 0, stderr: ''});
	}
});

test.concurrent('a menu, a list and a completion load no package that they do not use', async ({here}) => {
	for (const file of ['bin.cjs', 'cli.cjs', 'ink.cjs']) cpSync(`${root}/dist/${file}`, here.path(`dist/${file}`));
	here.writeAll({'package.json': '{"workspaces": ["apps/*"]}', 'apps/a/package.json': '{"scripts": {"dev": "x"}}'});
	const inkmenu = [process.execPath, 'dist/bin.cjs'];
	expect((await here.exec([...inkmenu, '--complete', 'a'])).stdout).toBe('a#dev\tx\n');
	await here.terminal(inkmenu).shows('❯ dev');
	cpSync(`${root}/dist/meow.cjs`, here.path('dist/meow.cjs'));
	expect((await here.exec([...inkmenu, '--list'])).stdout).toBe('a#dev\tdev\n');
});

test.concurrent('an idle menu has no timers', async ({here}) => {
	const report =
		"process.on('SIGUSR2', () => require('fs').writeFileSync('active', process.getActiveResourcesInfo() + '\\n'));";
	here.write('report.cjs', report);
	const pty = await here.open(item({label: 'a'}) + item({label: 'b'}), [], {env: {NODE_OPTIONS: '-r ./report.cjs'}});
	await pty.press('Down').shows('❯ 2.');
	pty.kill('SIGUSR2');
	expect(await here.line('active')).not.toContain('Timeout');
});

test.concurrent('a copy in another folder uses the same cache', async ({here}) => {
	const {version} = cacheOf(here);
	await version();
	const files = () =>
		readdirSync(here.path('cache/inkmenu')).map(name => statSync(here.path(`cache/inkmenu/${name}`)).ino);
	const first = files();
	cpSync(`${root}/dist`, here.path('dist'), {recursive: true});
	await version(here.path('dist/bin.cjs'));
	expect(files()).toEqual(first);
});

test.concurrent('the cache keeps its 64 newest files, and whatever else is in its folder', async ({here}) => {
	const old = [...Array.from({length: 70}, (_, index) => `v20.0.0-x64-${index}`), 'notes'];
	for (const name of old) {
		here.write(`cache/inkmenu/${name}`, '');
		utimesSync(here.path(`cache/inkmenu/${name}`), 1, 1);
	}
	chmodSync(here.path('cache/inkmenu'), 0o700);
	await cacheOf(here).version();
	const left = readdirSync(here.path('cache/inkmenu'));
	expect([left.length, left.some(name => !old.includes(name)), left.includes('notes')]).toEqual([65, true, true]);
});
