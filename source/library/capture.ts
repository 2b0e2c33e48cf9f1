import type {CallStreams} from '../engine/front-end.js';

type Name = 'stdout' | 'stderr';
type Chunk = string | Uint8Array;

/** Takes over `process.stdout` and `process.stderr`, so that what a handler prints cannot garble the screen. */
export class Capture {
	private readonly running: CallStreams[] = [];
	private readonly held: (readonly [Name, Chunk])[] = [];
	private bypasses = 0;
	private readonly restores: (() => void)[] = [];

	/** With `holds`, output from outside any `run` handler is held back until the menu ends. */
	start(holds: boolean): void {
		for (const name of ['stdout', 'stderr'] as const) {
			const stream = process[name];
			const own = Object.getOwnPropertyDescriptor(stream, 'write');
			const write = stream.write.bind(stream);
			stream.write = (text: Chunk, ...rest: unknown[]): boolean => {
				if (this.bypasses > 0) return Reflect.apply(write, stream, [text, ...rest]);
				const encoding = rest.find(each => typeof each === 'string') as BufferEncoding | undefined;
				const chunk = typeof text === 'string' ? Buffer.from(text, encoding) : Buffer.from(text);
				const target = this.running.at(-1);
				if (target) target[name](chunk);
				else if (holds) this.held.push([name, chunk]);
				else write(chunk);
				const done = rest.at(-1);
				if (typeof done === 'function') process.nextTick(done);
				return true;
			};
			this.restores.push(() =>
				own ? Object.defineProperty(stream, 'write', own) : Reflect.deleteProperty(stream, 'write'),
			);
		}
	}

	/** Sends all that is printed to `streams`, while `work` lasts or until it is abandoned. */
	async into<Result>(streams: CallStreams, work: () => Result): Promise<Awaited<Result>> {
		this.running.push(streams);
		try {
			return await work();
		} finally {
			this.running.splice(this.running.indexOf(streams), 1);
		}
	}

	/** Lets all that is printed through, while `work` lasts. */
	async bypassed<Result>(work: () => Result): Promise<Awaited<Result>> {
		this.bypasses++;
		try {
			return await work();
		} finally {
			this.bypasses--;
		}
	}

	end(): void {
		for (const restore of this.restores.splice(0)) restore();
		for (const [name, chunk] of this.held.splice(0)) process[name].write(chunk);
	}
}
