import type {Command} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import {showsScripts} from '../../engine/pretence.js';
import type {Item} from '../../menufile/menu.js';
import type {ProgressLog} from '../../text/progress-log.js';
import {plainText} from '../../text/sanitize.js';
import {withArguments} from '../../text/shell-quote.js';
import type {Say} from '../../text/words.js';

/** A row in a list of `progress` steps. */
export type WorkRow = {
	readonly state: 'done' | 'running' | 'waiting';
	readonly title: string;
	readonly time: string;
	readonly script?: string;
};

/** In a dry run, the start of the command that a step has left out. */
export function scriptOf({settings}: Page, item: Item): string | undefined {
	if (!showsScripts(settings) || !('command' in item)) return undefined;
	const [first = '', ...more] = plainText(withArguments(item.command)).split('\n');
	return `$ ${first}${more.length > 0 ? ' ...' : ''}`;
}

/** Minutes and seconds, as `1:05`. */
export const clockOf = (seconds: number): string =>
	`${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

/** A duration: tenths of a second while it is short, and minutes once it is long. */
export function timeOf(seconds: number, say: Say): string {
	if (seconds < 60) return say('seconds', {seconds: seconds < 10 ? seconds.toFixed(1) : Math.floor(seconds)});
	return clockOf(seconds);
}

/** The `progress` steps that stand in a row with this command's; at most `limit`, around the one that runs. */
export function workRows({page, item, title}: Command, log: ProgressLog, limit: number): WorkRow[] {
	const [elapsed, most] = [process.uptime() - log.startedAt, Math.max(1, limit)];
	const {display, step} = page;
	const work = step?.work ?? [];
	const place = work.findIndex(each => each.item === item);
	const running: WorkRow = {
		state: 'running',
		title: log.isStopping ? display.say('stopping-row', {title}) : title,
		time: elapsed < 1 ? '' : display.say('seconds', {seconds: Math.floor(elapsed)}),
	};
	if (place < 0) return [running];
	const first = Math.max(0, Math.min(place - (most >> 1), work.length - most));
	return work.slice(first, first + most).map(({item: each, seconds = 0}, offset) => {
		if (each === item) return running;
		const isDone = first + offset < place;
		return {
			state: isDone ? 'done' : 'waiting',
			title: display.title(each),
			script: scriptOf(page, each),
			time: isDone && seconds >= 1 ? timeOf(seconds, display.say) : '',
		};
	});
}
