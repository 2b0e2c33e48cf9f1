import {StringDecoder} from 'node:string_decoder';
import {plainText} from '../sanitize.js';

const longestLine = 1024 * 1024;
const toLineStart = /\r|\x1b\[[01]?G/;

/** The last state of a line that was redrawn, as a progress bar is. */
function lastState(line: string): string {
	if (!toLineStart.test(line)) return line;
	return line.split(toLineStart).findLast(state => plainText(state).trim() !== '') ?? '';
}

/** Cuts output into whole lines, wherever its chunks end. The lines still hold their escape sequences. */
export class LineSplitter {
	private readonly decoder = new StringDecoder();
	private unfinished = '';

	/** The lines that this chunk completes. An endless one is broken after a megabyte. */
	add(chunk: Buffer): string[] {
		const lines = this.decoder.write(chunk).split('\n');
		lines[0] = this.unfinished + lines[0];
		this.unfinished = lines.pop() ?? '';
		if (this.unfinished.length > longestLine) {
			lines.push(this.unfinished);
			this.unfinished = '';
		}
		return lines.map(lastState);
	}

	/** The last line, if it has no line end. */
	end(): string[] {
		const rest = lastState(this.unfinished + this.decoder.end());
		this.unfinished = '';
		return plainText(rest) === '' ? [] : [rest];
	}
}
