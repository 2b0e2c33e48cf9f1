import {StringDecoder} from 'node:string_decoder';
import {type Key, KeyDecoder} from '../text/keys.js';
import type {Device} from './native.js';
import {signalsHandled} from './signals.js';

// Milliseconds within which a second Esc counts as the same press. replimenu's users press Esc twice from habit.
const sameEscape = 300;
const longPaste = 1024;
// Milliseconds without a byte, after which the terminal is taken to hold no more.
const lull = 10;
const stoppingKeys = ['ctrl-c', 'ctrl-z', 'ctrl-\\'];

/** How Enter and Ctrl-J arrive: as one byte, as CR and LF, or as LF and CR. */
export type LineEnds = 'alike' | 'apart' | 'swapped';

/** Normalises line ends, so that each Enter is a CR. */
function asTyped(text: string, lineEnds: LineEnds): string {
	if (lineEnds === 'apart') return text;
	return text.replace(/[\r\n]/g, end => (end === '\r' && lineEnds === 'swapped' ? '\n' : '\r'));
}

/** Delivers keys one at a time, and reads the terminal only while someone listens. */
export class Keyboard {
	lineEnds: LineEnds = 'alike';
	/** Whether typed text is passed on as it comes, in keys named `raw`, with its escape sequences. */
	isRaw = false;
	private readonly text = new StringDecoder();
	private readonly decoder = new KeyDecoder();
	private queue: Key[] = [];
	private listener?: (key: Key) => void;
	private timer?: NodeJS.Timeout;
	private reads = 0;
	private isDiscarding = false;
	private escapeByteAt = 0;
	private escapeKeyAt?: number;

	constructor(private readonly tty: Device) {
		tty.onBytes = bytes => {
			this.reads++;
			const text = asTyped(this.text.write(bytes), this.lineEnds);
			this.enqueue(this.isRaw ? [{name: 'raw', text}] : this.decoder.feed(text));
			tty.readsAhead = this.decoder.pastedLength > longPaste;
			if (bytes.at(-1) === 0x1b) this.escapeByteAt = process.uptime() * 1000;
			this.deliver();
			return this.listener !== undefined || this.isDiscarding;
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
		// After a `resume`, Node starts to read again on the next tick, even if the stream was paused meanwhile.
		process.nextTick(() => {
			if (!this.listener && !this.isDiscarding) this.tty.stream.pause();
		});
	}

	/** Keeps keys for the next listener. */
	putBack(keys: readonly Key[]): void {
		this.queue = [...keys, ...this.queue];
	}

	/** Forgets all that has been typed, also what the terminal still holds. Only the keys that stop inkmenu stay. */
	async discard(): Promise<void> {
		this.isDiscarding = true;
		this.tty.stream.resume();
		for (let reads = -1; reads !== this.reads; ) {
			reads = this.reads;
			await new Promise(resolve => setTimeout(resolve, lull));
			await signalsHandled(); // On a busy machine the time may be up before the terminal has been read.
		}
		this.isDiscarding = false;
		this.stop();
		// The rest of an open paste must not become keys.
		if (this.decoder.pastedLength === 0) this.decoder.flush();
		this.queue = this.queue.filter(key => stoppingKeys.includes(key.name));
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
		// On a busy machine the rest of the sequence may have arrived unread, so input is polled once more before the flush.
		const timer = setTimeout(() => setImmediate(() => this.timer === timer && this.giveUpWaiting()), patience);
		this.timer = timer;
	}

	private giveUpWaiting(): void {
		if (!this.listener || this.decoder.patience === undefined) return;
		this.enqueue(this.decoder.flush());
		this.deliver();
	}
}
