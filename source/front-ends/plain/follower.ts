import {cancel} from '../../engine/front-end.js';
import {leavesBox} from '../../engine/page.js';
import type {Terminal} from '../../system/terminal.js';
import type {Key} from '../../text/keys.js';
import type {Follower, Following} from '../follow/follow-view.js';
import {LinePrinter} from '../follow/line-printer.js';

const linesAtOnce = 20;

/** Prints a view's lines on the terminal until its command ends, or Enter or Esc stops it. */
export function lineFollower(terminal: Terminal, {question, job, leave}: Following): Follower {
	const printer = new LinePrinter(job, text => terminal.write(text), linesAtOnce);
	const timer = question.seconds === undefined ? undefined : setTimeout(leave, question.seconds * 1000, '');
	function press(key: Key): void {
		clearTimeout(timer);
		const isCancel = leavesBox(key, question.page.step);
		if (!isCancel && (key.name !== 'enter' || question.confirm)) return;
		printer.stop();
		leave(isCancel ? cancel : '');
	}
	return {
		show: () => printer.print(),
		press,
		end() {
			printer.flush();
			return false;
		},
		close() {
			clearTimeout(timer);
			printer.stop();
		},
	};
}
