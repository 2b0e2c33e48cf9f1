import {cancel} from '../engine/front-end.js';
import type {Job} from '../system/commands.js';
import type {Terminal} from '../system/terminal.js';
import type {Key} from '../text/keys.js';

type Options = {
	readonly cancelKey: 'escape' | 'ctrl-c';
	/** Shows that the job is running. It is not called for one that ends within `delay` milliseconds. */
	readonly show: () => void;
	readonly delay: number;
};

/** Waits for a job that the user may cancel. Other keys are kept for what comes next, and the job never outlives the call. */
export async function supervise<Result>(
	terminal: Terminal,
	job: Job<Result>,
	options: Options,
): Promise<Result | typeof cancel> {
	const {cancelKey, show, delay} = options;
	const typedAhead: Key[] = [];
	const timer = setTimeout(show, delay);
	try {
		const how = await terminal.wait<'ended' | 'cancelled'>(
			finish => {
				const end = (): void => finish('ended');
				job.result.then(end, end);
				return key => {
					if (key.name === cancelKey) finish('cancelled');
					else if (key.name !== 'escape' && key.x === undefined) typedAhead.push(key);
				};
			},
			{delay, takesCtrlC: cancelKey === 'ctrl-c'},
		);
		if (how === 'cancelled') return cancel;
		terminal.putBack(typedAhead);
		return await job.result;
	} finally {
		clearTimeout(timer);
		job.stop();
		await job.result.catch(() => {});
	}
}
