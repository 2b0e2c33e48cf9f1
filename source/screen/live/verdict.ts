import type {CommandResult} from '../../engine/front-end.js';
import type {Say} from '../../text/words.js';
import type {Glyphs} from '../looks/glyphs.js';
import {timeOf} from '../looks/work-rows.js';

/** A task's state in a mark and a few words. */
export type Verdict = {readonly mark: string; readonly text: string; readonly tone: 'accent' | 'error' | 'dim'};

/** How a live task has ended. */
export function verdictOf({status, seconds = 0, wasStopped}: CommandResult, glyphs: Glyphs, say: Say): Verdict {
	const time = timeOf(seconds, say);
	if (wasStopped) return {mark: '-', text: say('live-stopped', {time}), tone: 'dim'};
	if (status === 0) return {mark: glyphs.tick, text: say('live-done', {time}), tone: 'accent'};
	return {mark: glyphs.cross, text: say('live-failed', {status, time}), tone: 'error'};
}
