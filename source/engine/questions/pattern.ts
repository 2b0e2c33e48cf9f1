import {type Context, createContext, runInContext} from 'node:vm';
import {codeOf} from '../../text/failure.js';

/** How long a pattern may take, in seconds. */
export const patternTimeLimit = 2;

let context: Context | undefined;
const tooSlowOn = new WeakMap<RegExp, string>();

/** Whether a text matches; undefined if finding out takes too long. Only `vm` can interrupt a regular expression. */
export function matchesInTime(pattern: RegExp, text: string): boolean | undefined {
	if (tooSlowOn.get(pattern) === text) return undefined;
	context ??= createContext();
	context.test = (): boolean => pattern.test(text);
	try {
		return runInContext('test()', context, {timeout: patternTimeLimit * 1000}) === true;
	} catch (error) {
		if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && !(error instanceof RangeError)) throw error;
		tooSlowOn.set(pattern, text);
		return undefined;
	}
}
