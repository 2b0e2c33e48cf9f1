import type {CapturedOutput, Command} from '../../engine/front-end.js';
import {stars} from '../../engine/values/secrets.js';
import type {Job, Sinks} from '../../system/commands.js';
import {FollowedLog} from '../../text/output/followed-log.js';
import {keptRows} from '../../text/output/rows.js';
import {unbuffered} from '../progress.js';
import {type ReadingJob, readingLimit, startReading} from '../reading.js';
import {SecretFilter} from '../secret-filter.js';

// Milliseconds from a view's first output. One that ends sooner is shown whole, and never as a stream.
const quick = 300;

export type ViewJob<Started> = ReadingJob<Started> & {
	readonly log: FollowedLog;
	/** Whether the user is to accept or decline the text. */
	readonly asks: boolean;
	/** Resolves if the command is to be shown while it runs. */
	readonly streams: Promise<undefined>;
};

/** Whether this is the command whose output a `view` shows, or its stand-in. */
export const isView = ({item, script}: Command): boolean =>
	item?.kind === 'view' && [item.command, item.demo].includes(script);

/** The reading of a view whose output has been shown already. */
export const alreadyShown: CapturedOutput = {status: 0, output: '', errors: ''};

/** Starts a view's command with `start`. Its output also goes to a log, and may be endless unless the view asks. */
export function startView<Started extends Job<number>>(
	start: (command: Command, sinks: Sinks) => Started,
	command: Command,
): ViewJob<Started> {
	const asks = command.item?.kind === 'view' && command.item.confirm;
	const log = new FollowedLog(command.redact);
	const filters = {output: new SecretFilter(command.secrets, stars), errors: new SecretFilter(command.secrets, stars)};
	let size = 0;
	let timer: NodeJS.Timeout | undefined;
	let beginStreaming: (value: undefined) => void;
	const streams = new Promise<undefined>(resolve => {
		beginStreaming = resolve;
	});
	const job = startReading(start, unbuffered(command), {
		mayBeEndless: !asks,
		onChunk(stream, chunk) {
			if (!log.read().isLive) return; // Later output comes from a daemon that the command left running.
			log.add(stream, filters[stream].add(chunk));
			if (stream === 'output') job.outputTail.noteOtherOutput();
			size += chunk.length;
			timer ??= setTimeout(beginStreaming, quick, undefined);
			if (size > readingLimit) beginStreaming(undefined);
		},
	});
	const result = job.result
		.then(reading => {
			if (size <= readingLimit || asks) return reading;
			return {status: reading.status, output: log.read().lines.slice(-keptRows).join('\n'), errors: ''};
		})
		.finally(() => {
			clearTimeout(timer);
			for (const stream of ['output', 'errors'] as const) log.add(stream, filters[stream].end());
			log.end();
		});
	return {...job, result, log, asks, streams};
}
