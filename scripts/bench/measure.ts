import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import {spawn} from '@lydell/node-pty';

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1];

const presses = 16;
const quiet = 25;

function peakMemory(id) {
	const file = `/proc/${id}/status`;
	return existsSync(file) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))[1]) / 1024 : Number.NaN;
}

/** Starts a menu in a pseudo-terminal, and presses Down. A frame has ended when nothing more comes for 25 ms. */
export async function measureMenu({argv: [program, ...words], columns = 80, rows = 25, env}, idleFor = 0) {
	let output = '';
	let lastByteAt = 0;
	const start = performance.now();
	const child = spawn(program, words, {cols: columns, rows, env, name: env.TERM});
	const exited = new Promise(resolve => child.onExit(resolve));
	child.onData(data => {
		lastByteAt = performance.now();
		output += data;
	});
	async function frame(expected) {
		for (
			const deadline = performance.now() + 10_000;
			!expected.test(output) || performance.now() - lastByteAt < quiet;
		) {
			if (performance.now() > deadline)
				throw new Error(`${program} drew no frame: ${JSON.stringify(output.slice(-300))}`);
			await sleep(quiet / 2);
		}
		const bytes = Buffer.byteLength(output);
		output = '';
		return bytes;
	}

	await frame(/Item number 9/);
	const first = lastByteAt - start;
	// Full-screen C programs switch the arrow keys to their other spelling.
	const down = /dialog|whiptail/.test(program) ? '\x1bOB' : '\x1b[B';
	const keys = [];
	for (let press = 0; press < presses; press++) {
		const pressedAt = performance.now();
		child.write(down);
		keys.push({bytes: await frame(/./s), time: lastByteAt - pressedAt});
	}
	await sleep(idleFor);
	const result = {
		first,
		key: median(keys.map(key => key.time)),
		firstKey: keys[0].time,
		bytes: median(keys.map(key => key.bytes)),
		memory: peakMemory(child.pid),
		idleBytes: output.length,
	};
	child.kill('SIGTERM');
	const force = setTimeout(() => child.kill('SIGKILL'), 1000);
	await exited;
	clearTimeout(force);
	return result;
}

/** The time from a program's start to its exit. */
export function measureRun({argv: [program, ...words], env}) {
	const start = performance.now();
	const {status} = spawnSync(program, words, {env, stdio: 'ignore'});
	if (status !== 0) throw new Error(`${words.join(' ')} ended with status ${status}`);
	return {time: performance.now() - start};
}
