import {expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const pointer = ({lines, terminal}) => {
	const row = lines.findIndex(line => line.includes('❯'));
	return terminal.buffer.active.getLine(row).getCell(lines[row].indexOf('❯'));
};

test.concurrent.for([
	['#ff8700', {COLORTERM: 'truecolor'}, 0xff8700],
	['#ff8700', {}, 208],
	['#ff8700', {TERM: 'xterm'}, 3],
	['magenta', {}, 5],
	['#ff8700', {NO_COLOR: '1'}, -1],
])('the accent %s is reduced under %j', async ([accent, env, color], {here}) => {
	const pty = await here.open(`accent = ${accent}\n${item({label: 'A'})}`, [], {env});
	await pty.shows('❯');
	expect([pointer(pty).getFgColor(), pointer(pty).isBgDefault()]).toEqual([color, true]);
});

test.concurrent.for(['-c0', '-c1', '--inline'])(
	'the logo shows whole where there is room, with %s',
	async (look, {here}) => {
		const pty = await here.open(`logo = <<END\n  /\\n\n /__\\\nEND\n${item({label: 'A'})}`, [look]);
		await pty.shows(/ \/\\n\n +\/__\\/);
		pty.resize(80, 5);
		await pty.until(() => !pty.screen.includes('/__') && pty.screen.includes('1. A'));
	},
);

test.concurrent('a choice from a command keeps its colour', async ({here}) => {
	const list = item({name: 'v', type: 'select | auto', choicesfrom: "printf 'a\\nb\\t\\033[32mgreen\\n'"});
	const pty = await here.open(list);
	await pty.shows('green');
	const row = pty.lines.findIndex(line => line.includes('green'));
	expect(pty.terminal.buffer.active.getLine(row).getCell(pty.lines[row].indexOf('green')).getFgColor()).toBe(2);
});

const steps = Array.from({length: 40}, (_, index) => item({name: `v${index}`, label: `Ask ${index}`, type: 'var'}));

test.concurrent('a wizard shows its answers at the side, scrolls them, and keeps the question in place', async ({
	here,
}) => {
	const secret = item({name: 'p', label: 'Secret', type: 'var | password'});
	const pty = await here.open(block('wizard', {type: 'auto'}, secret, ...steps));
	const placeOf = text => pty.lines.flatMap((line, row) => (line.includes(text) ? [row, line.indexOf(text)] : []));
	await pty.shows('│  Secret');
	const place = placeOf('│  Secret');
	await pty.press('hunter2', 'Enter', 'first', 'Enter').shows(/✓ Secret +\*{8}.*✓ Ask 0 +first.*❯ Ask 1/s);
	await pty.press(...new Array(20).fill('Enter')).shows(/↑ \d+ more.*❯ Ask 21.*↓ \d+ more/s);
	expect(placeOf('│  Ask 21')).toEqual(place);
});

test.concurrent('on a narrow screen one line counts the steps, without gaps, and an answer does not raise their number', async ({
	here,
}) => {
	const more = item({name: 'more', label: 'More?', type: 'var | ask'});
	const advanced = block('wizard', {askwhen: 'more'}, ...steps.slice(1));
	const pty = await here.open(block('wizard', {type: 'auto'}, more, advanced, steps[0]), [], {columns: 40, rows: 12});
	await pty.shows('Step 1 of 41');
	await pty.press('y').shows('Step 2 of 41');
	await pty.press('Esc').shows('More?');
	await pty.press('n').shows('Step 2 of 2');
});
