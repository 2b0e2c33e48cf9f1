import {cpSync} from 'node:fs';
import {describe, expect} from 'vitest';
import {until} from '../support/pty.js';
import {bin, isAlive, root, test} from '../support/workspace.js';

/** A task that notes its id, and that of a child, and runs until it is stopped. */
const server = name => `sleep 600 & echo $$ $! > ${name}.ids; echo ${name} is up; wait`;
const gate = name => `until [ -e ${name} ]; do sleep 0.05; done`;
const background = (name, command, ...keys) =>
	`item ${name}: ${command}\n${['type = background', ...keys].map(key => `\t${key}\n`).join('')}`;
const group = (name, names, ...keys) =>
	`item ${name}\n${[`together = ${names}`, ...keys].map(key => `\t${key}\n`).join('')}`;
const [stop, restart, output] = ['\x13', '\x12', '\x14'];

/** The ids of some servers' processes. The test does not end before they have. */
async function idsOf(here, ...names) {
	const ids = (await Promise.all(names.map(name => here.line(`${name}.ids`)))).flatMap(line => line.split(' '));
	here.atEnd(() => until(() => !ids.some(isAlive)));
	return ids;
}

const quit = async pty => {
	await pty.press('F10').shows('Stop and quit?');
	return pty.press('y').status();
};

test.concurrent('the menu is the dashboard, from every submenu', async ({here}) => {
	const pty = await here.open(`tasks
item web: echo Local: http://localhost:5173/; ${server('web')}
item api: printf '\\033]0;title\\007\\033[?1000h\\033c\\033[31mFIRST-ERROR\\033[0m\\n'; seq 200; printf LAST; exit 3
item lint: echo clean
begin menu
label = More
item other: true
end`);
	await pty.press('Tab', 'Tab', stop).shows(/web +● http:\/\/localhost:5173\/.*api +✗ failed \(3\)/s);
	const ids = await idsOf(here, 'web');
	await pty.press('Enter').shows(/clean.*Press any key/s);
	await pty.press('x').shows('1 running');
	await pty.press('Down', 'Enter').shows(/web +● http.*api +✗ failed.*❯ other/s);
	await pty.press('Up').shows(/200\n +LAST/);
	await pty.press(output).shows(/› api.*LAST/s);
	await pty.press('/', 'first-e', 'Enter').shows('FIRST-ERROR');
	expect(pty.output).toMatch(/31mFIRST|31m.{0,12}FIRST/);
	expect(pty.output).not.toMatch(/\x1b\]0;|\x1b\[\?1000h|\x1bc/);
	await pty.press('q').shows('❯ api');
	await pty.press('Up').shows('web is up');
	await pty.press('F10').shows('Still running: web.');
	await pty.press('n').shows('web is up');
	expect(ids.filter(isAlive)).toEqual(ids);
	await pty.press(stop).shows(/web +- stopped/);
	expect(ids.filter(isAlive)).toEqual([]);
	expect(await pty.press('F10').status()).toBe(0);
});

test.concurrent('an opened task has its keys and the size of the terminal, also under -q', async ({here}) => {
	here.write(
		'keys.cjs',
		`process.stdin.setRawMode(true).on('data', keys => console.log('got', JSON.stringify(String(keys))));
		process.stdin.on('data', keys => keys.includes('Q') && process.exit(4));
		const tell = () => console.log('size', ...process.stdout.getWindowSize());
		process.stdout.on('resize', tell);
		tell();`,
	);
	const pty = await here.open(background('one', 'node keys.cjs') + background('two', 'node keys.cjs'), ['-q']);
	await pty.press('Enter').shows(/one +● size 80 25/);
	await pty.press('Down', 'Enter').shows(/two +● size 80 25/);
	await pty.press('Enter').shows('Ctrl-Z back');
	for (const [key, seen] of [
		['Up', '\\u001b[A'],
		['Ctrl-C', '\\u0003'],
		['Enter', '\\r'],
		['é', 'é'],
		[stop, '\\u0013'],
	])
		await pty.press(key).shows(`got "${seen}"`);
	pty.resize(100, 30);
	await pty.shows('size 100 30');
	await pty.press('Ctrl-Z').shows(/one +● size 100 30/);
	await pty.press('Enter').shows('Ctrl-Z back');
	await pty.press('Q').shows(/failed \(4\).*Any key/);
	await pty.press('x').shows(/two +✗ failed \(4\)/);
	pty.kill('SIGHUP');
	await pty.status();
});

test.concurrent('a restart waits for the old run, and has the present values', async ({here}) => {
	const script = `mkdir lock || exit 9; trap '${gate('go')}; rmdir lock; exit' INT; echo "on $RM_port"; while :; do sleep 0.1; done`;
	const pty = await here.open(`${background('web', script)}item port\n\ttype = var\n\tdefault = 80`);
	await pty.press('Enter').shows('● on 80');
	await pty.press('Down', 'Enter', '80', 'Enter').shows('8080');
	await pty.press('Up', restart).shows('restarting');
	here.write('go', '');
	await pty.shows('● on 8080');
	expect([await quit(pty), here.has('lock')]).toEqual([0, false]);
});

test.concurrent('all is asked before anything starts, and passwords are starred', async ({here}) => {
	const menu = `log = log\n${group('dev', 'one | two | absent')}
${background('one', `: > started; echo "pw $RM_secret"; ${server('one')}`)}
${background('two', 'echo "to $1"', 'type = ask', 'arguments = <host>')}
${background('absent', ': > started', 'when = nothing')}
item secret\n\ttype = var | password`;
	const pty = await here.open(menu, ['--set', 'secret=hunter2']);
	await pty.press('Enter').shows('two: host');
	await pty.press('db', 'Enter').shows('two db');
	await pty.press('n').shows('q quit');
	expect(here.has('started')).toBe(false);
	await pty.press('Enter').shows('two: host');
	await pty.press('db', 'Enter', 'y').shows(/pw \*{8}.*to db/s);
	await idsOf(here, 'one');
	expect(await quit(pty)).toBe(0);
	expect(pty.output + here.read('log')).not.toContain('hunter2');
	expect(here.read('log')).toMatch(/^one \| pw \*{8}$.*one: failed with status 130/ms);
});

test.concurrent('a task runs once for each pick', async ({here}) => {
	const menu = `begin menu\nname = host\nchoices = a | b\n${background('logs', 'echo "of $RM_host"; sleep 600')}end`;
	const pty = await here.open(menu);
	await pty.press('Enter', 'Enter', 'Enter').shows(/logs +● of a/);
	await pty.press('Left').hides('logs');
	await pty.press('Down', 'Enter').shows(/logs \(a\) +● of a.*❯ 1\. logs\n/s);
	await pty.press('Enter').shows(/● of a.*1\. logs +● of b/s);
	expect(await quit(pty)).toBe(0);
});

describe('no task survives', () => {
	const stubborn = `trap '' INT TERM HUP; ${server('stubborn')}`;
	const menu =
		group('dev', 'web | stubborn', 'type = auto') + background('web', server('web')) + background('stubborn', stubborn);
	const endings = {
		'Ctrl-C': pty => pty.press('Ctrl-C'),
		'a hang-up': pty => pty.kill('SIGHUP'),
		SIGTERM: pty => pty.kill('SIGTERM'),
	};

	test.concurrent.for(Object.keys(endings))('%s', async (ending, {here}) => {
		const pty = await here.open(menu);
		const ids = await idsOf(here, 'web', 'stubborn');
		endings[ending](pty);
		await pty.status();
		expect(ids.filter(isAlive)).toEqual([]);
	});

	test.concurrent("a kill -9, even if a daemon holds the tasks' terminals open", async ({here}) => {
		const pty = await here.open(`${menu}item daemon: nohup sleep 600 > /dev/null 2>&1 & echo $! > daemon`);
		const ids = await idsOf(here, 'web', 'stubborn');
		await pty.press('End', 'Enter').shows('Press any key');
		const daemon = Number(await here.line('daemon'));
		here.atEnd(() => isAlive(daemon) && process.kill(daemon));
		pty.kill('SIGKILL');
		await until(() => !ids.some(isAlive));
	});

	test.concurrent.for([
		['SIGTERM', 143],
		['SIGKILL', null],
	])('%s without a terminal', async ([signal, status], {here}) => {
		here.write(
			'menu.conf',
			group('dev', 'web | api') + background('web', server('web')) + background('api', server('api')),
		);
		const run = here.run(['dev']);
		const ids = await idsOf(here, 'web', 'api');
		run.child.kill(signal);
		expect((await run).status).toBe(status);
		await until(() => !ids.some(isAlive));
	});
});

describe('--together', () => {
	const menu = `item slow: ${gate('quick.done')}; printf 'half '; sleep 0.2; echo a line; echo SLOW-ERROR >&2; exit 5
item quick: printf '1%%\\r99%%\\n\\033[2J\\033[H\\033[31mred\\033[0m\\nno end'; : > quick.done; exit 7
item fine: echo FINE-OUTPUT`;

	test.concurrent('prints whole lines into a pipe, and --last repeats it', async ({here}) => {
		here.write('menu.conf', menu);
		for (const words of [['--together', 'fine,slow,quick'], ['--last']]) {
			const {stdout, stderr, status} = await here.run(words);
			const lines = ['fine  | FINE-OUTPUT', 'quick | 99%', 'quick | no end', 'quick | red', 'slow  | SLOW-ERROR'];
			expect(stdout.trimEnd().split('\n').sort()).toEqual([...lines, 'slow  | half a line']);
			expect([status, stderr]).toEqual([
				5,
				expect.stringMatching(/fine +done.*slow +failed \(5\).*quick +failed \(7\)/s),
			]);
		}
	});

	test.concurrent("leaves a summary and the failed tasks' output on a terminal", async ({here}) => {
		here.write('menu.conf', menu);
		const pty = here.script('inkmenu --together fine,slow');
		await pty.shows(/fine +✓ done.*slow +● running/s);
		here.write('quick.done', '');
		await pty.shows('[ended 5]');
		expect(pty.history).toMatch(/slow\nhalf a line\nSLOW-ERROR\n\n✓ fine +done.*\n✗ slow +failed \(5\)/);
		expect(pty.history).not.toContain('FINE-OUTPUT');
	});

	test.concurrent('moves no cursor with --plain, and a dry run lists every command', async ({here}) => {
		here.write('menu.conf', menu);
		const {stdout} = await here.run(['--together', 'quick,fine', '--dry-run']);
		expect([stdout, here.has('quick.done')]).toEqual([expect.stringMatching(/exit 7\n.*\n# +echo FINE/), false]);
		const pty = here.script('inkmenu --plain --together quick,fine');
		await pty.shows('[ended 7]');
		expect([pty.screen, pty.output]).toEqual([
			expect.stringContaining('quick | red'),
			expect.not.stringContaining('\x1b'),
		]);
	});

	test.concurrent('starts nothing if a name is unknown, or if there are too many', async ({here}) => {
		const names = Array.from({length: 65}, (_, index) => `t${index}`);
		here.write('menu.conf', names.map(name => `item ${name}: : > started\n`).join(''));
		for (const [list, message] of [
			['t1,tt2', 'no item is named "tt2"'],
			[names.join(), 'at most 64 tasks'],
		]) {
			const {stderr, status} = await here.run(['--together', list]);
			expect([stderr, status, here.has('started')]).toEqual([expect.stringContaining(message), 2, false]);
		}
	});
});

test.concurrent("a wizard's step waits for all its tasks, and fails if one fails", async ({here}) => {
	const menu = `exitafterauto
item pull: ${gate('go')}; echo pulled >> log
item build: test -e mended || { echo NO-COMPILER; exit 3; }
begin wizard\ntype = auto\n${group('both', 'pull | build')}item after: echo after >> log\n\ttype = progress\nend`;
	const pty = await here.open(menu);
	await pty.shows(/pull +● running.*build +✗ failed/s);
	here.write('go', '');
	await pty.shows(/build failed with status 3.*NO-COMPILER.*Retry/s);
	here.write('mended', '');
	expect([await pty.press('r').status(), here.read('log')]).toEqual([0, 'pulled\npulled\nafter\n']);
});

test.concurrent('without node-pty, tasks run on pipes, and the screen says that they take no keys', async ({here}) => {
	for (const name of ['dist', 'package.json']) cpSync(root + name, here.path(`copy/${name}`), {recursive: true});
	here.write('m.conf', background('web', `test -t 1 || echo piped; echo $$ > web.ids; cat; echo stdin closed`));
	const pty = here.terminal([process.execPath, bin.replace(root, here.path('copy/')), 'm.conf']);
	await pty.shows('web');
	await pty.press('Enter').shows(/● piped.*take no keys/s);
	const ids = await idsOf(here, 'web');
	await pty.press('Enter').shows('takes no keys · Ctrl-Z');
	await pty.press('Ctrl-Z').shows('● piped');
	expect([await quit(pty), ids.filter(isAlive)]).toEqual([0, []]);
});

test.concurrent('a "together" is done only when all its tasks are, and takes no arguments', async ({here}) => {
	const menu = `tasks\nitem lint: true\nitem unit: touch ran\nitem never: true\n\twhen = unit == x\n${group('checks', 'lint | unit | never')}`;
	here.write('own.conf', menu);
	const refused = await here.run(['own.conf', 'checks', '--', '--fix']);
	expect(refused).toMatchObject({status: 2, stderr: expect.stringContaining('takes no arguments')});
	expect(here.has('ran')).toBe(false);
	const pty = await here.open(menu);
	await pty.press(stop).shows(/lint +✓ done/);
	await pty.press('End').shows(/❯ checks/);
	expect(pty.screen).not.toMatch(/checks +✓|Ctrl-O/);
	await pty.press('\x0f', 'Enter').shows(/checks +✓ done/);
	expect(here.has('ran')).toBe(true);
});

test.concurrent('a marked "together" holds up the rest of its series, and its failure stops that', async ({here}) => {
	const pty = await here.open(
		`tasks\n${group('checks', 'lint | unit')}item deploy: touch deployed\nitem lint: true\nitem unit: echo BROKEN; false\n`,
	);
	await pty.press('Tab', 'Tab', 'Enter').shows(/unit failed with status 1.*BROKEN/s);
	await pty.press('Enter').shows('skipped: deploy');
	expect(here.has('deployed')).toBe(false);
});

test.concurrent('an ambiguous name in a "together" starts nothing, and the menu stays', async ({here}) => {
	const stage = label => `begin menu\nlabel = ${label}\nitem deploy: touch ran\nend\n`;
	const pty = await here.open(`${group('all', 'lint | deploy')}item lint: touch ran\n${stage('A')}${stage('B')}`);
	await pty.press('Enter').shows('it is in "A", and in "B"');
	await pty.press('Enter').shows('q quit');
	expect(await here.run(['--together', 'all', '-f', 'm.conf'])).toMatchObject({status: 2});
	expect(here.has('ran')).toBe(false);
});
