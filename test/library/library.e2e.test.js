import {mkdirSync, symlinkSync} from 'node:fs';
import {expect} from 'vitest';
import {item, root, test} from '../support/workspace.js';

function install(here) {
	mkdirSync(here.path('node_modules'));
	symlinkSync(root, here.path('node_modules/inkmenu'));
}

test('runMenu can be called again and again, and leaves nothing behind', async ({here}) => {
	install(here);
	const text = item({name: 'v', label: 'Value', type: 'var'}) + item({name: 'QUIT', command: 'exit 4'});
	here.write(
		'use.mjs',
		`import {readdirSync, writeFileSync} from 'node:fs';
		import * as library from 'inkmenu';
		const state = () => JSON.stringify([process.env, process.title, process.eventNames().map(name => [String(name), process.listenerCount(name)])]);
		const before = state();
		const {menu} = library.parseMenufile(${JSON.stringify(text)});
		const results = [];
		const descriptors = [];
		for (const options of [{}, {answers: {v: 'second'}}, {answers: {v: 'third'}}, {unattended: true, answers: {nope: 1}}]) {
			results.push(await library.runMenu(menu, options));
			descriptors.push(readdirSync('/dev/fd').length);
		}
		const leaked = descriptors[2] - descriptors[1];
		writeFileSync('out', JSON.stringify({exports: Object.keys(library), results, leaked, isSame: state() === before}));`,
	);
	const pty = here.script('node use.mjs');
	await pty.shows('Value');
	await pty.press('Enter', 'first', 'Enter', 'q').shows('second');
	await pty.press('End', 'Enter').shows('third');
	await pty.press('Ctrl-C').shows('[ended 0]');
	expect(JSON.parse(here.read('out'))).toEqual({
		exports: ['parseMenufile', 'runMenu'],
		results: [
			[0, 'first'],
			[4, 'second'],
			[130, 'third'],
			[2, '', expect.stringContaining('nope')],
		].map(([status, v, reason]) => ({status, answers: {v}, reason})),
		leaked: 0,
		isSame: true,
	});
});

test('the type declarations stand alone, and are strict', async ({here}) => {
	install(here);
	here.write(
		'use.mts',
		`import {type Diagnostic, type Menu, parseMenufile, runMenu} from 'inkmenu';
		const result = parseMenufile('');
		export const diagnostics: readonly Diagnostic[] = result.diagnostics;
		// @ts-expect-error there may be no menu
		export const menu: Menu = result.menu;
		export const status: number = result.ok ? (await runMenu(result.menu, {yes: true})).status : 1;
		if (result.ok) await runMenu(result.menu, {args: [], handlers: {
			a: {async run({answers, signal, progress}) { progress(1, String(answers.a)); signal.throwIfAborted(); }, validate() {}},
			// @ts-expect-error choices are a list
			b: {choices: () => 'one'},
		}});`,
	);
	expect(await here.exec(['tsc', '--noEmit', '--strict', '--module', 'nodenext', 'use.mts'])).toMatchObject({
		status: 0,
		stdout: '',
	});
});
