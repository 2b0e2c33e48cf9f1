import type {Command} from '../../engine/front-end.js';
import type {Size} from '../../text/width.js';
import {isWindows} from '../host.js';
import {isNode} from '../runtime.js';
import {isWine} from '../windows/wine.js';

/** A program on a pseudo-terminal. */
export type Pty = {
	readonly id: number;
	/** node-pty may drop the last output before this. */
	readonly status: Promise<number>;
	type(text: string): void;
	resize(size: Size): void;
};

/** A text in place of `words` is a whole command line, for Windows. Gives nothing if no pseudo-terminal is to be had. */
export type OpenPty = (
	program: string,
	words: string[] | string,
	place: Pick<Command, 'folder' | 'environment'> & Size,
	onOutput: (chunk: Buffer) => void,
) => Pty | undefined;

/** These would overrule the size of the task's own terminal. */
const sizeNames = ['COLUMNS', 'LINES'];

/** Loads node-pty, if it is installed and works here. Bun and Deno cannot read its descriptors, and Wine gives no output. */
export async function loadPty(): Promise<OpenPty | undefined> {
	const spawn = isNode && !(isWindows && isWine()) && (await import('@lydell/node-pty').catch(() => undefined))?.spawn;
	if (!spawn) return undefined;
	return (program, words, {folder, environment, columns, rows}, onOutput) => {
		const kept = Object.entries(environment).filter(
			([name, value]) => value !== undefined && !sizeNames.includes(name),
		);
		const options = {name: 'xterm-256color', cols: columns, rows, cwd: folder, env: Object.fromEntries(kept)};
		// On Windows node-pty always decodes, and warns if it is told not to.
		const encoding = isWindows ? undefined : null;
		const pty = attempt(() => spawn(program, words, {...options, encoding}));
		if (!pty) return undefined;
		let isOpen = true;
		pty.onData((chunk: string | Buffer) => onOutput(typeof chunk === 'string' ? Buffer.from(chunk) : chunk));
		const status = new Promise<number>(resolve =>
			pty.onExit(({exitCode, signal}) => {
				isOpen = false;
				resolve(signal ? 128 + signal : exitCode);
			}),
		);
		return {
			id: pty.pid,
			status,
			type: text => void (isOpen && attempt(() => pty.write(text))),
			resize: size => void (isOpen && attempt(() => pty.resize(size.columns, size.rows))),
		};
	};
}

/** node-pty throws if the system is out of terminals, and for one that has closed a moment ago. */
function attempt<Value>(work: () => Value): Value | undefined {
	try {
		return work();
	} catch {
		return undefined;
	}
}
