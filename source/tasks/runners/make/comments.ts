import {loneHeading, readComments} from '../../banners.js';
import {describedAbove, describedBeside, describedByName} from './descriptions.js';
import type {Rules, Target} from './rules.js';

/** Follows the comments of one Makefile: which heading is in force, and which targets they describe. */
export class CommentTracker {
	private heading?: string;
	private commentLines: string[] = [];
	/** The comment lines above the next target. */
	private above: readonly string[] = [];
	/** A heading that counts only if a target is next. */
	private pendingHeading?: string;

	/** A file that has `##@` headings has no others. */
	constructor(
		private readonly rules: Rules,
		private readonly hasSections: boolean,
	) {}

	addComment(line: string): void {
		if (line.startsWith('##@')) [this.heading, this.commentLines] = [line.slice(3).trim(), []];
		else this.commentLines.push(line);
	}

	addBlank(): void {
		if (this.commentLines.length > 0) this.pendingHeading = loneHeading(this.commentLines);
		this.endComment(true);
		this.above = [];
	}

	/** Notes a line that is neither a comment nor about targets. */
	addOther({isVariable}: {readonly isVariable: boolean}): void {
		const isBetween = isVariable && this.commentLines.length === 0; // As between a `.PHONY` and its rule.
		this.endComment(false);
		this.pendingHeading = undefined;
		if (!isBetween) this.above = [];
	}

	/** The heading of a rule that comes now. */
	groupOfRule(): string | undefined {
		this.endComment(false);
		if (this.pendingHeading && !this.hasSections) this.heading = this.pendingHeading;
		this.pendingHeading = undefined;
		return this.above.map(line => /@category\s+(.*)/.exec(line)?.[1]).find(Boolean) ?? this.heading;
	}

	/** Describes a line's targets. A comment on a `.PHONY` line with several targets describes none. */
	describe(targets: readonly Target[], comment: string, isPhonyLine: boolean): void {
		for (const {name} of isPhonyLine && targets.length > 1 ? [] : targets) {
			this.rules.describe(name, describedBeside(comment, isPhonyLine));
			const isAboutOther = (line: string): boolean => (describedByName(line)?.[0] ?? name) !== name;
			const isIndex = this.above.filter(describedByName).length > 1 && this.above.every(describedByName);
			this.rules.describe(name, describedAbove(this.above.filter(line => !isIndex || !isAboutOther(line))));
		}
		if (!isPhonyLine || targets.length === 1) this.above = [];
	}

	private endComment(standsAlone: boolean): void {
		if (this.commentLines.length === 0) return;
		const {heading, lines} = readComments(this.commentLines, standsAlone);
		if (heading !== undefined) this.pendingHeading = undefined;
		if (heading !== undefined && !this.hasSections) this.heading = heading;
		// Directly above its target, such a comment may go on over further lines.
		for (const line of standsAlone || lines.every(describedByName) ? lines : []) {
			const described = describedByName(line);
			if (described) this.rules.describe(...described);
		}
		[this.above, this.commentLines] = [lines, []];
	}
}
