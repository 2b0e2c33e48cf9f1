// Drives the built program and the bundled scaffolder under a runtime, for CI.
// Usage: drive-runtime.ts bun | drive-runtime.ts deno run -A
import {equal} from 'node:assert/strict';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {driveTasks} from './support/drive-tasks.js';
import {Pty} from './support/pty.js';

const runtime = process.argv.slice(2);
const cwd = mkdtempSync(join(tmpdir(), 'inkmenu-'));
process.on('exit', () => rmSync(cwd, {recursive: true}));
const env = {PATH: process.env.PATH, HOME: cwd, TERM: 'xterm', LANG: 'C.UTF-8', DENO_NO_UPDATE_CHECK: '1'};
const read = (name: string): string => readFileSync(join(cwd, name), 'utf8');
const menu = `begin item
	name = who
	label = Name
	type = var
end
begin item
	label = Work
	type = progress
	command = echo "working for $RM_who"; until [ -e go ]; do sleep 0.1; done
end
begin item
	label = Greet
	command = echo ready; read greeting; echo "$greeting $RM_who" > log
end`;
writeFileSync(join(cwd, 'menu.conf'), menu);

/** Runs a program between two looks at the terminal's modes. */
function start(redirection: string, ...words: string[]): Pty {
	const script = `trap : INT; stty -g > before; "$@" ${redirection}; status=$?; stty -g > after; echo "[$status]"; read _`;
	return new Pty(['sh', '-c', script, 'sh', ...runtime, ...words], {cwd, env, columns: 100});
}

async function endsWith(pty: Pty, status: number): Promise<void> {
	await pty.shows(`[${status}]`);
	pty.kill();
	equal(read('after'), read('before'));
}

for (const redirection of ['', '< /dev/null']) {
	for (const name of ['go', 'log']) rmSync(join(cwd, name), {force: true});
	const pty = start(redirection, resolve('dist/bin.cjs'), 'menu.conf');
	await pty.shows(/─{90}.*❯ 1\. Name/s);
	pty.resize(120, 25);
	await pty.shows(/─{110}/);
	await pty.press('Enter', 'Zoë', 'Enter', 'Down', 'Enter').shows('working for Zoë');
	writeFileSync(join(cwd, 'go'), '');
	await pty.hides('working for');
	await pty.shows('q quit');
	await pty.press('Down', 'Enter').shows('ready');
	await pty.press('hello', 'Enter').shows(/❯ 3\. Greet.*q quit/s);
	equal(read('log'), 'hello Zoë\n');
	await endsWith(pty.press('Ctrl-C'), 130);
}

await driveTasks(cwd, file => new Pty([...runtime, resolve('dist/bin.cjs'), file], {cwd, env}), runtime[0] === 'node');

const scaffolder = start('', resolve('menus/create-lantern/dist/create-lantern.cjs'));
await scaffolder.shows('Project name');
await scaffolder.press('notes', 'Enter').shows('❯ Script');
await endsWith(scaffolder.press('Enter', 'Enter'), 0);
equal(JSON.parse(read('notes/package.json')).name, 'notes');
console.log(`The program and the bundled scaffolder work under ${runtime[0]}.`);
