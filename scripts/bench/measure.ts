import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import {spawn} from '@lydell/node-pty';

/** A program to measure. A cold one starts with an empty code cache. */
export type Subject = {argv: string[]; columns?: number; rows?: number; isCold?: boolean; env?: NodeJS.ProcessEnv};
export type MenuFigures = Record<'first' | 'key' | 'firstKey' | 'bytes' | 'memory' | 'idleBytes', number>;

export const median = (values: readonly number[]): number =>
	values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

const presses = 16;
const quiet = 25;

function peakMemory(id: number): number {
	const file = `/proc/${id}/status`;
	return existsSync(file) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1]) / 1024 : Number.NaN;
}

/** Starts a menu in a pseudo-terminal, and presses Down. A frame has ended when nothing more comes for 25 ms. */
export async function measureMenu({argv, columns = 80, rows = 25, env}: Subject, idleFor = 0): Promise<MenuFigures> {
	const [program = '', ...words] = argv;
	let output = '';
	let lastByteAt = 0;
	const start = performance.now();
	const child = spawn(program, words, {cols: columns, rows, env, name: env?.TERM});
	const exited = new Promise(resolve => child.onExit(resolve));
	child.onData(data => {
		lastByteAt = performance.now();
		output += data;
	});
	async function frame(expected: RegExp): Promise<number> {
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
	const keys: {bytes: number; time: number}[] = [];
	for (let press = 0; press < presses; press++) {
		const pressedAt = performance.now();
		child.write(down);
		keys.push({bytes: await frame(/./s), time: lastByteAt - pressedAt});
	}
	await sleep(idleFor);
	const result = {
		first,
		key: median(keys.map(key => key.time)),
		firstKey: keys[0]?.time ?? Number.NaN,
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
export function measureRun({argv: [program = '', ...words], env}: Subject): {time: number} {
	const start = performance.now();
	const {status} = spawnSync(program, words, {env, stdio: 'ignore'});
	if (status !== 0) throw new Error(`${words.join(' ')} ended with status ${status}`);
	return {time: performance.now() - start};
}
