import {expect} from 'vitest';
import {bin, item, test} from '../support/workspace.js';

const menu =
	item({name: 'v', label: 'Question 日本', type: 'var', default: 'answer'}) +
	item({label: 'Report', command: 'echo "$RM_v" > out'});

/** Answers the question and runs the command. Gives the screens on the way. */
async function screensOf(here, start, flags) {
	const pty = here.script(`${start} '${bin}' m.conf ${flags}`);
	// Node's own warning about --jitless would stay above an inline menu.
	const screen = () => pty.screen.replace(/^Warning: .*\n/gm, '').trimEnd();
	await pty.until(() => pty.output.includes('\x1b[?2026l'), 'the first frame');
	const first = screen();
	await pty.press('Enter').shows('Ctrl-U');
	await pty.press('X').shows('answerX');
	return {pty, screens: [first, screen()]};
}

for (const [name, start] of [
	// macOS cannot set this limit.
	...(process.platform === 'linux' ? [['a low ulimit -v', 'ulimit -v 4000000; node']] : []),
	['--jitless', 'node --jitless'],
]) {
	test.for(['-q', '-c1', '--inline'])(`under ${name}, the screen is the same with %s`, async (flags, {here}) => {
		here.write('m.conf', menu);
		const [usual, limited] = await Promise.all([screensOf(here, 'node', flags), screensOf(here, start, flags)]);
		expect(limited.screens).toEqual(usual.screens);
		await limited.pty.press('Enter').hides('Ctrl-U');
		limited.pty.press('Down', 'Enter');
		expect(await here.line('out')).toBe('answerX');
	});
}
