import type {CommandResult} from '../../engine/front-end.js';
import type {Say} from '../../text/words.js';
import type {Glyphs} from './glyphs.js';
import {timeOf} from './work-rows.js';

/** How a run has ended, in a mark and a few words. `brief` is `text` without the time. */
export type Verdict = Readonly<Record<'mark' | 'text' | 'brief', string> & {tone: 'success' | 'error' | 'dim'}>;

/** The words for a result, and how long the run took. Less than a second is not worth saying. */
export function withTime(words: string, {status, seconds = 0, wasStopped}: CommandResult, say: Say): string {
	if (seconds < 1) return words;
	return say(status === 0 && !wasStopped ? 'result-in' : 'result-after', {result: words, time: timeOf(seconds, say)});
}

export function verdictOf(result: CommandResult, glyphs: Glyphs, say: Say): Verdict {
	const {status, wasStopped} = result;
	const told = (brief: string) => ({brief, text: withTime(brief, result, say)});
	if (wasStopped) return {mark: '-', ...told(say('result-stopped')), tone: 'dim'};
	if (status === 0) return {mark: glyphs.tick, ...told(say('result-done')), tone: 'success'};
	return {mark: glyphs.cross, ...told(say('result-failed', {status: Math.abs(status)})), tone: 'error'};
}
