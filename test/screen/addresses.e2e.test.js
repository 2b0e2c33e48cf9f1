import {expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const address = `https://login.example.test/authorize?client=${'abcdefghij'.repeat(5)}&scope=read+write&state=0123456789`;
const steps = (...items) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...items)}`;
const hold = 'until [ -e go ]; do sleep .05; done';

/** The screen as a selection of it is copied: rows that the terminal has wrapped are one line. */
function copied({terminal}) {
	const buffer = terminal.buffer.active;
	return Array.from({length: terminal.rows}, (_, row) => buffer.getLine(buffer.baseY + row))
		.map(line => (line.isWrapped ? '' : '\n') + line.translateToString(false, 0, terminal.cols))
		.join('');
}
const isWhole = pty => copied(pty).split(/\s+/).includes(address);

const looks = {default: [], classic: ['-c', '1'], inline: ['--inline'], plain: ['--plain']};
for (const [look, flags] of Object.entries(looks)) {
	test.for([80, 40])(`${look}: an address can be copied whole at %i columns`, async (columns, {here}) => {
		const menu = steps(
			item({label: 'One', type: 'msgbox', icaption: `First ${address} please`}),
			item({name: 'code', label: 'Two', type: 'var', icaption: `Second ${address} please`}),
			item({label: 'Three', type: 'progress', command: `echo 'Open ${address}'; seq 11; echo Third; ${hold}`}),
			item({label: 'Four', type: 'msgbox', icaption: 'Fourth'}),
		);
		here.write('m.conf', menu);
		const pty = here.script(`inkmenu m.conf ${flags.join(' ')}`, {columns});
		for (const word of ['First', 'Second', 'Third']) {
			await pty.until(() => pty.screen.includes(word) && isWhole(pty), `${word} and the address`);
			if (word === 'Third') here.write('go', '');
			else pty.press('Enter');
		}
		await pty.shows('Fourth');
		if (look !== 'plain') await pty.until(() => !isWhole(pty));
	});
}

test('an address that fits is not repeated, until the screen gets too narrow', async ({here}) => {
	const short = 'https://example.test/device?code=ABCD-EFGH';
	const pty = await here.open(steps(item({label: 'One', type: 'msgbox', icaption: `Open ${short}`})));
	await pty.shows(short);
	expect(pty.screen.split('https:')).toHaveLength(2);
	pty.resize(30, 25);
	await pty.until(() => pty.lines.at(-2).startsWith('https:') && copied(pty).includes(short));
});

test('a long text repeats the addresses that are in view', async ({here}) => {
	const text = `Top\\n${'line\\n'.repeat(60)}${address}`;
	const pty = await here.open(steps(item({label: 'One', type: 'msgbox', icaption: text})));
	await pty.shows('Top');
	expect(pty.screen).not.toContain('https:');
	await pty.press('End').until(() => isWhole(pty));
});
