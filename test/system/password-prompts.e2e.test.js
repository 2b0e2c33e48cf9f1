// A prompt notes the terminal's modes before it is stopped, and so puts the menu's modes back at its end.
import {describe, expect} from 'vitest';
import {block, item, lacks, root, test} from '../support/workspace.js';

const waitFor = file => `until [ -e ${file} ]; do sleep .05; done`;
const prompts = {
	sh: name => `saved=$(stty -g < /dev/tty); stty -echo < /dev/tty; printf '${name}: ' > /dev/tty
		read word < /dev/tty; stty "$saved" < /dev/tty; echo > /dev/tty; echo "$word" > ${name}`,
	bash: name => `bash -c 'read -s -p "${name}: " word; echo >&2; echo "$word" > ${name}' < /dev/tty 2> /dev/tty`,
	python3: name => `python3 -c 'import getpass; print(getpass.getpass("${name}: "))' > ${name}`,
};
const systems = {
	'this system': {},
	'a model of macOS': {NODE_OPTIONS: `--require "${root}test/support/mac-kernel.cjs"`},
};

describe.concurrent.for(Object.entries(systems))('on %s', ([, env]) => {
	function start(here, ...lines) {
		here.write('step.sh', lines.join('\n'));
		const work = item({label: 'Work', type: 'progress', command: 'sh step.sh'});
		here.write('m.conf', `exitafterauto\n${block('wizard', {type: 'auto'}, work)}`);
		return here.terminal(['inkmenu', 'm.conf'], {env});
	}

	for (const [program, ask] of Object.entries(prompts)) {
		const check = test.skipIf(lacks(program));

		check(`the checklist returns after a password prompt of ${program}`, async ({here}) => {
			const pty = start(here, ask('Password'), 'echo 40%', waitFor('go'));
			await pty.shows(/^Password:/m);
			await pty.press('hunter2', 'Enter').shows(/40%.*Ctrl-C/s);
			here.write('go', '');
			expect([await pty.status(), here.read('Password'), pty.output.includes('hunter')]).toEqual([
				0,
				'hunter2\n',
				false,
			]);
		});

		check(`a second try in ${program} is hidden too, and the checklist returns after it`, async ({here}) => {
			// The ticker makes the step look busy while it asks.
			const ticker = '(for n in $(seq 20); do sleep .05; echo tick; done; echo > ticked) &';
			const pty = start(here, ask('First'), 'echo Wrong', ticker, ask('Second'), 'echo 40%', waitFor('go'));
			await pty.shows(/^First:/m);
			pty.press('hunter1', 'Enter');
			await here.line('ticked');
			await pty.shows('Second:');
			await pty.press('hunter2', 'Enter').shows(/40%.*Ctrl-C/s);
			expect([here.read('First') + here.read('Second'), pty.output.includes('hunter')]).toEqual([
				'hunter1\nhunter2\n',
				false,
			]);
			here.write('go', '');
			expect(await pty.status()).toBe(0);
		});
	}

	test('a later question is echoed again', async ({here}) => {
		const question = "printf 'Name? ' > /dev/tty; read name < /dev/tty";
		const pty = start(here, prompts.sh('Password'), 'echo 40%', waitFor('go'), 'sleep 1.5', question);
		await pty.shows(/^Password:/m);
		await pty.press('hunter2', 'Enter').shows(/40%.*Ctrl-C/s);
		here.write('go', '');
		await pty.shows(/^Name\?/m);
		await pty.press('maria').shows('Name? maria');
	});
});
