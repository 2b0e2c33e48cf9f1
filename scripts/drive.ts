// Drives one menu with an installed inkmenu, for CI. Usage: drive.ts NODE PROJECT_FOLDER [pipes]
import {equal} from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {driveTasks} from './support/drive-tasks.js';
import {Pty} from './support/pty.js';

const [node = process.execPath, cwd = '.', on] = process.argv.slice(2);
const env = {PATH: `${dirname(node)}:${process.env.PATH}`, HOME: cwd, TERM: 'xterm', LANG: 'C.UTF-8', CI: 'true'};
const menu = `begin item
	name = who
	label = 名前
	type = var
end
begin item
	name = QUIT
	label = Greet
	command = echo ready; read greeting; echo "$greeting $RM_who" > log; exit 7
end`;
writeFileSync(join(cwd, 'menu.conf'), menu);

// Twice: with no code cache, and with one.
for (const who of ['first', 'second']) {
	rmSync(join(cwd, 'log'), {force: true});
	const pty = new Pty([join(cwd, 'node_modules/.bin/inkmenu'), 'menu.conf'], {cwd, env});
	await pty.shows('❯ 1. 名前');
	await pty.press('Enter', who, 'Enter', '/', 'gre', 'Enter').shows('ready');
	equal(await pty.press('hello', 'Enter').status(), 7);
	equal(readFileSync(join(cwd, 'log'), 'utf8'), `hello ${who}\n`);
}

await driveTasks(cwd, file => new Pty([join(cwd, 'node_modules/.bin/inkmenu'), file], {cwd, env}), on !== 'pipes');

const script = "import {parseMenufile} from 'inkmenu'; console.log(parseMenufile('br').ok, process.version)";
const [ok, version] = execFileSync(node, ['--input-type=module', '-e', script], {cwd, encoding: 'utf8'})
	.trim()
	.split(' ');
equal(ok, 'true');
console.log(`The installed package works on Node ${version}.`);
