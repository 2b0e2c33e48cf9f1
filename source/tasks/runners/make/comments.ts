import {loneHeading, readComments} from '../../banners.js';
import {confidence, describedAbove, describedBeside, describedByName, isAboutTarget} from './descriptions.js';
import type {Rules, Target} from './rules.js';

/** Follows the comments of one Makefile: which heading is in force, and which targets they describe. */
export class CommentTracker {
	private heading?: string;
	private commentLines: string[] = [];
	/** The comment lines above the next target. */
	private above: readonly string[] = [];
	/** A heading that counts only if a target is next. */
	private pendingHeading?: string;
	/** The variables that are set between those lines and the target. */
	private variables: readonly string[] = [];
	/** The targets of the first two rules since the last comment, blank line or variable. */
	private adjacent: Target[] = [];
	private readonly runs: Target[][] = [];

	/** A file that has `##@` headings has no others. */
	constructor(
		private readonly rules: Rules,
		private readonly hasSections: boolean,
	) {}

	addComment(line: string): void {
		this.adjacent = [];
		if (line.startsWith('##@')) [this.heading, this.commentLines] = [line.slice(3).trim(), []];
		else this.commentLines.push(line);
	}

	addBlank(): void {
		if (this.commentLines.length > 0) this.pendingHeading = loneHeading(this.commentLines);
		this.endComment(true);
		this.forgetAbove();
		this.adjacent = [];
	}

	/** Notes a line that is neither a comment nor about targets. It may set a `variable`. */
	addOther(variable?: string): void {
		// Under a `.PHONY` line, the comment is known to be the target's.
		if (variable && (this.commentLines.length > 0 || this.variables.length > 0)) {
			const earlier = this.commentLines.length > 0 ? [] : this.variables;
			this.endComment(false);
			this.variables = [...earlier, variable];
		}
		this.endComment(false);
		this.pendingHeading = undefined;
		this.adjacent = [];
		if (!variable) this.forgetAbove();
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
			if (this.variables.length > 0 && !isAboutTarget(this.above, name, this.variables)) continue;
			this.rules.describe(name, describedAbove(this.above.filter(line => !isIndex || !isAboutOther(line))));
		}
		if (!isPhonyLine || targets.length === 1) this.forgetAbove();
		const [first] = targets;
		if (isPhonyLine || !first || this.adjacent.length === 2 || this.adjacent.includes(first)) return;
		if (this.adjacent.push(first) === 2) this.runs.push(this.adjacent);
	}

	/** Ends the file. A plain comment above several rules with no recipes is about their group, and not the first rule. */
	end(): void {
		this.addBlank();
		for (const [first, second] of this.runs) {
			const isGroup = first?.recipe.length === 0 && second?.recipe.length === 0 && !second.description;
			if (isGroup && first.description?.confidence === confidence.above) first.description = undefined;
		}
	}

	private forgetAbove(): void {
		[this.above, this.variables] = [[], []];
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
		[this.above, this.commentLines, this.variables] = [lines, [], []];
	}
}
