import {answersOf} from '../answers/answers.js';
import {Exit} from '../engine/front-end.js';
import type {Session} from '../engine/session.js';
import {lastLines} from '../front-ends/ending.js';
import {exitStatus, Failure} from '../text/failure.js';
import {plainText} from '../text/sanitize.js';
import type {Role} from './handlers.js';
import type {RunResult} from './options.js';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The last exception of a handler. It is forgotten once the run goes on. */
export class LastThrow {
	present?: {readonly name: string; readonly role: Role; readonly error: unknown};

	/** A retry, or the start of the next `run` handler, shows that the run has gone on. */
	noteStart(name: string, role: Role): void {
		if (role === 'run' || (this.present?.name === name && this.present.role === role)) this.present = undefined;
	}

	note(name: string, role: Role, error: unknown): void {
		// An exception in a rollback must not replace the one that caused the rollback.
		if (role !== 'onfail' || !this.present) this.present = {name, role, error};
	}
}

/** How a run ended. `fault` is what was thrown to end it. */
type End = {readonly status: number; readonly fault?: unknown};

export function resultOf({status, fault}: End, session: Session | undefined, thrown: LastThrow): RunResult {
	const answers = session ? answersOf(session.answers, {passwords: true}) : {};
	if (status === exitStatus.ok) return {status, answers};
	const hasFault = fault !== undefined && !(fault instanceof Exit);
	const cause = hasFault && !(fault instanceof Failure) ? {error: fault} : thrown.present;
	const ending = session?.ending;
	const told = hasFault ? messageOf(fault) : ending ? ending.text + lastLines(ending.output) : '';
	// An unattended run prints a handler's message as it comes, and not again at the end.
	const detail = cause ? messageOf(cause.error) : '';
	const whole = told.includes(detail) ? told : `${told}${lastLines(detail)}`.trim();
	const reason = plainText(session?.secrets.redact(whole) ?? whole);
	return {status, answers, ...(reason && {reason}), ...(cause && {error: cause.error})};
}
