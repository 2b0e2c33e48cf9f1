import type {Page, Result} from '../../../engine/page.js';
import {showsScripts} from '../../../engine/pretence.js';
import type {Item} from '../../../menufile/menu.js';
import {widthOf} from '../../../text/width.js';
import type {ScreenServices} from '../../context.js';
import {type Verdict, verdictOf, withTime} from '../verdict.js';
import {timeOf} from '../work-rows.js';

/** The form of a classic scheme's column of results: a mark or the status, and the time. */
function inFigures({status, seconds, wasStopped}: Result, {glyphs, say}: ScreenServices): Verdict {
	const time = timeOf(seconds, say);
	if (wasStopped) return {mark: '', text: `${say('task-stopped')} ${glyphs.dot} ${time}`, brief: '', tone: 'dim'};
	if (status === 0) return {mark: glyphs.tick, text: time, brief: '', tone: 'success'};
	return {mark: `${glyphs.cross} ${status}`, text: `${glyphs.dot} ${time}`, brief: '', tone: 'error'};
}

/** How an item's last run ended. A column of results is only for tasks. */
export function resultOf(page: Page, item: Item, screen: ScreenServices, isInColumn: boolean): Verdict | undefined {
	const {glyphs, say} = screen;
	const isWizard = item.kind === 'wizard';
	const result = page.results.get(item);
	if (!result || showsScripts(page.settings)) return undefined;
	if (isInColumn) return page.menu.isTasks && !isWizard ? inFigures(result, screen) : undefined;
	if (!result.wasStopped) return verdictOf(result, glyphs, say);
	if (isWizard) return {mark: '-', text: say('result-cancelled'), brief: say('result-cancelled'), tone: 'dim'};
	return {mark: '', text: withTime(say('task-stopped'), result, say), brief: say('task-stopped'), tone: 'dim'};
}

export const textOfResult = (result?: Verdict): string => [result?.mark, result?.text].filter(Boolean).join(' ');

/** A result as it fits a row of `width` cells, of which the label leaves `spare`. The time goes first, and then the words. */
export function fittedResult(result: Verdict, width: number, spare: number): Verdict {
	const fits = (each: Verdict, share: number): boolean =>
		widthOf(textOfResult(each)) + 2 <= Math.max(width * share, spare);
	const brief = {...result, text: result.brief};
	return fits(result, 0.25) ? result : fits(brief, 0.5) ? brief : {...result, mark: result.mark || '-', text: ''};
}
