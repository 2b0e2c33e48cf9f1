import {mkdirSync, symlinkSync} from 'node:fs';
import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const scaffolder = `${root}menus/create-lantern/index.js`;

function program(here, handlers, ...steps) {
	mkdirSync(here.path('node_modules'));
	symlinkSync(root, here.path('node_modules/inkmenu'));
	const text = `exitafterauto\n${block('wizard', {name: 'main', type: 'auto'}, ...steps)}`;
	here.write(
		'use.mjs',
		`import {parseMenufile, runMenu} from 'inkmenu';
		const {write} = process.stdout;
		const {status} = await runMenu(parseMenufile(${JSON.stringify(text)}).menu, {args: process.argv.slice(2), handlers: ${handlers}});
		console.log('status', status, write === process.stdout.write);`,
	);
}

test.concurrent('the example scaffolder runs guided, as a dry run and unattended, with no shell', async ({here}) => {
	const run = (...words) => here.exec([process.execPath, scaffolder, ...words], {env: {PATH: '/nowhere'}});
	expect((await run('--help')).stdout).toMatch(/--name VALUE +Project name[\s\S]*--dry-run/);
	expect((await run('--unattended', '--dry-run', '--name', 'app')).stdout).toContain('handlers.write.run()');
	expect(await run('--unattended', '--name', 'My App')).toMatchObject({
		status: 2,
		stderr: expect.stringContaining('small letters'),
	});
	expect(await run('one', 'app')).toMatchObject({status: 2, stderr: expect.stringContaining('"app" is no flag')});
	expect(await run('app', '--name=b')).toMatchObject({status: 2, stderr: expect.stringContaining('given twice')});
	expect((await run('-c1', '--unattended', 'bare', '--template', 'server')).status).toBe(0);
	expect(here.read('bare/index.js')).toContain('createServer');
	here.write('create.conf', (await import('../../menus/create-lantern/questions.js')).questions);
	expect(await here.run(['create.conf', '--check'])).toMatchObject({status: 0, stderr: ''});
	expect(here.has('app')).toBe(false);
	expect((await run('--unattended', '--name', 'app')).status).toBe(0);
	expect(here.read('app/index.js')).toContain('console.log');

	const pty = here.terminal([process.execPath, scaffolder]);
	await pty.shows('Project name');
	await pty.press('app', 'Enter').shows('app is not empty');
	await pty.press('y').shows('Serves a note');
	expect(await pty.press('Down', 'Enter', 'Enter').status()).toBe(0);
	expect(here.read('app/index.js')).toContain('createServer');
});

test.concurrent('what a run prints stays in its box, a throw can be retried, and Ctrl-C aborts it', async ({here}) => {
	const run = `async ({signal, progress, input}) => {
		console.log('\\x1b[2Jhello', input);
		if (!globalThis.hasFailed) throw (globalThis.hasFailed = new Error('no luck'));
		progress(42, 'Copying');
		await new Promise(resolve => signal.addEventListener('abort', resolve));
	}`;
	program(
		here,
		`{work: {run: ${run}, default: () => (console.log('aside'), 'you')}}`,
		item({name: 'work', type: 'input'}),
	);
	const pty = here.script('node use.mjs');
	await pty.shows('you');
	await pty.press('Enter').shows(/My Menu.*failed with status 1.*hello you.*no luck/s);
	await pty.press('r').shows(/42%.*Copying/s);
	await pty.press('Ctrl-C').shows('stopped with status 130');
	await pty.press('q').shows('aside\nstatus 130 true');
});

test.concurrent.for([
	['{wrok: {}}', 'Did you mean "work"?'],
	['{work: {rnu() {}}}', 'Did you mean "run"?'],
	['{work: {onfail() {}}}', 'would never be called'],
	['{work: {run: 1}}', 'must be a function'],
	['{work: {validate() {}}}', 'needs "choices"'],
	['{work: {choices: () => ({})}}', 'must return an array'],
	['{work: {choices() { throw new Error("offline") }}}', 'offline'],
])('the handlers %s fail with the cause', async ([handlers, cause], {here}) => {
	program(here, handlers, item({name: 'work', type: 'select'}));
	expect(await here.exec(['node', 'use.mjs', '--unattended'])).toMatchObject({
		stdout: 'status 1 true\n',
		stderr: expect.stringContaining(cause),
	});
});

test.concurrent('with --plain, a run can print and report progress at once', async ({here}) => {
	program(here, `{work: {run({progress}) { console.log('hello'); progress(5, 'x'); }}}`, item({name: 'work'}));
	await here.script('node use.mjs --plain').shows(/hello.*5% x.*status 0/s);
});

test.concurrent.for([
	['', 'Ctrl-C', 130],
	['--inline', 'Ctrl-C', 130],
	['--plain', 'Ctrl-C', 130],
	['--unattended', undefined, 1],
])('an onfail handler rolls back: %s', async ([flag, key, status], {here}) => {
	const onfail = `async ({answers}) => (await import('node:fs')).writeFileSync('undone', answers.who)`;
	program(
		here,
		`{main: {onfail: ${onfail}}, one: {run() {}}, two: {run() { throw new Error('no luck') }}}`,
		item({name: 'one'}),
		item({name: 'who', label: 'Who', type: 'var', default: 'somebody'}),
		item({name: 'two'}),
	);
	const pty = here.script(`node use.mjs ${flag}`);
	if (key) {
		await pty.shows('somebody');
		pty.press(key);
	}
	await pty.shows(`status ${status}`);
	expect(here.read('undone')).toBe('somebody');
});

test.concurrent('a choices handler fills a list, under no heading but the caption', async ({here}) => {
	const choices = `() => ['plain', {value: 'b', label: 'Bee', help: 'Hums'}]`;
	program(here, `{kind: {choices: ${choices}}}`, item({name: 'kind', type: 'select'}));
	await here.script('node use.mjs').shows(/My Menu *\n.*plain.*Bee +Hums/s);
});

test.concurrent("a view's handler streams what it logs, and leaving aborts its signal", async ({here}) => {
	const handlers = `{log: {async run({signal}) {
		for (let count = 1; !signal.aborted; count++) {
			console.log('tick', count);
			await new Promise(resolve => setTimeout(resolve, 50));
		}
	}}}`;
	program(here, handlers, item({name: 'log', type: 'view'}));
	const pty = here.script('node use.mjs');
	await pty.shows(/live.*tick 12/s);
	await pty.press('Enter').shows(/status 0 true.*ended 0/s);
});
