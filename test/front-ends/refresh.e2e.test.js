import {rmSync} from 'node:fs';
import {expect} from 'vitest';
import {until} from '../support/pty.js';
import {block, isAlive, item, root, test} from '../support/workspace.js';

const row = (label, valuefrom, keys) => item({label, valuefrom, ...keys});
const lines = (here, name) => here.read(name).split('\n').length - 1;

test.concurrent.for(['--mouse', '--inline', '-c1', '-q'])(
	'refresh keeps rows and conditions up to date %s',
	async (flag, {here}) => {
		here.write('state', 'down');
		const pty = await here.open(
			`refresh = 0.1\n${row('State', 'cat state', {name: 'state'})}${row('Hangs', 'while [ -e m.conf ]; do sleep 1; done')}${item({label: 'Stop it', when: 'state == up'})}` +
				row('Once', 'cat state', {type: 'once'}) +
				item({label: 'Look', command: 'echo "$RM_state" > out'}),
			[flag],
		);
		await pty.shows(/State.*down.*Once.*down/s);
		here.write('state', 'up');
		await pty.shows(/State.*up.*Stop it.*Once.*down/s);
		pty.press('Down', 'Enter');
		expect(await here.line('out')).toBe('up');
	},
);

test.concurrent('a refresh never overlaps the last, and no command waits for it or gets half of it', async ({here}) => {
	here.write('state', 'a');
	const slow = 'echo >> started; while [ -e hold ]; do sleep 0.02; done; echo "$RM_state!"';
	const pty = await here.open(
		`refresh = 0.1\n${row('State', 'cat state', {name: 'state'})}${row('Loud', slow, {name: 'loud'})}${row('Ticks', 'echo >> ticks')}` +
			item({label: 'Use', command: 'echo "$RM_state $RM_loud" > out'}),
	);
	await pty.shows('a!');
	const ticksPass = (count, from = lines(here, 'ticks')) => pty.until(() => lines(here, 'ticks') >= from + count);
	here.write('hold', '');
	for (let seen = -1; seen < lines(here, 'started'); await ticksPass(8)) seen = lines(here, 'started');
	here.write('state', 'b');
	await ticksPass(2);
	pty.press('Enter');
	expect(await here.line('out')).toBe('a a!');
	rmSync(here.path('hold'));
	await pty.shows('b!');
});

test.concurrent('a pick list is read again, and the cursor stays on its entry', async ({here}) => {
	here.write('units', 'db\nweb\n');
	const keys = {name: 'unit', label: 'Units', choicesfrom: 'cat units', refresh: 0.1};
	const pty = await here.open(block('menu', keys, item({label: 'Act', command: 'echo "$RM_unit" >> out'})));
	await pty.press('Enter').shows('web');
	await pty.press('Down').shows(/❯ +web/);
	here.write('units', 'api\ncache\ndb\nweb\nworker\n');
	await pty.shows(/cache.*❯ +web.*worker/s);
	await pty.press('Down', 'Enter').shows('Act');
	pty.press('Enter');
	expect(await here.line('out')).toBe('worker');
});

test.concurrent('Ctrl-L reads the values again, and a row shows colours, and what a failure printed', async ({
	here,
}) => {
	here.write('state', 'one');
	const pty = await here.open(
		row('State', 'cat state') +
			row('Web', 'echo inactive; exit 3', {name: 'web'}) +
			row('Mail', String.raw`printf '\033[31mdown\033]0;title\007\033[0m\n'`, {name: 'mail'}) +
			item({label: 'Use', command: 'echo "[$RM_web] [$RM_mail]" > out'}),
	);
	await pty.shows(/one.*Web +inactive.*Mail +down/s);
	const afterEscapes = pty.output.replaceAll('\x1b', '^');
	expect(afterEscapes).toMatch(/[[;]2(?:;\d+)*minactive/);
	expect(afterEscapes).toMatch(/[[;]31(?:;\d+)*mdown/);
	expect(afterEscapes).not.toContain('title');
	here.write('state', 'two');
	await pty.press('\x0c').shows('two');
	pty.press('Enter');
	expect(await here.line('out')).toBe('[] [down]');
});

test.concurrent("the server's dashboard works", async ({here}) => {
	const pty = here.terminal(['inkmenu', `${root}menus/server.conf`]);
	await pty.shows(/Disk +\d+% used.*active, \d+ requests.*inactive/s);
	await pty.press('Enter').shows('404 GET /candles');
	await pty.press('Esc').shows('Busiest');
	await pty.press('Down', 'Enter').shows('CPU, process');
});

test.concurrent("the filter's cursor stays on its entry when a refresh adds rows above it", async ({here}) => {
	here.write('state', 'no');
	const job = (label, keys) => item({label, command: `echo ${label} > out`, ...keys});
	const pty = await here.open(
		`tasks\nrefresh = 0.1\n${row('State', 'cat state', {name: 'state'})}${job('job-a', {when: 'state'})}${job('job-b')}${job('job-c')}`,
	);
	await pty.press('job', 'Down').shows(/❯ +job-c/);
	here.write('state', 'yes');
	await pty.shows('job-a');
	pty.press('Enter');
	expect(await here.line('out')).toBe('job-c');
});

test.concurrent('a value that fails with only an error shows its last line, and stays empty', async ({here}) => {
	const pty = await here.open(
		row('Backup', 'printf "trying\\nno route\\n" >&2; exit 2', {name: 'backup'}) +
			row('Mail', 'echo deprecated >&2') +
			item({label: 'Use', command: 'echo "[$RM_backup]" > out'}),
	);
	await pty.shows(/Backup +no route.*Mail +\(none\)/s);
	pty.press('Enter');
	expect(await here.line('out')).toBe('[]');
});

test.concurrent('a pick list whose refresh fails keeps its rows, and says so until it works again', async ({here}) => {
	here.write('units', 'db\nweb\n');
	const keys = {name: 'unit', label: 'Units', choicesfrom: 'cat units', refresh: 0.1};
	const pty = await here.open(block('menu', keys, item({label: 'Act', command: 'true'})));
	await pty.press('Enter').shows('web');
	await pty.press('Down').shows(/❯ +web/);
	rmSync(here.path('units'));
	await pty.shows(/❯ +web.*failed/s);
	here.write('units', 'api\ndb\nweb\n');
	await pty.hides('failed');
	await pty.shows(/api.*❯ +web/s);
});

test.concurrent.for([
	['first reading', ''],
	['refresh', 'test -e seen || exec touch seen; '],
])('quitting ends a %s that hangs', async ([, before], {here}) => {
	const hangs = row('Far host', `${before}sleep 600 & echo $! > child; wait`);
	here.write('m.conf', `refresh = 0.1\n${hangs}${item({label: 'Act', command: 'true'})}`);
	const pty = here.script('inkmenu m.conf; echo ENDED');
	await pty.shows('q quit');
	const child = await here.line('child');
	here.atEnd(() => isAlive(child) && process.kill(Number(child)));
	await pty.press('q').shows('ENDED');
	await until(() => !isAlive(child));
});
