// The manual's examples, as they are printed. docs.test.js checks each menufile, and library/ compiles the TypeScript.
import {chmodSync, mkdirSync, symlinkSync} from 'node:fs';
import {expect} from 'vitest';
import {parseArguments} from '../source/cli/arguments.js';
import {ownFlags} from '../source/cli/getopt.js';
import {itemFlagsOf} from '../source/cli/item-flags.js';
import {parse} from '../source/menufile/parse.js';
import {blocksOf, examplesOf, pages} from './support/manual.js';
import {isWindows, root, test} from './support/workspace.js';

const shellTest = test.concurrent.skipIf(isWindows);
const sh = (here, script) => here.exec(['sh', '-ec', script]);

test('every example is in a language that a test reads', () => {
	const tested = ['conf', 'sh', 'js', 'ts', 'env', 'json'];
	// The benchmark's output is no example.
	const blocks = pages.filter(page => page !== 'docs/speed.md').flatMap(blocksOf);
	expect(blocks.filter(({language}) => !tested.includes(language))).toEqual([]);
});

/** The words of each call of inkmenu, or of a packed script, in a shell script. */
function callsIn(script) {
	const calls = script.matchAll(/(?:\binkmenu|sh -s --|sh setup\.sh)((?: +(?:'[^']*'|[^\s'"#|&;()<>]+))*)/g);
	return [...calls].map(([, words]) => (words.match(/'[^']*'|\S+/g) ?? []).map(word => word.replaceAll("'", '')));
}

test.for(pages)('the shell lines of %s are valid, and inkmenu takes their flags', async (page, {here}) => {
	const itemFlags = examplesOf(page, 'conf').flatMap(text => [...itemFlagsOf(parse(text, {file: page}).menu)]);
	for (const script of examplesOf(page, 'sh')) {
		if (!isWindows) expect(await here.exec(['sh', '-nc', script])).toMatchObject({status: 0});
		for (const words of callsIn(script)) {
			expect(() => parseArguments(words, new Map([...ownFlags, ...itemFlags])), words.join(' ')).not.toThrow();
		}
	}
});

test('a wrong flag in an example would be noticed', () => {
	const [words] = callsIn("x=$(inkmenu --ask 'A b' --yess) # --no");
	expect(words).toEqual(['--ask', 'A b', '--yess']);
	expect(() => parseArguments(words)).toThrow('--yess');
});

test("the readme names this version's tarball", async () => {
	const {version} = (await import('../package.json')).default;
	expect(examplesOf('readme.md', 'sh').join()).toContain(`inkmenu-${version}.tgz`);
});

shellTest('the first menu works by name', async ({here}) => {
	here.writeAll({'menu.conf': examplesOf('docs/first-menu.md', 'conf').join('\n'), '../bin/uptime': 'echo up 3 days'});
	chmodSync(here.path('../bin/uptime'), 0o755);
	const {status, stdout} = await sh(here, examplesOf('docs/first-menu.md', 'sh')[0]);
	expect(status).toBe(0);
	expect(stdout).toMatch(/up 3 days.*Hello, \$RM_who.*Hello, Ada/s);
});

const installers = language => examplesOf('docs/installers.md', language);

shellTest('the first installer runs as a demo, guided and unattended', async ({here}) => {
	here.writeAll({'install.conf': installers('conf')[0], 'install.sh': 'echo "$RM_port" >> ports'});
	const pty = here.script(installers('sh')[0]);
	for (const port of ['1', '2']) {
		await pty.shows(/› 8080/);
		await pty.press(port, 'Enter').shows('Ready to install?');
		await pty.press('y').until(() => pty.output.includes(`on port ${port}.`), 'the outro');
	}
	await pty.shows('[ended 0]');
	expect([here.read('ports'), here.read('answers.env')]).toEqual(['2\n80\n', expect.stringContaining("port='2'")]);
});

shellTest('the recipe for a reboot takes the branch that CI asks for', async ({here}) => {
	here.write(
		'install.conf',
		installers('conf').find(text => text.includes('reboot')),
	);
	const check = installers('sh').find(text => text.includes('grep'));
	expect(await sh(here, check)).toMatchObject({status: 0});
	expect(await sh(here, check.replace('loaded=yes', 'loaded=no'))).toMatchObject({status: 1});
});

shellTest('the demo with stand-ins fails once, and passes on Retry', async ({here}) => {
	const pty = await here.open(
		installers('conf').find(text => text.includes('INKMENU_TRY')),
		['--demo'],
	);
	await pty.shows('nvme0n1');
	await pty.press('Enter').shows('r Retry');
	expect(await pty.press('r').status()).toBe(0);
});

test.concurrent('both answer files give the same answers', async ({here}) => {
	const menu = 'item port\n type = var\nitem components\n type = multiselect\n choices = server | notes\n';
	here.write('m.conf', `${menu}item telemetry\n type = checkbox | selected\n`);
	for (const format of ['env', 'json']) {
		here.write(`a.${format}`, installers(format)[0]);
		const {stdout} = await here.run(['m.conf', '--unattended', '--answers', `a.${format}`, '--print', 'json']);
		expect(JSON.parse(stdout)).toEqual(JSON.parse(installers('json')[0]));
	}
});

shellTest("the library's scaffolder runs, passes its test and bundles", async ({here}) => {
	const [program, unitTest] = examplesOf('docs/library.md', 'js');
	const [uses, bundling] = examplesOf('docs/library.md', 'sh');
	here.writeAll({'create.mjs': program, 'create.test.mjs': unitTest});
	mkdirSync(here.path('node_modules'));
	symlinkSync(root, here.path('node_modules/inkmenu'));
	const pty = here.script(uses);
	await pty.shows('Project name');
	await pty.press('typed', 'Enter').shows(/cd typed.*cd my-app.*\[ended 0]/s);
	expect((await sh(here, 'node --test --test-reporter=tap')).stdout).toMatch(/^ *ok 1 - a full disk fails the run/m);
	await sh(here, `${bundling.replace('npx ', '')}rm node_modules/inkmenu\nnode dist/create.mjs bundled --unattended`);
	expect(['typed', 'my-app', 'bundled'].filter(name => !here.has(name))).toEqual([]);
});
