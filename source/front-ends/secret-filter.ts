const toBytes = (text: string): string => Buffer.from(text).toString('latin1');
const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Replaces secrets in a stream, wherever its chunks are cut. All other bytes pass unchanged, and as soon as they can. */
export class SecretFilter {
	private readonly secrets: readonly string[];
	/** Bytes that may be the start of a secret, one to a character. */
	private held = '';

	constructor(
		secrets: readonly string[],
		private readonly mask: string,
	) {
		this.secrets = secrets.map(toBytes).sort((a, b) => b.length - a.length);
	}

	add(chunk: Buffer): Buffer {
		return this.secrets.length === 0 ? chunk : this.release(this.held + chunk.toString('latin1'), false);
	}

	/** Gives what was still held back. */
	end(): Buffer {
		return this.held === '' ? Buffer.alloc(0) : this.release(this.held, true);
	}

	private release(text: string, isLast: boolean): Buffer {
		const openFrom = (from: number): number => (isLast ? text.length : this.openEnd(text, from));
		let passed = '';
		let done = 0;
		let open = openFrom(0);
		for (const match of text.matchAll(new RegExp(this.secrets.map(escaped).join('|'), 'g'))) {
			if (match.index >= open) break;
			passed += text.slice(done, match.index) + this.mask;
			done = match.index + match[0].length;
			if (done > open) open = openFrom(done);
		}
		this.held = text.slice(open);
		return Buffer.from(passed + text.slice(done, open), 'latin1');
	}

	/** Where the text starts to be the beginning of a secret that it does not finish; else its length. */
	private openEnd(text: string, from: number): number {
		const longest = this.secrets[0]?.length ?? 0;
		for (let start = Math.max(from, text.length - longest); start < text.length; start++) {
			const rest = text.slice(start);
			if (this.secrets.some(secret => secret.length > rest.length && secret.startsWith(rest))) return start;
		}
		return text.length;
	}
}
