import {Exit} from '../engine/front-end.js';
import {writeAll} from '../system/write.js';
import {causeOf, exitStatus, Failure} from '../text/failure.js';
import {plainText} from '../text/sanitize.js';

/** Says something on stderr, in inkmenu's name. */
export const complain = (message: string): void => writeAll(2, `inkmenu: ${plainText(message)}\n`);

/** Reports whatever ended a run, without a stack trace, and gives the exit that it calls for. */
export function exitFor(error: unknown): Exit {
	if (error instanceof Exit) return error;
	complain(error instanceof Failure ? error.message : `unexpected error: ${causeOf(error)}`);
	return new Exit(error instanceof Failure ? error.status : exitStatus.failed);
}
