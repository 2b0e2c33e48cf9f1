import {readFileSync} from 'node:fs';
import {expect} from 'vitest';
import {item, lacks, test} from '../support/workspace.js';

const [examples, form] = [...readFileSync('docs/scripts.md', 'utf8').matchAll(/^```sh\n(.*?)^```/gms)].map(
	([, text]) => text,
);

async function answer(pty, ...steps) {
	for (const [question, ...keys] of steps) {
		await pty.shows(question);
		pty.press(...keys);
	}
}

for (const shell of ['sh', 'bash', 'zsh']) {
	test.skipIf(lacks(shell))(`the manual's questions work in a script that is piped to ${shell}`, async ({here}) => {
		here.writeAll({
			'old/backup': '',
			script: `git() { printf 'main\\nfix\\n'; }\n${examples}echo "<$name|$port|$branch>"\n`,
		});
		const pty = here.script(`cat script | ${shell}`);
		await answer(
			pty,
			['? Your name?', ' Ann Lee ', 'Enter'],
			['8080', '0', 'Enter'],
			['from 1 to 65535', 'Backspace', '90', 'Enter'],
			['fix', 'Down', 'Enter'],
			['? Delete the old backups?', 'y'],
		);
		await pty.shows('<Ann Lee|90|fix>');
		expect(here.has('old')).toBe(false);
	});
}

test("the manual's form gives its answers", async ({here}) => {
	const pty = here.script(form);
	await answer(pty, ['? Project', "it's", 'Enter'], ['? Set up git?', 'y']);
	await pty.shows("it's, git: yes");
});

test('in a loop, No and Esc print nothing, and the input is left alone', async ({here}) => {
	const ask = 'inkmenu --ask "Keep $each {{HOME}}?" type=ask default=yes >> out; echo "$each $?" >> log';
	const pty = here.script(`printf 'a\\nb\\nc\\n' | while read -r each; do ${ask}; done`);
	await answer(pty, ['? Keep a {{HOME}}?', 'n'], ['? Keep b', 'Esc'], ['? Keep c', 'Enter']);
	await pty.shows('[ended 0]');
	expect([here.read('log'), here.read('out')]).toEqual(['a 1\nb 130\nc 0\n', '']);
});

test('several choices come one to a line, and a password only on stdout', async ({here}) => {
	const list = "inkmenu --ask Parts type=multiselect 'choices=a {{HOME}} | b | c' default=c > out";
	const pty = here.script(`${list}; inkmenu --ask Secret type=password >> out`);
	await answer(pty, ['a {{HOME}}', ' ', 'Enter'], ['? Secret', 'hunter2', 'Enter']);
	await pty.shows('[ended 0]');
	expect([here.read('out'), pty.output.includes('hunter2')]).toEqual(['a {{HOME}}\nc\nhunter2\n', false]);
});

test('Ctrl-C and SIGTERM never pass for the default', async ({here}) => {
	const ask = 'inkmenu --ask Port default=80 >> out';
	const pty = here.script(`trap : INT; ${ask}; echo "first $?"; sh -c 'echo $$ > pid; exec ${ask}'`);
	await answer(pty, ['? Port', '\x03']);
	await pty.shows(/first 130.*\? Port/s);
	process.kill(Number(await here.line('pid')), 'SIGTERM');
	await pty.shows('[ended 143]');
	expect(here.read('out')).toBe('');
});

test.for([
	[['default=a\ncommand = touch x {{HOME}}'], 0, 'a\ncommand = touch x {{HOME}}\n'],
	[['choices=a | b'], 0, 'a\n'],
	[['type=select', 'default=two'], 0, 'two\n'],
	[['type=var | ask'], 0, 'no\n'],
	[['type=ask'], 1, ''],
	[['type=ask', '--yes'], 0, ''],
	[['type=msgbox'], 0, ''],
])('unattended, %j exits %i', async ([words, status, stdout], {here}) => {
	expect(await here.run(['--unattended', '--ask', '-', ...words], {input: 'one\ntwo\tSecond\n'})).toMatchObject({
		status,
		stdout,
	});
});

test.for([
	[[], 'needs a terminal'],
	[['defualt=1'], 'unknown key "defualt". Did you mean "default"?'],
	[['min=1'], 'Write "range"'],
	[['range=9..1'], 'a range is two whole numbers'],
	[['name'], 'in quotes'],
	[['when=x'], 'is for a menufile'],
	[['type=ask', 'command=touch x'], '&& COMMAND'],
	[['choices='], 'no choices'],
	[['--print', 'env'], 'does not go with --ask'],
	[['type=select', '--unattended'], 'Port: An answer is needed'],
	[['choicesfrom=false', '--unattended'], 'choicesfrom failed'],
])('%j exits 2', async ([words, message], {here}) => {
	const result = await here.run(['--ask', 'Port', ...words], {input: 'one\n'});
	expect(result).toMatchObject({status: 2, stdout: '', stderr: expect.stringContaining(message)});
});

test("a broken menu.conf is no obstacle, and an item's own --ask stays its own", async ({here}) => {
	here.write('menu.conf', item({name: 'a', flag: 'a', type: 'wrong'}));
	expect((await here.run(['--ask', 'Port', 'default=80', '--unattended'])).stdout).toBe('80\n');
	here.write('menu.conf', item({name: 'a', flag: 'ask', type: 'var'}));
	expect((await here.run(['--ask', 'Port', '--unattended', '--print=env'])).stdout).toBe("RM_a='Port'\n");
});

test('keys and types are completed', async ({here}) => {
	const offers = async typed => (await here.run(['--complete', '--ask', 'Port', typed])).stdout;
	expect([await offers('ra'), await offers('type=se')]).toEqual(['range=\t\n', 'type=select\t\n']);
});
