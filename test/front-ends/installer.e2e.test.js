import {readdirSync, rmSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {expect} from 'vitest';
import {until} from '../support/pty.js';
import {bin, block, isAlive, item, root, test} from '../support/workspace.js';

const installer = join(root, 'menus/installer/install.conf');
const filesIn = (here, folder) =>
	Object.fromEntries(readdirSync(here.path(folder)).map(name => [name, here.read(`${folder}/${name}`)]));

async function walk(here, ...flags) {
	const pty = here.terminal([process.execPath, bin, installer, ...flags], {rows: 24});
	await pty.shows('Its licence');
	await pty.press('y').shows('Where shall');
	await pty.press('\x15', "my app's", 'Enter').shows('Which parts');
	await pty.press('End', 'Space', 'Enter').shows(/Which theme.*❯ Theme/s);
	await pty.press('nig', 'Enter', '\x15', 'eighty', 'Enter').shows(/eighty.*whole number/s);
	await pty.press('Up', '\x15', '80', 'Enter').shows(/Port +80\b.*from 1024.*65535/s);
	await pty.press('Up', '81', 'Enter', 'hunter22', 'Enter', 'hunter23', 'Enter').shows('did not match');
	await pty.press('Enter', 'hunter22', 'Enter', 'Enter').shows(/Ready to install.*│ +Port +8081.*│ +Password +\*{8}/s);
	await pty.press('Esc').shows(/❯ Port +8081/);
	await pty.press('Backspace', '2', 'PageDown', 'PageDown', 'Enter').shows(/Ready to install.*│ +Port +8082/s);
	return pty.press('Enter');
}

test.concurrent('the example is walked by keyboard, goes back, saves, and is replayed with no terminal', async ({
	here,
}) => {
	const pty = await walk(here, '--save', 'saved.env');
	await pty.shows(/━.*\d+%/);
	expect(await pty.status()).toBe(0);
	await pty.shows('Lantern is ready');
	const guided = filesIn(here, "my app's");
	expect(guided).toMatchObject({
		'lantern.conf': 'port=8082\n',
		password: 'hunter22',
		'theme.css': expect.stringContaining('#123'),
	});
	expect(here.read('saved.env') + pty.output).not.toContain('hunter');
	expect(statSync(here.path('saved.env')).mode & 0o777).toBe(0o600);

	rmSync(here.path("my app's"), {recursive: true});
	const replay = await here.run([
		installer,
		'--unattended',
		'--yes',
		'--answers',
		'saved.env',
		'--set',
		'password=hunter22',
	]);
	expect(replay.status).toBe(0);
	expect(filesIn(here, "my app's")).toEqual(guided);
});

test.concurrent('a dry run of the example installs nothing, guided or unattended', async ({here}) => {
	const pty = await walk(here, '--dry-run');
	await pty.shows(/Dry run.*install\.mjs/s);
	expect(await pty.status()).toBe(0);
	await pty.shows('# Would run (Put it in place):');
	const flags = ['--dry-run', '--unattended', '--yes', '--set=password=hunter22', '--set=folder=app'];
	const {status, stdout, stderr} = await here.run([installer, ...flags]);
	const steps = Object.entries({copy: 'Copy the files', test: 'Test the copy', finish: 'Put it in place'});
	const listing = steps.map(
		([word, title]) => `# Would run (${title}):\n#   node "$INKMENU_DIR/install.mjs" ${word}\n`,
	);
	expect([status, stdout]).toEqual([0, listing.join('')]);
	expect(stderr).not.toContain('hunter');
	expect(readdirSync(here.folder)).toEqual([]);
});

test.concurrent('declining the licence exits 1, and saves nothing', async ({here}) => {
	const pty = here.terminal([process.execPath, bin, installer, '--save', 'saved.env']);
	await pty.shows('Decline');
	expect(await pty.press('Enter').status()).toBe(1);
	expect(readdirSync(here.folder)).toEqual([]);
});

const hanging = "trap '' TERM; sleep 600 & echo $! > child; wait";
const readers = {
	choicesfrom: {type: 'select', choicesfrom: hanging},
	view: {type: 'view', command: hanging},
	defaultfrom: {type: 'input', defaultfrom: hanging},
};
for (const [name, keys] of Object.entries(readers)) {
	test.concurrent(`Esc ends a hanging ${name}, and its children`, async ({here}) => {
		const pty = await here.open(item({label: 'Slow', ...keys}));
		await pty.press('Enter').shows('Working: Slow');
		const child = await here.line('child');
		await pty.press('\x1b').hides('Working');
		await until(() => !isAlive(child));
	});
}

test.concurrent('a reading command that fails or never stops printing is reported in a box', async ({here}) => {
	const failing = item({label: 'Fails', type: 'select', choicesfrom: 'echo "no disks" > /dev/stderr; exit 4'});
	const pty = await here.open(failing + item({label: 'Endless', type: 'view | ask', command: 'yes'}));
	await pty.press('Enter').shows(/failed with status 4.*no disks/s);
	await pty.press('Enter', 'Down', 'Enter').shows('more than 8 MB');
});

test.concurrent('a failed progress command shows its status and the end of a million lines, scrollable', async ({
	here,
}) => {
	const pty = await here.open(item({label: 'Work', type: 'progress', command: 'seq -f line%.0f 1000000; exit 6'}));
	await pty.press('Enter').shows(/failed with status 6.*line1000000/s);
	await pty.press('Home').shows('line998001');
});

test.concurrent('Ctrl-C ends a progress command and its children, and the wizard with it', async ({here}) => {
	const work = item({label: 'Work', type: 'progress', command: `printf '10%% one\\r42%% two\\r'; ${hanging}`});
	const pty = await here.open(
		`exitafterauto\n${block('wizard', {type: 'auto'}, work, item({command: 'touch later'}))}`,
	);
	await pty.shows(/━─+ +42% +two/);
	const child = await here.line('child');
	await pty.press('Ctrl-C').shows('stopped with status 130');
	expect(await pty.press('Enter').status()).toBe(130);
	expect(here.has('later')).toBe(false);
	await until(() => !isAlive(child));
});

test.concurrent('a select of 50,000 choices filters', async ({here}) => {
	const menu = item({name: 'v', label: 'Pick', type: 'select', choicesfrom: "seq 50000 | sed 's/.*/v&\tHost &/'"});
	const pty = await here.open(`runonexit = echo "$RM_v" > log\n${menu}`);
	await pty.press('Enter').shows('Host 1');
	await pty.press('host 43210', 'Enter', 'q').status();
	expect(here.read('log')).toBe('v43210\n');
});

test.concurrent('in a long list, keys do the same in one burst as one by one', async ({here}) => {
	const list = item({name: 'v', label: 'Pick', type: 'multiselect | auto', choicesfrom: 'seq 30000'});
	const steps = [
		['29', '/ 29'],
		['9991', 'No match'],
		['Backspace', '❯ □ 29999'],
		['Space', '1 ticked'],
		['\x1517', '❯ □ 17'],
		['Down', '❯ □ 170'],
		['Space', '2 ticked'],
	];
	const answerAfter = async type => {
		const pty = await here.open(`exitafterauto\n${list}`, ['--save', 'saved.json']);
		await pty.shows('Nothing ticked');
		await type(pty);
		await pty.press('Enter').status();
		return JSON.parse(here.read('saved.json')).v;
	};
	const slowly = async pty => {
		for (const [keys, shown] of steps) await pty.press(keys).shows(shown);
	};
	expect(await answerAfter(pty => pty.press(...steps.map(([keys]) => keys)))).toEqual(['170', '29999']);
	expect(await answerAfter(slowly)).toEqual(['170', '29999']);
});

test.concurrent('a file picker survives broken links, odd names and a large folder', async ({here}) => {
	await here.exec([
		'sh',
		'-c',
		'mkdir big; cd big; seq -f %g.iso 20000 | xargs touch; cd ..; ln -s gone broken.iso; ln -s loop loop',
	]);
	here.write('odd\x1b]0;x\x07\n$(name).iso', '');
	here.write('notes.txt', '');
	const pty = await here.open(
		`runonexit = printf %s "$RM_v" > log\n${item({name: 'v', label: 'Pick', type: 'file', filter: '*.iso'})}`,
	);
	await pty.press('Enter').shows(/big\/.*broken\.iso.*odd\?/s);
	expect(pty.screen).not.toContain('notes.txt');
	await pty.press('loop/').shows('Cannot list this folder');
	await pty.press('\x15', 'notes.txt', 'Enter').shows('must match *.iso');
	await pty.press('\x15', 'bi', 'Tab', '19999', 'Tab').shows('big/19999.iso');
	await pty.press('\x15', 'o', 'Down', 'Enter', 'q').status();
	expect(here.read('log')).toBe('odd\x1b]0;x\x07\n$(name).iso');
	expect(pty.output).not.toContain('\x1b]');
});

test.concurrent('timeout activates the startat item, and any key ends the countdown', async ({here}) => {
	const items = item({label: 'First'}) + item({name: 'QUIT', label: 'Boot', command: 'exit 9'});
	const left = await here.open(`timeout = 1\nstartat = QUIT\n${items}`);
	expect(await left.status()).toBe(9);
	const stopped = await here.open(`timeout = 600\nstartat = QUIT\n${items}`);
	await stopped.shows(/Boot in \d+ s/);
	await stopped.press('Up').shows(/❯ 1\. First.*q quit/s);
});

test.concurrent('--print puts the answers on stdout, and nothing else', async ({here}) => {
	here.write('m.conf', `runonexit = echo hook\n${item({name: 'v', label: 'Value', type: 'var'})}`);
	const pty = here.script('inkmenu m.conf --print json > out');
	await pty.shows('Value');
	await pty.press('Enter', 'typed', 'Enter', 'q').shows('hook\n[ended 0]');
	expect(JSON.parse(here.read('out'))).toEqual({v: 'typed'});
});
