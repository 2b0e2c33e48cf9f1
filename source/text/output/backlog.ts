const lineFeed = 0x0a;
const modeSwitch = /\x1b\[\?([\d;]+)[hl]/g;
// Cancels any sequence that the gap has cut, and the colours that it would have ended.
const afterGap = '\x18\x1b[0m';

function countLines(chunk: Buffer): number {
	let count = 0;
	for (let index = 0; index < chunk.length; index++) if (chunk[index] === lineFeed) count++;
	return count;
}

/** Output that waits for the emulator. It drops what would scroll out of the kept rows anyway, so a flood costs little. */
export class Backlog {
	private chunks: {readonly bytes: Buffer; readonly lines: number}[] = [];
	private lines = 0;
	private added = 0;
	private size = 0;
	/** The last switch of each mode in what was dropped, such as the alternate screen. Undefined if nothing was. */
	private switches?: Map<string, string>;

	constructor(private readonly limits: {readonly lines: number; readonly bytes: number}) {}

	get isEmpty(): boolean {
		return this.chunks.length === 0;
	}

	add(bytes: Buffer): void {
		const {chunks, limits} = this;
		const lines = countLines(bytes);
		chunks.push({bytes, lines});
		this.lines += lines;
		this.added += lines;
		this.size += bytes.length;
		for (let [oldest] = chunks; oldest; [oldest] = chunks) {
			if (this.lines - oldest.lines < limits.lines && this.size - oldest.bytes.length < limits.bytes) return;
			chunks.shift();
			this.lines -= oldest.lines;
			this.size -= oldest.bytes.length;
			this.noteSwitches(oldest.bytes);
		}
	}

	/** Empties it. The count of `lines` includes those that were dropped. */
	take(): {readonly bytes: Buffer; readonly lines: number} {
		const {chunks, switches, added: lines} = this;
		const opening = switches ? afterGap + [...switches.values()].join('') : '';
		[this.chunks, this.lines, this.added, this.size, this.switches] = [[], 0, 0, 0, undefined];
		return {bytes: Buffer.concat([Buffer.from(opening), ...chunks.map(({bytes}) => bytes)]), lines};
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
