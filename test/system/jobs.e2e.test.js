import {expect} from 'vitest';
import {until} from '../support/pty.js';
import {block, isAlive, item, test} from '../support/workspace.js';

const steps = (...items) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...items)}`;
const progress = command => item({name: 'job', label: 'Work', type: 'progress', command});
const waitFor = file => `until [ -e ${file} ]; do sleep .05; done`;
const modes = {screen: '', plain: '--plain', unattended: '--unattended'};

for (const [mode, flag] of Object.entries(modes)) {
	const start = (here, menu) => {
		here.write('m.conf', menu);
		return here.script(`trap : INT; inkmenu m.conf ${flag}`);
	};
	const rollback = `trap 'echo start >> log; ${waitFor('go')}; echo rolled-back >> log; exit 1' INT`;

	test.concurrent(`${mode}: Ctrl-C waits for a rollback, also in a script of the command`, async ({here}) => {
		here.write('install.sh', `${rollback}; sleep 600 & echo $! > child; wait`);
		const pty = start(here, steps(progress('sh install.sh; echo went-on >> log')));
		const child = await here.line('child');
		await pty.press('Ctrl-C').shows(/stopping/i);
		await here.line('log');
		here.write('go', '');
		await pty.shows(/status 130|ended 130/);
		expect(here.read('log')).toBe('start\nrolled-back\n');
		if (mode === 'unattended' && isAlive(child)) process.kill(Number(child));
		await until(() => !isAlive(child));
	});

	test.concurrent(`${mode}: a further Ctrl-C kills`, async ({here}) => {
		const pty = start(here, steps(progress("trap '' INT TERM; echo $$ > pid; sleep 600")));
		const id = await here.line('pid');
		await pty.press('Ctrl-C').shows(/stopping/i);
		expect(isAlive(id)).toBe(true);
		await pty.press('Ctrl-C').shows(/status 130|ended 130/);
		await until(() => !isAlive(id));
	});

	test.concurrent(`${mode}: progress and reading commands are in the terminal's session`, async ({here}) => {
		const command = 'ps -o tty= -p $$ >> log';
		const pty = start(
			here,
			steps(item({command}), progress(command), item({name: 'v', type: 'var', defaultfrom: command})),
		);
		await pty.until(() => here.read('log').split('\n').length > 3);
		const [first, ...others] = here.read('log').trim().split(/\s+/);
		expect(others).toEqual([first, first]);
	});

	const questions = {
		'on the terminal': "printf 'Name? ' > /dev/tty; read name < /dev/tty",
		'on stderr': "printf '%s? ' Name >&2; read name < /dev/tty",
		'with echo off': "stty -echo < /dev/tty; printf 'Name? ' > /dev/tty; read name < /dev/tty; stty echo < /dev/tty",
	};
	for (const [how, question] of Object.entries(questions)) {
		test.concurrent(`${mode}: a progress and a reading command can ask ${how}`, async ({here}) => {
			const ask = file => `${question.replace('Name', file)}; echo "$name" > ${file}`;
			const check = item({name: 'v', label: 'Value', type: 'var', defaultfrom: ask('second')});
			const pty = start(here, steps(progress(ask('first')), check));
			// At the start of a line: in a box, it shows before the command has the terminal.
			await pty.shows(/^first\?/m);
			await pty.press('maria', 'Enter').shows('second?');
			await pty.press('jon', 'Enter').shows(mode === 'unattended' ? '[ended' : 'Value');
			expect([await here.line('first'), await here.line('second')]).toEqual(['maria', 'jon']);
			expect(pty.output.includes('maria')).toBe(how !== 'with echo off');
		});
	}

	test.concurrent(`${mode}: a question right after a line stays on the screen`, async ({here}) => {
		const ask = name => `echo Looking; printf '${name}? ' > /dev/tty; read ${name} < /dev/tty`;
		const ticker = 'for n in $(seq 20); do sleep .05; done; echo > waited';
		const pty = start(here, steps(progress(`${ask('one')}; (${ticker}) & ${ask('two')}; echo $one $two > log`)));
		// Unattended, nothing holds a write to the terminal back, so it may overtake the piped line.
		await pty.shows(mode === 'unattended' ? 'one?' : /Looking\s+one\?\s*$/);
		pty.press('maria', 'Enter');
		await here.line('waited');
		await pty.shows('two?');
		pty.press('jon', 'Enter');
		expect(await here.line('log')).toBe('maria jon');
	});

	test.concurrent(`${mode}: a daemon outlives inkmenu, and can still write`, async ({here}) => {
		const daemon = `nohup sh -c '${waitFor('go')}; seq 99999 && echo up >&2 && echo yes > alive' &`;
		await start(here, steps(progress(daemon))).shows('[ended 0]');
		here.write('go', '');
		expect(await here.line('alive')).toBe('yes');
	});
}

test.concurrent('the box comes back after a question, and Ctrl-C works in it', async ({here}) => {
	const pty = await here.open(progress('printf \'Name? \' > /dev/tty; read n < /dev/tty; echo "40% $n"; sleep 600'));
	await pty.press('Enter').shows('Name?');
	expect(pty.screen.trim()).toBe('Work\n\nName?');
	await pty.press('marx', 'Backspace', 'ia', 'Enter').shows(/40%.*maria.*Ctrl-C/s);
	await pty.press('Ctrl-C').shows('was stopped with status 130');
});

test.concurrent('a command that prints while it waits for its answer still gets that', async ({here}) => {
	const ticker = '(until [ -e log ]; do echo tick; sleep .05; done) &';
	const pty = await here.open(progress(`${ticker} read n < /dev/tty; echo $n > log`));
	await pty.press('Enter').until(() => pty.output.split('Work\r\n')[1]?.split('tick').length > 30, 'the second loan');
	pty.press('maria', 'Enter');
	expect(await here.line('log')).toBe('maria');
});

test.concurrent('Ctrl-C at a question ends the command, and not the calling script', async ({here}) => {
	here.write('m.conf', progress("printf 'Name? ' > /dev/tty; read n < /dev/tty"));
	const pty = here.script('inkmenu m.conf');
	await pty.shows('Work');
	await pty.press('Enter').shows('Name?');
	await pty.press('Ctrl-C').shows('failed with status 130');
	await pty.press('Enter', 'q').shows('[ended 0]');
});

test.concurrent('SIGTERM waits for a rollback too', async ({here}) => {
	const pty = await here.open(
		progress(`trap '${waitFor('go')}; echo undone > log; exit' TERM; echo > began; sleep 600 & wait`),
	);
	pty.press('Enter');
	await here.line('began');
	pty.kill('SIGTERM');
	await pty.shows('Stopping: Work');
	here.write('go', '');
	expect([await pty.status(), here.read('log')]).toEqual([0, 'undone\n']);
});

for (const type of ['progress', 'command']) {
	for (const sender of ['the terminal', 'kill']) {
		test.concurrent(`unattended, one SIGINT from ${sender} reaches a ${type} item once`, async ({here}) => {
			// TERM is passed on after any second SIGINT, and so ends the count.
			here.write(
				'count.cjs',
				`const note = text => require('fs').appendFileSync('log', text + '\\n');
				process.on('SIGINT', () => note('int')).on('SIGTERM', () => process.exit());
				setInterval(() => {}, 999); console.log('counting');`,
			);
			here.write('m.conf', item({name: 'job', ...(type === 'progress' && {type}), command: 'exec node count.cjs'}));
			const pty = here.script(`trap : INT; sh -c 'echo $$ > pid; exec inkmenu m.conf --run job'`);
			await pty.shows('counting');
			const id = Number(await here.line('pid'));
			if (sender === 'kill') process.kill(id, 'SIGINT');
			else pty.press('Ctrl-C');
			await here.line('log');
			process.kill(id, 'SIGTERM');
			await pty.shows('[ended 130]');
			expect(here.read('log')).toBe('int\n');
		});
	}
}

test.concurrent('unattended, a slow reading command says what it waits for', async ({here}) => {
	here.write('m.conf', steps(item({name: 'v', label: 'Host', type: 'var', defaultfrom: `${waitFor('go')}; echo h`})));
	const pty = here.script('inkmenu m.conf --unattended');
	await pty.shows('inkmenu: waiting for Host: "until');
	here.write('go', '');
	await pty.shows('[ended 0]');
});

test.concurrent('unattended progress output has stars for passwords, and is otherwise whole', async ({here}) => {
	const split = `printf 'a hun'; ${waitFor('go')}; printf 'ter2 b\\r\\n'`;
	const command = `${split}; echo "$RM_pw" >&2; printf '%05000d\\033[1m hunt' 7`;
	here.write('m.conf', steps(item({name: 'pw', type: 'var password'}), progress(command)));
	const running = here.run(['m.conf', '--unattended', '--set=pw=hunter2']);
	running.child.stdout.once('data', () => here.write('go', ''));
	const stdout = `a ******** b\r\n${'7'.padStart(5000, '0')}\x1b[1m hunt`;
	expect(await running).toMatchObject({status: 0, stdout, stderr: '********\n'});
});

test.concurrent('Python is told not to buffer, unless the caller has said otherwise', async ({here}) => {
	const menu = progress('echo "50% <$PYTHONUNBUFFERED>"; sleep 600');
	await (await here.open(menu)).press('Enter').shows('<1>');
	await (await here.open(menu, [], {env: {PYTHONUNBUFFERED: ''}})).press('Enter').shows('<>');
});
