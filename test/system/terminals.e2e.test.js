import {execFileSync} from 'node:child_process';
import {chmodSync} from 'node:fs';
import {expect} from 'vitest';
import {findJobShell} from '../../source/system/posix/shell.js';
import {item, test} from '../support/workspace.js';

/** Node options that change a function of a built-in module before inkmenu starts. */
function preloading(here, code) {
	here.write('preload.cjs', code);
	return {env: {NODE_OPTIONS: `-r ${here.path('preload.cjs')}`}};
}

function program(here, name, script) {
	here.write(name, `#!/bin/sh\n${script}\n`);
	chmodSync(here.path(name), 0o755);
	return here.path(name);
}

const waiting = item({label: 'Wait', command: 'echo waiting; read line; echo "$line" >> log'});

test.concurrent('it draws after every key on a terminal that cannot be opened again, as under su -c', async ({
	here,
}) => {
	here.write('m.conf', item({label: 'Other'}) + waiting);
	// Without its permissions only root can open the terminal, and for root the preload stands in.
	const options = preloading(
		here,
		`const fs = require('fs'); const {openSync} = fs;
		fs.openSync = (path, ...rest) => openSync(/^.(dev.tty|proc.self.fd)/.test(path) ? '/missing' : path, ...rest);`,
	);
	const pty = here.script('chmod 0 "$(tty)"; inkmenu m.conf', options);
	await pty.shows('❯ 1. Other');
	await pty.press('Down').shows('❯ 2. Wait');
	await pty.press('Enter', 'typed', 'Enter').until(() => here.read('log') === 'typed\n');
	await pty.press('Up').shows('❯ 1. Other');
	await pty.press('q').shows('[ended 0]');
});

test.concurrent('with an stty that refuses its own string, commands have echo and Ctrl-C', async ({here}) => {
	const stty = program(here, 'stty', 'case $1 in *:*) exit 1; esac; exec /bin/stty "$@"');
	const options = preloading(
		here,
		`const children = require('child_process');
		const swap = word => word.replaceAll('/bin/stty', '${stty}');
		for (const name of ['spawn', 'spawnSync']) {
			const real = children[name];
			children[name] = (path, words, ...rest) => real(swap(path), Array.isArray(words) ? words.map(swap) : words, ...rest);
		}`,
	);
	here.write('m.conf', waiting);
	const pty = here.script('stty erase ^H; stty -g > before; inkmenu m.conf; stty -g > after', options);
	await pty.shows('Wait');
	await pty.press('Enter').shows('waiting');
	await pty.press('echoed').shows('echoed');
	await pty.press('Ctrl-C').shows(/Wait +Stopped/);
	await pty.press('q').shows('[ended 0]');
	expect(here.modesIn('after')).toBe(here.modesIn('before'));
});

test.concurrent('where /bin has no stty, as on NixOS, the one on the PATH is used', async ({here}) => {
	program(here, 'store/stty', `echo >> ${here.path('used')}; exec /bin/stty "$@"`);
	const {env} = preloading(
		here,
		`const fs = require('fs');
		const real = fs.existsSync;
		fs.existsSync = path => !/bin.stty$/.test(path) && real(path);`,
	);
	const pty = await here.open(waiting, [], {env: {...env, PATH: `${here.env.PATH}:${here.path('store')}`}});
	await pty.press('Enter').shows('waiting');
	expect(here.has('used')).toBe(true);
});

test.concurrent('only a shell that is known to work runs the wrappers', ({here}) => {
	const posing = (name, version) => program(here, name, `${version}; eval "$2"`);
	const unfit = [
		posing('mksh', 'KSH_VERSION=MIRBSD'),
		posing('zsh', 'ZSH_VERSION=5.9'),
		posing('old-bash', 'BASH_VERSION=3.2.57'),
		here.path('missing'),
	];
	const dash = posing('dash', 'BASH_VERSION=');
	const bash = posing('bash', 'BASH_VERSION=5.2.15');
	expect([unfit, [...unfit, dash], [bash, dash]].map(findJobShell)).toEqual([undefined, dash, bash]);
});

test.concurrent("after & and fg, commands and the caller get the shell's usual modes", async ({here}) => {
	here.write('m.conf', item({label: 'Look', command: 'stty -g > during'}));
	// It starts only once the shell's line editor has the terminal again.
	here.write('late.sh', 'echo $$ > pid; until [ -e go ]; do sleep .05; done; exec inkmenu m.conf');
	const pty = await here.shell();
	await pty.press('stty -g > before; sh late.sh &', 'Enter').shows(/\[1\].*prompt>/s);
	const id = await here.line('pid');
	here.write('go', '');
	await pty.until(() => execFileSync('ps', ['-o', 'stat=', '-p', id]).includes('T'));
	await pty.press('fg; stty -g > after', 'Enter').shows('Look');
	pty.press('Enter', 'q');
	await here.line('after');
	expect(['after', 'during'].map(here.modesIn)).toEqual(Array(2).fill(here.modesIn('before')));
});

test.concurrent('the menu is erased on a terminal that ignores the alternate screen, as GNU screen does', async ({
	here,
}) => {
	here.write('m.conf', waiting);
	const pty = here.script('inkmenu m.conf', {env: {TERM: 'screen'}});
	for (const final of 'hl') pty.terminal.parser.registerCsiHandler({prefix: '?', final}, ([mode]) => mode === 1049);
	await pty.shows('Wait');
	await pty.press('q').shows('[ended 0]');
	expect(pty.screen.trim()).toBe('[ended 0]');
});

for (const keys of [{}, {type: 'pause'}, {name: 'QUIT'}]) {
	test.concurrent(`keyboard modes are reset after a command: ${JSON.stringify(keys)}`, async ({here}) => {
		const command = "printf '\\033[>1u\\033[>4;2m\\033=left on'; kill -9 $$";
		const pty = await here.open(item({label: 'Crash', command, ...keys}));
		pty.press('Enter');
		const resets = ['\x1b[<u', '\x1b[>4m', '\x1b>'];
		await pty.until(() => resets.every(reset => pty.output.split('left on')[1]?.includes(reset)));
		expect(pty.terminal.modes.applicationKeypadMode).toBe(false);
	});
}
