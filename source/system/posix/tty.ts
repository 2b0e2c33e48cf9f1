import {closeSync, constants, openSync} from 'node:fs';
import {isatty, ReadStream} from 'node:tty';
import {Failure} from '../../text/failure.js';
import type {Size} from '../../text/width.js';
import type {Device} from '../native.js';
import {handleOf, sizeOf} from '../tty-handle.js';
import {writeAll} from '../write.js';

function tryOpen(path: string, flags: number): number | undefined {
	try {
		const descriptor = openSync(path, flags | constants.O_NOCTTY);
		if (isatty(descriptor)) return descriptor;
		closeSync(descriptor);
	} catch {
		// The caller falls back to another descriptor.
	}
	return undefined;
}

export function hasTerminal(): boolean {
	const spare = tryOpen('/dev/tty', constants.O_RDWR);
	if (spare !== undefined) closeSync(spare);
	return spare !== undefined || (isatty(0) && isatty(1));
}

/** The terminal device: stdin and stdout, or `/dev/tty` for whichever is redirected. */
export class Tty implements Device {
	readonly input: number;
	readonly output: number;
	readonly stream: ReadStream;
	/** Whether it is the terminal of inkmenu's session. Under `su USER -c` it is not, and there is no job control. */
	readonly isControlling: boolean;
	onBytes: (bytes: Buffer) => boolean = () => false;
	readsAhead = false;
	private readonly opened: number[] = [];

	constructor() {
		const spare = tryOpen('/dev/tty', constants.O_RDWR);
		this.isControlling = spare !== undefined;
		const [input, output] = [0, 1].map(descriptor => (isatty(descriptor) ? descriptor : spare));
		if (input === undefined || output === undefined) {
			throw new Failure('this needs a terminal. To run without one, use --unattended or --run NAME.');
		}
		this.input = input;
		this.output = output;

		// A descriptor of our own, since Node makes it non-blocking, which would break a child's reads.
		const own = tryOpen(`/proc/self/fd/${input}`, constants.O_RDONLY) ?? tryOpen('/dev/tty', constants.O_RDONLY);
		// A byte at a time: what follows the key that starts a command stays in the terminal, for that command.
		const [single, many] = [Buffer.alloc(1), Buffer.alloc(4096)];
		const buffer = (): Buffer => (this.readsAhead ? many : single);
		const callback = (size: number, filled: Uint8Array): boolean => {
			const bytes = Buffer.from(filled.subarray(0, size));
			return own === undefined ? this.passOnLater(bytes) : this.onBytes(bytes);
		};
		const options = {readable: true, onread: {buffer, callback}};
		this.stream = new ReadStream(own ?? input, options);
		// Node closes only the descriptor that it reads, which may be a copy.
		for (const each of [spare, own])
			if (each !== undefined && each !== handleOf(this.stream)?.fd) this.opened.push(each);
	}

	get size(): Size {
		return sizeOf(this.stream);
	}

	write(text: string): void {
		if (text !== '') writeAll(this.output, text);
	}

	close(): void {
		this.stream.destroy();
		for (const descriptor of this.opened.splice(0)) closeSync(descriptor);
	}

	/** Another user's terminal cannot be opened again, so its reads block. Each must wait until there is a byte for it. */
	private passOnLater(bytes: Buffer): false {
		setImmediate(() => this.onBytes(bytes) && this.stream.resume());
		return false;
	}
}
