import {expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const ctrlT = '\x14';
const menu = [
	item({label: 'Start', command: 'test -t 1 && echo "port 3000 is taken" >&2; exit 1'}),
	item({label: 'Stop', command: 'echo stopping; read line'}),
	item({label: 'Disk', type: 'pause', command: 'printf "no line end"'}),
	item({label: 'Build', type: 'progress', command: 'echo built it'}),
].join('');
const env = {LANG: 'C.UTF-8'};

async function open(here, text, words = [], options = {}) {
	here.writeAll({'m.conf': text});
	const pty = here.terminal(['inkmenu', 'm.conf', ...words], {env, ...options});
	await pty.shows(/Start|Name/);
	return pty;
}

for (const columns of [80, 40]) {
	test.concurrent(`a failure names the key that shows its reason, in ${columns} columns`, async ({here}) => {
		const pty = await open(here, menu, [], {columns});
		await pty.press('Enter').shows(/Start +✗ failed \(1\).*Start failed.* · Ctrl-T output/s);
		await pty
			.press(ctrlT)
			.shows(/› Start\n─+\nport 3000 is taken\n\n✗ Failed with status 1( after [\d.]+ s)?\.\sPress any key/);
		await pty.press('q').shows('1. Start');
		expect(await pty.press('q').status()).toBe(0);
		expect(pty.history).toContain('port 3000 is taken');
		expect(pty.history).not.toContain('Press any key');
	});
}

test.concurrent("under -q, the last visitor's output is gone, also from the scrollback", async ({here}) => {
	const pty = await open(here, menu, ['-q']);
	await pty.press('Enter').shows('Start failed with status 1');
	expect(pty.screen).not.toContain('Ctrl-T');
	await pty.press(ctrlT, '4', 'Enter').shows(/4\. Build +✓/);
	await pty.press(ctrlT, '?').shows('Ctrl-L');
	expect(pty.screen).not.toMatch(/Ctrl-T|built it/);
	await pty.press('Enter', 'Up', 'Enter').shows('no line end');
	expect(pty.history).not.toContain('port 3000');
});

test.concurrent('the key also shows what a progress command printed', async ({here}) => {
	const pty = await open(here, menu);
	await pty.press('4', 'Enter').shows(/4\. Build +✓/);
	await pty.press(ctrlT).shows('built it');
	await pty.press('Enter').shows('1. Start');
});

for (const words of [[], ['--inline']]) {
	test.concurrent(`a run has a heading, a closing line and a result, and a stop is no failure ${words}`, async ({
		here,
	}) => {
		const pty = await open(here, menu, words);
		await pty.press('Down', 'Enter').shows(/› Stop\n(─+\n)?stopping/);
		await pty.press('Ctrl-C').shows(/2\. Stop +Stopped( after [\d.]+ s)?\n/);
		expect(pty.screen).not.toMatch(/✗|ailed/);
		await pty.press('Down', 'Enter').shows(/no line end\n+✓ Done( in [\d.]+ s)?\. Press any key to continue/);
		await pty.press('x').shows(/3\. Disk +✓ done/);
	});
}

test.concurrent('a classic menu gains no heading, result or key', async ({here}) => {
	const pty = await open(here, menu, ['-c', '1']);
	await pty.press('Enter').shows('Start failed with status 1');
	expect(pty.output).not.toMatch(/Ctrl-T|›|\d s/);
	await pty.press(ctrlT, 'q').status();
	expect(pty.history).not.toContain('port 3000');
});

test.concurrent('a terminal that cannot keep the output is promised no key', async ({here}) => {
	const pty = await open(here, menu, [], {env: {...env, TERM: 'vt100'}});
	await pty.press('Enter').shows('Start failed with status 1');
	expect(pty.screen).not.toContain('Ctrl-T');
});

for (const head of ['', 'tasks\n']) {
	test.concurrent(`no column moves after a run ${head.trim()}`, async ({here}) => {
		const help = 'Words that go on for longer than any row of this menu has room for';
		const items = ['Start', 'A label that is long enough to be cut short'].map(label =>
			item({label, help, command: 'true'}),
		);
		const pty = await open(here, head + items.join(''));
		const row = text => pty.lines.find(line => line.includes(text));
		await pty.shows('keys');
		const before = [row('Start').indexOf('Words'), row('A label')];
		await pty.press('Enter').shows(/Start.*✓/);
		expect([row('Start').indexOf('Words'), row('A label')]).toEqual(before);
	});
}

const steps = [item({name: 'a', label: 'Name', type: 'var'}), item({label: 'Copy', type: 'progress', command: 'true'})];
const wizard = outro => `exitafterauto\noutro = ${outro}\n${block('wizard', {type: 'auto'}, ...steps)}`;

for (const words of [[], ['--inline']]) {
	test.concurrent(`a finished wizard closes with a mark and a framed outro ${words}`, async ({here}) => {
		const pty = await open(here, wizard('Hello, {{RM_a}}'), words);
		await pty.press('世界', 'Enter').status();
		expect(pty.history).toMatch(/✓ Done\n╭─{13}╮\n│ Hello, 世界 │\n╰─{13}╯/);
		expect(pty.output.includes('My Menu')).toBe(words.length === 0);
	});
}

for (const [what, inner, words, isMarked] of [
	['that has run a command', steps, [], true],
	['that leaves a transcript', steps, ['--inline'], false],
	['that only asks', steps.slice(0, 1), [], false],
	['in a dry run', steps, ['--dry-run'], false],
	['in a classic look', steps, ['-c', '1'], false],
]) {
	test.concurrent(`with no outro, a wizard ${what} closes with ${isMarked ? 'a' : 'no'} mark`, async ({here}) => {
		const pty = await open(here, `exitafterauto\n${block('wizard', {type: 'auto'}, ...inner)}`, words);
		expect(await pty.press('Enter').status()).toBe(0);
		expect(pty.history.trimEnd().endsWith('✓ Done')).toBe(isMarked);
	});
}

test.concurrent('in a dry run, the outro follows the commands', async ({here}) => {
	const pty = await open(here, wizard('Bye'), ['--dry-run']);
	await pty.press('Enter').status();
	expect(pty.history).toMatch(/Would run \(Copy\).*✓ Done.*│ Bye.*│ This was only a dry run/s);
});

test.concurrent('a frame never breaks a long word of the outro', async ({here}) => {
	const address = `https://example.com/${'a'.repeat(40)}`;
	const pty = await open(here, wizard(address), [], {columns: 40});
	await pty.press('Enter').status();
	expect(pty.history.replaceAll('\n', '')).toContain(`─╮${address}╰─`);
});

test.concurrent('a classic wizard keeps its bare outro', async ({here}) => {
	const pty = await open(here, wizard('Bye'), ['-c', '1']);
	await pty.press('Enter').status();
	expect(pty.history.trim()).toBe('Bye');
});
