import {expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;
const text = name => item({name, label: `Ask ${name}`, type: 'var'});
const cities = item({name: 'city', label: 'Where', type: 'multiselect', choices: 'New York | New Delhi | Oslo'});
const saving = ['--save', 'out.json'];
const saved = here => JSON.parse(here.read('out.json'));

test.concurrent('an Alt key edits by word or does nothing: it neither cancels nor runs a hotkey', async ({here}) => {
	const pty = await here.open(text('a') + item({label: 'Backup', key: 'b', command: 'touch ran'}), saving);
	pty.press('\x1bb\x1bq', 'Enter', 'one two three', '\x1b\x7f', '\x1bb', '\x1bx', 'X', 'Enter', 'q');
	expect([await pty.status(), saved(here), here.has('ran')]).toEqual([0, {a: 'one Xtwo '}, false]);
});

test.concurrent('in a wizard each Esc counts, Shift-Tab goes back, and unsent text and ticks stay', async ({here}) => {
	const pty = await here.open(wizard(text('a'), cities, text('c')), saving);
	await pty.press('A', 'Enter', 'Space', 'Shift-Tab').shows('Ask a');
	await pty.press('Shift-Tab', 'Enter').shows('■ New York');
	await pty.press('Enter', 'half', 'EscEsc').shows('Ask a');
	await pty.press('Esc').shows('Leave without finishing?');
	await pty.press('Enter', 'Enter', 'Enter', 'Enter').status();
	expect(saved(here)).toEqual({a: 'A', city: ['New York'], c: 'half'});
});

test.concurrent('Esc clears a filter first, and what is ticked is named while it is hidden', async ({here}) => {
	const pty = await here.open(wizard(cities), saving);
	await pty.press('new d', 'Space').shows('2 ticked: New York, New Delhi');
	await pty.press('Esc').shows('Oslo');
	await pty.press('\x10', 'Space', '\x0e', '\x0e', 'Space', 'Enter').status();
	expect(saved(here)).toEqual({city: ['New Delhi', 'Oslo']});
});

test.concurrent('Enter on a match with nothing ticked ticks it, and shows that', async ({here}) => {
	const pty = await here.open(wizard(cities), saving);
	await pty.press('osl', 'Enter').shows(/New York.*■ Oslo/s);
	await pty.press('Enter').status();
	expect(saved(here)).toEqual({city: ['Oslo']});
});

test.concurrent('the highlighted choice is shown whole, and without its own colour', async ({here}) => {
	const long = end => `\\u001b[33m${'Install it all and '.repeat(6)}${end}`;
	const pty = await here.open(wizard(item({type: 'select', choices: `a: ${long('keep')} | b: ${long('erase')}`})), [
		'-c1',
	]);
	await pty.shows('keep');
	await pty.press('Down').shows('erase');
	const row = pty.lines.findIndex(line => line.includes('❯'));
	const cell = pty.terminal.buffer.active.getLine(row).getCell(pty.lines[row].indexOf('Install'));
	expect([pty.screen.includes('keep'), cell.getFgColor() === cell.getBgColor()]).toEqual([false, false]);
});

test.concurrent("the terminal's cursor stands at the caret, and is hidden again in the menu", async ({here}) => {
	const pty = await here.open(text('a'));
	const {active} = pty.terminal.buffer;
	const under = () => active.getLine(active.cursorY).getCell(active.cursorX)?.getChars();
	const isShown = () => pty.output.lastIndexOf('\x1b[?25h') > pty.output.lastIndexOf('\x1b[?25l');
	await pty.press('Enter', '日本XY', 'Left', 'Left').until(() => under() === 'X' && isShown());
	await pty.press('Left').until(() => under() === '本');
	await pty.press('Enter').until(() => !isShown());
	expect(pty.screen).toContain('日本XY');
});
