import {appendFileSync} from 'node:fs';
import {expect} from 'vitest';
import {until} from '../support/pty.js';
import {block, isAlive, item, test} from '../support/workspace.js';

/** A followed log, whose `tail` is a grandchild that ignores a hang-up. */
const followed = {
	label: 'Log',
	type: 'view',
	command: '(trap "" HUP; tail -n +1 -f log & echo $! > child; wait) & wait',
};
const entries = count => Array.from({length: count}, (_, index) => `entry ${index + 1}.\n`).join('');
const append = (here, text) => appendFileSync(here.path('log'), text);

function start(here, menu, ...words) {
	here.write('m.conf', menu);
	return here.terminal(['inkmenu', 'm.conf', ...words]);
}

const frontEnds = ['-c0', '-c1', '--inline', '--plain', '--dry-run', '-q'];
test.concurrent.for(frontEnds)(
	'a view shows lines as they come, and leaving stops its tree: %s',
	async (flag, {here}) => {
		here.write('log', entries(100));
		const pty = start(here, `text = Welcome\n${item(followed)}`, flag);
		await pty.shows('Welcome');
		await pty.press(...(flag === '--plain' ? ['1'] : []), 'Enter').shows('entry 100.');
		append(here, '\x1b[2Jlater.\n');
		await pty.shows(/entry 100\..*later\./s);
		const child = await here.line('child');
		pty.press('Enter');
		await until(() => !isAlive(child));
		await pty.until(() => pty.screen.lastIndexOf('Welcome') > pty.screen.lastIndexOf('later.'));
	},
);

test.concurrent('the pager follows the end until the user scrolls, and again from the end', async ({here}) => {
	here.write('log', entries(100));
	const pty = await here.open(item(followed));
	await pty.press('Enter').shows(/live.*-100 of 100/);
	await pty.press('k').shows('-99 of 100');
	append(here, 'one\ntwo\n');
	await pty.shows('-99 of 102');
	await pty.press('G').shows('-102 of 102');
	append(here, 'three');
	await pty.shows(/-103 of 103.*three/s);
	await pty.press('Ctrl-C').status();
	expect(isAlive(await here.line('child'))).toBe(false);
});

test.concurrent('a streamed view that ends goes to its top, and one that fails says so', async ({here}) => {
	const slow = end =>
		item({label: 'Slow', type: 'view', command: `seq 100; until rm go; do sleep 0.05; done 2>&-; ${end}`});
	const pty = await here.open(slow('echo last') + slow('echo broken >&2; exit 3'));
	await pty.press('Enter').shows('-100 of 100');
	here.write('go', '');
	await pty.shows(/ 1-\d+ of 101/);
	await pty.press('Enter', 'Down', 'Enter').shows(/live.*-100 of 100/);
	here.write('go', '');
	await pty.shows(/failed with status 3.*broken/s);
});

test.concurrent('an endless view drops its oldest lines, and goes on counting', async ({here}) => {
	const command = `yes ${'x'.repeat(70)} | head -n 400000; echo last; sleep 600`;
	const pty = await here.open(item({label: 'Flood', type: 'view', command}));
	await pty.press('Enter').shows('-400001 of 400001');
	await pty.press('g').shows(/↓ [12]\d{5}-\d+ of 400001/);
	await pty.press('Ctrl-C').status();
});

test.concurrent('a wizard goes on from a stream, but no text can be accepted before its end', async ({here}) => {
	here.write('log', 'first\n');
	const terms = {
		label: 'Terms',
		type: 'view | ask',
		command: 'echo half; until rm go; do sleep 0.05; done 2>&-; echo whole',
	};
	const password = item({name: 'secret', label: 'Secret', type: 'input | password'});
	const pty = await here.open(
		block('wizard', {type: 'auto'}, password, item(followed), item(terms), item({command: 'echo ran > ran'})),
	);
	await pty.press('hunter2', 'Enter').shows('first');
	append(here, 'it is hunter2\n');
	await pty.shows('it is ***');
	await pty.press('Enter').shows('half');
	await pty.press('y', 'Enter', '/', 'absent', 'Enter').shows('No match');
	here.write('go', '');
	await pty.shows(/whole.*Accept/s);
	pty.press('y');
	await until(() => here.has('ran'));
});

test.concurrent('a view can ask on the terminal, and then streams', async ({here}) => {
	const command = 'printf "Who? " >&2; read who </dev/tty; while :; do echo "hello $who"; sleep 0.1; done';
	const pty = await here.open(item({label: 'Greet', type: 'view', command}));
	await pty.press('Enter').until(() => pty.screen.includes('Who?') && !pty.screen.includes('Esc cancel'));
	await pty.press('you', 'Enter').shows(/live.*hello you/s);
	await pty.press('Ctrl-C').status();
});

test.concurrent.for(['Log', '-q Log'])('a view that is run by name streams too: %s', async (words, {here}) => {
	here.write('log', 'first\n');
	const pty = start(
		here,
		item({name: 'Log', type: 'view', command: 'echo $$ > child; exec tail -f log'}),
		...words.split(' '),
	);
	await pty.shows('first');
	append(here, 'second\n');
	await pty.shows(/first\nsecond/);
	const child = await here.line('child');
	await pty.press(words.startsWith('-q') ? 'Enter' : 'Ctrl-C').status();
	await until(() => !isAlive(child));
});

const withChild = 'sleep 600 & echo $! > child; wait';
test.concurrent.for([
	['a view', {type: 'view', command: `echo first; ${withChild}`}],
	['a list', {type: 'select', choicesfrom: withChild}],
	['a progress step', {type: 'progress', command: withChild}],
])('Ctrl-C on %s that is run by name ends its & children', async ([, keys], {here}) => {
	const pty = start(here, item({name: 'it', ...keys}), '--run', 'it');
	const child = await here.line('child');
	here.atEnd(() => isAlive(child) && process.kill(Number(child)));
	await pty.press('Ctrl-C').status();
	await until(() => !isAlive(child));
});
