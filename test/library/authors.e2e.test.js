import {mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs';
import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

function install(here) {
	mkdirSync(here.path('node_modules'), {recursive: true});
	symlinkSync(root, here.path('node_modules/inkmenu'));
}

/** Writes a program with one wizard, which leaves its result in the file `result`. */
function program(here, options, ...steps) {
	install(here);
	const text = `exitafterauto\n${block('wizard', {name: 'main', type: 'auto'}, ...steps)}`;
	here.write(
		'use.mjs',
		`import {spawn, spawnSync} from 'node:child_process';
		import {writeFileSync} from 'node:fs';
		import {parseMenufile, runMenu} from 'inkmenu';
		const result = await runMenu(parseMenufile(${JSON.stringify(text)}).menu, {args: process.argv.slice(2), ...${options}});
		writeFileSync('result', JSON.stringify({...result, error: result.error?.stack}) + '\\n');
		process.exitCode = result.status;`,
	);
	return (...words) => here.exec(['node', 'use.mjs', ...words]);
}

test.concurrent('a program speaks in its own name, and has a version', async ({here}) => {
	const run = program(here, `{name: 'create-x', version: '2.1.0'}`, item({name: 'go', command: 'exit 3'}));
	expect(await run('--version')).toMatchObject({status: 0, stdout: 'create-x 2.1.0\n'});
	expect((await run('--help')).stdout).toMatch(/^Usage: create-x [\s\S]*--version/);
	for (const words of [['--nope'], ['-c', 'x'], ['--unattended'], ['--run', 'a,b'], ['--set', 'q=1']]) {
		const {stderr} = await run(...words);
		expect(stderr).toMatch(/^create-x: /);
		expect(stderr).not.toMatch(/inkmenu|--list/);
	}
});

test.concurrent('a program with no name gives its version alone', async ({here}) => {
	expect((await program(here, `{version: '2.1.0'}`, item({name: 'go'}))('-V')).stdout).toBe('2.1.0\n');
});

test.concurrent('a program with no version has no --version', async ({here}) => {
	const run = program(here, '{}', item({name: 'go'}));
	expect(await run('--version')).toMatchObject({status: 2, stderr: expect.stringMatching(/^inkmenu: unknown flag/)});
	expect((await run('--help')).stdout).not.toContain('--version');
});

const resultOf = async here => JSON.parse(await here.line('result'));

const flagged = [
	item({name: 'template', label: 'Template', type: 'var', flag: 'template | t'}),
	item({name: 'git', label: 'Git', type: 'checkbox', flag: '--git|-G'}),
];

test.concurrent.for([['-t', 'vue', '-G'], ['-Gtvue'], ['-qGt', 'vue'], ['-Gq', '--template=vue']])(
	'short flags parse as the others do: %s',
	async (words, {here}) => {
		await program(here, '{}', ...flagged)('--unattended', ...words);
		expect((await resultOf(here)).answers).toEqual({template: 'vue', git: 'yes'});
		here.write('m.conf', flagged.join(''));
		const {stdout} = await here.run([...words, 'm.conf', '--unattended', '--print', 'json']);
		expect(JSON.parse(stdout)).toEqual({template: 'vue', git: 'yes'});
	},
);

test.concurrent('a program lists its short flags, and may have -f', async ({here}) => {
	const force = item({name: 'force', type: 'checkbox', flag: 'force | f'});
	const run = program(here, `{positionals: ['template']}`, ...flagged, force);
	expect((await run('--help')).stdout).toMatch(/-t, --template VALUE.*-G, --git, --no-git/s);
	expect((await run('vue', '-t', 'react')).stderr).toContain('given twice');
	await run('-f', '--unattended');
	expect((await resultOf(here)).answers.force).toBe('yes');
});

test.concurrent.for([
	['b | h', "-h is a flag of inkmenu's own"],
	['b | f', "-f is a flag of inkmenu's own"],
	['b | t', '-t is the flag of "template"'],
	['b | xy', 'one letter'],
	['b | x | y', 'one letter'],
])('flag = %s is refused', async ([flag, cause], {here}) => {
	here.write('m.conf', flagged[0] + item({name: 'b', type: 'var', flag}));
	expect(await here.run(['m.conf', '--check'])).toMatchObject({status: 1, stderr: expect.stringContaining(cause)});
});

test.concurrent.for([
	[`{a: {validate: () => 'Refused.'}}`, 2, /a: Refused\./, undefined],
	['{b: {run: () => null.x}}', 1, /failed.*Cannot read/s, /^TypeError.*use\.mjs/s],
	['{a: {default: () => null.x}}', 1, /Cannot read/, /^TypeError/],
	[`{b: {run: () => null.x}, main: {onfail() { throw new Error('second') }}}`, 1, /Cannot read/, /^TypeError/],
])('the result tells why the handlers %s failed', async ([handlers, status, reason, error], {here}) => {
	const steps = [item({name: 'a', type: 'var'}), item({name: 'first', command: 'true'}), item({name: 'b'})];
	await program(here, `{handlers: ${handlers}}`, ...steps)('--unattended');
	expect(await resultOf(here)).toEqual({
		status,
		answers: expect.anything(),
		reason: expect.stringMatching(reason),
		error: error && expect.stringMatching(error),
	});
});

test.concurrent('a throw is forgotten once a retry has succeeded', async ({here}) => {
	const handlers = `{a: {run() { if (!globalThis.tried) throw (globalThis.tried = new Error('no luck')) }}}`;
	program(here, `{handlers: ${handlers}}`, item({name: 'a'}), item({name: 'b', type: 'progress', command: 'exit 7'}));
	const pty = here.script('node use.mjs');
	await pty.shows('no luck');
	await pty.press('r').shows('status 7');
	pty.press('q');
	expect(await resultOf(here)).toEqual({status: 7, answers: {}, reason: expect.stringContaining('status 7')});
});

const child = `'sh', ['-c', 'printf "Child asks: "; read x; echo "$x" >> got'], {stdio: 'inherit'}`;
const blocking = `() => spawnSync(${child})`;
const waiting = `() => new Promise(resolve => spawn(${child}).on('close', status => resolve({status})))`;
const later = item({name: 'after', label: 'Afterwards', type: 'var'});

test.concurrent.for([
	['', blocking],
	['', waiting],
	['--inline', blocking],
	['--plain', waiting],
])('withTerminal gives a child the terminal, and takes it back: %s %s', async ([flag, work], {here}) => {
	const run = `async ({withTerminal}) => { await withTerminal(${work}); await withTerminal(() => console.log('direct')); }`;
	program(here, `{handlers: {go: {run: ${run}}}}`, item({name: 'go'}), later);
	const pty = here.script(`stty -g > before; node use.mjs ${flag}; stty -g > after`);
	await pty.shows('Child asks:');
	await pty.press('hello').shows('Child asks: hello');
	await pty.press('Enter').shows(/Afterwards/);
	await pty.press('ok', 'Enter').shows('[ended 0]');
	expect(pty.output).toContain('direct');
	expect(here.read('got')).toBe('hello\n');
	expect(await resultOf(here)).toEqual({status: 0, answers: {after: 'ok'}});
	expect(here.modesIn('after')).toBe(here.modesIn('before'));
});

test.concurrent.for(['', '--inline', '--plain'])('a child that reads late gets every key: %s', async (flag, {here}) => {
	const late = waiting.replace('read x', 'until [ -e go ]; do sleep 0.05; done; read x');
	program(
		here,
		`{handlers: {go: {run: ({withTerminal}) => withTerminal(${late}).then(() => {})}}}`,
		item({name: 'go'}),
	);
	const pty = here.script(`node use.mjs ${flag}`);
	await pty.shows('Child asks:');
	await pty.press('hello', 'Enter', 'more').shows(/hello\s+more/);
	here.write('go', '');
	expect(await here.line('got')).toBe('hello');
});

test.concurrent.for([blocking, waiting])('Ctrl-C ends the child, and not the menu: %s', async (work, {here}) => {
	const run = `async ({withTerminal}) => { if ((await withTerminal(${work})).status !== 0) throw new Error('cut off'); }`;
	program(here, `{handlers: {go: {run: ${run}}}}`, item({name: 'go'}));
	const pty = here.terminal([process.execPath, 'use.mjs']);
	await pty.shows('Child asks:');
	await pty.press('Ctrl-C').shows(/failed with status 1.*cut off/s);
	expect(await pty.press('q').status()).toBe(1);
});

test.concurrent.for([
	['', blocking],
	['', waiting],
	['--inline', blocking],
	['--plain', blocking],
	['--unattended', blocking],
	['--unattended', waiting],
])('Ctrl-C in withTerminal fails a step that ignores it: %s %s', async ([flag, work], {here}) => {
	const handlers = `{one: {run: ({withTerminal}) => withTerminal(${work})}, two: {run: () => writeFileSync('next', '')}}`;
	program(here, `{handlers: ${handlers}}`, item({name: 'one'}), item({name: 'two'}));
	const pty = here.script(`trap : INT; node use.mjs ${flag}`);
	await pty.shows('Child asks:');
	await pty.press('Ctrl-C').shows(flag === '--unattended' ? '[ended 130]' : 'status 130');
	expect(here.has('next')).toBe(false);
});

const wrecking = "printf '\\033[?1049h\\033[?1000h\\033[4h'";
const lendsToDying = `{run: ({withTerminal}) => withTerminal(() => spawnSync('sh', ['-c', ${JSON.stringify(`${wrecking}; kill -9 $$`)}], {stdio: 'inherit'}))}`;

test.concurrent.for([
	['', 'withTerminal'],
	['-c1', 'withTerminal'],
	['--inline', 'withTerminal'],
	['', 'a command'],
	['--inline', 'a command'],
])('the terminal is repaired after a child has died in the last step: %s %s', async ([flag, way], {here}) => {
	if (way === 'a command') program(here, '{}', item({name: 'go', command: wrecking}));
	else program(here, `{handlers: {go: ${lendsToDying}}}`, item({name: 'go'}));
	const pty = here.script(`echo earlier; node use.mjs ${flag}`);
	await pty.shows('[ended 0]');
	expect(pty.terminal.buffer.active.type).toBe('normal');
	expect(pty.terminal.modes).toMatchObject({mouseTrackingMode: 'none', insertMode: false});
	expect(pty.history).toContain('earlier');
});

test.concurrent.for(['', '--plain', '--unattended'])('a rollback can have the terminal: %s', async (flag, {here}) => {
	const handlers = `{one: {run() {}}, two: {run: () => null.x}, main: {onfail: ({withTerminal}) => withTerminal(${waiting})}}`;
	program(here, `{handlers: ${handlers}}`, item({name: 'one'}), later, item({name: 'two'}));
	const pty = here.script(`node use.mjs ${flag}`);
	if (flag !== '--unattended') {
		await pty.shows('Afterwards');
		pty.press('Ctrl-C');
	}
	await pty.shows('Child asks:');
	await pty.press('undo').shows('Child asks: undo');
	await pty.press('Enter').shows('[ended');
	expect(here.read('got')).toBe('undo\n');
});

test.concurrent('a handler that only reads cannot have the terminal', async ({here}) => {
	const options = '{handlers: {after: {default: ({withTerminal}) => withTerminal(() => 1)}}}';
	expect((await program(here, options, later)('--unattended')).stderr).toContain('is for a run or onfail handler');
});

test.concurrent.for([
	[{npm_config_user_agent: 'npm/10.9.0', npm_command: 'init'}, 'npx @acme/create-x'],
	[{npm_config_user_agent: 'pnpm/10.1.0 npm/?'}, 'pnpm dlx @acme/create-x'],
	[{npm_config_user_agent: 'yarn/4.6.0 npm/?', PROJECT_CWD: '/tmp/xfs-1/dlx-42'}, 'yarn dlx @acme/create-x'],
	[{npm_config_user_agent: 'bun/1.2.0 npm/?', npm_command: 'exec', npm_lifecycle_event: 'bunx'}, 'bunx @acme/create-x'],
	[{npm_config_user_agent: 'pnpm/10.1.0', npm_command: 'exec'}, 'node node_modules/@acme/create-x/use.mjs'],
	[{npm_config_user_agent: 'yarn/1.22.22'}, 'node node_modules/@acme/create-x/use.mjs'],
])('under %o, a hint names %s', async ([env, command], {here}) => {
	program(here, '{}', later);
	here.write('node_modules/@acme/create-x/use.mjs', here.read('use.mjs'));
	const {stderr} = await here.exec(['node', 'node_modules/@acme/create-x/use.mjs', '--nope'], {env});
	expect(stderr).toContain(`See ${command} --help.`);
});

test.concurrent('the TypeScript in the manual compiles under strict, but no misspelt name', async ({here}) => {
	install(here);
	symlinkSync(`${root}node_modules/@types`, here.path('node_modules/@types'));
	const pages = [
		'readme.md',
		...readdirSync(`${root}docs`).flatMap(name => (/\.md$/.test(name) ? `docs/${name}` : [])),
	];
	const examples = pages.flatMap(page =>
		[...readFileSync(root + page, 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(([, text]) => text),
	);
	const typed = `import {type Menu, runMenu} from 'inkmenu';
		declare const menu: Menu;
		interface Mine {name: string; parts: readonly string[]}
		const {answers} = await runMenu<Mine>(menu, {handlers: {name: {run: ({answers}) => answers.parts.join()}}});
		export const name: string = answers.name;
		// @ts-expect-error no such item
		await runMenu<Mine, 'write'>(menu, {handlers: {write: {}, nmae: {}}});
		// @ts-expect-error no such answer
		await runMenu<Mine>(menu, {handlers: {name: {run: ({answers}) => answers.nmae}}});
		// @ts-expect-error no such preset
		await runMenu<Mine>(menu, {answers: {nmae: ''}});
		await runMenu(menu, {answers: {a: 1}, handlers: {b: {run: ({answers}) => answers.c}}});`;
	const files = Object.fromEntries([...examples, typed].map((text, index) => [`${index}.mts`, text]));
	here.writeAll(files);
	const tsc = ['tsc', '--strict', '--module', 'nodenext', '--types', 'node'];
	expect(await here.exec([...tsc, ...Object.keys(files)])).toMatchObject({status: 0, stdout: ''});
});
