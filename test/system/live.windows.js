import {connect} from 'node:net';
import {expect} from 'vitest';
import {until} from '../support/pty.js';
import {environment, node, onWindows} from '../support/windows.js';
import {bin, test} from '../support/workspace.js';

/** It holds a port on this machine, which tells from any system whether it still runs. */
const server = `const server = require('net').createServer(socket => socket.on('error', () => {}).end());
	server.listen(Number(process.argv[2]), '127.0.0.1', () => console.log('at http://127.0.0.1:' + server.address().port));`;

test.concurrent('tasks run side by side, and end with the menu', async ({here}) => {
	here.writeAll({
		'server.cjs': server,
		'm.conf': 'item dev\n\ttogether = web | broken\nitem web: node server.cjs 0\nitem broken: echo last words; exit 3',
	});
	const pty = here.terminal([...node, onWindows(bin), 'm.conf'], {env: {...here.env, ...environment}});
	await pty.shows('1. dev');
	await pty.press('Enter').shows(/web +\S http:\/\/127\.0\.0\.1:\d+.*broken +\S failed \(3\).*last words/s);
	const port = Number(/127\.0\.0\.1:(\d+)/.exec(pty.screen)[1]);
	const isServed = () =>
		new Promise(resolve => {
			const socket = connect(port, '127.0.0.1', () => resolve(Boolean(socket.destroy())));
			socket.on('error', () => resolve(false));
		});
	expect(await isServed()).toBe(true);
	await pty.press('q').shows('Stop and quit?');
	expect(await pty.press('y').status()).toBe(0);
	let isFree = false;
	await until(() => {
		void isServed().then(serves => {
			isFree = !serves;
		});
		return isFree;
	});
});
