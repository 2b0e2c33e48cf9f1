import {closeSync, constants, fstatSync, openSync} from 'node:fs';
import {isatty, ReadStream, WriteStream} from 'node:tty';
import {Failure} from '../../text/failure.js';
import type {Size} from '../../text/width.js';
import type {Device, Input} from '../native.js';
import {isNode} from '../runtime.js';
import {handleOf, sizeOf} from '../tty-handle.js';
import {writeAll} from '../write.js';
import {PolledInput} from './polled-input.js';
import {hasProc, terminalPath} from './processes.js';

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

/**
 * The device behind `alias`, a descriptor of `/dev/tty`, if stdin or stdout is not that device already.
 * On macOS the alias gives EIO to a detached child, and kqueue refuses it. On Linux it is as good as the device.
 */
function openRealDevice(alias: number): {readonly device?: number; readonly replaced: readonly number[]} {
	if (hasProc()) return {replaced: []};
	const replaced = [0, 1].filter(each => !isatty(each) || fstatSync(each).rdev === fstatSync(alias).rdev);
	const path = replaced.length > 0 ? terminalPath() : undefined;
	const device = path === undefined ? undefined : tryOpen(path, constants.O_RDWR);
	return {device, replaced: device === undefined ? [] : replaced};
}

/** The terminal device: stdin and stdout, or the session's terminal for whichever is redirected. */
export class Tty implements Device {
	readonly input: number;
	readonly output: number;
	readonly stream: Input;
	/** Whether it is the terminal of inkmenu's session. Under `su USER -c` it is not, and there is no job control. */
	readonly isControlling: boolean;
	onBytes: (bytes: Buffer) => boolean = () => false;
	readsAhead = false;
	private readonly sized: ReadStream | WriteStream;
	private readonly opened: number[] = [];

	constructor() {
		const spare = tryOpen('/dev/tty', constants.O_RDWR);
		this.isControlling = spare !== undefined;
		const real = spare === undefined ? undefined : openRealDevice(spare);
		const [input, output] = [0, 1].map(descriptor => {
			if (real?.replaced.includes(descriptor)) return real.device;
			return isatty(descriptor) ? descriptor : spare;
		});
		if (input === undefined || output === undefined) {
			throw new Failure('this needs a terminal. To run without one, use --unattended or --run NAME.');
		}
		this.input = input;
		this.output = output;

		// A descriptor of our own, since Node makes it non-blocking, which would break a child's reads.
		const flags = constants.O_RDONLY | (isNode ? 0 : constants.O_NONBLOCK);
		const own = tryOpen(`/proc/self/fd/${input}`, flags) ?? tryOpen('/dev/tty', flags);
		// A byte at a time: what follows the key that starts a command stays in the terminal, for that command.
		const [single, many] = [Buffer.alloc(1), Buffer.alloc(4096)];
		const buffer = (): Buffer => (this.readsAhead ? many : single);
		const callback = (size: number, filled: Uint8Array): boolean => {
			const bytes = Buffer.from(filled.subarray(0, size));
			return own === undefined ? this.passOnLater(bytes) : this.onBytes(bytes);
		};
		const options = {readable: true, onread: {buffer, callback}};
		if (isNode) this.stream = this.sized = new ReadStream(own ?? input, options);
		else if (own === undefined) throw new Failure("on another user's terminal, this needs Node, and not Bun or Deno.");
		else {
			this.stream = new PolledInput(own, options.onread);
			this.sized = output === 1 ? process.stdout : new WriteStream(output);
		}
		// Node closes only the descriptor that it reads, which may be a copy.
		for (const each of [spare, real?.device, own])
			if (each !== undefined && each !== handleOf(this.sized)?.fd) this.opened.push(each);
	}

	get size(): Size {
		return sizeOf(this.sized);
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
