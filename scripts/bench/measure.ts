import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import {type IPty, spawn} from '@lydell/node-pty';

/** A program to measure. A cold one starts with an empty code cache. */
export type Subject = {
	argv: string[];
	cwd?: string;
	columns?: number;
	rows?: number;
	isCold?: boolean;
	env?: NodeJS.ProcessEnv;
};
export type Figures = Readonly<Record<string, number>>;

export const median = (values: readonly number[]): number =>
	values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

const quiet = 25;

/** A program in a pseudo-terminal, whose output is timed but not drawn. */
export class Timed {
	private output = '';
	private readonly chunks: {readonly at: number; readonly end: number}[] = [];
	private since = performance.now();
	private readonly child: IPty;
	private readonly exited: Promise<unknown>;

	constructor({argv: [program = '', ...words], cwd, columns = 80, rows = 25, env}: Subject) {
		this.child = spawn(program, words, {cwd, cols: columns, rows, env, name: env?.TERM});
		this.exited = new Promise(resolve => this.child.onExit(resolve));
		this.child.onData(data => {
			this.output += data;
			this.chunks.push({at: performance.now(), end: this.output.length});
		});
	}

	get memory(): number {
		const file = `/proc/${this.child.pid}/status`;
		return existsSync(file) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1]) / 1024 : Number.NaN;
	}

	get unreadBytes(): number {
		return Buffer.byteLength(this.output);
	}

	press(keys: string): this {
		this.since = performance.now();
		this.child.write(keys);
		return this;
	}

	/** Waits for a text and a `last` one, and then for silence. Gives the time until the first, and until the last byte. */
	async frame(expected: RegExp, last = expected): Promise<{shown: number; time: number; bytes: number}> {
		const timeOf = (chunk?: {at: number}): number => (chunk?.at ?? Number.NaN) - this.since;
		while (!last.test(this.output) || performance.now() - (this.chunks.at(-1)?.at ?? 0) < quiet) {
			if (performance.now() > this.since + 10_000)
				throw new Error(`No ${last}: ${JSON.stringify(this.output.slice(-300))}`);
			await sleep(quiet / 2);
		}
		const shown = timeOf(this.chunks.find(({end}) => expected.test(this.output.slice(0, end))));
		const figures = {shown, time: timeOf(this.chunks.at(-1)), bytes: this.unreadBytes};
		this.output = '';
		this.chunks.length = 0;
		return figures;
	}

	/** Presses keys, and waits only until something is drawn. */
	redraw(keys: string): Promise<void> {
		return new Promise((resolve, reject) => {
			const deadline = setTimeout(() => reject(new Error(`Nothing drawn for ${JSON.stringify(keys)}`)), 10_000);
			const listener = this.child.onData(() => {
				listener.dispose();
				clearTimeout(deadline);
				resolve();
			});
			this.press(keys);
		});
	}

	/** The time from now until a mark has been written `count` times, even if no silence follows. */
	timeTo(expected: string, count = 1): Promise<number> {
		const start = performance.now();
		let seen = 0;
		return new Promise((resolve, reject) => {
			const deadline = setTimeout(() => reject(new Error(`No ${expected}`)), 180_000);
			const listener = this.child.onData(data => {
				seen += data.split(expected).length - 1;
				if (seen < count) return;
				listener.dispose();
				clearTimeout(deadline);
				resolve(performance.now() - start);
			});
		});
	}

	signal(name: NodeJS.Signals): void {
		this.child.kill(name);
	}

	async end(): Promise<void> {
		this.child.kill('SIGTERM');
		const force = setTimeout(() => this.child.kill('SIGKILL'), 300);
		await this.exited;
		clearTimeout(force);
	}
}

/** Starts a menu, and presses Down. */
export async function measureMenu(subject: Subject, idleFor = 0): Promise<Figures> {
	const program = new Timed(subject);
	const {time: first} = await program.frame(/Item number 9/);
	// Full-screen C programs switch the arrow keys to their other spelling.
	const down = /dialog|whiptail/.test(subject.argv[0] ?? '') ? '\x1bOB' : '\x1b[B';
	const keys: {bytes: number; time: number}[] = [];
	for (let press = 0; press < (subject.cwd ? 9 : 16); press++) keys.push(await program.press(down).frame(/./s));
	await sleep(idleFor);
	const figures = {
		first,
		key: median(keys.map(key => key.time)),
		firstKey: keys[0]?.time ?? Number.NaN,
		bytes: median(keys.map(key => key.bytes)),
		memory: program.memory,
		idleBytes: program.unreadBytes,
	};
	await program.end();
	return figures;
}

/** Starts a long list, and types five letters at once. */
export async function measureList(subject: Subject): Promise<Figures> {
	const program = new Timed(subject);
	const {shown: first} = await program.frame(/packages\//, /100000\/100000|99\d{3} more/);
	const {shown: match} = await program.press('quarz').frame(/needle/);
	const {memory} = program;
	await program.end();
	return {first, match, memory};
}

/** The time from a program's start to its exit. */
export function measureRun({argv: [program = '', ...words], cwd, env}: Subject): Figures {
	const start = performance.now();
	const {status} = spawnSync(program, words, {cwd, env, stdio: 'ignore'});
	if (status !== 0) throw new Error(`${words.join(' ')} ended with status ${status}`);
	return {time: performance.now() - start};
}
