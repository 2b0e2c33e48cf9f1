import {spawnSync} from 'node:child_process';
import {expect} from 'vitest';
import {until} from '../support/pty.js';
import {isAlive, item, test} from '../support/workspace.js';

const waiting = item({label: 'Wait', command: 'echo waiting; read line; echo "$line" >> log'});
const leave = item({name: 'QUIT', label: 'Leave'});
const withPid = (flags = '') => `sh -c 'echo $$ > pid; exec inkmenu m.conf ${flags}'`;
const signal = async (here, name) => process.kill(Number(await here.line('pid')), name);

const wrecker = item({
	label: 'Wreck',
	command: "stty raw -echo; printf '\\033[?25l\\033[?1049h\\033(0\\033[3;5r'; kill -9 $$",
});
const waysOut = {
	q: [0, (_, pty) => pty.press('q')],
	QUIT: [0, (_, pty) => pty.press('End', 'Enter')],
	'Ctrl-C': [130, (_, pty) => pty.press('Ctrl-C')],
	SIGTERM: [0, here => signal(here, 'SIGTERM')],
	SIGINT: [130, here => signal(here, 'SIGINT')],
	SIGHUP: [129, here => signal(here, 'SIGHUP')],
};
for (const [way, [status, act]] of Object.entries(waysOut)) {
	test.concurrent(`after ${way}, and a child that died in raw mode, the terminal is as it was`, async ({here}) => {
		here.write('m.conf', wrecker + leave);
		const pty = here.script(
			`trap : INT; seq 60; stty erase ^H; stty -g > before; ${withPid()}; s=$?; stty -g > after; (exit $s)`,
		);
		await pty.shows('Wreck');
		await pty.press('Enter').shows('failed with status 137');
		expect(pty.screen).toContain('❯ 1. Wreck');
		await act(here, pty);
		await pty.shows(`[ended ${status}]`);
		expect(here.modesIn('after')).toBe(here.modesIn('before'));
		expect(pty.terminal.buffer.active.type).toBe('normal');
		expect(pty.history).toContain(Array.from({length: 60}, (_, index) => index + 1).join('\n'));
		expect(pty.terminal.modes).toMatchObject({wraparoundMode: true, bracketedPasteMode: false});
		expect(pty.output.lastIndexOf('\x1b[?25h')).toBeGreaterThan(pty.output.lastIndexOf('\x1b[?25l'));
	});
}

test.concurrent('an exception inside a component is a message on a restored terminal', async ({here}) => {
	// Only the component of a row draws this dot repeatedly.
	here.write(
		'fault.cjs',
		"const {repeat} = String.prototype; String.prototype.repeat = function (n) { if (this == '·') throw Error('boom'); return repeat.call(this, n); };",
	);
	here.write('m.conf', item({name: 'v', label: 'Value', type: 'var'}));
	const pty = here.script('stty -g > before; inkmenu -c1 m.conf; s=$?; stty -g > after; (exit $s)', {
		env: {NODE_OPTIONS: '-r ./fault.cjs'},
	});
	await pty.shows('[ended 1]');
	expect(pty.screen.trim()).toBe('inkmenu: unexpected error: boom\nSet INKMENU_DEBUG=1 to see its stack.\n[ended 1]');
	expect(here.modesIn('after')).toBe(here.modesIn('before'));
});

test.concurrent('Ctrl-C in the menu stops the calling script, and runs no runonexit', async ({here}) => {
	here.write('m.conf', `runonexit = touch hook\n${leave}`);
	const pty = here.script('inkmenu m.conf; touch went-on', {shell: 'bash'});
	await pty.shows('Leave');
	expect(await pty.press('Ctrl-C').status()).toBe(130);
	expect([here.has('hook'), here.has('went-on')]).toEqual([false, false]);
});

for (const [caller, line] of Object.entries({'a script': 'inkmenu m.conf', nobody: 'exec inkmenu m.conf'})) {
	test.concurrent(`Ctrl-C during a command ends only that command, when called by ${caller}`, async ({here}) => {
		here.write('m.conf', waiting);
		const pty = here.script(line);
		await pty.shows('Wait');
		await pty.press('Enter').shows('waiting');
		await pty.press('Ctrl-C').shows(/Wait +Stopped/);
		await pty.press('Enter').shows('waiting');
		await pty.press('again', 'Enter').shows('❯ 1. Wait');
		pty.press('q');
		await pty.until(() => pty.ended?.status === 0 || pty.screen.includes('[ended 0]'));
		expect(here.read('log')).toBe('again\n');
	});

	test.concurrent(`SIGTERM during a command is passed on and awaited, when called by ${caller}`, async ({here}) => {
		const command = "trap 'echo stopping; read line; echo child >> log; exit' TERM; echo waiting; sleep 600 & wait";
		here.write('m.conf', `runonexit = echo hook >> log; exit 5\n${item({label: 'Wait', command})}`);
		const pty = here.script(line.replace('inkmenu m.conf', () => withPid()));
		await pty.shows('Wait');
		await pty.press('Enter').shows('waiting');
		await signal(here, 'SIGTERM');
		await pty.shows('stopping');
		pty.press('Enter');
		await pty.until(() => pty.ended?.status === 5 || pty.screen.includes('[ended 5]'));
		expect(here.read('log')).toBe('child\nhook\n');
	});
}

test.concurrent('SIGHUP ends it with 129 even if the command ignores that, and the terminal is usable', async ({
	here,
}) => {
	here.write('m.conf', item({label: 'Wait', command: "trap '' HUP; echo $$ > child; exec sleep 600"}));
	here.write('caller.sh', `${withPid('-q')}; echo "status $?"`);
	const pty = await here.shell();
	await pty.press('sh caller.sh', 'Enter').shows('Wait');
	pty.press('Enter');
	const child = Number(await here.line('child'));
	await signal(here, 'SIGHUP');
	await pty.shows('status 129').finally(() => process.kill(child));
	expect(pty.output).not.toContain('Stopped');
});

for (const during of ['the menu', 'a command']) {
	// Not concurrent: a terminal that starts meanwhile inherits this one's other end, and keeps it alive.
	test(`a vanished terminal ends it with 129 during ${during}, even under -q`, async ({here}) => {
		here.write('m.conf', `runonexit = touch hook\n${waiting}`);
		const pty = here.script(`trap '' HUP; inkmenu m.conf -q; echo $? > status; exit`);
		await pty.shows('Wait');
		if (during === 'a command') await pty.press('Enter').shows('waiting');
		pty.process._socket.destroy();
		expect(await here.line('status')).toBe('129');
		expect(here.has('hook')).toBe(false);
	});
}

for (const call of [withPid(), 'sh caller.sh']) {
	test.concurrent(`Ctrl-Z and fg work in the menu and during a command: ${call}`, async ({here}) => {
		here.write('m.conf', waiting + leave);
		const pty = await here.shell();
		here.write('caller.sh', `${withPid()}; exit`);
		const isStopped = () => spawnSync('ps', ['-o', 'stat=', '-p', here.read('pid').trim()]).stdout.includes('T');
		const stops = async count => {
			await pty.until(() => pty.output.split('Stopped').length > count && isStopped());
			await pty.until(() => pty.terminal.buffer.active.type === 'normal');
		};
		await pty.press(call, 'Enter').shows('❯ 1. Wait');
		pty.press('Ctrl-Z');
		await stops(1);
		await pty.press('fg', 'Enter').shows('❯ 1. Wait');
		await pty.press('Enter').shows('waiting');
		pty.press('Ctrl-Z');
		await stops(2);
		await pty.press('fg\nresumed\n').shows('❯ 1. Wait');
		await pty.press('q', 'echo "status $?"', 'Enter').shows('status 0');
		expect(here.read('log')).toBe('resumed\n');
	});
}

test.concurrent('under -q no key reaches the calling shell, in any state or between them', async ({here}) => {
	const escapes = ['Ctrl-C', 'Ctrl-\\', 'Ctrl-Z'];
	const quick = item({label: 'Quick', key: 'x', command: 'true'});
	here.write(
		'm.conf',
		quick +
			item({label: 'Pause', key: 'p', type: 'pause', command: 'true'}) +
			item({label: 'Box', key: 'b', type: 'var'}) +
			leave,
	);
	here.write('kiosk.sh', `${withPid('-q')}; echo "kiosk ended $?"`);
	const pty = await here.shell();
	await pty.press('sh kiosk.sh', 'Enter').shows('Quick');
	await pty.press(...escapes, 'q', 'F10', 'b', ...escapes).shows('Ctrl-U');
	await pty.press('Enter', 'p').shows('Press any key');
	await pty.press(...escapes, 'Enter').shows('Quick');
	// A rain of them while commands start and end. It may kill each command, so count how often the cursor is shown.
	const handOvers = () => pty.output.split('\x1b[?25h').length;
	const enough = handOvers() + 40;
	const rain = setInterval(() => pty.press(...escapes, 'x'), 3);
	await until(() => handOvers() >= enough || pty.output.includes('Stopped')).finally(() => clearInterval(rain));
	await signal(here, 'SIGUSR1');
	// The terminal discards typed keys at each Ctrl-C that a command gets, so the last key is repeated.
	const asking = setInterval(() => pty.screen.includes('Ctrl-U') || pty.press('b'), 50);
	await pty.shows('Ctrl-U').finally(() => clearInterval(asking));
	expect(pty.output).not.toMatch(/\[\d+\].*Stopped|kiosk ended|Debugger/);
	await pty.press('Enter', 'End', 'Enter').shows('kiosk ended 0');
});

test.concurrent('under -q a child that is stopped does not hang the menu', async ({here}) => {
	const stoppers = ['kill -TSTP 0', 'kill -STOP $$', "sh -c 'kill -STOP $$'", 'stty susp ^Z; echo waiting; read line'];
	const pty = await here.open(
		stoppers.map((stop, index) => item({label: 'Stop', command: `${stop}; echo ${index} >> log`})).join(''),
		['-q'],
	);
	await pty.press('Enter', 'Down', 'Enter', 'Down', 'Enter', 'Down', 'Enter').shows('waiting');
	await pty.press('Ctrl-Z', 'Enter').shows('❯ 4.');
	expect(here.read('log')).toBe('0\n1\n2\n3\n');
});

test.concurrent('it works in a script piped to sh, and leaves the rest of that script alone', async ({here}) => {
	here.write('m.conf', waiting);
	const pty = here.script(`printf 'inkmenu m.conf\\necho "rest of script"\\n' | bash`);
	await pty.shows('Wait');
	pty.press('Enter', 'typed', 'Enter');
	await here.line('log');
	await pty.press('q').shows('rest of script');
	expect(here.read('log')).toBe('typed\n');
});

test.concurrent('inside $(...) it draws in colour, and only leaving commands are captured', async ({here}) => {
	here.write(
		'm.conf',
		`colorscheme = 1\nrunonexit = echo hook\n${item({label: 'Say', type: 'pause', command: 'echo said'})}`,
	);
	const pty = here.script('x=$(inkmenu m.conf); echo "got <$x>"');
	await pty.shows('Say');
	expect(pty.terminal.buffer.active.getLine(5).getCell(0).getBgColor()).toBe(4);
	await pty.press('Enter').shows(/said.*Press any key/s);
	await pty.press('Enter', 'q').shows('got <hook>');
});

test.concurrent('with no terminal it exits 1 and says so', async ({here}) => {
	here.write('m.conf', leave);
	expect(await here.run(['m.conf'])).toMatchObject({
		status: 1,
		stdout: '',
		stderr: expect.stringContaining('needs a terminal'),
	});
});

test.concurrent('a command can start another inkmenu, and both are named inkmenu', async ({here}) => {
	here.write('inner.conf', item({label: 'Inner', command: 'ps -o comm= -p $PPID > name'}));
	const pty = await here.open(
		item({label: 'Outer', command: 'exec inkmenu inner.conf'}) +
			item({label: 'Name', command: 'ps -o comm= -p $PPID > name'}),
	);
	await pty.press('Enter').shows('Inner');
	await pty.press('Ctrl-C').shows(/Outer +Stopped/);
	await pty.press('Down', 'Enter', 'q').status();
	expect(here.read('name').trim()).toBe('inkmenu');
});

test.concurrent("commands get the caller's descriptors, stderr, and variables with odd names", async ({here}) => {
	const command = 'echo three >&3; echo two >&2; printenv RM_rc.sshd > odd; env | grep -c CARRIED > leftovers';
	here.write(
		'm.conf',
		`shell = bash\n${item({label: 'Go', command})}${item({name: 'rc.sshd', type: 'var', default: "it's on"})}`,
	);
	const pty = here.script('inkmenu m.conf 3> three 2> two');
	await pty.shows('Go');
	await pty.press('Enter', 'q').shows('[ended 0]');
	expect(['three', 'two', 'odd', 'leftovers'].map(here.read)).toEqual(['three\n', 'two\n', "it's on\n", '0\n']);
});

test.concurrent('SIGTERM ends a progress command and its children before it quits', async ({here}) => {
	const pty = await here.open(item({label: 'Work', type: 'progress', command: 'sleep 600 & echo $! > child; wait'}));
	pty.press('Enter');
	const child = await here.line('child');
	pty.kill('SIGTERM');
	expect(await pty.status()).toBe(0);
	await until(() => !isAlive(child));
});
