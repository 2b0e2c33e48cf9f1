import {expect} from 'vitest';
import {block, item, lacks, test} from '../support/workspace.js';

const step = command =>
	`exitafterauto\n${block('wizard', {type: 'auto'}, item({label: 'Work', type: 'progress', command}))}`;
const hold = 'until [ -e go ]; do sleep .05; done';

function start(here, command, flag = '', env = {}) {
	here.write('m.conf', step(command));
	return here.script(`inkmenu m.conf ${flag}`, {env});
}

test.for(['', '--plain', '--unattended'])(
	'apt is told not to ask, unless the caller says so %s',
	async (flag, {here}) => {
		start(here, 'echo $DEBIAN_FRONTEND > unset', flag);
		expect(await here.line('unset')).toBe('noninteractive');
		start(here, 'echo $DEBIAN_FRONTEND > set', flag, {DEBIAN_FRONTEND: 'dialog'});
		expect(await here.line('set')).toBe('dialog');
	},
);

test('rows that redraw themselves count up in place', async ({here}) => {
	const pty = start(here, `printf 'a: wait\\nb: wait\\n\\033[2A\\033[2K\\ra: 20%%\\n\\033[2K\\rb: 60%%\\n'; ${hold}`);
	await pty.shows(/40%.*\n.*a: 20%.*\n.*b: 60%/);
	expect(pty.screen).not.toContain('wait');
	here.write('go', '');
	await pty.shows('[ended 0]');
});

for (const [flag, TERM] of [
	['', 'xterm-256color'],
	['', 'linux'],
	['--inline', 'xterm-256color'],
	['--plain', 'xterm-256color'],
]) {
	test.skipIf(lacks('whiptail'))(`whiptail can be read and answered, twice, on ${TERM} ${flag}`, async ({here}) => {
		const ask = word => `whiptail --yesno '${word} the service?' 8 40; echo $? > ${word}`;
		const pty = start(here, `${ask('Restart')}; ${ask('Enable')}; echo Onwards; ${hold}`, flag, {TERM});
		await pty.shows(/Restart the service\?[\s\S]*<Yes> +<No>/);
		pty.press('Enter');
		expect(await here.line('Restart')).toBe('0');
		await pty.shows(/Enable the service\?[\s\S]*<Yes> +<No>/);
		pty.press('Tab', 'Enter');
		expect(await here.line('Enable')).toBe('1');
		await pty.shows(flag === '--plain' ? 'Onwards' : /Onwards[\s\S]*Ctrl-C/);
		here.write('go', '');
		await pty.shows('[ended 0]');
	});
}

test.skipIf(lacks('debconf'))('debconf takes its default, or asks if the caller wants that', async ({here}) => {
	const database = name => `Name: ${name}\nDriver: File\nFilename: ${here.path(`${name}.dat`)}\n`;
	here.writeAll({
		'debconf.conf': `Config: answers\nTemplates: templates\n\n${database('answers')}\n${database('templates')}`,
		'ask.templates': 'Template: demo/restart\nType: boolean\nDefault: false\nDescription: Restart the demo?\n',
		'ask.sh': `. /usr/share/debconf/confmodule; db_x_loadtemplatefile ask.templates demo
			db_input critical demo/restart; db_go; db_get demo/restart; echo $RET > $1`,
	});
	const env = {DEBCONF_SYSTEMRC: here.path('debconf.conf')};
	await start(here, 'debconf sh ask.sh silent', '', env).shows('[ended 0]');
	expect(await here.line('silent')).toBe('false');
	const pty = start(here, 'debconf sh ask.sh asked', '', {...env, DEBIAN_FRONTEND: 'dialog'});
	await pty.shows(/Restart the demo\?[\s\S]*<Yes>/);
	await pty.press('Tab', 'Enter').shows('[ended 0]');
	expect(await here.line('asked')).toBe('true');
});

test('Ctrl-C reaches a full-screen program that sets no modes', async ({here}) => {
	const pty = start(
		here,
		`printf '\\033[?1049h\\033[5;5HWatching'; until stty -a < /dev/tty | grep -q ' isig\\|^isig'; do sleep .05; done; echo > ready; ${hold}`,
	);
	await pty.shows(/^ {4}Watching/m);
	await here.line('ready');
	await pty.press('Ctrl-C').shows(/130/);
});
