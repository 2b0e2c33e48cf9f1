import {Failure} from '../text/failure.js';

/** A command that failed. `output` is the end of what it printed, unless it had the terminal. */
export type Failed = {
	readonly status: number;
	readonly text: string;
	readonly output?: string;
	readonly wasStopped?: boolean;
	/** Whether an item's `demo` gave this failure, which the demo is then meant to show. */
	readonly isStaged?: boolean;
};

/** What came of activating an item. `undone` is an answer that was taken back, since its `onchange` failed. */
export type Outcome = 'done' | 'cancelled' | 'declined' | 'undone' | Failed;

export const isFailed = (outcome: Outcome): outcome is Failed => typeof outcome === 'object';

/** How a wizard ended that did not finish. */
export type Ending = Failed & {
	/** Whether one of its steps failed on the way. */
	readonly hasFailed: boolean;
	/** Whether a signal, or a request to quit, ended the run in the middle of it. */
	readonly isCutOff?: boolean;
	/** Whether a QUIT step ended it, which is no fault. The text is then that step's label. */
	readonly isQuiet?: boolean;
};

/** Thrown to fail the present item from deep inside it. */
export class ItemFailure extends Failure {
	constructor(readonly failed: Failed) {
		super(`${failed.text}\n${failed.output ?? ''}`.trim(), failed.status);
	}
}

/** The outcome of some work, also if that throws an `ItemFailure`. */
export const outcomeOf = <Result>(work: Promise<Result>): Promise<Result | Failed> =>
	work.catch((error: unknown) => {
		if (error instanceof ItemFailure) return error.failed;
		throw error;
	});
