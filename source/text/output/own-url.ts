import {plainText} from '../sanitize.js';
import {urlsIn} from './urls.js';

// A link to a manual or a bug report has no port.
const served = /^https?:\/\/(?:(?:[\w-]+\.)*localhost(?:[/?]|$)|(?:[\w.-]+|\[[\da-f:]+\]):\d+|127\.)/i;
const longestLine = 2000;

/** Finds the URL that a task serves: the first that it prints with a port or on this machine. */
export class OwnUrl {
	url?: string;
	/** What stood before it. The same words with another URL tell that the server has moved. */
	private lead?: string;
	private unfinished: Buffer = Buffer.alloc(0);

	add(chunk: Buffer): void {
		const end = chunk.lastIndexOf(0x0a) + 1;
		const earlier = this.unfinished;
		this.unfinished = (end > 0 ? chunk.subarray(end) : Buffer.concat([earlier, chunk])).subarray(-longestLine);
		if (end === 0 || !(chunk.includes('/') || earlier.includes('/'))) return;
		const lines = Buffer.concat([earlier, chunk.subarray(0, end)]);
		if (lines.includes('://')) for (const line of lines.toString().split('\n')) this.read(line.slice(0, longestLine));
	}

	private read(line: string): void {
		const url = urlsIn(line).find(each => served.test(each));
		const lead = url && plainText(line).split(url, 1)[0];
		if (url && lead === (this.lead ?? lead)) [this.url, this.lead] = [url, lead];
	}
}
