import {nearest} from '../../text/suggest.js';
import {type Entry, indentOf, type Report} from '../diagnostics.js';
import type {Draft} from '../draft.js';
import {closers, guessedKeys, guessedScopes, isKeyword, longKeys, openedScopes, openers} from '../keywords.js';
import {misplaced} from './hints.js';

/** Whether an unknown line was probably meant to open or close something. */
const looksStructural = ({key, value}: Entry): boolean =>
	[key, value.toLowerCase()].some(word => openedScopes.has(word) || guessedScopes.has(word)) ||
	nearest(key, [...openers, ...closers, 'item']) !== undefined;

/** Reports the errors of a file's structure, but not those that only follow from an earlier one. */
export class Recovery {
	/** Whether a line was left out or may have gone to the wrong item. Rules that compare items would then be misled. */
	hasGaps = false;
	/** An `end` below a short item, which needs none. It is the cause if a later `end` closes nothing. */
	needlessEnd?: Entry;
	/** Whether it is unknown what the present lines belong to. */
	private isLost = false;
	/** Whether it is unknown how many blocks are open. */
	private isUnbalanced = false;
	private lastRemedy?: {readonly draft: Draft; readonly remedy?: string};

	constructor(private readonly report: Report) {}

	/** An item or a block starts, so its lines have a clear place again. */
	resume(): void {
		this.isLost = false;
	}

	/** Notes that an error, which has been reported, leaves the structure in doubt. */
	lose(): void {
		this.hasGaps = this.isLost = this.isUnbalanced = true;
	}

	/** Notes that an item or block lacks something that its author wrote. */
	damage(draft: Draft): void {
		this.hasGaps = draft.isDamaged = true;
	}

	/** Whether it is known what the present lines belong to. */
	get isSure(): boolean {
		return !this.isLost;
	}

	/** Reports an error that leaves the structure in doubt. */
	structureError(entry: Entry, message: string, index?: number): void {
		if (!this.isLost) this.report.error(entry, message, index);
		this.lose();
	}

	/** Reports a line that `draft` has no use for. */
	refuse(entry: Entry, draft: Draft): void {
		const {key} = entry;
		const message = misplaced(entry, draft.scope, draft.opener.key === 'item');
		this.damage(draft);
		const above = Object.values(draft.keys).reduce(
			(last, each) => (each.start > last.start ? each : last),
			draft.opener,
		);
		const goesOn = longKeys.has(above.key) && above.key !== 'item' && indentOf(entry).length > indentOf(above).length;
		if (goesOn && !isKeyword(key)) {
			const block = `write "${above.key} = <<END", and END below the last`;
			this.structureError(entry, `${message} If it continues the "${above.key}" above, ${block}.`);
		} else if (isKeyword(key)) this.structureError(entry, message);
		else {
			// `min` and `max` are one guess.
			const remedy = guessedKeys.get(key);
			const isRepeat = remedy && this.lastRemedy?.draft === draft && this.lastRemedy.remedy === remedy;
			if (!isRepeat) this.report.error(entry, message);
			if (remedy) this.lastRemedy = {draft, remedy};
			if (looksStructural(entry)) this.lose();
		}
	}

	unended(draft: Draft): void {
		const {scope, opener} = draft;
		const isNews = scope === 'item' || scope === 'choice' ? !this.isLost : !this.isUnbalanced;
		if (isNews) this.report.error(opener, `this ${scope} has no "end".`);
		this.damage(draft);
		this.lose();
	}

	closesNothing(entry: Entry): void {
		const {needlessEnd} = this;
		if (needlessEnd && !this.isUnbalanced)
			this.report.error(needlessEnd, `remove this "${needlessEnd.key}": an item without "begin" has none.`);
		else if (!this.isUnbalanced) this.report.error(entry, `this "${entry.key}" closes nothing: no "begin" is open.`);
		this.lose();
	}
}
