// Says which of the cached readings apply at the present point of the run.
import {isPicker} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import type {Visit, WizardRun} from './journal.js';
import {readingOrderOf} from './reading-order.js';
import type {Reading} from './readings.js';
import type {Sources} from './sources.js';

/** The visit to the step that an item is, or lies in, unless that was for another pick. */
export function visitTo({outline, journal}: Sources, item: Item): Visit | undefined {
	const step = outline.stepOf(item);
	const visit = step && journal.path.get(step);
	return visit && visit.time > journal.scopeOf(outline.pathTo(item)) ? visit : undefined;
}

/** When an item's readings last ceased to apply: at a pick, or at a wizard's fresh start. For `once`, at any start. */
export function scopeOf({outline, journal}: Sources, item: Item): number {
	const blocks = outline.pathTo(item);
	return Math.max(journal.scopeOf(blocks), ...blocks.map(block => (item.once && journal.runs.get(block)?.time) || 0));
}

/** The remembered answer that applies to one of these items now. */
export function rememberedAnswer({outline, journal}: Pick<Sources, 'outline' | 'journal'>, items: readonly Item[]) {
	if (journal.remembered.size === 0) return undefined;
	return items.map(item => journal.rememberedFor(item, outline.pathTo(item).filter(isPicker))).find(Boolean);
}

export const lacksPick = ({outline, cursor}: Sources, item: Item): boolean =>
	outline.pathTo(item).some(block => isPicker(block) && !cursor.trail.includes(block));

/** An item's last reading, fresh or not. A step has no derived default before its turn, unless that is shown. */
export function lastReading(sources: Sources, item: Item): Reading | undefined {
	const reading = sources.readings?.get(item);
	if (!reading || reading.inputs.scope !== scopeOf(sources, item)) return undefined;
	if (item.kind !== 'computed') return isAhead(sources, item) ? undefined : reading;
	const {lastAnswer, lastCommand} = sources.journal;
	return item.once || !lacksPick(sources, item) || reading.time >= Math.max(lastAnswer, lastCommand)
		? reading
		: undefined;
}

function isAhead(sources: Sources, item: Item): boolean {
	const {menu, outline, journal} = sources;
	const isReached = (visitTo(sources, item)?.turn ?? 'skipped') !== 'skipped';
	// A step that is run by name has no turn, and is only opened.
	const isOnItsOwn = journal.openings.has(item) && !sources.cursor.trail.includes(outline.wizardOf(item) as Block);
	return outline.isStep(item) && !isReached && !isOnItsOwn && !readingOrderOf(menu, outline).shownEarly.has(item);
}

/** Whether an item's default is kept up to date. A step's default is fixed once the step has been passed. */
export function followsDefault(sources: Sources, item: Item): boolean {
	return !isAhead(sources, item) && !visitTo(sources, item)?.isPassed;
}

/** The open wizard's run, for an item outside the wizards. Its commands must not change what its review has shown. */
export function runAround({outline, journal, cursor}: Sources, item: Item): WizardRun | undefined {
	const wizard = cursor.trail.find(({kind}) => kind === 'wizard');
	return wizard && !outline.isStep(item) ? journal.runs.get(wizard) : undefined;
}

/** Whether a command has had this reading. */
export const isInUse = ({journal}: Sources, reading?: Reading): boolean =>
	reading !== undefined && journal.lastCommand > reading.time;
