import {chmodSync, rmSync} from 'node:fs';
import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const model = {NODE_OPTIONS: `--require "${root}test/support/mac-kernel.cjs"`};
const step = keys => `exitafterauto\n${block('wizard', {type: 'auto'}, item({name: 'v', label: 'Work', ...keys}))}`;
const hold = 'until [ -e go ]; do sleep .05; done';
// More than a pipe holds on Linux too.
const manyLines = Array.from({length: 20_000}, (_, index) => `branch-${index}\n`).join('');

function start(here, keys, line, env = {}) {
	here.write('m.conf', step(keys));
	return here.script(line, {env: {...model, ...env}});
}

test.concurrent.for(['', '--plain', '--unattended'])(
	'a step can write more than a FIFO holds %s',
	async (flag, {here}) => {
		here.write('lines', manyLines);
		const pty = start(
			here,
			{type: 'progress', command: 'cat lines; cat lines >&2; echo > done'},
			`inkmenu m.conf ${flag}`,
		);
		await pty.shows('[ended 0]');
		expect(here.has('done')).toBe(true);
	},
);

test.concurrent('a reading command can write more than a FIFO holds, and all arrives in order', async ({here}) => {
	here.writeAll({lines: manyLines, 'm.conf': step({type: 'multiline', defaultfrom: 'cat lines'})});
	const {stdout} = await here.run(['m.conf', '--unattended', '--print', 'json'], {env: model});
	expect(JSON.parse(stdout).v.trim()).toBe(manyLines.trim());
});

test.concurrent('a long list of choices arrives', async ({here}) => {
	here.write('lines', manyLines);
	const pty = start(here, {type: 'select', choicesfrom: 'cat lines'}, 'inkmenu m.conf');
	await pty.shows('branch-0');
	await pty.press('End').shows('branch-19999');
});

test.concurrent("a step's daemon can write more than a FIFO holds, while the menu is open", async ({here}) => {
	here.write('lines', manyLines);
	const daemon = item({label: 'Work', type: 'progress | pause', command: `(${hold}; cat lines; echo > done) &`});
	const pty = await here.open(daemon, [], {env: model});
	await pty.press('Enter').shows('Work: done');
	here.write('go', '');
	await here.line('done');
});

const redirections = ['true | inkmenu m.conf', 'inkmenu m.conf < /dev/tty', 'true | inkmenu m.conf > out 2>&1'];

test.concurrent.for(redirections)('commands get the real device, and not /dev/tty: %s', async (line, {here}) => {
	const command = 'tty > input; exec 3>&1; tty <&3 > output';
	await start(here, {command}, `tty > real; ${line}`).shows('[ended 0]');
	expect([here.read('input'), here.read('output')]).toEqual(Array(2).fill(here.read('real')));
});

test.concurrent.for(redirections)(
	'a password prompt edits lines, and Ctrl-C works after it: %s',
	async (line, {here}) => {
		here.write(
			'ask.sh',
			`exec < /dev/tty; saved=$(stty -g); stty -echo
		until stty -a | grep -Eq '(^| )icanon'; do sleep .05; done
		printf 'Password: ' >&2; read word; stty "$saved"; echo "$word" > word; echo 40%; sleep 600`,
		);
		const pty = start(here, {type: 'progress', command: 'sh ask.sh'}, line);
		await pty.shows(/^Password:/m);
		await pty.press('hunterx', 'Backspace', '2', 'Enter').shows(/40%.*Ctrl-C/s);
		await pty.press('Ctrl-C').shows('was stopped with status 130');
		expect([here.read('word'), pty.output.includes('hunter')]).toEqual(['hunter2\n', false]);
	},
);

// tty.c: a switch to line mode sets PENDIN, and the next key clears it.
test.concurrent.skipIf(process.platform !== 'linux')('the box returns though PENDIN has changed', async ({here}) => {
	const pendin = here.path('pendin');
	here.write(
		'stty',
		`#!/bin/sh
		case "$*" in
		-a) /bin/stty -a; if [ -e ${pendin} ]; then echo pendin; else echo -pendin; fi ;;
		-g) [ -e ${pendin} ] || exec /bin/stty -g
			/bin/stty -g | { IFS=: read i o c l rest; printf '%s:%x:%s\\n' $i:$o:$c $((0x$l | 0x4000)) $rest; } ;;
		*-icanon*) /bin/rm -f ${pendin}; exec /bin/stty "$@" ;;
		*) : > ${pendin}; exec /bin/stty "$@" ;;
		esac`,
	);
	chmodSync(here.path('stty'), 0o755);
	const command = `printf 'Name? ' > /dev/tty; read name < /dev/tty; echo "40% $name"; ${hold}`;
	const pty = start(here, {type: 'progress', command}, 'inkmenu m.conf', {
		MODEL_STTY: here.path('stty'),
		PATH: `${here.folder}:${here.env.PATH}`,
	});
	await pty.shows(/^Name\?/m);
	rmSync(pendin);
	await pty.press('maria', 'Enter').shows(/40%.*maria.*Ctrl-C/s);
	here.write('go', '');
	await pty.shows('[ended 0]');
});
