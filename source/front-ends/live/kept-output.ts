import {isRunning, type LiveTask} from '../../screen/live/live-task.js';
import type {LiveText} from '../../text/output/live-text.js';
import {plainLine} from '../../text/sanitize.js';
import {painted, type Voice} from './summary.js';

/** A task's kept lines below its title. */
export function linesWithTitle({command, output}: LiveTask, voice: Voice): string[] {
	const {glyphs, say} = voice;
	const {lines, dropped} = output.transcript();
	const title = `${painted('accent', glyphs.more, voice)} ${painted('strong', plainLine(command.title), voice)}`;
	const gap = dropped > 0 ? [painted('dim', say('lines-dropped', {count: dropped}), voice)] : [];
	return [title, ...gap, ...(lines.length > 0 ? lines : [painted('dim', say('no-output'), voice)]), ''];
}

/** What the pager shows of a row: one task's output, or that of several in turn. */
export function textForPager(tasks: readonly LiveTask[], subscribe: LiveText['subscribe'], voice: Voice): LiveText {
	const [only, other] = tasks;
	const linesNow = () =>
		only && !other ? only.output.transcript() : {lines: tasks.flatMap(task => linesWithTitle(task, voice)), dropped: 0};
	return {subscribe, read: () => ({...linesNow(), isLive: tasks.some(isRunning), opensAt: 'end'})};
}
