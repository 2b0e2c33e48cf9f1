import type {ScreenServices} from '../context.js';
import type {ColorScheme} from '../looks/color-schemes.js';
import {styled} from '../looks/style.js';
import {verdictOf} from '../looks/verdict.js';
import {hasFailed, isRunning, type LiveTask} from './live-task.js';

/** What a task's row shows after its label. */
export function statusOfTask(task: LiveTask, {glyphs, say}: ScreenServices, colors: ColorScheme): string {
	const {state, result, news} = task;
	if (result) {
		const {mark, text, tone} = verdictOf(result, glyphs, say);
		return `${styled(colors[tone], mark)} ${styled(tone === 'error' ? colors.error : colors.dim, text)}`;
	}
	if (state === 'running')
		return `${styled(colors.accent, glyphs.live)} ${news || styled(colors.dim, say('live-running'))}`;
	return styled(colors.dim, `${glyphs.live} ${say(state === 'stopping' ? 'live-stopping' : 'live-restarting')}`);
}

/** The same for an item that has started several. */
export function statusOfGroup(tasks: readonly LiveTask[], {glyphs, say}: ScreenServices, colors: ColorScheme): string {
	const running = tasks.filter(isRunning).length;
	const failed = tasks.filter(({result}) => hasFailed(result)).length;
	const parts = [
		running > 0 && `${styled(colors.accent, glyphs.live)} ${say('live-count', {count: running})}`,
		failed > 0 && styled(colors.error, `${glyphs.cross} ${say('live-failures', {count: failed})}`),
	].filter(Boolean);
	if (parts.length > 0) return parts.join('  ');
	if (tasks.some(({result}) => result?.wasStopped)) return styled(colors.dim, `- ${say('result-stopped')}`);
	return `${styled(colors.success, glyphs.tick)} ${styled(colors.dim, say('result-done'))}`;
}
