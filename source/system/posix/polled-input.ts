import {EventEmitter} from 'node:events';
import {readSync} from 'node:fs';
import {codeOf} from '../../text/failure.js';
import type {Input} from '../native.js';

// Milliseconds. It is shorter than the lull that `Keyboard` waits for.
const interval = 8;

/** Where the bytes go. `callback` tells whether to read on. */
export type OnRead = {buffer(): Buffer; callback(size: number, filled: Uint8Array): boolean};

/**
 * The terminal's input under Bun and Deno, whose streams read ahead and so would steal a command's input.
 * The descriptor must not block.
 */
export class PolledInput extends EventEmitter implements Input {
	destroyed = false;
	private timer?: NodeJS.Timeout;

	constructor(
		private readonly descriptor: number,
		private readonly onRead: OnRead,
	) {
		super();
	}

	resume(): void {
		if (!this.destroyed) this.timer ??= setInterval(() => this.readAll(), interval);
	}

	pause(): void {
		clearInterval(this.timer);
		this.timer = undefined;
	}

	destroy(): void {
		this.pause();
		this.destroyed = true;
	}

	setRawMode(isRaw: boolean): void {
		process.stdin.setRawMode?.(isRaw);
	}

	private readAll(): void {
		while (this.timer) {
			const buffer = this.onRead.buffer();
			const size = this.read(buffer);
			if (size === undefined) return;
			if (size === 0) {
				this.pause();
				this.emit('end');
			} else if (!this.onRead.callback(size, buffer)) this.pause();
		}
	}

	/** Undefined if nothing has been typed, and 0 if the terminal is gone. */
	private read(buffer: Buffer): number | undefined {
		try {
			return readSync(this.descriptor, buffer);
		} catch (error) {
			return ['EAGAIN', 'EINTR'].includes(codeOf(error)) ? undefined : 0;
		}
	}
}
