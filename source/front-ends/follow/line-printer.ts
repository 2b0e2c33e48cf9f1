import type {ViewJob} from './start-view.js';

/** Prints a view's lines as they come. */
export class LinePrinter {
	/** The number of the next line to print. */
	private next = 0;
	private pending?: NodeJS.Immediate;
	private readonly unsubscribe: () => void;

	/** With a `batch`, only that many lines are printed at once, so that a slow terminal still reads keys. */
	constructor(
		private readonly job: Pick<ViewJob<unknown>, 'log' | 'outputTail'>,
		private readonly write: (text: string) => void,
		private readonly batch?: number,
	) {
		this.unsubscribe = job.log.subscribe(() => this.pending ?? this.print());
	}

	print(most = this.batch ?? Number.POSITIVE_INFINITY): void {
		const {log, outputTail} = this.job;
		clearImmediate(this.pending);
		this.pending = undefined;
		// The command has the terminal for a question.
		if (outputTail.isMirrored) return;
		const {dropped} = log.read();
		if (this.next < dropped) this.write(`[... ${dropped - this.next}]\n`);
		this.next = Math.max(this.next, dropped);
		const lines = log.finishedLines(this.next, most);
		if (lines.length === 0) return;
		this.next += lines.length;
		this.write(`${lines.join('\n')}\n`);
		if (this.batch) this.pending = setImmediate(() => this.print());
	}

	flush(): void {
		this.print(Number.POSITIVE_INFINITY);
	}

	stop(): void {
		clearImmediate(this.pending);
		this.unsubscribe();
	}
}
