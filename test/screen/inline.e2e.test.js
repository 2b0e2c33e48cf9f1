import {expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const name = item({name: 'name', label: 'Name', type: 'var'});
const secret = item({name: 'secret', label: 'Secret', type: 'var | password'});
const color = item({name: 'color', label: 'Colour', type: 'select', choicesfrom: "printf 'r\\tRed\\ng\\tGreen\\n'"});
const wizard = (...steps) => `caption = Setup\ninline\nexitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;
const linesOf = pty => pty.history.trimEnd().split('\n');

function run(here, menu, script = 'inkmenu m.conf', options = {}) {
	here.write('m.conf', menu);
	return here.script(script, options);
}

test.concurrent.for([0, 40])(
	'answers fold, Esc unfolds, and one transcript stays, after %i lines',
	async (count, {here}) => {
		const pty = run(here, wizard(name, secret, color), `seq ${count}; echo above; inkmenu m.conf`, {rows: 12});
		await pty.shows('? Name');
		await pty.press('Ad', 'Enter').shows(/✓ Name +Ad\n+\? Secret/);
		await pty.press('Esc').shows(/\? Name\n +› Ad/);
		await pty.press('a', 'Enter', 'hunter2', 'Enter').shows('❯ Red');
		await pty.press('Down', 'Enter').shows('[ended 0]');
		const answers = ['✓ Name    Ada', '✓ Secret  ********', '✓ Colour  Green'];
		expect(linesOf(pty).slice(count)).toEqual(['above', '  Setup', '', ...answers, '[ended 0]']);
		expect(pty.output).not.toMatch(/hunter|\x1b\[(?:\?1049|[23]J|\d*(?:;\d+)?H)/);
	},
);

test.concurrent('a list taller than the terminal scrolls, and leaves nothing behind', async ({here}) => {
	const long = item({name: 'n', label: 'Number', type: 'select', choicesfrom: 'seq 100 400'});
	const pty = run(here, wizard(name, long), 'echo above; inkmenu m.conf', {rows: 6});
	await pty.shows('? Name');
	await pty.press('Enter').shows('❯ 100');
	await pty.press('End').shows('❯ 400');
	await pty.press('Enter').shows('[ended 0]');
	expect(linesOf(pty)).toEqual(['above', '  Setup', '', '✓ Name    -', '✓ Number  400', '[ended 0]']);
});

test.concurrent('commands print in the flow, also with no final line end', async ({here}) => {
	const pty = run(here, wizard(name, item({label: 'Greet', command: 'printf "Hello $RM_name"'}), color));
	await pty.shows('? Name');
	await pty.press('Ada', 'Enter').shows('❯ Red');
	await pty.press('Enter').shows('[ended 0]');
	expect(linesOf(pty).slice(2)).toEqual(['✓ Name    Ada', 'Hello Ada', '✓ Greet', '✓ Colour  Red', '[ended 0]']);
});

test.concurrent('it draws on the terminal inside $(...), whose value is only the answers', async ({here}) => {
	const pty = run(here, wizard(name), 'eval "$(inkmenu m.conf --print env)"; echo "got $RM_name"');
	await pty.shows('? Name');
	await pty.press('a b', 'Enter').shows('✓ Name  a b\ngot a b');
});

test.concurrent('a resize and Ctrl-Z leave no second copy', async ({here}) => {
	here.write('m.conf', wizard(name, color));
	const pty = await here.shell();
	await pty.press('inkmenu m.conf', 'Enter').shows('? Name');
	await pty.press('x'.repeat(60), 'Enter').shows('❯ Red');
	pty.resize(30, 25);
	await pty.shows(/✓ Name +x+…\n/);
	await pty.press('Ctrl-Z').shows('Stopped');
	await pty.press('fg', 'Enter').shows(/fg.*❯ Red/s);
	await pty.press('Enter').shows(/✓ Colour +Red\nprompt>/);
	expect(pty.history.match(/Setup|Name|Colour/g)).toEqual(['Setup', 'Name', 'Colour']);
});

test.concurrent('a menu works inline, and goes away when it is left', async ({here}) => {
	const pty = run(here, item({label: 'Say', command: 'echo said'}) + name, 'echo above; inkmenu m.conf --inline');
	await pty.shows('❯ 1. Say');
	await pty.press('Enter').shows(/said\n.*❯ 1\. Say/s);
	await pty.press('q').shows('[ended 0]');
	expect(linesOf(pty)).toEqual([
		'above',
		'› Say',
		'said',
		expect.stringMatching(/^✓ Done( in [\d.]+ s)?\.$/),
		'[ended 0]',
	]);
});

test.concurrent('a review stands in for the folded answers, and leaving is the last line of the transcript', async ({
	here,
}) => {
	const long = item({name: 'manager', label: 'Which package manager would you like to use here?', type: 'var'});
	const pty = run(here, wizard(name, long, item({label: 'Ready?', type: 'review'})));
	await pty.shows('? Name');
	await pty.press('Ada', 'Enter', 'npm', 'Enter').shows('Ready?');
	expect(pty.screen.match(/Ada/g)).toHaveLength(1);
	await pty.press('n').shows('[ended 1]');
	const answers = ['✓ Name  Ada', '✓ Which package manager would you like to use here?  npm'];
	expect(linesOf(pty).slice(2)).toEqual([...answers, '✗ Declined at "Ready?"', '', '[ended 1]']);
});
