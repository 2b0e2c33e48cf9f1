import {StringDecoder} from 'node:string_decoder';
import {type Key, KeyDecoder} from '../text/keys.js';
import type {Device} from './native.js';

// replimenu needed Esc twice, and its users' fingers still do.
const sameEscape = 300;
const longPaste = 1024;

/** Delivers keys one at a time, and reads the terminal only while someone listens. */
export class Keyboard {
	private readonly text = new StringDecoder();
	private readonly decoder = new KeyDecoder();
	private queue: Key[] = [];
	private listener?: (key: Key) => void;
	private timer?: NodeJS.Timeout;
	private escapeByteAt = 0;
	private escapeKeyAt?: number;

	constructor(private readonly tty: Device) {
		tty.onBytes = bytes => {
			this.enqueue(this.decoder.feed(this.text.write(bytes)));
			tty.readsAhead = this.decoder.pastedLength > longPaste;
			if (bytes.at(-1) === 0x1b) this.escapeByteAt = process.uptime() * 1000;
			this.deliver();
			return this.listener !== undefined;
		};
	}

	listen(listener: (key: Key) => void): void {
		this.listener = listener;
		this.deliver();
		if (this.listener === listener) this.tty.stream.resume();
	}

	/** Leaves no read pending, so that a child gets every byte from here on. */
	stop(): void {
		this.listener = undefined;
		clearTimeout(this.timer);
		this.tty.stream.pause();
	}

	/** Keeps keys for the next listener. */
	putBack(keys: readonly Key[]): void {
		this.queue = [...keys, ...this.queue];
	}

	private enqueue(keys: readonly Key[]): void {
		for (const key of keys) {
			const isEscape = key.name === 'escape';
			const isEcho = isEscape && this.escapeKeyAt !== undefined && this.escapeByteAt - this.escapeKeyAt < sameEscape;
			this.escapeKeyAt = isEscape && !isEcho ? this.escapeByteAt : undefined;
			this.queue.push(isEcho ? {...key, isEcho} : key);
		}
	}

	private deliver(): void {
		while (this.listener && this.queue.length > 0) this.listener(this.queue.shift() as Key);
		clearTimeout(this.timer);
		const {patience} = this.decoder;
		if (!this.listener || patience === undefined) return;
		// On a busy machine the rest may be there, unread, when the time is up: look once more first.
		const timer = setTimeout(() => setImmediate(() => this.timer === timer && this.giveUpWaiting()), patience);
		this.timer = timer;
	}

	private giveUpWaiting(): void {
		if (!this.listener || this.decoder.patience === undefined) return;
		this.enqueue(this.decoder.flush());
		this.deliver();
	}
}
