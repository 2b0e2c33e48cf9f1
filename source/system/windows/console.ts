import {openSync} from 'node:fs';
import {isatty, ReadStream, WriteStream} from 'node:tty';
import {Failure} from '../../text/failure.js';
import type {Size} from '../../text/width.js';
import type {Device, DeviceModes} from '../native.js';
import {sizeOf} from '../tty-handle.js';
import {isWine, piecesForWine} from './wine.js';

const noConsole = `this needs a console. Under mintty, put "winpty" before the command, or use Windows Terminal.
To run without one, use --unattended or --run NAME.`;

/** Under mintty, stdin, stdout and stderr are pipes. A console may exist there too, but it is hidden. */
export const hasTerminal = (): boolean => [0, 1, 2].some(isatty);

/** The console: stdin and stdout, or its own devices for whichever is redirected. */
export class WindowsConsole implements Device, DeviceModes {
	readonly input: number;
	readonly output: number;
	readonly stream: ReadStream;
	onBytes: (bytes: Buffer) => boolean = () => false;
	readsAhead = false;
	/** Node's stream converts from UTF-8, whatever the console's code page. */
	private readonly writer: WriteStream;

	constructor() {
		if (!hasTerminal()) throw new Failure(noConsole);
		this.input = isatty(0) ? 0 : openSync('\\\\.\\CONIN$', 'r+');
		this.output = isatty(1) ? 1 : openSync('\\\\.\\CONOUT$', 'r+');
		this.writer = new WriteStream(this.output).on('error', () => {});
		// A byte at a time: what follows the key that starts a command stays in the console, for that command.
		const callback = (size: number, filled: Uint8Array): boolean => this.onBytes(Buffer.from(filled.subarray(0, size)));
		const options = {readable: true, onread: {buffer: Buffer.alloc(1), callback}};
		this.stream = new ReadStream(this.input, options);
	}

	get size(): Size {
		return sizeOf(this.writer);
	}

	write(text: string): void {
		if (text === '') return;
		for (const piece of isWine() ? piecesForWine(text, this.size.columns) : [text]) this.writer.write(piece);
	}

	close(): void {
		this.stream.destroy();
		this.writer.destroy();
	}

	async take(): Promise<void> {
		this.toMenu();
	}

	toMenu(): void {
		if (!this.stream.destroyed) this.stream.setRawMode(true);
	}

	toCommand(): void {
		this.restore();
	}

	tellLineEnds(): boolean {
		return false;
	}

	restore(): void {
		if (!this.stream.destroyed) this.stream.setRawMode(false);
	}

	whileLent<Result>(status: Promise<Result>): Promise<Result> {
		return status;
	}
}
