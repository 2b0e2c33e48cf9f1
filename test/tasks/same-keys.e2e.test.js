import {readFileSync} from 'node:fs';
import {expect} from 'vitest';
import {parse} from '../../source/menufile/parse.js';
import {manifest} from '../support/tasks.js';
import {block, item, lacks, root, test} from '../support/workspace.js';

const submenu = (keys, ...items) => block('menu', keys, ...items);
const deploy = (label, keys) => submenu({label, ...keys}, `item deploy: echo ${label}\n`);
const hosts = submenu({name: 'host', label: 'Hosts', choices: 'web | buildbox'}, 'item logs: echo logs of $RM_host\n');
const makefile = 'build:\n\t@echo made build\nlogs:\n\t@echo made logs\n';
const warnings = text =>
	parse(text, {file: 'm', warnings: true}).diagnostics.map(({line, message}) => `${line}: ${message}`);
const withMake = test.concurrent.skipIf(lacks('make'));

const shop = {
	'package.json': manifest({test: 'echo ran root'}, {name: 'shop', workspaces: ['apps/*']}),
	'apps/api/package.json': manifest({dev: 'echo ran api-dev', test: 'echo ran api-test'}, {name: '@shop/api'}),
	'apps/web/package.json': manifest({dev: 'exit 3'}, {name: '@shop/web'}),
};

async function open(here, flags = '') {
	const pty = here.script(`inkmenu ${flags}`);
	await pty.shows(/Enter|Number/);
	return pty;
}

test.concurrent('a label that one-line items in several places share is refused as a name', async ({here}) => {
	const menu = `item build: echo built\n${deploy('Production')}${deploy('Staging')}`;
	here.write('menu.conf', menu);
	const stderr = expect.stringContaining('"deploy" is ambiguous: it is in "Production", and in "Staging".');
	for (const words of [['deploy'], ['--run', 'build,deploy'], ['deploy', '--dry-run']])
		expect(await here.run(words)).toMatchObject({status: 2, stdout: '', stderr});
	await here.script('inkmenu -a deploy').shows(/ambiguous.*\[ended 2\]/s);
	expect(warnings(menu)).toEqual([expect.stringMatching(/^8: .*ambiguous.* in "Production"/)]);
	expect(warnings('br One\nitem go: a\nbr Two\nitem go: b\n')).toEqual([expect.stringMatching(/^4: .* in "One"/)]);
});

test.concurrent('a shared name runs if it was given with "name", or if a "when" or a pick decides', async ({here}) => {
	const named = label => submenu({label}, item({name: 'deploy', command: `echo ${label}`}));
	here.write('menu.conf', named('One') + named('Two'));
	expect(await here.run(['--check'])).toMatchObject({stderr: ''});
	expect((await here.run(['--run', 'deploy'])).stdout).toBe('One\nTwo\n');
	const live = item({name: 'live', type: 'checkbox', default: 'yes'});
	here.write('menu.conf', live + deploy('Production', {when: 'live'}) + deploy('Staging', {when: '!live'}));
	expect((await here.run(['deploy'])).stdout).toBe('Staging\n');
	here.write('menu.conf', submenu({name: 'unit', choices: 'db'}, 'item logs: echo unit\n') + hosts);
	expect((await here.run(['logs', '--set', 'host=web'])).stdout).toBe('logs of web\n');
	expect((await here.run(['logs'])).stderr).toContain('ambiguous');
});

test.concurrent("after a package's task, the menu opens at its top", async ({here}) => {
	here.writeAll(shop);
	await here.run(['@shop/api#dev']);
	const pty = await open(here);
	await pty.shows('Packages');
	await pty.press('test', 'Enter').shows('Press any key');
	expect(pty.screen).toContain('ran root');
});

test.concurrent('outside its submenu, a task has its full name in marks, headings and results', async ({here}) => {
	here.writeAll(shop);
	const pty = await open(here);
	await pty.press('dev', 'Tab', 'Tab').shows('2 marked: @shop/api#dev, @shop/web#dev');
	await pty.press('Enter').shows('Press any key');
	expect(pty.output).toMatch(/@shop\/api#dev \(1 of 2\).*@shop\/web#dev \(2 of 2\)/s);
	await pty.press('x').shows('@shop/web#dev failed with status 3');
});

test.concurrent('an own item has its submenu before its label, also in its confirmation', async ({here}) => {
	here.write('menu.conf', `tasks\n${submenu({label: 'Staging'}, item({label: 'Wipe', type: 'ask', command: 'true'}))}`);
	const pty = await open(here);
	await pty.press('wipe', 'Enter').shows(/Staging > Wipe.*Yes/s);
});

test.concurrent.skipIf(lacks('just'))('a confirmation shows the arguments', async ({here}) => {
	here.write('justfile', '[confirm]\ndeploy env:\n    @echo {{env}}\n');
	const pty = await open(here);
	await pty.press('Enter', 'prod', 'Enter').shows('Run deploy? (deploy prod)');
	await here.script("inkmenu --plain deploy -- 'a b'").shows("Run deploy? (deploy 'a b')");
});

withMake('an own item in a picking menu takes the name of a task, and the task stays', async ({here}) => {
	here.writeAll({Makefile: makefile, 'menu.conf': `findtasks\n${hosts}`});
	expect((await here.run(['--list'])).stdout.match(/^\S+/gm)).toEqual(['build', 'make:logs', 'host', 'logs']);
	expect((await here.run(['make:logs'])).stdout).toBe('made logs\n');
	expect((await here.run(['logs', '--set', 'host=web'])).stdout).toBe('logs of web\n');
	const pty = await open(here);
	await pty.shows('make:logs');
	await pty.press('build', 'Enter').shows('made build');
});

withMake('nor does a question, a submenu or a step hide a task', async ({here}) => {
	const wizard = block('wizard', {label: 'Set up'}, 'item logs: true\n');
	for (const own of [item({name: 'logs', type: 'checkbox'}), submenu({name: 'logs'}, 'item a: true\n'), wizard]) {
		here.writeAll({Makefile: makefile, 'menu.conf': `findtasks\n${own}`});
		expect((await here.run(['--list'])).stdout).toMatch(/^make:logs\t/m);
	}
});

test.concurrent.for([
	['with a pause', 'pause', '', 'Enter'],
	['with no pause', 'regular', '', 'Enter'],
	['inline', 'pause', '--inline', 'Enter'],
	['in a classic scheme', 'pause', '-c1', 'Enter'],
	['under --plain', 'pause', '--plain', '1\r'],
])('keys that are typed while a task runs start no other: %s', async ([, type, flags, start], {here}) => {
	const command = 'echo > started; until test -e go; do sleep 0.05; done';
	const others = 'item ship: echo ship >> log\nitem check: echo check >> log\n';
	here.write('menu.conf', `tasks\n${item({name: 'build', label: 'build', type, command})}${others}`);
	const isPlain = flags === '--plain';
	const pty = await open(here, flags);
	pty.press(start);
	await here.line('started');
	await pty.press(isPlain ? '\r2\rtyped' : 'sship\rtyped').shows('typed');
	here.write('go', '');
	if (type === 'pause') await pty.shows(/Press (any key|Enter)/).then(() => pty.press('Enter'));
	await (isPlain ? pty.shows(/continue.*Number/s) : pty.shows('to filter'));
	pty.press(isPlain ? '3\r' : 'check\r');
	expect(await here.line('log')).toBe('check');
});

test.concurrent('where a letter is a hotkey, the footer offers "/" and --check warns', async ({here}) => {
	const menu = key => item({label: 'Test', key, command: 'true "$@"'});
	const pty = await here.open(`tasks\n${menu('t')}`);
	await pty.shows('/ filter');
	expect(pty.screen).not.toContain('type to filter');
	expect(warnings(`tasks\n${menu('t')}`)).toEqual([expect.stringMatching(/^4: .*starts with "t"/)]);
	expect([warnings(`tasks\n${menu('1')}`), warnings(menu('t'))]).toEqual([[], []]);
	expect(warnings(readFileSync(`${root}menu.conf`, 'utf8'))).toEqual([]);
});
