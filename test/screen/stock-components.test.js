// Components that were written for plain Ink, inside inkmenu's own mount: on Ink as installed, and on dist/ink.cjs.
import {createRequire} from 'node:module';
import {build} from 'esbuild';
import {describe, expect, onTestFinished, test} from 'vitest';
import {KeyDecoder} from '../../source/text/keys.js';
import {plainText} from '../../source/text/sanitize.js';
import {looks, screenOf, sessionOf} from '../support/screen.jsx';
import {load} from '../support/shipped.js';
import {root} from '../support/workspace.js';

async function installed() {
	return {
		ink: await import('ink'),
		react: await import('react'),
		mount: (await import('../../source/screen/output/mount.js')).mount,
		SelectInput: (await import('ink-select-input')).default,
	};
}

async function shipped() {
	const packages = await load('./ink.cjs');
	const contents = `export * as ink from 'ink'; export * as react from 'react';
		export {mount} from './source/screen/output/mount.js'; export {default as SelectInput} from 'ink-select-input';`;
	const options = {bundle: true, write: false, format: 'cjs', platform: 'node', jsx: 'automatic'};
	const {outputFiles} = await build({...options, stdin: {contents, resolveDir: root}, external: Object.keys(packages)});
	const module = {};
	const require = name => packages[name] ?? createRequire(root)(name);
	new Function('module', 'require', outputFiles[0].text)(module, require);
	return module.exports;
}

describe.each([
	['as installed', await installed()],
	['as shipped', await shipped()],
])('on Ink %s', (_, {ink, react, mount, SelectInput}) => {
	const {createElement: element, useEffect, useState} = react;

	/** Mounts the app with `Layers` in place of the menu. `type` sends bytes in one burst, as `Renderer` hands them on. */
	function open(Layers) {
		const state = {page: sessionOf('').page(), activity: {kind: 'menu', choose() {}}, serial: 1};
		const look = {...looks.default, Layers};
		let [frame, screen] = ['', screenOf()];
		const mounted = mount(latest => (frame = latest));
		onTestFinished(mounted.unmount);
		const render = () => mounted.update({state, screen, look});
		render();
		return {
			type(bytes) {
				const decoder = new KeyDecoder();
				for (const key of [...decoder.feed(bytes), ...decoder.flush()]) {
					mounted.press(key);
					screen.keys.dispatch(key, render);
				}
				return plainText(frame);
			},
			resize(columns, rows) {
				screen = {...screen, size: {columns, rows}};
				render();
				return plainText(frame);
			},
		};
	}

	test('ink-select-input moves and selects, also when the keys come at once', () => {
		const chosen = [];
		const items = ['red', 'green', 'blue', 'black'].map(value => ({label: value, value}));
		const app = open(() => element(SelectInput, {items, onSelect: ({value}) => chosen.push(value)}));
		expect(app.type('\x1b[B\x1bOBj\x1b[A\r')).toMatch(/^[❯>] blue$/m);
		app.type('k\r');
		expect(chosen).toEqual(['blue', 'green']);
	});

	test('useInput gets each decoded key once, and no mouse report or terminal reply', () => {
		const heard = [];
		const app = open(() => {
			ink.useInput((input, key) =>
				heard.push([input, ...Object.keys(key).filter(name => key[name] === true)].join(' ')),
			);
			return null;
		});
		app.type('a日\x1b[7~\x1b[6~\x7f\x1b[3~\x01\x1bx\x1b[<0;1;1M\x1b]11;rgb:0/0/0\x07\x1b[200~p\x1b[Aq\x1b[201~\x1b');
		app.type('z');
		const named = [' home', ' pageDown', ' backspace', ' delete'];
		expect(heard).toEqual(['a', '日', ...named, 'a ctrl', 'x meta', 'pq', ' escape meta', 'z']);
	});

	test('Tab, Shift-Tab, Esc and useFocusManager move the focus', () => {
		const Field = ({id}) => element(ink.Text, {}, ink.useFocus({id, autoFocus: true}).isFocused ? `[${id}]` : id);
		const app = open(() => {
			const {focus, focusNext} = ink.useFocusManager();
			ink.useInput(input => (input === '+' ? focusNext() : focus(input)));
			return element(ink.Box, {}, ...['a', 'b', 'c'].map(id => element(Field, {id})));
		});
		const frames = ['?', '\t', '\t\t', '\x1b[Z', 'b', '+', '\x1b', '\t'].map(app.type);
		expect(frames).toEqual(['[a]bc', 'a[b]c', '[a]bc', 'ab[c]', 'a[b]c', 'ab[c]', 'abc', '[a]bc']);
	});

	test('useStdout has the size, and tells of a new one', () => {
		const app = open(() => {
			const {stdout} = ink.useStdout();
			const [size, setSize] = useState(`${stdout.columns}x${stdout.rows}`);
			useEffect(() => void stdout.on('resize', () => setSize(`${stdout.columns}x${stdout.rows}`)), [stdout]);
			return element(ink.Text, {}, size);
		});
		expect([app.type(''), app.resize(40, 12), app.resize(40, 30)]).toEqual(['80x24', '40x12', '40x30']);
	});
});
