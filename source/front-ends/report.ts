import {Exit} from '../engine/front-end.js';
import {sourceStack} from '../system/source-stack.js';
import {writeAll} from '../system/write.js';
import {causeOf, exitStatus, Failure} from '../text/failure.js';
import {signed} from '../text/program.js';
import {plainText} from '../text/sanitize.js';

let hasLostOutput = false;

/** Writes output that the run does not depend on. If the write fails, as on a full disk, the run goes on. */
export function tell(descriptor: number, text: string | Buffer): void {
	try {
		writeAll(descriptor, text);
	} catch (error) {
		if (descriptor === 2 || hasLostOutput) return;
		hasLostOutput = true;
		complain(`warning: output is lost, since stdout cannot be written: ${causeOf(error)}`);
	}
}

/** Says something on stderr, in the program's name. */
export const complain = (message: string): void => tell(2, `${plainText(signed(message))}\n`);

function describeUnexpected(error: unknown): string {
	const message = `unexpected error: ${causeOf(error)}`;
	if (!(error instanceof Error)) return message;
	return `${message}\n${process.env.INKMENU_DEBUG === '1' ? sourceStack(error) : 'Set INKMENU_DEBUG=1 to see its stack.'}`;
}

/** Reports whatever ended a run, and gives the exit that it calls for. */
export function exitFor(error: unknown): Exit {
	if (error instanceof Exit) return error;
	complain(error instanceof Failure ? error.message : describeUnexpected(error));
	return new Exit(error instanceof Failure ? error.status : exitStatus.failed);
}
