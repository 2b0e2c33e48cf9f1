const lineFeed = 0x0a;
const modeSwitch = /\x1b\[\?([\d;]+)[hl]/g;
// Cancels any sequence that the gap has cut, and the colours that it would have ended.
const afterGap = '\x18\x1b[0m';

function countLines(chunk: Buffer): number {
	let count = 0;
	for (let index = 0; index < chunk.length; index++) if (chunk[index] === lineFeed) count++;
	return count;
}

/** What waited. `opening` makes up for anything that was dropped before `bytes`, and `before` counts all earlier lines. */
export type Batch = {readonly opening: string; readonly bytes: Buffer; readonly before: number};

/**
 * Output that waits for the emulator. It drops what would scroll out of the kept rows anyway, so a flood costs little.
 * It copies each chunk into one of two buffers, since chunks that are kept for a while are freed only much later.
 */
export class Backlog {
	private buffer: Buffer = Buffer.alloc(0);
	private spare: Buffer = Buffer.alloc(0);
	private size = 0;
	/** The lines since the last `take`, even dropped ones, and those before it. */
	private lines = 0;
	private taken = 0;
	/** The last switch of each mode in what was dropped, such as the alternate screen. Undefined if nothing was. */
	private switches?: Map<string, string>;

	constructor(private readonly limits: {readonly lines: number; readonly bytes: number}) {}

	get isEmpty(): boolean {
		return this.size === 0;
	}

	/** Whether it would replace all the kept rows by itself. */
	get isFull(): boolean {
		return this.lines > this.limits.lines;
	}

	add(chunk: Buffer): void {
		if (this.size + chunk.length > this.buffer.length) this.makeRoom(chunk.length);
		this.size += chunk.copy(this.buffer, this.size);
		this.lines += countLines(chunk);
	}

	/** Empties it. The bytes stay as they are until the next call. */
	take(): Batch {
		this.dropOldest();
		const {buffer, spare, size, switches} = this;
		const bytes = buffer.subarray(0, size);
		this.taken += this.lines;
		[this.buffer, this.spare, this.size, this.lines, this.switches] = [spare, buffer, 0, 0, undefined];
		const opening = switches ? afterGap + [...switches.values()].join('') : '';
		return {opening, bytes, before: this.taken - countLines(bytes)};
	}

	/** A copy of its last lines, which stay in it. */
	peek(lines: number): Buffer {
		return Buffer.concat([Buffer.from(`${afterGap}\r`), this.buffer.subarray(this.startOfLast(lines), this.size)]);
	}

	private startOfLast(lines: number): number {
		const {buffer, size, limits} = this;
		const earliest = Math.max(0, size - limits.bytes);
		if (this.lines <= lines) return earliest;
		let start = size;
		for (let kept = 0; start > earliest && kept < lines; ) if (buffer[--start] === lineFeed) kept++;
		return start;
	}

	private makeRoom(more: number): void {
		this.dropOldest();
		const needed = this.size + more;
		if (needed * 1.5 <= this.buffer.length) return;
		const larger = Buffer.allocUnsafeSlow(needed * 2);
		this.buffer.copy(larger, 0, 0, this.size);
		this.buffer = larger;
	}

	private dropOldest(): void {
		const {buffer, size, limits} = this;
		const start = this.startOfLast(limits.lines);
		if (start === 0) return;
		this.noteSwitches(buffer.subarray(0, start));
		this.size = buffer.copy(buffer, 0, start, size);
	}

	private noteSwitches(dropped: Buffer): void {
		this.switches ??= new Map();
		if (!dropped.includes('\x1b[?')) return;
		for (const [sequence, modes = ''] of dropped.toString('latin1').matchAll(modeSwitch)) {
			this.switches.delete(modes);
			this.switches.set(modes, sequence);
		}
	}
}
