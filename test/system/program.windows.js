import {spawn} from 'node:child_process';
import {closeSync, openSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import {expect} from 'vitest';
import {manifest} from '../support/tasks.js';
import {environment, isNative, node, onWindows} from '../support/windows.js';
import {bin, block, item, root, test} from '../support/workspace.js';

const inkmenu = [...node, onWindows(bin)];
const hostile = `a & echo x > ran & "b" %OS% ^ !OS! $(echo x > ran) 'c' é日 \\`;
const note = "require('fs').writeFileSync('got', JSON.stringify(process.argv.slice(2)) + '\\n');";
const got = async here => JSON.parse(await here.line('got'));

const envOf = (here, more) => ({...here.env, ...environment, XDG_STATE_HOME: onWindows(here.path('state')), ...more});
const open = (here, words, program = inkmenu) => here.terminal([...program, ...words], {env: envOf(here)});

/** Runs with no console. The output goes to a file, since Wine cannot write to a Unix pipe. */
async function run(here, words, env) {
	here.write('nothing', '');
	const [input, output] = [openSync(here.path('nothing')), openSync(here.path('output'), 'w')];
	const [program, ...rest] = [...inkmenu, ...words];
	const child = spawn(program, rest, {
		cwd: here.folder,
		env: envOf(here, env),
		stdio: [input, output, output],
		detached: !isNative,
	});
	const status = await new Promise(resolve => child.on('exit', resolve));
	for (const descriptor of [input, output]) closeSync(descriptor);
	return {status, output: here.read('output')};
}

test.concurrent('a menu is drawn whole, a command reads its input, and the menu returns', async ({here}) => {
	const ask = item({label: 'Ask', command: 'echo Name?; read name; echo "$name $RM_v" > log'});
	here.write('m.conf', `caption = Größe\nrunonexit = exit 7\n${item({name: 'v', label: 'Value', type: 'var'})}${ask}`);
	const pty = open(here, ['m.conf']);
	await pty.shows(/Größe\n ─+\n\n ❯ 1\. Value {2}\(none\)\n {3}2\. Ask\n.*q quit/s);
	await pty.press('Enter', 'é', 'Enter', 'Down', 'Enter').shows('Name?');
	pty.press('Zoë', 'Enter');
	expect(await here.line('log')).toBe('Zoë é');
	await pty.shows(/1\. Value +é\n ❯ 2\. Ask +✓ [^\n]+\n.*q quit/s);
	expect(await pty.press('q').status()).toBe(7);
});

test.concurrent('the example installer takes a path with a drive, shows progress, and saves its answers', async ({
	here,
}) => {
	here.write('Program Files/keep/x', '');
	here.write('saved.json', 'old');
	const pty = open(here, [onWindows(join(root, 'menus/installer/install.conf')), '--save', 'saved.json']);
	await pty.shows('Decline');
	await pty.press('y').shows('Where shall');
	await pty.press('\x15', onWindows(here.path('prog')), 'Tab').shows('keep');
	await pty.press('50% & co', 'Enter').shows('Which parts');
	await pty.press('Enter', 'Enter', 'secret!', 'Enter', 'secret!', 'Enter', 'Enter').shows('Ready to install');
	await pty.press('Enter').shows(/━.*\d+%/);
	expect(await pty.status()).toBe(0);
	expect(here.read('Program Files/50% & co/password')).toBe('secret!');
	expect(JSON.parse(here.read('saved.json')).folder).toBe(onWindows(here.path('Program Files/50% & co')));
	expect(readdirSync(here.folder).filter(name => name.startsWith('.inkmenu'))).toEqual([]);
});

test.concurrent('the example scaffolder runs inline, on the library', async ({here}) => {
	const pty = open(here, [onWindows(join(root, 'menus/create-lantern/index.js'))], node);
	await pty.shows('? Project name');
	await pty.press('notes', 'Enter').shows('❯ Script');
	expect(await pty.press('Enter', 'Enter').status()).toBe(0);
	await pty.shows(/✓ Project name +notes\n✓ Template +Script/);
	expect(here.has('notes/package.json')).toBe(true);
});

test.concurrent('a task with a hostile name gets hostile arguments as text, through npm.cmd', async ({here}) => {
	const name = 'a & "b" ^ ! $(x)';
	here.writeAll({'package.json': manifest({[name]: 'node note.cjs'}), 'note.cjs': note});
	const args = ['--watch', 'a & echo x > ran', '"b', '50%', '%OS%', '^', '!OS!', '$(x)', 'é\\'];
	expect(await run(here, [name, '--', ...args])).toMatchObject({status: 0});
	expect([await got(here), here.has('ran')]).toEqual([args, false]);
});

test.concurrent('a program behind a batch file of npm gets even a line break, and any other batch file runs', async ({
	here,
}) => {
	const shim = '@ECHO off\r\nSET dp0=%~dp0\r\nSET "_prog=node"\r\n"%_prog%"  "%dp0%\\..\\note.cjs" %*\r\n';
	const menu = item({name: 'go', command: 'bin/tool "$@" && bin/other "a & b"'});
	here.writeAll({'note.cjs': note, 'bin/tool.cmd': shim, 'bin/other.cmd': '@echo %1> other\r\n', 'm.conf': menu});
	await run(here, ['m.conf', 'go', '--', hostile, 'a\nb']);
	expect([await got(here), await here.line('other')]).toEqual([[hostile, 'a\nb'], '"a & b"']);
});

test.concurrent('hostile answers and arguments stay text, and a stale variable of another case does not win', async ({
	here,
}) => {
	const command = 'node note.cjs "$RM_v" "$@"; exit 3';
	here.writeAll({'note.cjs': note, 'm.conf': item({name: 'v', type: 'var'}) + item({name: 'go', command})});
	const {status} = await run(here, ['m.conf', 'go', '--set', `v=${hostile}`, '--', hostile, ''], {RM_V: 'stale'});
	expect([status, await got(here), here.has('ran')]).toEqual([3, [hostile, hostile, ''], false]);
});

test.concurrent('with shell = cmd, !RM_name! is text, every line runs, and the status is kept', async ({here}) => {
	const command = '<<END\nnode note.cjs "!RM_v!" é !INKMENU_ARGS!\nexit 5\nEND';
	const menu = `shell = cmd\n${item({name: 'v', type: 'var', default: 'a & echo x > ran'})}${item({name: 'go', command})}`;
	here.writeAll({'note.cjs': note, 'm.conf': menu});
	const {status} = await run(here, ['m.conf', 'go', '--', 'b c']);
	expect([status, await got(here), here.has('ran')]).toEqual([5, ['a & echo x > ran', 'é', 'b c'], false]);
});

test.concurrent('include and INKMENU_DIR take backslashes and drives', async ({here}) => {
	here.writeAll({
		'note.cjs': note,
		'my menus/m.conf': 'include = parts\\a.conf\n',
		'my menus/parts/a.conf': `include = ${onWindows(here.path('b.conf'))}\n`,
		'b.conf': item({name: 'go', command: 'node note.cjs "$INKMENU_DIR"'}),
	});
	await run(here, ['my menus\\m.conf', 'go']);
	expect(await got(here)).toEqual([onWindows(here.path('my menus'))]);
});

test.concurrent('a workspace with a glob is listed', async ({here}) => {
	here.writeAll({'package.json': '{"workspaces": ["apps/**"]}', 'apps/a/package.json': '{"scripts": {"dev": "x"}}'});
	expect(await run(here, ['--list'])).toEqual({status: 0, output: 'a#dev\tdev\n'});
});

test.concurrent('stopping a command stops its children', async ({here}) => {
	const child = "require('fs').writeFileSync('child', `${process.pid}\\n`); setInterval(() => {}, 1000);";
	const gone = 'try { process.kill(Number(process.argv[2]), 0); process.exit(1); } catch {}';
	const slow = item({label: 'Slow', type: 'view', command: 'node child.cjs'});
	here.writeAll({
		'child.cjs': child,
		'gone.cjs': gone,
		'm.conf': slow + item({name: 'gone', command: 'node gone.cjs "$1"'}),
	});
	const pty = open(here, ['m.conf']);
	await pty.shows('q quit');
	await pty.press('Enter').shows('Working: Slow');
	const id = await here.line('child');
	expect(await run(here, ['m.conf', 'gone', '--', id])).toMatchObject({status: 1});
	await pty.press('EscEsc').shows('q quit');
	expect(await run(here, ['m.conf', 'gone', '--', id])).toMatchObject({status: 0});
});

test.concurrent('with no console, the message says what to do', async ({here}) => {
	here.write('m.conf', item({label: 'A'}));
	expect(await run(here, ['m.conf'])).toMatchObject({status: 1, output: expect.stringContaining('winpty')});
});

test.concurrent.skipIf(isNative)('without Git, missing syntax and a missing bash name the remedy', async ({here}) => {
	const wizard = block('wizard', {name: 'go'}, item({command: 'echo > ran; for x in a; do echo; done'}));
	here.writeAll({'m.conf': wizard, 'bash.conf': `shell = bash\n${wizard}`});
	const remedy = expect.stringContaining('Install Git for Windows');
	expect(await run(here, ['m.conf', 'go'])).toMatchObject({status: 126, output: remedy});
	expect(await run(here, ['bash.conf', 'go'])).toMatchObject({status: 127, output: remedy});
	expect(here.has('ran')).toBe(false);
});
