import {mkdirSync, statSync} from 'node:fs';
import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

const file = 'state/answers.env';
const remember = `remember = ${file}\n`;
const steps = (...items) => block('wizard', {name: 'setup', label: 'Setup', type: 'auto'}, ...items);
const wizard = (...items) => `${remember}exitafterauto\n${steps(...items)}`;
const host = item({name: 'host', label: 'Host', type: 'var', default: 'box'});
const port = (more = {}) =>
	item({name: 'port', label: 'Port', type: 'var', default: '8080', range: '1..9999', ...more});
const install = command => item({label: 'Install', type: 'progress', command});
const logged = install('echo "$RM_host:$RM_port" >> log');

function unattended(here, menu, ...words) {
	here.write('m.conf', menu);
	return here.run(['m.conf', '--unattended', ...words]);
}

test.concurrent('a second run offers what the first installed, and a wizard that is left changes nothing', async ({
	here,
}) => {
	const left = await here.open(wizard(host, port(), logged));
	await left.press('web', 'Enter').shows('8080');
	await left.press('Ctrl-C').status();
	expect(here.has('state')).toBe(false);

	const first = await here.open(wizard(host, port(), install(`cat ${file} > seen`)));
	expect(await first.press('web', 'Enter', 'Enter').status()).toBe(0);
	expect([here.read('seen'), statSync(here.path(file)).mode & 0o777]).toEqual([
		"RM_host='web'\nRM_port='8080'\n",
		0o600,
	]);

	const second = await here.open(wizard(host, port({default: '9090'}), logged));
	await second.shows('web');
	await second.press('db', 'Enter').shows('8080');
	expect([await second.press('Enter').status(), here.read('log')]).toEqual([0, 'db:8080\n']);
	expect(here.read(file)).toBe("RM_host='db'\nRM_port='8080'\n");
});

test.concurrent('presets beat a remembered answer, which beats defaultfrom', async ({here}) => {
	const menu = wizard(host, port({flag: 'port', defaultfrom: 'echo > read; echo 1'}), logged);
	here.writeAll({[file]: 'host=old\nport=2\n', 'a.env': 'host=filed\n'});
	expect(await unattended(here, menu, '--print=env')).toMatchObject({
		status: 0,
		stdout: "RM_host='old'\nRM_port='2'\n",
	});
	await unattended(here, menu, '--answers=a.env', '--port=3');
	await unattended(here, menu, '--save=s.env');
	expect([here.read('log'), here.has('read')]).toEqual(['old:2\nfiled:3\nfiled:3\n', false]);
	expect(here.read('s.env')).toBe(here.read(file));
});

test.concurrent('a dry run reads the file and never writes it', async ({here}) => {
	here.write(file, 'host=old # mine\n');
	const {stdout} = await unattended(here, wizard(host, port(), logged), '--dry-run', '--set=port=1', '--print=json');
	expect([JSON.parse(stdout), here.read(file)]).toEqual([{host: 'old', port: '1'}, 'host=old # mine\n']);
});

test.concurrent('secrets, go-aheads and constants stay out, and unknown or absent names stay in', async ({here}) => {
	const hidden =
		item({name: 'version', type: 'var | hidden', default: '1.0'}) +
		item({name: 'force', type: 'checkbox | hidden', flag: 'force'});
	const menu =
		hidden +
		wizard(
			item({name: 'force', type: 'checkbox | hidden', flag: 'force'}),
			item({name: 'licence', type: 'view | ask', command: 'echo text'}),
			item({name: 'pw', type: 'var | password'}),
			item({name: 'url', type: 'var', defaultfrom: 'echo "db://$RM_pw@host"'}),
			item({name: 'key', type: 'once | password', valuefrom: 'echo generated'}),
			item({name: 'tls', type: 'checkbox', default: 'yes'}),
			item({name: 'cert', type: 'var', when: 'tls'}),
			port({askwhen: 'tls'}),
			item({name: 'go', type: 'review'}),
			item({name: 'greeting', type: 'input', default: 'hi', command: 'true'}),
		);
	here.write(file, "RM_gone='a\nb'\nunset RM_off\nRM_cert='c.pem'\nRM_pw='older'\ngo=yes\n");
	expect((await unattended(here, menu)).stderr).toContain('go: This needs a go-ahead');
	expect(await unattended(here, menu, '--yes', '--force', '--set=pw=S3cret99')).toMatchObject({status: 0});
	expect(here.read(file)).toBe(
		"RM_gone='a\nb'\nunset RM_off\nRM_cert='c.pem'\nRM_go='yes'\nunset RM_tls\nRM_port='8080'\nRM_greeting='hi'\n",
	);
});

const stale = {
	range: [port({name: 'x'}), '70000', '1 to 9999'],
	validate: [
		item({name: 'x', type: 'var', validate: '[ "$RM_INPUT" != old ] || { echo Taken; false; }'}),
		'old',
		'Taken',
	],
	choicesfrom: [item({name: 'x', type: 'select', choicesfrom: 'echo sda'}), 'sdb', '"sdb"'],
	'yes or no': [item({name: 'x', label: 'X', type: 'checkbox', default: 'yes'}), 'maybe', 'yes or no'],
	askwhen: [port({name: 'x', askwhen: 'x == never'}), '70000', '1 to 9999'],
};
for (const [kind, [field, value, reason]] of Object.entries(stale)) {
	for (const [place, menu] of [
		['step', wizard(field, logged)],
		...(kind === 'askwhen' ? [] : [['setting', field + wizard(host, logged)]]),
	]) {
		test.concurrent(`a remembered ${place} that fails its ${kind} is asked again, or names the file`, async ({
			here,
		}) => {
			here.write(file, `\nx=${value}\n`);
			const {status, stderr} = await unattended(here, menu);
			expect([status, here.has('log'), here.read(file)]).toEqual([2, false, `\nx=${value}\n`]);
			expect(stderr).toContain(reason);
			expect(stderr).toContain(`${here.path(file)}:2`);
			await (await here.open(menu)).shows(reason);
		});
	}
}

test.concurrent('Esc on an invalid remembered setting leaves its default, and a preset needs no question', async ({
	here,
}) => {
	const menu = remember + port() + item({name: 'show', label: 'Show', key: 's', command: 'echo "$RM_port" >> log'});
	here.write(file, 'port=70000\n');
	const pty = await here.open(menu);
	await pty.shows('1 to 9999');
	await pty.press('Esc').shows('8080');
	pty.press('s');
	expect(await here.line('log')).toBe('8080');
	expect((await unattended(here, menu, '--set=port=70000')).status).toBe(2);
	expect((await unattended(here, menu, '--set=port=7')).status).toBe(0);
	expect(here.read(file)).toBe("RM_port='7'\n");
});

test.concurrent('a file that cannot be parsed or written stops the run before any command', async ({here}) => {
	const menu = path => `require = echo > ran\n${wizard(host, logged).replace(file, path)}`;
	here.writeAll({broken: "host='open\n", plain: ''});
	mkdirSync(here.path('folder'));
	for (const [path, message] of [
		['broken', 'broken:1: '],
		['folder', 'cannot read'],
		['plain/sub/a.env', 'cannot remember the answers in'],
		['{{NOT_SET}}/a.env', 'NOT_SET is not set'],
		['{{RM_host}}.env', 'cannot hold an answer'],
	]) {
		const {status, stderr} = await unattended(here, menu(path));
		expect([status > 0, stderr]).toEqual([true, expect.stringContaining(message)]);
	}
	expect([here.has('ran'), here.has('log'), here.read('broken')]).toEqual([false, false, "host='open\n"]);
});

test.concurrent('a write that fails after the last command warns, and rolls nothing back', async ({here}) => {
	const breaking = install('rm -r state; echo > state');
	const menu = remember + block('wizard', {type: 'auto', onfail: 'echo > undone'}, host, breaking);
	expect(await unattended(here, menu)).toMatchObject({
		status: 0,
		stderr: expect.stringContaining('warning: cannot remember'),
	});
	expect(here.has('undone')).toBe(false);
});

test.concurrent('after a failure, the same command goes on from the answers, and --skip-answered asks only the new', async ({
	here,
}) => {
	const failing = install('test -e ok && echo "$RM_host:$RM_port" > log');
	expect((await unattended(here, wizard(host, failing), '--set=host=web')).status).toBe(1);
	here.write('ok', '');
	const pty = await here.open(wizard(host, port(), failing), ['--skip-answered']);
	await pty.shows('8080');
	expect([await pty.press('Enter').status(), here.read('log')]).toEqual([0, 'web:8080\n']);
});

test.concurrent('a wizard that runs again in one process offers what it installed, with the fields of its hub', async ({
	here,
}) => {
	const pty = await here.open(remember + block('wizard', {label: 'Setup', key: 's'}, host, logged) + port());
	await pty.press('s').shows('box');
	pty.press('web', 'Enter');
	await here.line('log');
	await pty.shows('q quit');
	await pty.press('s').shows('web');
	expect(here.read(file)).toBe("RM_host='web'\nRM_port='8080'\n");
});

test.concurrent('two open menus each write their own answer at once, and no untouched default', async ({here}) => {
	const box = (name, key) => item({name, label: name, key, type: 'checkbox', default: 'yes'});
	const menu = `remember = ~/work/a.json\n${box('one', 'a')}${box('two', 'b')}${port()}`;
	here.write('a.json', '{"old": ["x", "y"]}');
	const [first, second] = [await here.open(menu), await here.open(menu)];
	await first.press('a').until(() => here.read('a.json').includes('one'), 'the first answer');
	await second.press('b').until(() => here.read('a.json').includes('two'), 'the second answer');
	expect(JSON.parse(here.read('a.json'))).toEqual({old: ['x', 'y'], one: 'yes', two: 'yes'});
});

test.concurrent("a setting's onchange runs only for a change, and its defaultfrom beats the file", async ({here}) => {
	const setting = (name, more) =>
		item({name, type: 'var', default: 'a', onchange: `echo "${name}=$RM_${name}" >> log`, ...more});
	const menu = remember + setting('x') + setting('y', {defaultfrom: 'echo machine'});
	here.write(file, 'x=b\ny=b\n');
	expect(JSON.parse((await unattended(here, menu, '--print=json')).stdout)).toEqual({x: 'b', y: 'machine'});
	await unattended(here, menu, '--set=x=b');
	await unattended(here, menu, '--set=x=a');
	expect([here.read('log'), here.read(file)]).toEqual(['x=a\n', "RM_x='a'\nRM_y='b'\n"]);
});

test.concurrent('a remembered pick is still asked, and its answers belong to it alone', async ({here}) => {
	const show = item({name: 'show', label: 'Show', command: 'echo "$RM_site:$RM_port" >> log'});
	const menu = remember + block('menu', {name: 'site', label: 'Site', choices: 'alpha | beta'}, port(), show);
	here.writeAll({'m.conf': menu, [file]: 'site=beta\nport=2\n'});
	const pty = here.terminal(['inkmenu', 'm.conf', 'show']);
	await pty.shows('alpha');
	await pty.press('Enter').status();
	await unattended(here, menu, '--set=site=alpha', 'show');
	expect([here.read('log'), here.read(file)]).toEqual(['beta:2\nalpha:8080\n', "RM_site='alpha'\n"]);
});

test.concurrent('the library remembers too', async ({here}) => {
	here.writeAll({
		'm.conf': wizard(host, item({name: 'install', type: 'progress'})),
		'main.mjs': `import {appendFileSync, readFileSync} from 'node:fs';
			import {parseMenufile, runMenu} from ${JSON.stringify(`${root}dist/index.js`)};
			const {menu} = parseMenufile(readFileSync('m.conf', 'utf8'));
			const handlers = {install: {run: () => appendFileSync('log', readFileSync('${file}'))}};
			await runMenu(menu, {unattended: true, handlers, answers: {host: 'web'}});
			console.log((await runMenu(menu, {unattended: true, handlers})).answers.host);`,
	});
	expect((await here.exec(['node', 'main.mjs'])).stdout).toBe('web\n');
	expect(here.read('log')).toBe("RM_host='web'\n".repeat(2));
});

test.concurrent('a wrong answer is never remembered, even where no command follows', async ({here}) => {
	const checked = more => item({name: 'x', type: 'var', validate: 'false', ...more});
	for (const menu of [
		wizard(checked()),
		remember + checked(),
		remember + port({type: 'var | auto'}) + checked({type: 'var | auto'}),
	]) {
		expect((await unattended(here, menu, '--set=x=1')).status).toBe(2);
		expect(here.read(file)).not.toContain('RM_x');
	}
});

test.concurrent("a page shows its remembered fields, and its own commands are not the wizard's first", async ({
	here,
}) => {
	const page = block(
		'menu',
		{label: 'Network'},
		host,
		port(),
		item({label: 'Probe', type: 'progress', command: 'echo > probed'}),
	);
	here.write(file, 'host=old\nport=70000\n');
	const pty = await here.open(wizard(page, logged));
	await pty.shows('old');
	await pty.shows('1 to 9999');
	await pty.press('7', 'Enter').shows('❯ Probe');
	pty.press('Enter');
	await pty.until(() => here.has('probed'), 'the probe');
	expect(here.read(file)).toBe('host=old\nport=70000\n');
});

test.concurrent('the packed example is installed, repaired and reconfigured', async ({here}) => {
	const example = `${root}menus/installer`;
	await here.run([`${example}/install.conf`, '--pack', 'setup.sh', '--with', `${example}/lantern.mjs`]);
	const setup = (...words) =>
		here.exec(['sh', 'setup.sh', '--unattended', '--yes', '--set=password=hunter22', ...words]);
	expect(await setup('--folder=app', '--port=9001', '--parts=server,theme', '--theme=night')).toMatchObject({
		status: 0,
	});
	here.writeAll({'app/lantern.conf': 'broken', 'app/theme.css': ''});
	expect(await setup()).toMatchObject({status: 0});
	expect([here.read('app/lantern.conf'), here.read('app/theme.css')]).toEqual([
		'port=9001\n',
		expect.stringContaining('#123'),
	]);
	expect([(await setup('--parts=server', '--set=tidy=no')).status, here.has('app/theme.css')]).toEqual([0, true]);
	expect([(await setup()).status, here.has('app/theme.css')]).toEqual([0, false]);
});

test.concurrent("a hub's wizard remembers the answers of a form, and an invalid one is refused", async ({here}) => {
	const hub = remember + block('wizard', {label: 'Network'}, host, port()) + steps(logged);
	expect((await unattended(here, hub, '--set=host=web')).status).toBe(0);
	expect(here.read(file)).toBe("RM_host='web'\nRM_port='8080'\n");
	here.write(file, 'port=0\n');
	expect(await unattended(here, hub)).toMatchObject({status: 2, stderr: expect.stringMatching(/port: .*answers\.env/)});
	expect(here.read('log')).toBe('web:8080\n');
});

test.concurrent('a remembered answer that was derived from a changed one gets a warning', async ({here}) => {
	const menu = wizard(host, item({name: 'url', type: 'var', defaultfrom: 'echo "//$RM_host"'}));
	here.write(file, "RM_host='old'\nRM_url='//old'\n");
	expect((await unattended(here, menu, '--set=host=old')).stderr).toBe('');
	expect((await unattended(here, menu, '--set=host=new')).stderr).toContain(
		'url keeps its remembered answer, although host',
	);
});
