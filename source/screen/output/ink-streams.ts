import {EventEmitter} from 'node:events';
import type {Key} from '../../text/keys.js';
import {plainText} from '../../text/sanitize.js';
import type {Size} from '../../text/width.js';

/** One spelling of each named key that Ink's parser reads rightly. */
const sequences: Readonly<Record<string, string>> = {
	up: '\x1b[A',
	down: '\x1b[B',
	right: '\x1b[C',
	left: '\x1b[D',
	'word-right': '\x1b[1;5C',
	'word-left': '\x1b[1;5D',
	home: '\x1b[H',
	end: '\x1b[F',
	'page-up': '\x1b[5~',
	'page-down': '\x1b[6~',
	delete: '\x1b[3~',
	'word-delete': '\x1bd',
	backspace: '\b',
	'word-backspace': '\x1b\b',
	enter: '\r',
	tab: '\t',
	'shift-tab': '\x1b[Z',
	f10: '\x1b[21~',
	// kitty's spelling. Ink would hold a lone ESC back, and join it to the next key or give it to the next prompt.
	escape: '\x1b[27u',
};

/** A key as a terminal would send it; empty for the mouse, which Ink does not know. */
function sequenceOf({name, text}: Key): string {
	if (text !== '') return plainText(text);
	const [, control, alt] = /^(?:ctrl-([a-z])|alt-([^[O]))$/u.exec(name) ?? [];
	if (control) return String.fromCharCode(control.charCodeAt(0) & 0x1f);
	return alt ? `\x1b${alt}` : (sequences[name] ?? '');
}

/** Ink's stdin. It holds only keys that inkmenu has decoded, one whole key at a time. */
export class InkStdin extends EventEmitter {
	readonly isTTY = true;
	private readonly unread: string[] = [];

	/** Whether any component uses `useInput` or `useFocus` right now. */
	get isRead(): boolean {
		return this.listenerCount('readable') > 0;
	}

	press(key: Key): void {
		const sequence = sequenceOf(key);
		if (sequence === '') return;
		this.unread.push(sequence);
		this.emit('readable');
	}

	read(): string | null {
		return this.unread.shift() ?? null;
	}

	// The terminal's modes belong to `Terminal`.
	setRawMode(): void {}
	setEncoding(): void {}
	ref(): void {}
	unref(): void {}
}

/** Ink's stdout. It has the size that the app may draw on, and hands each frame to `onFrame`. */
export class InkStdout extends EventEmitter {
	columns = 0;
	rows = 0;

	constructor(private readonly onFrame: (frame: string) => void) {
		super();
	}

	/** Tells whether the size is a new one. */
	setSize({columns, rows}: Size): boolean {
		const isNew = columns !== this.columns || rows !== this.rows;
		this.columns = columns;
		this.rows = rows;
		return isNew;
	}

	write(frame: string): boolean {
		this.onFrame(frame);
		return true;
	}
}
