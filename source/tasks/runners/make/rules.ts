import type {Description} from './descriptions.js';
import {stemOf, unknown, wordsOf} from './syntax.js';
import type {Variables} from './variables.js';

/** What a Makefile says about one name. It is a target once it has a rule. */
export type Target = {
	readonly name: string;
	hasRule: boolean;
	isPhony: boolean;
	isDerived: boolean;
	/** Whether only `eval`, `call`, `if` or a `define` gave its name. */
	isComputed: boolean;
	needs: string;
	recipe: string[];
	group?: string;
	description?: Description;
};

/** A rule's line. A line that only sets a variable for its targets has no `needs`. */
export type Rule = {
	readonly targets: string;
	readonly needs?: string;
	readonly group?: string;
	readonly isDerived: boolean;
	readonly isEvaluated: boolean;
	/** Whether it stands in a branch that make skips. */
	readonly isDead: boolean;
};

const isSpecial = (name: string): boolean => /^\.[A-Z_]+$/.test(name);

const namesAmong = (words: readonly string[]): string[] =>
	words
		.filter(name => !/[%$*]/.test(name) && !name.includes(unknown) && !isSpecial(name))
		.map(name => name.replace(/\\(.)/g, '$1'));

/** The targets of a Makefile, in the order of their first rules. */
export class Rules {
	private readonly byName = new Map<string, Target>();
	private readonly ordered: Target[] = [];
	/** The patterns that a rule such as `%: common-%` leads to. */
	private readonly forwards: string[] = [];
	/** The rules such as `test-%`. */
	readonly patterns = new Set<Target>();
	/** The rule for every name that has none: `.DEFAULT` or `%`. */
	readonly catchAll = this.named('%');
	/** The first target that plain `make` could build. Its name may be `unknown`. */
	firstGoal?: string;

	constructor(private readonly variables: Variables) {}

	/** Adds a rule, and gives the targets that it is about. */
	add({targets, needs, group, isDerived, isEvaluated, isDead}: Rule): Target[] {
		if (targets.trim() === '%' && /^[\w-]+%$|^%[\w-]+$/.test(needs?.trim() ?? ''))
			this.forwards.push(needs?.trim() ?? '');
		if (targets.trim() === '.PHONY') {
			const phony = namesAmong(wordsOf(this.variables.expand(needs ?? ''))).map(name => this.named(name));
			for (const target of phony) target.isPhony = true;
			return phony;
		}
		const literal = wordsOf(targets).map(word => word.replace(/\\(.)/g, '$1'));
		const {computations} = this.variables;
		const words = wordsOf(this.variables.expand(targets));
		const named = namesAmong(words).map(name => this.named(name));
		if (needs !== undefined && !isDead)
			this.firstGoal ??= words.find(word => !/%|^\.[^/]*$/.test(word))?.replace(/\\(.)/g, '$1');
		const patterns = words
			.filter(word => word.includes('%') && word !== '%' && !word.includes(unknown))
			.map(word => this.named(word));
		const isComputed = isEvaluated || this.variables.computations > computations;
		for (const target of needs === undefined ? [] : named) {
			if (!target.hasRule) this.ordered.push(target);
			target.hasRule = true;
			target.isDerived &&= isDerived || !literal.includes(target.name) || target.name.startsWith('.');
			target.isComputed &&= isComputed && (isEvaluated || !literal.includes(target.name));
			target.needs = `${target.needs} ${needs?.trim()}`.trim();
			target.group ||= group;
		}
		for (const pattern of needs === undefined ? [] : patterns) this.patterns.add(pattern);
		return [...named, ...patterns, ...(/^(?:\.DEFAULT|%)$/.test(targets.trim()) ? [this.catchAll] : [])];
	}

	describe(name: string, description: Description | undefined): void {
		const target = this.named(name);
		if (description && description.confidence > (target.description?.confidence ?? 0)) target.description = description;
	}

	all(): Target[] {
		return this.ordered.flatMap(target => [...this.forwardedTo(target), target]);
	}

	private forwardedTo(target: Target): Target[] {
		return this.forwards.flatMap(pattern => {
			const name = stemOf(pattern, target.name);
			const own = this.byName.get(name ?? '');
			const description = own?.description ?? target.description;
			return name && !own?.hasRule ? {...target, name, description, isDerived: true} : [];
		});
	}

	private named(name: string): Target {
		const blank = {name, hasRule: false, isPhony: false, isDerived: true, needs: '', recipe: []};
		const target = this.byName.get(name) ?? {...blank, isComputed: true};
		this.byName.set(name, target);
		return target;
	}
}
