import type {Runner} from '../engine/front-end.js';
import type {Terminal} from '../system/terminal.js';
import type {Say} from '../text/words.js';
import {beginView} from './follow/follow-view.js';
import {isView} from './follow/start-view.js';
import {lineFollower} from './plain/follower.js';
import {plain} from './plain/plain.js';
import {stagingOf} from './staging.js';
import {beginReading, type SuperviseOptions} from './supervise.js';

/** Runs commands under quit-lock while no menu is drawn. They go through the terminal, which keeps their signals apart. */
export function lockedRunner(terminal: Terminal, keepsStdout: boolean, say: Say): Runner {
	const {runner} = plain(terminal, keepsStdout, say);
	return {
		runTogether: runner.runTogether,
		async run(command, mode) {
			if (command.script === '') return {status: 0};
			if (stagingOf(command, mode).where === 'captured' || command.call) return runner.run(command, mode);
			return {status: await terminal.handOver(command, {usesStdout: !keepsStdout})};
		},
		begin(command) {
			const options: SuperviseOptions = {show: () => {}, delay: 0, makeWay: use => use(10)};
			if (!isView(command)) return beginReading(terminal, command, options);
			return beginView(terminal, command, options, following => lineFollower(terminal, following));
		},
	};
}
